import { rentDue } from '../allocation/check'
import { holdingsOf, lastRound, lettingOf, type Holding } from '../auction/letting/letting'
import type { Auction } from '../auction/state'
import { sum, unique } from '../basics/lists'
import { numberOrLots } from '../bids/describe'
import { wordsFor, type Language } from '../messages'
import type { Sheet } from './sheets'

type Outcome = Holding['by'] | 'declined' | 'excluded' | 'lost' | 'noBid'

function outcomeOf(auction: Auction, bidder: string): Outcome {
  const [holding] = holdingsOf(auction, bidder)
  if (holding) return holding.by
  if (lettingOf(auction).declined.has(bidder)) return 'declined'
  if (auction.excluded.has(bidder)) return 'excluded'
  return lastRound(auction).book.get(bidder)?.length ? 'lost' : 'noBid'
}

const COLUMNS = [
  'bidder',
  'name',
  'address',
  'email',
  'language',
  'type',
  'outcome',
  'number',
  'floor',
  'lots',
  'area',
  'use',
  'rent',
] as const

/** One row for each bidder, with what he holds now, for a mail merge. A bidder without a language gets the sheet's. */
export function outcomesSheet(auction: Auction, language: Language): Sheet {
  const { building } = auction
  const { t, say, list } = wordsFor(language)
  return {
    header: COLUMNS.map((column) => t(`column.${column}`)),
    rows: auction.bidders.all.map((bidder) => {
      const { id, name, address = '', email = '' } = bidder
      const holdings = holdingsOf(auction, id)
      const listOf = (textOf: (holding: Holding) => string): string => list(unique(holdings.map(textOf)))
      const totalOf = (amountOf: (holding: Holding) => number): { hundredths: number } | '' =>
        holdings.length > 0 ? { hundredths: sum(holdings, amountOf) } : ''
      return [
        id,
        name,
        address,
        email,
        bidder.language ?? language,
        say(building.labels.type(bidder.type)),
        t(`outcomes.${outcomeOf(auction, id)}`),
        listOf(({ space }) => numberOrLots(building, space)),
        listOf(({ space }) => say(space.floor.label)),
        listOf(({ space }) => space.key),
        totalOf(({ space }) => space.area),
        listOf(({ tenant }) => say(building.labels.use(tenant.bid.use.id))),
        totalOf(rentDue),
      ]
    }),
  }
}
