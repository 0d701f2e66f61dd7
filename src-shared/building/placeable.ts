import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import type { Building, Lot } from './building'
import { ExactCover, type Cover } from './exact-cover'
import { indivisibleSets } from './indivisible'
import { ascending, floorLayouts, lotsAt, setOf, type FloorLayout, type Layout, type LotSet } from './layout'
import { connectedParts, type Space } from './space'

/**
 * Exact cover is NP-hard, so each search has a limit, and so do all searches of a floor together. The ready check
 * refuses a floor that reaches either.
 */
const MAX_STEPS = 20_000_000
const MAX_STEPS_FOR_A_FLOOR = 200_000_000
/** The limits of the quick searches that are tried before the full one. */
const STEPS_FOR_A_SWEEP = 5_000
const STEPS_NEARBY = 100_000
const MOST_RECENT = 24

export type Placeability = 'placeable' | 'unplaceable' | 'undecided'

const coverOf = memoized((layout: Layout) => new ExactCover(layout.lots.length, indivisibleSets(layout)))

/** A sweep suits a long floor, and taking the most hemmed-in lot first suits a wide one. */
function divisionOf(layout: Layout, lots: LotSet): Cover {
  const cover = coverOf(layout)
  const swept = cover.divide(lots, MAX_STEPS / 20)
  const quickResult = swept === 'undecided' ? cover.cover(lots, lots, MAX_STEPS) : swept
  return quickResult === 'undecided' ? cover.divide(lots, MAX_STEPS) : quickResult
}

export function divisionOfLots(floorLayout: FloorLayout, lots: readonly Lot[]): Cover {
  return divisionOf(floorLayout.layout, setOf(floorLayout, lots))
}

/** A division of a whole floor, as the part that holds each lot. */
type Division = readonly LotSet[]

function redivided(division: Division, parts: readonly LotSet[]): Division {
  const partOf = [...division]
  for (const part of parts) for (const lot of part) partOf[lot] = part
  return partOf
}

const firstDivision = memoized((layout: Layout): Division | null | 'undecided' => {
  const parts = divisionOf(layout, [...layout.lots.keys()])
  return parts === null || parts === 'undecided' ? parts : redivided([], parts)
})

/**
 * The divisions that were found last. They can only show that a set is placeable, so the order of asking changes no
 * number.
 */
const recentDivisions = memoized<Layout, Division[]>(() => [])

/** The lots that must be divided anew: those of every part that holds one of `lots`, less the lots of `set`. */
function disturbedBy(division: Division, lots: LotSet, set: LotSet): LotSet {
  const rest: number[] = []
  for (const part of new Set(lots.map((lot) => division[lot] as LotSet)))
    for (const lot of part) if (!set.includes(lot)) rest.push(lot)
  return rest.sort(ascending)
}

function withNeighbours({ lots }: Layout, members: LotSet): LotSet {
  const widened = new Set(members)
  for (const lot of members) for (const next of assertDefined(lots[lot]).neighbours) widened.add(next)
  return [...widened]
}

/**
 * New parts that make room for the set in a division. The parts round the set are divided anew, in ever wider rings.
 */
function roomIn(layout: Layout, division: Division, set: LotSet): Cover {
  const cover = coverOf(layout)
  const others = [...layout.lots.keys()].filter((lot) => !set.includes(lot))
  const swept = cover.divide(others, STEPS_FOR_A_SWEEP)
  if (swept !== 'undecided') return swept
  let near = set
  for (let rings = 1; near.length < layout.lots.length; rings *= 2) {
    const before = near.length
    for (let i = 0; i < rings; i++) near = withNeighbours(layout, near)
    if (near.length === before) break
    const rest = disturbedBy(division, near, set)
    const parts = cover.cover(rest, rest, STEPS_NEARBY)
    if (parts && parts !== 'undecided') return parts
    if (cover.cover(rest, others, STEPS_NEARBY) === null) return null
  }
  return divisionOf(layout, others)
}

export function placeabilityOfSet(layout: Layout, set: LotSet): Placeability {
  const baseDivision = firstDivision(layout)
  if (baseDivision === null) return 'unplaceable'
  if (baseDivision === 'undecided') return baseDivision
  const cover = coverOf(layout)
  const recent = recentDivisions(layout)
  const fitsInto = (division: Division): boolean =>
    Array.isArray(cover.divide(disturbedBy(division, set, set), STEPS_FOR_A_SWEEP))
  if (fitsInto(baseDivision)) return 'placeable'
  const adjacentLots = withNeighbours(layout, set).slice(set.length)
  if (adjacentLots.some((lot) => cover.isStranded(lot, set))) return 'unplaceable'
  if (recent.some(fitsInto)) return 'placeable'

  const parts = roomIn(layout, baseDivision, set)
  if (parts === null) return 'unplaceable'
  if (parts === 'undecided') return parts
  recent.unshift(redivided(baseDivision, [set, ...parts]))
  recent.splice(MOST_RECENT)
  return 'placeable'
}

/** Whether any space of the floor stays undecided, or all together take too long. */
export const isTooIntricate = memoized((layout: Layout): boolean => {
  const cover = coverOf(layout)
  const stepLimit = cover.stepsTaken + MAX_STEPS_FOR_A_FLOOR
  return layout.sets.some((set) => placeabilityOfSet(layout, set) === 'undecided' || cover.stepsTaken > stepLimit)
})

const verdictsIn = memoized((building: Building) =>
  memoized(({ lots, floor }: Space): Placeability => {
    if (lots.some(({ isOccupied }) => isOccupied)) return 'unplaceable'
    if (lots.length === floor.freeLots.length) return 'placeable'
    const floorLayout = assertDefined(floorLayouts(building).get(floor))
    return placeabilityOfSet(floorLayout.layout, setOf(floorLayout, lots))
  }),
)

/** Whether the other lots of a valid space's floor can be divided into valid spaces. */
export function placeabilityOf(building: Building, space: Space): Placeability {
  return verdictsIn(building)(space)
}

/** Why a space is not placeable: the lots that it leaves in no valid space, or else those that have no division. */
export function strandedBy(building: Building, space: Space): Lot[] {
  const floorLayout = assertDefined(floorLayouts(building).get(space.floor))
  const taken = new Set(setOf(floorLayout, space.lots))
  const coverableLots = new Set(
    indivisibleSets(floorLayout.layout)
      .filter((set) => set.every((lot) => !taken.has(lot)))
      .flatMap((set) => lotsAt(floorLayout, set)),
  )
  const rest = space.floor.freeLots.filter((lot) => !space.lots.includes(lot))
  const isolatedLots = rest.filter((lot) => !coverableLots.has(lot))
  if (isolatedLots.length > 0) return isolatedLots
  const undivided = connectedParts(rest).filter((lots) => divisionOfLots(floorLayout, lots) === null)
  // Where the search gave up on a part, it cannot tell which one is at fault.
  return undivided.length > 0 ? undivided.flat() : rest
}
