import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import type { Building, Lot } from './building'
import { ExactCover, type Cover } from './exact-cover'
import { indivisibleSets } from './indivisible'
import { ascending, floorLayouts, lotsAt, setOf, type FloorLayout, type Layout, type LotSet } from './layout'
import { connectedParts, type Space } from './space'

/** Exact cover is NP-hard, so one search has a limit, and so have those of a floor together. The ready check refuses a floor on which one is reached. */
const MAX_STEPS = 20_000_000
const MAX_STEPS_FOR_A_FLOOR = 200_000_000
/** For the quick tries that go before it. */
const STEPS_FOR_A_SWEEP = 5_000
const STEPS_NEARBY = 100_000
const MOST_RECENT = 24

export type Placeability = 'placeable' | 'unplaceable' | 'undecided'

const coverOf = memoized((layout: Layout) => new ExactCover(layout.lots.length, indivisibleSets(layout)))

/** A sweep suits a long floor, and taking the most hemmed-in lot first suits a wide one. */
function divisionOf(layout: Layout, lots: LotSet): Cover {
  const cover = coverOf(layout)
  const swept = cover.divide(lots, MAX_STEPS / 20)
  const quick = swept === 'undecided' ? cover.cover(lots, lots, MAX_STEPS) : swept
  return quick === 'undecided' ? cover.divide(lots, MAX_STEPS) : quick
}

export function divisionOfLots(own: FloorLayout, lots: readonly Lot[]): Cover {
  return divisionOf(own.layout, setOf(own, lots))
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

/** Those that were found last. They can only show that a set is placeable, so the order of asking changes no number. */
const recentDivisions = memoized<Layout, Division[]>(() => [])

/** The lots of the parts that hold any of these, less those of the set. */
function disturbedBy(division: Division, lots: LotSet, set: LotSet): LotSet {
  const rest: number[] = []
  for (const part of new Set(lots.map((lot) => division[lot] as LotSet)))
    for (const lot of part) if (!set.includes(lot)) rest.push(lot)
  return rest.sort(ascending)
}

function withNeighbours({ lots }: Layout, some: LotSet): LotSet {
  const all = new Set(some)
  for (const lot of some) for (const next of assertDefined(lots[lot]).neighbours) all.add(next)
  return [...all]
}

/** Parts that make room for the set in a division. Those round it are divided anew, wider and wider. */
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
  const first = firstDivision(layout)
  if (first === null) return 'unplaceable'
  if (first === 'undecided') return first
  const cover = coverOf(layout)
  const recent = recentDivisions(layout)
  const fitsInto = (division: Division): boolean =>
    Array.isArray(cover.divide(disturbedBy(division, set, set), STEPS_FOR_A_SWEEP))
  if (fitsInto(first)) return 'placeable'
  const beside = withNeighbours(layout, set).slice(set.length)
  if (beside.some((lot) => cover.isStranded(lot, set))) return 'unplaceable'
  if (recent.some(fitsInto)) return 'placeable'

  const parts = roomIn(layout, first, set)
  if (parts === null) return 'unplaceable'
  if (parts === 'undecided') return parts
  recent.unshift(redivided(first, [set, ...parts]))
  recent.splice(MOST_RECENT)
  return 'placeable'
}

/** Whether any space of the floor stays undecided, or all together take too long. */
export const isTooIntricate = memoized((layout: Layout): boolean => {
  const cover = coverOf(layout)
  const most = cover.stepsTaken + MAX_STEPS_FOR_A_FLOOR
  return layout.sets.some((set) => placeabilityOfSet(layout, set) === 'undecided' || cover.stepsTaken > most)
})

const verdictsIn = memoized((building: Building) =>
  memoized(({ lots, floor }: Space): Placeability => {
    if (lots.some(({ isOccupied }) => isOccupied)) return 'unplaceable'
    if (lots.length === floor.freeLots.length) return 'placeable'
    const own = assertDefined(floorLayouts(building).get(floor))
    return placeabilityOfSet(own.layout, setOf(own, lots))
  }),
)

/** Whether the other lots of a valid space's floor can be divided into valid spaces. */
export function placeabilityOf(building: Building, space: Space): Placeability {
  return verdictsIn(building)(space)
}

/** Why a space is not placeable: the lots that it leaves in no valid space, or else those that have no division. */
export function strandedBy(building: Building, space: Space): Lot[] {
  const own = assertDefined(floorLayouts(building).get(space.floor))
  const taken = new Set(setOf(own, space.lots))
  const held = new Set(
    indivisibleSets(own.layout)
      .filter((set) => set.every((lot) => !taken.has(lot)))
      .flatMap((set) => lotsAt(own, set)),
  )
  const rest = space.floor.freeLots.filter((lot) => !space.lots.includes(lot))
  const alone = rest.filter((lot) => !held.has(lot))
  if (alone.length > 0) return alone
  const undivided = connectedParts(rest).filter((lots) => divisionOfLots(own, lots) === null)
  // Where the search gave up on a part, it cannot tell which one is at fault.
  return undivided.length > 0 ? undivided.flat() : rest
}
