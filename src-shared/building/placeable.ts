import { assertDefined } from '../basics/assert'
import { least, memoized, unique } from '../basics/lists'
import type { Building, Floor, Lot } from './building'
import { divide } from './divisions'
import { connectedParts, type Space } from './space'
import { spacesOf, validSpaces } from './valid-spaces'

/** For one space. Where the search takes more steps than this, the space counts as placeable, so that no warning is false. */
const MAX_STEPS = 200_000

type Division = readonly Space[]

const spacesByLot = memoized((building: Building): ReadonlyMap<Lot, readonly Space[]> => {
  const byLot = new Map(building.lots.all.map((lot): [Lot, Space[]] => [lot, []]))
  for (const space of spacesOf(building)) for (const lot of space.lots) byLot.get(lot)?.push(space)
  return byLot
})

/** An exact cover by backtracking, from the lot that has the fewest spaces left. Null where there is none. */
function findDivision(
  building: Building,
  lots: readonly Lot[],
  budget: { steps: number },
): Division | null | 'unknown' {
  const free = new Set(lots)
  const fits = (space: Space): boolean => (budget.steps--, space.lots.every((lot) => free.has(lot)))
  const chosen: Space[] = []
  const cover = (near: readonly Lot[]): boolean => {
    const [first] = free
    if (!first) return true
    const tried = (near.length > 0 ? near : [first]).map((lot) => spacesByLot(building).get(lot)?.filter(fits) ?? [])
    for (const space of least(tried, ({ length }) => length) ?? []) {
      if (budget.steps < 0) return false
      chosen.push(space)
      for (const lot of space.lots) free.delete(lot)
      if (cover(unique(space.lots.flatMap((lot) => [...lot.neighbours()])).filter((lot) => free.has(lot)))) return true
      for (const lot of assertDefined(chosen.pop()).lots) free.add(lot)
    }
    return false
  }
  return cover(lots) ? chosen : budget.steps < 0 ? 'unknown' : null
}

/** Divides anew only the spaces of a known division that this one disturbs, and then wider and wider round them. */
function fitsInto(building: Building, division: Division, space: Space): boolean {
  const budget = { steps: MAX_STEPS }
  let reach = new Set(space.lots)
  for (let disturbed = 0; ;) {
    const parts = division.filter(({ lots }) => lots.some((lot) => reach.has(lot)))
    if (parts.length === disturbed) return false
    disturbed = parts.length
    const lots = parts.flatMap((part) => part.lots)
    if (
      findDivision(
        building,
        lots.filter((lot) => !space.lots.includes(lot)),
        budget,
      )
    )
      return true
    reach = new Set(lots.flatMap((lot) => [lot, ...lot.neighbours()]))
  }
}

function spacesWithin(building: Building, lots: readonly Lot[]): Space[] {
  const own = new Set(lots)
  return unique(lots.flatMap((lot) => spacesByLot(building).get(lot) ?? [])).filter((space) =>
    space.lots.every((lot) => own.has(lot)),
  )
}

/** Tells which spaces are in some division of these connected lots; null where they have no division. */
function testFor(building: Building, lots: readonly Lot[]): ((space: Space) => boolean) | null {
  const steps = divide(lots, spacesWithin(building, lots))?.steps
  if (steps) {
    const used = new Set(steps.map(({ part }) => part))
    return (space) => used.has(space)
  }
  const division = findDivision(building, lots, { steps: 10 * MAX_STEPS })
  if (division === 'unknown') return () => true
  return division && memoized((space: Space) => fitsInto(building, division, space))
}

const testsOf = memoized((building: Building) =>
  memoized((floor: Floor): ReadonlyMap<Lot, (space: Space) => boolean> => {
    const tests = new Map<Lot, (space: Space) => boolean>()
    for (const lots of connectedParts(floor.freeLots)) {
      const test = testFor(building, lots)
      if (!test) return new Map()
      for (const lot of lots) tests.set(lot, test)
    }
    return tests
  }),
)

/** Whether the other lots of a valid space's floor can be divided into valid spaces. A bid on any other can never win. */
export function isPlaceable(building: Building, space: Space): boolean {
  const { lots, floor } = space
  if (lots.some(({ isOccupied }) => isOccupied)) return false
  return lots.length === floor.lots.length || (testsOf(building)(floor).get(assertDefined(lots[0]))?.(space) ?? false)
}

/** Why a space is not placeable: the lots that it leaves in no valid space, or else those that have no division. */
export function strandedBy(building: Building, space: Space): Lot[] {
  const rest = space.floor.freeLots.filter((lot) => !space.lots.includes(lot))
  const held = new Set(spacesWithin(building, rest).flatMap(({ lots }) => lots))
  const alone = rest.filter((lot) => !held.has(lot))
  const undivided =
    alone.length > 0 ? alone : connectedParts(rest).flatMap((lots) => (testFor(building, lots) ? [] : lots))
  // Where the search gave up on a part, it cannot tell which one is at fault.
  return undivided.length > 0 ? undivided : rest
}

/** By floor and then by key. */
export const placeableSpaces = memoized((building: Building): readonly Space[] => {
  const valid = validSpaces(building)
  return valid.ok ? valid.value.filter((space) => isPlaceable(building, space)) : []
})
