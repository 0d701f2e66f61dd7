import { priceOf, type Cents } from '../basics/units'
import type { Building } from '../building/building'
import type { AuctionRules } from '../building/setup'
import { lotsText, type Space } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { message, type Message, type Words } from '../messages'
import type { Bid } from './bid'
import type { Instructions } from './instructions'

/** A space as a bidder knows it: its floor and its number. One that has no number goes by its lots. */
export function spaceName(building: Building, space: Space): Message {
  const number = numberOfSpace(building, space)
  const floor = space.floor.label
  return number
    ? message('space.numbered', { floor, number })
    : message('space.unnumbered', { floor, lots: lotsText(space) })
}

/** What a space goes by on a plan or in a table: its number, or its lots if it has none. */
export function numberOrLots(building: Building, space: Space): string {
  return numberOfSpace(building, space) ?? lotsText(space)
}

export function isWholeFloor({ lots, floor }: Space): boolean {
  return lots.length > 1 && lots.length === floor.lots.length
}

/** A space's name without its floor, for a text that has named the floor already. */
export function shortSpaceName(building: Building, space: Space): Message {
  const number = numberOfSpace(building, space)
  if (isWholeFloor(space)) return message('space.wholeFloor')
  return number
    ? message('space.short', { number, area: space.area })
    : message('space.shortLots', { lots: lotsText(space) })
}

export function spaceWithArea(building: Building, space: Space): Message {
  return message('space.withArea', { space: spaceName(building, space), area: space.area })
}

/** The area, use, shaft and extras of a bid, on one line. */
export function termsInWords(
  { labels }: Building,
  { space, use, shaft, extras }: Bid,
  { t, say, area }: Words,
): string {
  const shaftWords = shaft ? [t('word.shaft', { shaft: shaft.id })] : []
  return [
    area(space.area),
    say(labels.use(use.id)),
    ...shaftWords,
    ...extras.map((id) => say(labels.utility(id))),
  ].join(' · ')
}

/** The preference and the ceiling that a row or a line gives. */
export function instructionsInWords({ preference, ceiling }: Instructions): Message[] {
  return [
    ...(preference === undefined ? [] : [message('preference.is', { preference })]),
    ...(ceiling === undefined ? [] : [ceiling > 0 ? message('ceiling.is', { ceiling }) : message('ceiling.none')]),
  ]
}

/** A rent or a bid in words, followed by the instructions that go with it. */
export function withInstructionsInWords(bid: Message, given: Instructions): Message {
  const instructions = instructionsInWords(given)
  return instructions.length > 0 ? message('bid.withInstructions', { bid, instructions }) : bid
}

export function incrementInWords({ incrementPerM2 }: AuctionRules): { increment: Cents } {
  return { increment: priceOf(100, incrementPerM2) }
}
