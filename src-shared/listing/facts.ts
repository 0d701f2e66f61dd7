// What a listing says of a space, in words.
import { groupBy, memoized, unique } from '../basics/lists'
import { isWholeFloor } from '../bids/describe'
import type { Building } from '../building/building'
import { capOf } from '../building/caps'
import { chargesInWords, hasCharges } from '../building/charges'
import { doorsOf } from '../building/doors'
import { COMPASS_POINTS, tiltOf, turnedBox, windowsFacing } from '../building/orientation'
import type { BidderType } from '../building/setup'
import { lotsText, notesOn, reservePrice, type Space } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import { message, type Words } from '../messages'
import { sizeOf } from '../plan/arrangement'

export type Fact = readonly [name: string, lines: readonly string[]]

function sizeInWords({ lots, floor, area }: Space, { t }: Words): string {
  const corners = lots.flatMap(({ outline }) => outline)
  const { width, height } = sizeOf(turnedBox(corners, -tiltOf(floor)))
  return t('sheet.size', { area, length: Math.max(width, height), depth: Math.min(width, height) })
}

/** Where staff drew no window at all, the drawing says nothing of daylight. */
const hasWindowsDrawn = memoized(({ lots }: Building) => lots.all.some(({ windowLength }) => windowLength > 0))

/** The times of day hold north of the tropics. */
function daylightInWords(building: Building, space: Space, { t }: Words): string[] {
  const lines = windowsFacing(building, space, COMPASS_POINTS).map(({ side, length }) =>
    t('sheet.windows', { length, side: message(`compass.${side}`), sun: message(`sun.${side}`) }),
  )
  if (lines.length > 0) return [...lines, t('sheet.shade')]
  return [t(hasWindowsDrawn(building) ? 'sheet.noDaylight' : 'sheet.noWindowsDrawn')]
}

/** The sides that a space has windows on, for a line on a card. */
export function windowsInBrief(building: Building, space: Space, { t, list }: Words): string {
  const sides = windowsFacing(building, space, COMPASS_POINTS).map(({ side }) => t(`compass.${side}`))
  if (sides.length > 0) return list(sides)
  return t(hasWindowsDrawn(building) ? 'sheet.noWindows' : 'sheet.windowsUnknown')
}

function wayInInWords(space: Space, { t }: Words): string {
  const byRoom = groupBy(doorsOf(space), ({ opensOn }) => opensOn?.kind)
  const otherCount = byRoom.get(undefined)?.length
  const doors = [
    ...[...byRoom].flatMap(([kind, { length: count }]) =>
      kind ? message('sheet.doorsFrom', { count, room: message(`sheet.from.${kind}`) }) : [],
    ),
    ...(otherCount ? [message(byRoom.size > 1 ? 'sheet.otherDoors' : 'sheet.doors', { count: otherCount })] : []),
  ]
  const ways = (['stairs', 'lift'] as const)
    .filter((way) => space.floor.plan.common?.some(({ kind }) => kind === way))
    .map((way) => message(`sheet.has.${way}`))
  const doorsText = doors.length > 0 ? t('sheet.doorList', { doors }) : t('sheet.noDoor')
  return ways.length > 0 ? `${doorsText} ${t('sheet.floorHas', { ways })}` : doorsText
}

/** What holds for a space whoever rents it. */
export function placeFacts(building: Building, space: Space, words: Words): Fact[] {
  const { t } = words
  return [
    [t('column.area'), [sizeInWords(space, words)]],
    [t('catalogue.windows'), daylightInWords(building, space, words)],
    [t('sheet.wayIn'), [wayInInWords(space, words)]],
    [t('column.lots'), [isWholeFloor(space) ? t('space.wholeFloor') : lotsText(space)]],
  ]
}

function chargesAtLeastRent(
  building: Building,
  space: Space,
  types: readonly BidderType[],
  { t, say }: Words,
): string[] {
  const uses = unique(types.flatMap((type) => usesOpenTo(building, type, space)))
  if (!uses.some(hasCharges)) return [t('sheet.noCharges')]
  const rent = reservePrice(building, space)
  const byText = groupBy(uses, (use) => chargesInWords(use, space.area, rent).map(say).join(' ') || t('sheet.onlyRent'))
  const lines = [...byText].map(([text, alike]) =>
    byText.size > 1 ? t('sheet.ofUses', { uses: alike.map(({ id }) => building.labels.use(id)), text }) : text,
  )
  return [t('sheet.chargesAtLeast'), ...lines]
}

function biddersInWords(building: Building, space: Space, types: readonly BidderType[], { t }: Words): string[] {
  const { labels } = building
  return types.flatMap((type) =>
    [...groupBy(usesOpenTo(building, type, space), (use) => capOf(building, type, space, use))].map(([cap, alike]) => {
      const names = { type: labels.type(type.id), uses: alike.map(({ id }) => labels.use(id)) }
      return cap < Infinity ? t('sheet.typeWithCap', { ...names, cap }) : t('sheet.typeWithUses', names)
    }),
  )
}

/** What a space is offered for to these types of bidder. */
export function offerFacts(building: Building, space: Space, types: readonly BidderType[], words: Words): Fact[] {
  const { t, say } = words
  const bidders = biddersInWords(building, space, types, words)
  const notes = notesOn(space).map(say)
  const ofBidders: Fact[] = [
    [t('sheet.charges'), chargesAtLeastRent(building, space, types, words)],
    [t('sheet.openTo'), bidders],
  ]
  return [
    [t('page.least'), [t('sheet.leastRent', { rent: reservePrice(building, space) })]],
    ...(bidders.length > 0 ? ofBidders : [[t('sheet.openTo'), [t('sheet.nobody')]] as const]),
    ...(notes.length > 0 ? [[t('sheet.remarks'), notes] as const] : []),
  ]
}
