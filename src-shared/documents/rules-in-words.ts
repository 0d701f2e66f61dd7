import { biddingRules } from '../auction/designs'
import { isPublicLottery } from '../auction/state/lottery'
import { eurosToCents } from '../basics/cents'
import { groupBy } from '../basics/lists'
import { priceOf, toHundredths } from '../basics/units'
import { servesUse, usesOf, type Building } from '../building/building'
import { hasCharges, ratesInWords } from '../building/charges'
import { lotRulesInWords } from '../building/place-rules'
import { hasQueue, type BidderType, type Setup, type Use } from '../building/setup'
import { message, type Message } from '../messages'
import { capRules } from './next-round'

function ifSet(value: number | undefined, text: (value: number) => Message): Message[] {
  return value === undefined ? [] : [text(value)]
}

/** The bounds and charges of one use, if it has any. */
function termsOfUse(use: Use): Message[] {
  return [
    ...ifSet(use.maxArea, (area) => message('ofUse.maxArea', { area: toHundredths(area) })),
    ...ifSet(use.maxSpaces, (count) => message('ofUse.maxSpaces', { count })),
    ...ifSet(use.windowPerM2 || undefined, (rate) => message('ofUse.window', { window: rate * 100_000 })),
    ...(hasCharges(use) ? [message('ofUse.charges', { rates: ratesInWords(use) })] : []),
  ]
}

/** The kinds of shaft that these uses need; empty where any shaft will do. */
function shaftsInWords({ labels, shafts }: Building, uses: readonly Use[]): Message[] {
  const usesNeedingKind = uses.filter((use) => shafts.all.some((shaft) => !servesUse(shaft, use)))
  return [...groupBy(usesNeedingKind, ({ shaftKind }) => shaftKind)].map(([id, kindUses]) => {
    const terms = { kind: labels.kind(id), uses: kindUses.map((use) => labels.use(use.id)) }
    return message(kindUses.length === uses.length ? 'ofType.shaft' : 'ofType.shaftFor', terms)
  })
}

function sizeInWords({ minArea, maxArea }: BidderType): Message[] {
  if (maxArea === undefined) return ifSet(minArea, (min) => message('ofType.minArea', { min: toHundredths(min) }))
  const max = toHundredths(maxArea)
  return [minArea ? message('ofType.area', { min: toHundredths(minArea), max }) : message('ofType.maxArea', { max })]
}

/** What a bidder of one type needs to know, said to him. */
export function typeInWords(building: Building, type: BidderType): { general: Message[]; uses: Message[][] } {
  const uses = usesOf(building, type)
  const names = uses.map(({ id }) => building.labels.use(id))
  const [onlyUse] = uses.length === 1 ? uses : []
  return {
    general: [
      ...(uses.length > 0 ? [message(uses.length > 1 ? 'ofType.uses' : 'ofType.use', { uses: names })] : []),
      ...sizeInWords(type),
      ...shaftsInWords(building, uses),
      ...(onlyUse ? termsOfUse(onlyUse) : []),
      ...ifSet(type.maxRent, (cap) => message('slip.cap', { cap: eurosToCents(cap) })),
      ...ifSet(type.minShare || undefined, (share) =>
        message(type.vacantCounts ? 'ofType.minShareKept' : 'ofType.minShare', { share }),
      ),
      ...ifSet(type.maxShare, (share) => message('ofType.maxShare', { share })),
      ...ifSet(type.minSpaces || undefined, (count) => message('ofType.minSpaces', { count })),
      ...ifSet(type.maxSpaces, (count) => message('ofType.maxSpaces', { count })),
    ],
    uses: onlyUse
      ? []
      : uses
          .map((use) => [message('ofUse.choice', { use: building.labels.use(use.id) }), ...termsOfUse(use)])
          .filter(({ length }) => length > 1),
  }
}

function tiesInWords(setup: Setup): Message[] {
  if (!hasQueue(setup)) return [message(isPublicLottery(setup) ? 'words.publicLottery' : 'words.lottery')]
  return [
    message('words.queue'),
    message(isPublicLottery(setup) ? 'words.queueDice' : 'words.queueSeed'),
    message('words.numberChoices', { unnumbered: message('preference.unnumbered') }),
    message('preference.effect'),
  ]
}

/** The rules as they are set, for someone who has never been to an auction. */
export function rulesInWords(building: Building): [heading: Message, lines: Message[]][] {
  const { spaceRules: space, auction, vacant } = building.setup
  return [
    [
      message('words.spaces'),
      [
        message('words.connected', { wall: space.minSharedWall }),
        message('words.area', building.spaceArea),
        ...(space.wholeFloor ? [message('words.wholeFloor')] : []),
        message(space.windowPerM2 > 0 ? 'words.doors' : 'words.doorsOnly', {
          area: toHundredths(space.areaPerDoor),
          window: space.windowPerM2 * 100_000,
        }),
      ],
    ],
    [
      message('words.bidding'),
      [
        ...biddingRules(building.setup),
        ...capRules(building.setup),
        message('words.reserve', { reserve: priceOf(100, auction.reservePerM2) }),
        ...(lotRulesInWords(building, building.lots.all).length > 0 ? [message('words.byPlace')] : []),
        ...(building.setup.rentCaps?.length ? [message('words.rentCaps')] : []),
        message(auction.feedback === 'own' ? 'words.feedbackOwn' : 'words.feedbackAll'),
      ],
    ],
    [
      message('words.winning'),
      [
        message('words.highest'),
        message('words.limits'),
        ...(vacant.value === 'reserve' ? [message('words.vacantReserve')] : []),
        ...tiesInWords(building.setup),
        message(auction.firstRoundFallbacks.length > 0 ? 'words.fallbacks' : 'words.cancelled'),
      ],
    ],
  ]
}
