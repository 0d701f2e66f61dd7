// Solving every small change would take too long. So each is first priced by what its new spaces could bring.
import { keyOfLimit } from '@shared/allocation/limits'
import { vacantValue } from '@shared/allocation/market'
import type { Allocation } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, memoized, sum } from '@shared/basics/lists'
import { buildingOf, type Building, type Lot } from '@shared/building/building'
import { contains } from '@shared/building/geometry'
import { placeableOn, placeableSpaces } from '@shared/building/placeable-list'
import { faultsOf } from '@shared/building/setup-faults'
import { lotIds, reservePrice, spaceByIds, spaceOf, type Space } from '@shared/building/space'
import { countSpaces } from '@shared/building/valid-spaces'
import { changesOn, withChange, type SmallChange } from '@shared/drawing/small-changes'
import { spotIn } from '@shared/plan/spots'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { appraisals, drawProspects, type Prospect } from './crowd'
import type { TrialSeries, TrialResult } from './trials'

const MOST_DRAWING_CHANGES = 12
const MOST_SHAFT_CHANGES = 3
/** A shaft grows by this part, and by at least one unit. */
const SHAFT_GROWTH = 0.25
/** Each change lists its floor's spaces anew. This bounds all those lists together. */
const MOST_SPACES_LISTED = 3_000_000

export interface Screening extends TrialSeries {
  /** The result of the unchanged drawing, for each seed. */
  readonly tried: readonly TrialResult[]
}

/** Rents are spread over lots without rounding, so these are not whole cents. */
type EstimatedCents = number

/** The rent that each lot brings in an allocation, and the bidders who have won. */
function pricesIn(
  building: Building,
  { winners }: Allocation,
): { ofLot: Map<string, EstimatedCents>; winning: Set<string> } {
  const ofLot = new Map<string, EstimatedCents>(
    building.freeLots.map((lot) => [lot.id, vacantValue(building, spaceOf(building, [lot]))]),
  )
  for (const { lots, rent } of winners) {
    const space = spaceByIds(building, lots)
    for (const lot of space.lots) ofLot.set(lot.id, (rent * lot.area) / space.area)
  }
  return { ofLot, winning: new Set(winners.map(({ bidder }) => bidder)) }
}

/** The spaces that a change adds to its floor; null where it breaks the drawing. */
function spacesAdded(
  building: Building,
  change: SmallChange & { floor: number },
): { changed: Building; spaces: Space[] } | null {
  const setup = withChange(building.setup, change)
  if (!setup || !faultsOf(setup).next().done) return null
  // Only this floor's spaces are listed anew.
  const floor = assertDefined(setup.floors[change.floor])
  const changed = buildingOf({ ...setup, floors: [floor] })
  if (!countSpaces(changed).ok) return null
  const nameOf = ({ key, area }: Space): string => `${key} ${area}`
  const oldSpaceNames = new Set(placeableOn(building, assertDefined(building.floors[change.floor])).map(nameOf))
  const changedBuilding = buildingOf(setup)
  const spaces = placeableSpaces(changed).filter(
    (space) => !oldSpaceNames.has(nameOf(space)) && space.area <= building.spaceArea.max,
  )
  return { changed: changedBuilding, spaces: spaces.map((space) => spaceByIds(changedBuilding, lotIds(space))) }
}

/**
 * Estimates what a change would gain: how far the losers' best offers for new spaces that do not overlap exceed the
 * rent that those lots bring now.
 */
function estimatedGainOf(
  building: Building,
  { changed, spaces }: NonNullable<ReturnType<typeof spacesAdded>>,
  prospects: readonly Prospect[],
  { ofLot, winning }: ReturnType<typeof pricesIn>,
): EstimatedCents {
  const priceOfLot = memoized((lot: Lot): EstimatedCents => {
    const middle = spotIn(lot.outline).at
    const oldLot =
      building.lots.find(lot.id) ??
      building.lots.all.find(({ floor, outline }) => floor.id === lot.floor.id && contains(outline, middle))
    return oldLot ? ((ofLot.get(oldLot.id) ?? 0) * lot.area) / oldLot.area : 0
  })
  const offers = prospects
    .filter(({ id }) => !winning.has(id))
    .flatMap((prospect) => appraisals(changed, prospect, Infinity, spaces))
    .map((bid) => ({ ...bid, gain: bid.rent - sum(bid.space.lots, priceOfLot) }))
    .filter(({ gain, rent, space }) => gain > 0 && rent >= reservePrice(changed, space))
    .sort((a, b) => b.gain - a.gain)
  const taken = new Set<Lot | string>()
  return sum(offers, ({ bidder, space, gain }) => {
    const needs = [bidder, ...space.lots]
    if (needs.some((need) => taken.has(need))) return 0
    for (const need of needs) taken.add(need)
    return gain
  })
}

function largerShafts(tried: readonly TrialResult[]): SmallChange[] {
  const fullShafts = tried
    .flatMap(({ reached }) => reached)
    .flatMap((limit) => (limit.kind === 'shaft' && limit.amount > 0 ? limit : []))
  return [...groupBy(fullShafts, keyOfLimit).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_SHAFT_CHANGES)
    .map(([limit]): SmallChange => {
      const { shaft, utility, amount } = assertDefined(limit)
      return { kind: 'shaft', shaft, utility, capacity: Math.ceil(amount * (1 + SHAFT_GROWTH)) }
    })
}

/** The changes that are worth solving, and how many were priced. */
export function shortlist(
  { setup, crowd, seeds, tried }: Screening,
  searchLimits: SearchLimits,
): { changes: SmallChange[]; priced: number } {
  const building = buildingOf(setup)
  const runs = seeds.map((seed, i) => ({
    prospects: drawProspects(building, crowd, seed),
    prices: pricesIn(building, tried[i]?.allocation ?? { winners: [], vacant: [] }),
  }))
  const rentOn = ({ lots }: { lots: readonly string[] }): number =>
    sum(runs, ({ prices }) => sum(lots, (id) => prices.ofLot.get(id) ?? 0)) /
    sum(lots, (id) => building.lots.find(id)?.area ?? 0)
  // There may be too many changes to price, so those on the lots that bring the least come first.
  const possibleChanges = building.floors
    .flatMap((floor) => changesOn(building, floor))
    .filter((change) => change.kind !== 'shaft')
    .sort((a, b) => rentOn(a) - rentOn(b))
  const priced: { change: SmallChange; promise: EstimatedCents }[] = []
  let spacesListed = 0
  for (const change of possibleChanges) {
    if (spacesListed > MOST_SPACES_LISTED || mustStop(searchLimits)) break
    const added = spacesAdded(building, change)
    spacesListed +=
      placeableOn(building, assertDefined(building.floors[change.floor])).length +
      ((added?.spaces.length ?? 0) * crowd.bidders) / 10
    if (added)
      priced.push({
        change,
        promise: sum(runs, ({ prospects, prices }) => estimatedGainOf(building, added, prospects, prices)),
      })
  }
  const bestChanges = priced
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise)
    .slice(0, MOST_DRAWING_CHANGES)
  const shafts = largerShafts(tried)
  return { changes: [...bestChanges.map(({ change }) => change), ...shafts], priced: priced.length + shafts.length }
}
