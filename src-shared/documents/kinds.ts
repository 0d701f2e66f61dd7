import { hasCome } from '../auction/attendance'
import { holdingsOf, lettingOf } from '../auction/letting/letting'
import { whyWithheld } from '../auction/personal-details'
import { hasNextRound, type Stage } from '../auction/phase'
import { roleCardOf } from '../auction/role-cards'
import { isDecided, winnersOf, type Auction, type Round } from '../auction/state'
import type { Entry } from '../auction/state/events'
import { bidderOf, type Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { fail } from '../messages/result'
import { cataloguePages } from './catalogue'
import { comparisonPages } from './comparison'
import { contractPages } from './contract-pages'
import { dossierPages } from './dossier'
import { earningsPages } from './earnings'
import { formPages } from './form'
import { handout } from './handout'
import { letterPages } from './letter'
import { minutesPages } from './minutes'
import { offerPages } from './offer-letter'
import { DOCUMENT_KINDS, isFinal, type DocumentKind, type DocumentRequest, type PdfKind } from './request'
import { needingIssuedDetails, needingRecipients, needingResult, single, type ComposePages } from './pages'
import { receiptPages } from './receipt'
import { report } from './report'
import { cardPages } from './role-card'
import { slipPages } from './slip'
import { spacePages } from './space-page'
import { summaryPages } from './summary'

/** All that the rest of the program knows of a kind of document. Its texts are `document.<kind>` and its `.help`. */
interface DocumentDefinition {
  /** The stage under which the Documents screen lists this kind; null where it is made elsewhere. */
  readonly stage: Stage | null
  /** Staff choose a round: any that has opened, or any that has its result. Without this, the last result is used. */
  readonly perRound?: 'opened' | 'decided'
  /** Whether a bidder gets a document of his own. Without this, one document serves everybody. */
  readonly isFor?: (auction: Auction, round: Round | undefined, bidder: string) => boolean
  /** Whether the bidder no longer needs the document, so that it is made only when asked for by his id. */
  readonly isDoneWith?: (auction: Auction, bidder: string) => boolean
  /** There is a version that names no bidder: staff can choose it, or it stands in until there is a result. */
  readonly blank?: 'byChoice' | 'untilResult'
  /** The document lists all bidders by name. */
  readonly namesAll?: boolean
  /** The document cannot be made without personal details. */
  readonly needsDetails?: boolean
  /** What the solver must work out first. */
  readonly needs?: 'explanations' | 'guidance' | 'verification'
}

interface PdfDefinition extends DocumentDefinition {
  readonly format: 'pdf'
  readonly pages: ComposePages
}

/** The main process makes such a file by filling one that exists: the corporation's Word file, or the built page. */
interface FilledFileDefinition extends DocumentDefinition {
  readonly format: 'word' | 'html'
}

type DocumentTable = { readonly [Kind in DocumentKind]: Kind extends PdfKind ? PdfDefinition : FilledFileDefinition }

/** Whoever is registered between two rounds gets the slip too, since that is the form for the next. */
const tookPart: DocumentDefinition['isFor'] = (auction, round, bidder) => {
  if (!round || round.excluded.has(bidder)) return false
  const mayJoin = hasNextRound(auction, round) && !auction.rounds[round.number]?.closed
  return mayJoin || round.registered?.find(bidder) !== undefined
}

const hasCard: DocumentDefinition['isFor'] = (auction, _, bidder) =>
  roleCardOf(auction, bidderOf(auction, bidder)) !== undefined

/** Until the result is final, the round's winners stand in for the tenants. */
const isTenant: DocumentDefinition['isFor'] = (auction, round, bidder) => {
  if (!round) return false
  return isFinal(auction, round) ? holdingsOf(auction, bidder).length > 0 : winnersOf(round).has(bidder)
}

export const DOCUMENTS: DocumentTable = {
  page: { format: 'html', stage: 'preparing' },
  catalogue: { format: 'pdf', stage: 'preparing', pages: cataloguePages },
  forms: {
    format: 'pdf',
    stage: 'preparing',
    isFor: (auction, _, bidder) => !auction.excluded.has(bidder),
    blank: 'byChoice',
    pages: formPages,
  },
  receipts: {
    format: 'pdf',
    stage: 'day',
    perRound: 'opened',
    isFor: (_, round, bidder) => round !== undefined && (round.handedIn.has(bidder) || round.sentBack.has(bidder)),
    pages: ({ round, ...input }) =>
      round
        ? needingRecipients(receiptPages)({ ...input, round })
        : fail(message('receipt.noRound', { round: input.request.round ?? 1 })),
  },
  handout: {
    format: 'pdf',
    stage: 'day',
    perRound: 'decided',
    pages: needingResult(({ source, round }) => single(handout(source, round))),
  },
  slips: {
    format: 'pdf',
    stage: 'day',
    perRound: 'decided',
    isFor: tookPart,
    needs: 'guidance',
    pages: needingResult(needingRecipients(slipPages)),
  },
  offers: {
    format: 'pdf',
    stage: 'letting',
    isFor: (auction, round, bidder) =>
      round !== undefined && isFinal(auction, round) && holdingsOf(auction, bidder).some(({ by }) => by !== 'auction'),
    isDoneWith: (auction, bidder) => lettingOf(auction).signed.has(bidder),
    needsDetails: true,
    pages: needingResult(needingRecipients(needingIssuedDetails('offer', offerPages))),
  },
  contracts: {
    format: 'pdf',
    stage: 'letting',
    isFor: isTenant,
    blank: 'untilResult',
    needsDetails: true,
    pages: contractPages,
  },
  leases: { format: 'word', stage: 'letting', isFor: isTenant, needsDetails: true },
  summary: { format: 'pdf', stage: 'letting', pages: needingResult(summaryPages) },
  minutes: {
    format: 'pdf',
    stage: 'letting',
    needs: 'verification',
    pages: needingResult(minutesPages),
  },
  report: {
    format: 'pdf',
    stage: 'letting',
    namesAll: true,
    pages: needingResult(({ source }) => single(report(source))),
  },
  // The sheet of a space is printed from the Spaces screen, where the space is chosen.
  space: { format: 'pdf', stage: null, pages: spacePages },
  // A letter is not listed, since it is for one bidder and takes a solve for each of his bids.
  letter: {
    format: 'pdf',
    stage: null,
    isFor: tookPart,
    needs: 'explanations',
    pages: needingResult(needingRecipients(letterPages)),
  },
  dossier: { format: 'pdf', stage: null, needsDetails: true, pages: dossierPages },
  cards: { format: 'pdf', stage: null, isFor: hasCard, pages: cardPages },
  earnings: { format: 'pdf', stage: null, isFor: hasCard, pages: needingResult(needingRecipients(earningsPages)) },
  comparison: { format: 'pdf', stage: null, pages: comparisonPages },
}

export function documentsOf(stage: Stage): DocumentKind[] {
  return DOCUMENT_KINDS.filter((kind) => DOCUMENTS[kind].stage === stage)
}

/** Why a document that needs personal details cannot be made from these entries; null where it can. */
export function whyDetailsAreMissing(entries: readonly Entry[], kind: DocumentKind): Message | null {
  return DOCUMENTS[kind].needsDetails ? whyWithheld(entries) : null
}

export function roundsWith({ rounds }: Auction, kind: DocumentKind): readonly Round[] {
  return DOCUMENTS[kind].perRound === 'opened' ? rounds : rounds.filter(isDecided)
}

export function roundOf(auction: Auction, { kind, round }: Pick<DocumentRequest, 'kind' | 'round'>): Round | undefined {
  return roundsWith(auction, kind).findLast(({ number }) => number === (round ?? number))
}

/** The bidders who get a document of their own: all who need it, or the one that is asked for. */
export function recipientsOf(
  auction: Auction,
  round: Round | undefined,
  kind: DocumentKind,
  onlyBidder?: string,
): Bidder[] {
  const { isFor, isDoneWith } = DOCUMENTS[kind]
  // Whoever comes late to a training evening still needs a card.
  const isPlayedByRobot = (id: string): boolean =>
    auction.rehearsal?.robots?.includes(id) === true ||
    (kind !== 'cards' && round?.playedByRobots.has(id) === true && !hasCome(auction, id))
  const needsIt = (id: string): boolean => !isDoneWith?.(auction, id) && !isPlayedByRobot(id)
  const candidates = onlyBidder === undefined ? auction.bidders.all : [auction.bidders.find(onlyBidder) ?? []].flat()
  return candidates.filter(({ id }) => isFor?.(auction, round, id) && (onlyBidder !== undefined || needsIt(id)))
}
