import { rentDue } from '../allocation/check'
import { describeStatus } from '../allocation/describe'
import { checkedAllocationOf } from '../auction/designs/market'
import { datesOf, leaseTermsOf, signedTermsOf } from '../auction/letting/lease-terms'
import { lettingOf } from '../auction/letting/letting'
import { bidsOf, type Auction } from '../auction/state'
import { statusIn } from '../auction/state/round-facts'
import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import { termsOf, type Bid, type BidTerms } from '../bids/bid'
import { bidderOf, shownName } from '../bids/bidder'
import { INSTRUCTION_FIELDS, type Instructions } from '../bids/instructions'
import { CHARGES, chargesOn, hasCharges } from '../building/charges'
import { sortedByFloorAndLots } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { BID_COLUMNS, fieldsOf, type ColumnSet } from '../import/tables/column-sets'
import { say, translator, wordsFor, type Language } from '../messages'

/** Text stays text; `{ hundredths }` is euros or m², with two decimals; a date is `YYYY-MM-DD`. */
export type SheetCell = string | number | { readonly hundredths: number } | { readonly date: string }

export interface Sheet {
  readonly header: readonly string[]
  readonly rows: readonly (readonly SheetCell[])[]
}

/** The header row of a set of columns, as the import recognises it. */
export function headerOf(set: ColumnSet<string>, language: Language): string[] {
  return fieldsOf(set).map((field) => set.headers[field]?.[language === 'en' ? 0 : 1] ?? field)
}

function termCells({ bidder, lots, rent, use, shaft, extras }: BidTerms): SheetCell[] {
  return [bidder, joinIds(lots), { hundredths: rent }, use, shaft, joinIds(extras)]
}

const bidCells = (bid: Bid): SheetCell[] => termCells(termsOf(bid))

/** A cell for each of these instructions of a bid. */
export function instructionCells(bid: Instructions, fields: readonly (keyof Instructions)[]): SheetCell[] {
  const cells = { preference: bid.preference ?? '', ceiling: bid.ceiling ? { hundredths: bid.ceiling } : '' }
  return fields.map((field) => cells[field])
}

export function sheetOfTerms(bids: readonly BidTerms[]): Sheet {
  return { header: fieldsOf(BID_COLUMNS), rows: bids.map(termCells) }
}

export function bidsSheet(auction: Auction, language: Language): Sheet {
  const t = translator(language)
  // These come last, and only where a bid has one, since other programs know the other columns by their places.
  const givenFields = INSTRUCTION_FIELDS.filter((field) => auction.rounds.flatMap(bidsOf).some((bid) => bid[field]))
  return {
    header: [
      t('column.round'),
      ...headerOf(BID_COLUMNS, language),
      ...(['area', 'status', ...givenFields] as const).map((column) => t(`column.${column}`)),
    ],
    rows: auction.rounds.flatMap((round) =>
      bidsOf(round).map((bid) => [
        round.number,
        ...bidCells(bid),
        { hundredths: bid.space.area },
        t(`status.${statusIn(round, bid)}`),
        ...instructionCells(bid, givenFields),
      ]),
    ),
  }
}

export function resultsSheet(auction: Auction, language: Language): Sheet {
  const t = translator(language)
  const columns = ['round', 'bidder', 'name', 'type', 'lots', 'area', 'rent', 'shaft', 'status', 'number'] as const
  return {
    header: columns.map((column) => t(`column.${column}`)),
    rows: auction.rounds.flatMap((round) =>
      (checkedAllocationOf(auction, round)?.placements ?? []).map(({ space, shaft, tenant, pays }) => [
        round.number,
        ...(tenant
          ? [
              tenant.bid.bidder,
              shownName(bidderOf(auction, tenant.bid.bidder), wordsFor(language)),
              say(language, auction.building.labels.type(tenant.type.id)),
            ]
          : ['', t('word.vacant'), '']),
        space.key,
        { hundredths: space.area },
        tenant ? { hundredths: pays ?? tenant.bid.rent } : '',
        shaft.id,
        say(language, describeStatus(assertDefined(round.outcome))),
        numberOfSpace(auction.building, space) ?? '',
      ]),
    ),
  }
}

/** One row for each held space. */
export function rentRoll(auction: Auction, language: Language): Sheet {
  const { t, say } = wordsFor(language)
  const { labels } = auction.building
  const { holdings, signed } = lettingOf(auction)
  const charges = auction.building.uses.all.some(hasCharges) ? CHARGES : []
  const columns = [
    'bidder',
    'tenant',
    'address',
    'email',
    'type',
    'use',
    'floor',
    'lots',
    'area',
    'rent',
    'shaft',
    'extras',
    'startDate',
    'status',
  ] as const
  return {
    // The number comes last, since other programs know the other columns by their places.
    header: [...columns, ...charges, 'number' as const].map((column) => t(`column.${column}`)),
    rows: sortedByFloorAndLots(auction.building, holdings).map((holding) => {
      const {
        space,
        shaft,
        tenant: { bid, type },
      } = holding
      const { startDate } = datesOf(auction, signedTermsOf(auction, bid.bidder) ?? leaseTermsOf(auction, bid.bidder))
      const bidder = bidderOf(auction, bid.bidder)
      const { id, address = '', email = '' } = bidder
      const name = shownName(bidder, wordsFor(language))
      return [
        id,
        name,
        address,
        email,
        say(labels.type(type.id)),
        say(labels.use(bid.use.id)),
        say(space.floor.label),
        space.key,
        { hundredths: space.area },
        { hundredths: rentDue(holding) },
        shaft.id,
        bid.extras.map((extra) => say(labels.utility(extra))).join(' + '),
        startDate ? { date: startDate } : '',
        t(signed.has(id) ? 'letting.signed' : 'letting.offered'),
        ...charges.map((charge) => ({ hundredths: chargesOn(bid.use, space.area, rentDue(holding))[charge] })),
        numberOfSpace(auction.building, space) ?? '',
      ]
    }),
  }
}
