import { biddingRules } from '../auction/designs'
import { isPublicLottery } from '../auction/state/lottery'
import { assertDefined } from '../basics/assert'
import { groupBy } from '../basics/lists'
import { priceOf, toHundredths } from '../basics/units'
import { usesOf, type Building } from '../building/building'
import { hasCharges, ratesInWords } from '../building/charges'
import { lotRulesInWords } from '../building/place-rules'
import type { BidderType, Use } from '../building/setup'
import { message, type Label, type Language, type Message, type Phrase } from '../messages'

function ifSet(value: number | undefined, text: (value: number) => Message): Message[] {
  return value === undefined ? [] : [text(value)]
}

function alternatives(labels: readonly Label[]): Phrase {
  const joined = (language: Language): string => labels.map((label) => label[language]).join(' / ')
  return labels.length > 0 ? { en: joined('en'), nl: joined('nl') } : message('word.none')
}

function typeInWords(building: Building, type: BidderType): Message {
  const terms = [
    message('words.uses', { uses: alternatives(usesOf(building, type).map(({ id }) => building.labels.use(id))) }),
    ...ifSet(type.minArea, (area) => message('words.minArea', { area: toHundredths(area) })),
    ...ifSet(type.maxArea, (area) => message('words.maxArea', { area: toHundredths(area) })),
    ...ifSet(type.maxRent, (rent) => message('words.maxRent', { rent: toHundredths(rent) })),
    ...ifSet(type.minShare, (share) => message(type.vacantCounts ? 'words.minShareKept' : 'words.minShare', { share })),
    ...ifSet(type.maxShare, (share) => message('words.maxShare', { share })),
    ...ifSet(type.minSpaces, (count) => message('words.minSpaces', { count })),
    ...ifSet(type.maxSpaces, (count) => message('words.maxSpaces', { count })),
  ]
  return message('words.type', { type: building.labels.type(type.id), terms })
}

/** Uses with the same terms share a sentence. A maximum of spaces is each use's own. */
function usesInWords({ labels, setup }: Building): Message[] {
  const termsOf = (use: Use): Message[] => [
    message('words.kind', { kind: labels.kind(use.shaftKind) }),
    ...ifSet(use.maxArea, (area) => message('words.maxArea', { area: toHundredths(area) })),
    ...ifSet(use.maxSpaces, (count) => message('words.maxSpaces', { count })),
  ]
  const groups = groupBy(setup.uses, (use) => (use.maxSpaces === undefined ? JSON.stringify(termsOf(use)) : use))
  return [...groups.values()].map((uses) =>
    message('words.use', {
      use: alternatives(uses.map(({ id }) => labels.use(id))),
      terms: termsOf(assertDefined(uses[0])),
    }),
  )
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
      message('words.who'),
      [...building.types.all.map((type) => typeInWords(building, type)), ...usesInWords(building)],
    ],
    [
      message('words.bidding'),
      [
        ...biddingRules(auction),
        message('words.reserve', { reserve: priceOf(100, auction.reservePerM2) }),
        ...building.uses.all
          .filter(hasCharges)
          .map((use) => message('charges.ofUse', { use: building.labels.use(use.id), rates: ratesInWords(use) })),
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
        message(isPublicLottery(building.setup) ? 'words.publicLottery' : 'words.lottery'),
        message(auction.firstRoundFallbacks.length > 0 ? 'words.fallbacks' : 'words.cancelled'),
      ],
    ],
  ]
}
