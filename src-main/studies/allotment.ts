import { shareOf } from '@shared/allocation/describe'
import { occupiedSpaces } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { memoized, sum } from '@shared/basics/lists'
import type { Area } from '@shared/basics/units'
import { judgeLots, supplyFor, type Allotment } from '@shared/building/allotment'
import { buildingOf, type Building } from '@shared/building/building'
import { bestDivision, divide } from '@shared/building/divisions'
import { ExactCover } from '@shared/building/exact-cover'
import { indivisibleAmong, indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts, setOf, type FloorLayout, type Layout, type LotSet } from '@shared/building/layout'
import { countPlaceable, placeableOn } from '@shared/building/placeable-list'
import type { BidderType, Setup } from '@shared/building/setup'
import { faultsOf } from '@shared/building/setup-faults'
import { usesOpenTo } from '@shared/building/suitability'
import { countSpaces } from '@shared/building/valid-spaces'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { maximise } from '../solver/highs/maximise'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { STOPPED } from './stopped'

/** Where a type's spaces can cover a whole floor, such a cover is nearly always found within so many steps. */
const STEPS_FOR_A_FULL_COVER = 200_000

/** The most area of a floor that these spaces can take, with the rest divided into valid spaces. */
function mostAreaOn({ layout }: FloorLayout, typeSets: readonly LotSet[], searchLimits: SearchLimits): Area {
  const areaOf = (set: LotSet): Area => sum(set, (lot) => assertDefined(layout.lots[lot]).area)
  const parts = [
    ...indivisibleAmong(layout, typeSets).map((lots) => ({ lots, worth: areaOf(lots) })),
    ...indivisibleSets(layout).map((lots) => ({ lots, worth: 0 })),
  ]
  const allLots = [...layout.lots.keys()]
  const cover = new ExactCover(allLots.length)
  for (const { lots, worth } of parts) if (worth > 0) cover.add(lots)
  if (Array.isArray(cover.divide(allLots, STEPS_FOR_A_FULL_COVER))) return areaOf(allLots)
  const divisions = divide(allLots, parts)
  if (divisions) return bestDivision(divisions, ({ worth }) => worth).total
  const program = {
    rows: allLots.map(() => ({ min: 1, max: 1 })),
    columns: parts.map(({ lots }) => ({ rows: lots, amounts: lots.map(() => 1) })),
  }
  const { choice } = maximise(
    program,
    parts.map(({ worth }) => worth),
    searchLimits,
  )
  return sum(choice ?? [], (column) => assertDefined(parts[column]).worth)
}

function mostShareOf(building: Building, type: BidderType, searchLimits: SearchLimits): number {
  const areaCacheOf = memoized<Layout, Map<string, Area>>(() => new Map())
  const freeArea = sum(floorLayouts(building).values(), (floorLayout) => {
    const spaces = placeableOn(building, floorLayout.floor).filter(
      (space) => usesOpenTo(building, type, space).length > 0,
    )
    const wholeFloor = spaces.find(({ lots }) => lots.length === floorLayout.lots.length)
    if (wholeFloor || spaces.length === 0) return wholeFloor?.area ?? 0
    const sets = spaces.map(({ lots }) => setOf(floorLayout, lots))
    const key = sets.map(String).sort().join(' ')
    const area = areaCacheOf(floorLayout.layout).get(key) ?? mostAreaOn(floorLayout, sets, searchLimits)
    areaCacheOf(floorLayout.layout).set(key, area)
    return area
  })
  const occupiedArea = sum(occupiedSpaces(building), ({ space, tenant }) => (tenant?.type === type ? space.area : 0))
  return shareOf(building, freeArea + occupiedArea)
}

/** Judges a drawing by itself: no bidder, quota or capacity plays a part. */
export function judgeAllotment(setup: Setup, searchLimits: SearchLimits): Result<Allotment> {
  const [fault] = faultsOf(setup)
  if (fault) return fail(message('allotment.mendFirst'), fault.text)
  const building = buildingOf(setup)
  const spaces = countSpaces(building)
  if (!spaces.ok) return spaces
  const types = building.types.all.map((type) => ({
    ...supplyFor(building, type),
    mostShare: mostShareOf(building, type, searchLimits),
  }))
  const allotment = { spaces: spaces.value, placeable: countPlaceable(building), ...judgeLots(building), types }
  return mustStop(searchLimits) ? STOPPED : ok(allotment)
}
