// What fits in a booklet. Heights are estimates in lines of a small table, and err on the long side.
import { groupBy, memoized, sum } from '../basics/lists'
import { isWholeFloor } from '../bids/describe'
import type { Building, Floor, Lot } from '../building/building'
import { capsOn } from '../building/caps'
import { boxOf, distance, type Point } from '../building/geometry'
import { placeableOn } from '../building/placeable-list'
import type { BidderType } from '../building/setup'
import { lotsText, type Space } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import { byKey } from '../building/valid-spaces'
import { usualPlanHeight } from '../plan/FloorDrawing'

const MOST_PAGES = 60
const PAGES_FOR_RULES = 5
const MOST_PAGES_FOR_FLOORS = 34
/** A list that cannot be complete is more useful when it is short. */
const PAGES_FOR_A_SELECTION = 24
const LINES_A_PAGE = 50
const PIXELS_A_LINE = 19
const LETTERS_A_LINE = 42
const LINES_FOR_A_HEADING = 4
const MOST_FLOOR_HEADINGS = 12
/** A plan's heading, scale bar and key. */
const LINES_ROUND_A_PLAN = 7
/** A type with at most so many spaces gets a card for each. */
const CARDS = { mostForAType: 72, aPage: 12 }

export interface SpaceList {
  readonly type: BidderType
  readonly floor: Floor
  readonly listed: readonly Space[]
  /** How many spaces the type can bid on on this floor, listed or not. */
  readonly count: number
}

export interface CatalogueContents {
  /** The most that a floor's plan may take, in CSS pixels. */
  readonly planHeight: (floor: Floor) => number
  readonly hasLotTables: boolean
  readonly lists: readonly SpaceList[]
  readonly typesWithCards: readonly BidderType[]
}

/** With many floors a heading for each would take more room than its spaces, so the floor is a column. */
export function hasFloorColumn({ floors }: Building): boolean {
  return floors.length > MOST_FLOOR_HEADINGS
}

function linesFor(building: Building, space: Space): number {
  const lots = isWholeFloor(space) ? 1 : lotsText(space).length
  const terms = capsOn(building, space).length > 0 || space.lots.some(({ plan }) => plan.uses) ? 1 : 0
  if (!hasFloorColumn(building)) return terms + Math.ceil(lots / LETTERS_A_LINE)
  const floor = Math.max(...Object.values(space.floor.label).map(({ length }) => length))
  return terms + Math.ceil(Math.max(lots, 1.6 * floor) / (0.6 * LETTERS_A_LINE))
}

const linesForAHeading = (building: Building): number => (hasFloorColumn(building) ? 0 : LINES_FOR_A_HEADING)

function linesOf(building: Building, lists: readonly SpaceList[]): number {
  return sum(lists, ({ listed }) => linesForAHeading(building) + sum(listed, (space) => linesFor(building, space)))
}

const centreOf = memoized(({ outline }: Lot): Point => {
  const { left, right, bottom, top } = boxOf(outline)
  return [(left + right) / 2, (bottom + top) / 2]
})

/**
 * The mean square distance of a space's lots from its middle, divided by its area: least for a round space, and most
 * for a long or winding one.
 */
function spreadOf({ lots, area }: Space): number {
  const along = (axis: 0 | 1): number => sum(lots, (lot) => lot.area * centreOf(lot)[axis]) / area
  const middle: Point = [along(0), along(1)]
  return sum(lots, (lot) => lot.area * distance(centreOf(lot), middle) ** 2) / area ** 2
}

/**
 * The most compact spaces first. A space that overlaps an earlier one waits for the next pass, so that they spread over
 * the floor.
 */
function* compactFirst(spaces: readonly Space[]): Generator<Space, undefined> {
  let remaining = spaces.map((space) => ({ space, spread: spreadOf(space) })).sort((a, b) => a.spread - b.spread)
  while (remaining[0]) {
    const maxSpread = 1.25 * remaining[0].spread
    const coveredLots = new Set<Lot>()
    const waiting: typeof remaining = []
    for (const each of remaining) {
      if (each.spread > maxSpread || each.space.lots.some((lot) => coveredLots.has(lot))) {
        waiting.push(each)
        continue
      }
      for (const lot of each.space.lots) coveredLots.add(lot)
      yield each.space
    }
    remaining = waiting
  }
}

/**
 * Shortens the lists to a number of lines. Each size of space on each floor adds one space in turn, until the lines are
 * full.
 */
function shortenedLists(building: Building, lists: readonly SpaceList[], lines: number): SpaceList[] {
  const chosen = lists.map((list) => ({ ...list, listed: [] as Space[] }))
  let sizes = chosen.flatMap((list, i) =>
    [...groupBy(lists[i]?.listed ?? [], ({ lots }) => lots.length).values()]
      .sort((a, b) => (a[0]?.lots.length ?? 0) - (b[0]?.lots.length ?? 0))
      .map((spaces, rank) => ({ list, rank, next: compactFirst(spaces) })),
  )
  sizes.sort((a, b) => a.rank - b.rank)
  let linesLeft = lines
  while (sizes.length > 0) {
    sizes = sizes.filter(({ list, next }) => {
      const space = next.next().value
      const needed = space
        ? linesFor(building, space) + (list.listed.length === 0 ? linesForAHeading(building) : 0)
        : Infinity
      if (!space || needed > linesLeft) return false
      linesLeft -= needed
      return list.listed.push(space)
    })
  }
  return chosen.map((list) => ({ ...list, listed: list.listed.sort(byKey) }))
}

function floorsIn(
  building: Building,
): Pick<CatalogueContents, 'planHeight' | 'hasLotTables'> & { readonly pages: number } {
  const floors = building.floors.filter(({ lots }) => lots.length > 0)
  // A plan is not split, so it may leave half its height empty on the page before.
  const planLines = (height: number): number => 1.5 * (height / PIXELS_A_LINE + LINES_ROUND_A_PLAN)
  const plans = sum(floors, (floor) => planLines(usualPlanHeight(floor)))
  const tables = sum(floors, ({ lots }) => 2 + sum(lots, ({ shafts }) => Math.ceil((shafts.length || 1) / 2)))
  const maxLines = MOST_PAGES_FOR_FLOORS * LINES_A_PAGE
  const hasLotTables = plans + tables <= maxLines
  const room = Math.max(0, maxLines - floors.length * planLines(0))
  const shrink = Math.min(1, Math.max(0.3, room / (plans - floors.length * planLines(0))))
  return {
    hasLotTables,
    planHeight: (floor) => shrink * usualPlanHeight(floor),
    pages: Math.min(maxLines, plans + (hasLotTables ? tables : 0)) / LINES_A_PAGE,
  }
}

/** The types with the fewest spaces get cards first, for as long as the other types' tables keep their room. */
function cardsIn(
  building: Building,
  lists: readonly SpaceList[],
  pagesLeft: number,
): { types: BidderType[]; pages: number } {
  const countOf = (type: BidderType): number => sum(lists, (list) => (list.type === type ? list.count : 0))
  let cards = { types: [] as BidderType[], pages: 0 }
  for (const type of building.types.all.toSorted((a, b) => countOf(a) - countOf(b))) {
    const next = { types: [...cards.types, type], pages: cards.pages + Math.ceil(countOf(type) / CARDS.aPage) }
    const tablePages =
      linesOf(
        building,
        lists.filter((list) => !next.types.includes(list.type)),
      ) / LINES_A_PAGE
    if (countOf(type) > CARDS.mostForAType || next.pages + Math.min(tablePages, PAGES_FOR_A_SELECTION) > pagesLeft)
      break
    cards = next
  }
  return cards
}

export const contentsOf = memoized((building: Building): CatalogueContents => {
  const { pages, ...floors } = floorsIn(building)
  const allLists = building.types.all.flatMap((type) =>
    building.floors.flatMap((floor) => {
      const listed = placeableOn(building, floor).filter((space) => usesOpenTo(building, type, space).length > 0)
      return listed.length > 0 ? { type, floor, listed, count: listed.length } : []
    }),
  )
  // Each type starts on a page of its own.
  const pagesForSpaces = MOST_PAGES - PAGES_FOR_RULES - pages - building.types.all.length
  const { types: typesWithCards, pages: cardPages } = cardsIn(building, allLists, pagesForSpaces)
  const lists = allLists.filter(({ type }) => !typesWithCards.includes(type))
  const pagesLeft = pagesForSpaces - cardPages
  if (linesOf(building, lists) <= pagesLeft * LINES_A_PAGE) return { ...floors, typesWithCards, lists: allLists }

  // The types share the room, shortest list first, so that a short one stays complete.
  const byType = [...groupBy(lists, ({ type }) => type).values()].sort(
    (a, b) => linesOf(building, a) - linesOf(building, b),
  )
  let linesLeft = Math.min(pagesLeft, PAGES_FOR_A_SELECTION) * LINES_A_PAGE
  const shortened = byType.flatMap((typeLists, i) => {
    const chosen = shortenedLists(building, typeLists, linesLeft / (byType.length - i))
    linesLeft -= linesOf(building, chosen)
    return chosen
  })
  return { ...floors, typesWithCards, lists: [...allLists.filter((list) => !lists.includes(list)), ...shortened] }
})
