import { assertDefined } from '@shared/basics/assert'
import { minBy, linkedGroups, sum } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  boxOf,
  contains,
  nearbyPairs,
  outlineOf,
  rounded,
  shifted,
  type Box,
  type Outline,
  type Point,
} from '@shared/building/geometry'
import { movedStorey, type Room, type Storey } from '../rooms/storey'

/** Without titles, plans that lie further apart than this are taken for floors. */
const GAP_BETWEEN_FLOORS: Length = 15_000
const ATTIC_LEVEL = 1000
const ORDINALS = [
  'first|eerste',
  'second|tweede',
  'third|derde',
  'fourth|vierde',
  'fifth|vijfde',
  'sixth|zesde',
  'seventh|zevende',
  'eighth|achtste',
  'ninth|negende',
  'tenth|tiende',
]

/** How high the floor with this title is; null for a text that is no title. */
function levelOf(title: string): number | null {
  if (title.length > 50) return null
  const text = title.replace(/\b1\s*:\s*\d+/, '').trim()
  // In "Level-1" the dash only joins.
  const [, minus, digits] = /(?:(^|[\s(])-)?(\d+)/.exec(text) ?? []
  if (/ground floor|begane grond|^bg$/i.test(text)) return 0
  if (/basement|cellar|kelder|souterrain/i.test(text)) return -Number(digits ?? 1)
  if (/mezzanine|entresol|tussenverdieping/i.test(text)) return Number(digits ?? 0) + 0.5
  if (/\b(attic|loft|zolder)/i.test(text)) return ATTIC_LEVEL
  if (!/\b(floor|level|stor(e?y)|verdieping|etage|bouwlaag|niveau)\b/i.test(text)) return null
  const word = ORDINALS.findIndex((each) => new RegExp(each, 'i').test(text))
  if (digits) return minus === undefined ? Number(digits) : -Number(digits)
  return word >= 0 ? word + 1 : null
}

const boxOfRooms = (rooms: readonly Room[]): Box => boxOf(rooms.flatMap(({ outline }) => outline))

function gapBetween(a: Box, b: Box): Length {
  return Math.hypot(Math.max(0, a.left - b.right, b.left - a.right), Math.max(0, a.bottom - b.top, b.bottom - a.top))
}

/** Joins the nearest groups of rooms until there are `count`, or without a count until all are far apart. */
function plansOf(rooms: readonly Room[], count: number | undefined): Room[][] {
  const groupOf = (members: Room[]): { members: Room[]; box: Box } => ({ members, box: boxOfRooms(members) })
  let groups = linkedGroups(rooms, nearbyPairs(rooms, 2500)).map(groupOf)
  while (groups.length > (count ?? 1) && groups.length <= 300) {
    const pairs = groups.flatMap((a, i) => groups.slice(0, i).map((b) => [a, b] as const))
    const pair = minBy(pairs, ([a, b]) => gapBetween(a.box, b.box), count ? Infinity : GAP_BETWEEN_FLOORS)
    if (!pair) break
    groups = [...groups.filter((group) => !pair.includes(group)), groupOf(pair.flatMap(({ members }) => members))]
  }
  return groups.length > 300
    ? [[...rooms]]
    : groups.map(({ members }) => rooms.filter((room) => members.includes(room)))
}

/** The shift that lays a floor on the one below so that the most corners meet. The first shift wins a tie. */
function bestShift(rooms: readonly Room[], below: readonly Room[], byTitle: readonly Point[]): Point {
  const key = ([x, y]: Point): string => `${Math.round(x / 20)} ${Math.round(y / 20)}`
  const corners = new Set(below.flatMap(({ outline }) => outline.map(key)))
  const boxCorners = outlineOf(boxOfRooms(rooms))
  const boxCornersBelow = outlineOf(boxOfRooms(below))
  const shifts = [
    ...byTitle,
    ...boxCorners.map((corner, i) => shifted(assertDefined(boxCornersBelow[i]), corner, -1)),
  ].map(rounded)
  const cornersMeeting = (shift: Point): number =>
    sum(rooms, ({ outline }) => outline.filter((corner) => corners.has(key(shifted(corner, shift)))).length)
  // The shift between the titles counts threefold: it is the better guide, unless it lays the floors beside each other.
  return (
    minBy(shifts, (shift) => -cornersMeeting(shift) * (shift === shifts[0] && byTitle.length > 0 ? 3 : 1)) ?? [0, 0]
  )
}

/** The floors that lie side by side on a sheet, from the lowest up, named by their titles and laid above each other. */
export function floorsOn(sheet: Storey): (Storey & { readonly shift?: Point })[] {
  const titles = sheet.notes.filter(
    ({ text, at }) => levelOf(text) !== null && !sheet.rooms.some(({ outline }) => contains(outline, at)),
  )
  const levels = new Set(titles.map(({ text }) => levelOf(text))).size
  const plans = plansOf(sheet.rooms, levels > 1 ? levels : undefined).map((rooms) => {
    const box = boxOfRooms(rooms)
    return { rooms, box, title: minBy(titles, ({ at }) => gapBetween(box, boxOf([at])), 2 * GAP_BETWEEN_FLOORS) }
  })
  if (plans.length < 2) return [{ ...sheet, name: plans[0]?.title?.text }]
  const isNamed =
    new Set(plans.map(({ title }) => title && levelOf(title.text))).size === plans.length &&
    plans.every(({ title }) => title)
  const inReadingOrder = (a: Box, b: Box): number => {
    if (a.bottom > b.top) return -1
    return b.bottom > a.top ? 1 : a.left - b.left
  }
  plans.sort((a, b) =>
    isNamed ? (levelOf(a.title?.text ?? '') ?? 0) - (levelOf(b.title?.text ?? '') ?? 0) : inReadingOrder(a.box, b.box),
  )

  const nearestPlan = (points: Outline): unknown =>
    minBy(plans, ({ box }) => gapBetween(box, boxOf(points.slice(0, 1))), GAP_BETWEEN_FLOORS)
  const floors: (Storey & { shift: Point })[] = []
  for (const plan of plans) {
    const { rooms, title } = plan
    const below = floors.at(-1)
    const firstTitle = plans[0]?.title
    const shift: Point = below
      ? bestShift(rooms, below.rooms, isNamed && title && firstTitle ? [shifted(firstTitle.at, title.at, -1)] : [])
      : [0, 0]
    const onThisPlan = <T>(items: readonly T[], pointsOf: (item: T) => Outline): T[] =>
      items.filter((item) => nearestPlan(pointsOf(item)) === plan)
    const storey = {
      name: isNamed ? title?.text : undefined,
      rooms,
      doors: onThisPlan(sheet.doors, (ways) => ways.flat()),
      windows: onThisPlan(sheet.windows, (each) => each),
      lines: onThisPlan(sheet.lines, (each) => each),
      notes: onThisPlan(sheet.notes, ({ at }) => [at]),
    }
    floors.push({ ...movedStorey(storey, shift), shift })
  }
  return floors
}
