import { holdingsOf, lettingOf } from '../auction/letting/letting'
import { hasNextRound } from '../auction/phase'
import { roleCardOf } from '../auction/role-cards'
import { isDecided, winnersOf, type Auction, type Round } from '../auction/state'
import { bidderOf, type Bidder } from '../bids/bidder'
import { message } from '../messages'
import { fail } from '../messages/result'
import { cataloguePages } from './catalogue'
import { comparisonPages } from './comparison'
import { contractPages } from './contract-pages'
import { dossierPages } from './dossier'
import { formPages } from './form'
import { handout } from './handout'
import { letterPages } from './letter'
import { minutes } from './minutes'
import { offerPages } from './offer-letter'
import { DOCUMENT_KINDS, isFinal, type DocumentKind, type Order } from './order'
import { ofBidders, ofResult, single, type Pages } from './pages'
import { receiptPages } from './receipt'
import { report } from './report'
import { cardPages, earningsPages } from './role-card'
import { slipPages } from './slip'
import { summaryPages } from './summary'

/** All that the rest of the program knows of a kind of document. Its texts are `document.<kind>` and its `.help`. */
interface Kind {
  /** The Documents screen lists it. */
  readonly isListed: boolean
  /** Staff choose a round: any that has opened, or any that has its result. Otherwise it is of the last result. */
  readonly perRound?: 'opened' | 'decided'
  /** Whether a bidder gets one of his own. Without this, all get the same. */
  readonly isFor?: (auction: Auction, round: Round | undefined, bidder: string) => boolean
  /** Whether he has no more need of it, so that it is made only when asked for by his id. */
  readonly isDoneWith?: (auction: Auction, bidder: string) => boolean
  /** One that names nobody: staff can choose it, or it stands in until there is a result. */
  readonly blank?: 'byChoice' | 'untilResult'
  /** It is the same for all, and lists the bidders by name. */
  readonly namesAll?: boolean
  /** It is of no use without personal details. */
  readonly needsDetails?: boolean
  /** What the solver must work out first. */
  readonly needs?: 'explanations' | 'guidance' | 'verification'
  readonly pages: Pages
}

/** Whoever is registered between two rounds gets the slip too, since that is the form for the next. */
const tookPart: Kind['isFor'] = (auction, round, bidder) => {
  if (!round || round.excluded.has(bidder)) return false
  const mayJoin = hasNextRound(auction, round) && !auction.rounds[round.number]?.closed
  return mayJoin || round.registered?.find(bidder) !== undefined
}

const hasCard: Kind['isFor'] = (auction, _, bidder) => roleCardOf(auction, bidderOf(auction, bidder)) !== undefined

export const DOCUMENTS: Readonly<Record<DocumentKind, Kind>> = {
  catalogue: { isListed: true, pages: cataloguePages },
  forms: {
    isListed: true,
    isFor: (auction, _, bidder) => !auction.excluded.has(bidder),
    blank: 'byChoice',
    pages: formPages,
  },
  receipts: {
    isListed: true,
    perRound: 'opened',
    isFor: (_, round, bidder) => round?.handedIn.has(bidder) === true,
    pages: ({ round, ...request }) =>
      round
        ? ofBidders(receiptPages)({ ...request, round })
        : fail(message('receipt.noRound', { round: request.order.round ?? 1 })),
  },
  handout: {
    isListed: true,
    perRound: 'decided',
    pages: ofResult(({ source, round }) => single(handout(source, round))),
  },
  slips: {
    isListed: true,
    perRound: 'decided',
    isFor: tookPart,
    needs: 'guidance',
    pages: ofResult(ofBidders(slipPages)),
  },
  offers: {
    isListed: true,
    isFor: (auction, round, bidder) =>
      round !== undefined && isFinal(auction, round) && holdingsOf(auction, bidder).some(({ by }) => by !== 'auction'),
    isDoneWith: (auction, bidder) => lettingOf(auction).signed.has(bidder),
    needsDetails: true,
    pages: ofResult(ofBidders(offerPages)),
  },
  contracts: {
    isListed: true,
    isFor: (auction, round, bidder) => {
      if (!round) return false
      return isFinal(auction, round) ? holdingsOf(auction, bidder).length > 0 : winnersOf(round).has(bidder)
    },
    blank: 'untilResult',
    needsDetails: true,
    pages: contractPages,
  },
  summary: { isListed: true, pages: ofResult(summaryPages) },
  minutes: { isListed: true, needs: 'verification', pages: ofResult(({ source }) => single(minutes(source))) },
  report: { isListed: true, namesAll: true, pages: ofResult(({ source }) => single(report(source))) },
  // It is for one bidder, and takes a solve for each of his bids.
  letter: { isListed: false, isFor: tookPart, needs: 'explanations', pages: ofResult(ofBidders(letterPages)) },
  dossier: { isListed: false, needsDetails: true, pages: dossierPages },
  cards: { isListed: false, isFor: hasCard, pages: cardPages },
  earnings: { isListed: false, isFor: hasCard, pages: ofResult(ofBidders(earningsPages)) },
  comparison: { isListed: false, pages: comparisonPages },
}

export const LISTED_DOCUMENTS = DOCUMENT_KINDS.filter((kind) => DOCUMENTS[kind].isListed)

export function roundsWith({ rounds }: Auction, kind: DocumentKind): readonly Round[] {
  return DOCUMENTS[kind].perRound === 'opened' ? rounds : rounds.filter(isDecided)
}

export function roundOf(auction: Auction, { kind, round }: Pick<Order, 'kind' | 'round'>): Round | undefined {
  return roundsWith(auction, kind).findLast(({ number }) => number === (round ?? number))
}

/** The bidders who get a document of their own: all who need it, or the one that is asked for. */
export function recipientsOf(auction: Auction, round: Round | undefined, kind: DocumentKind, only?: string): Bidder[] {
  const { isFor, isDoneWith } = DOCUMENTS[kind]
  const needsIt = (id: string): boolean => !isDoneWith?.(auction, id) && !auction.rehearsal?.robots?.includes(id)
  const asked = only === undefined ? auction.bidders.all : [auction.bidders.find(only) ?? []].flat()
  return asked.filter(({ id }) => isFor?.(auction, round, id) && (only !== undefined || needsIt(id)))
}
