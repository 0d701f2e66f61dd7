import { Fragment, type ReactNode } from 'react'
import { checkedOf } from '../auction/designs/market'
import { entryOfRound } from '../auction/history'
import { holdingsOf } from '../auction/letting/letting'
import { phaseOf } from '../auction/phase'
import { issueOf } from '../auction/issues'
import { bidsOf, type Auction, type Round } from '../auction/state'
import { fingerprintOf, type Entry, type EventOf } from '../auction/state/events'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { editionOf } from '../building/edition'
import { countSpaces } from '../building/valid-spaces'
import { message, wordsFor, type Language, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { catalogue } from './catalogue'
import { clausesOf } from './clauses'
import { contract, contractFaults, contractGaps, specimenContract } from './contract'
import { BidForm } from './form'
import { guideFor } from './guidance'
import { handout } from './handout'
import { letter } from './letter'
import { OfferLetter } from './offer-letter'
import { isFinal, recipientsOf, roundOf, type Findings, type Order } from './order'
import type { Part, Source } from './parts'
import { Receipt } from './receipt'
import { report } from './report'
import { Slip } from './slip'

export interface Composed {
  /** The files to make, each named after its bidder if it has one. */
  readonly files: readonly { readonly name: string; readonly parts: readonly Part[] }[]
  readonly warnings: readonly Message[]
  /** What the record must note if these are handed out. */
  readonly issued?: EventOf<'contracts-issued' | 'edition-issued'>
}

function single(part: Part, issued?: Composed['issued']): Result<Composed> {
  return ok({ files: [{ name: '', parts: [part] }], warnings: [], issued })
}

function languageFor({ language, forced }: Order, bidder: Bidder): Language {
  return forced ? language : (bidder.language ?? language)
}

function filesFor(
  { separate }: Order,
  bidders: readonly Bidder[],
  partsOf: (bidders: readonly Bidder[]) => Part[],
): Composed['files'] {
  return separate
    ? bidders.map((bidder) => ({ name: bidder.id, parts: partsOf([bidder]) }))
    : [{ name: '', parts: partsOf(bidders) }]
}

/** A sheet for each bidder, in his own language. One run of the printer has one footer, whatever those languages. */
function sheets(
  source: Source,
  order: Order,
  bidders: readonly Bidder[],
  part: Pick<Part, 'title' | 'footer' | 'watermark'>,
  sheet: (source: Source, bidder: Bidder) => ReactNode,
): Composed['files'] {
  const own = (bidder: Bidder): ReactNode => (
    <Fragment key={bidder.id}>{sheet({ ...source, words: wordsFor(languageFor(order, bidder)) }, bidder)}</Fragment>
  )
  return filesFor(order, bidders, (some) => [{ ...part, words: source.words, body: some.map(own), numbered: false }])
}

function forms(source: Source, order: Order, bidders: readonly Bidder[]): Result<Composed> {
  const { auction, words } = source
  if (['finished', 'cancelled'].includes(phaseOf(auction))) return fail(describePhase(auction))
  const part = {
    title: words.t('document.forms'),
    footer: words.t('paper.edition', { edition: editionOf(auction.building.setup) }),
  }
  const files =
    order.blank || bidders.length === 0
      ? [{ name: '', parts: [{ ...part, words, body: <BidForm source={source} />, numbered: false }] }]
      : sheets(source, order, bidders, part, (own, bidder) => <BidForm source={own} bidder={bidder} />)
  return ok({
    files,
    warnings: [],
    issued: order.preview ? undefined : issueOf(auction, 'forms', !order.bidder && !order.blank),
  })
}

function receipts(source: Source, order: Order, round: Round, bidders: readonly Bidder[]): Result<Composed> {
  const part = {
    title: source.words.t('document.receipts'),
    footer: fingerprintOf(assertDefined(source.entries.at(-1)).hash),
  }
  return ok({
    files: sheets(source, order, bidders, part, (own, bidder) => (
      <Receipt source={own} round={round} bidder={bidder} />
    )),
    warnings: [],
  })
}

function slips(source: Source, order: Order, round: Round, bidders: readonly Bidder[]): Result<Composed> {
  const { words } = source
  const guide = guideFor(source.auction, round, source.findings)
  const part = {
    title: words.t('slip.title', { round: round.number }),
    footer: fingerprintOf(entryOfRound(source, round).hash),
    watermark: round.published || round.outcome?.objective === null ? undefined : words.t('paper.draft'),
  }
  const [done, total] = [source.findings.levels?.length ?? Infinity, bidsOf(round).length]
  return ok({
    files: sheets(source, order, bidders, part, (own, bidder) => (
      <Slip source={own} round={round} bidder={bidder} guide={guide} />
    )),
    warnings: done < total ? [message('guidance.incomplete', { done, total })] : [],
  })
}

function offers(source: Source, order: Order, _: Round, bidders: readonly Bidder[]): Result<Composed> {
  const part = {
    title: source.words.t('document.offers'),
    footer: fingerprintOf(assertDefined(source.entries.at(-1)).hash),
  }
  return ok({
    files: sheets(source, order, bidders, part, (own, bidder) => <OfferLetter source={own} bidder={bidder} />),
    warnings: [],
  })
}

function contracts(source: Source, order: Order, round: Round, bidders: readonly Bidder[]): Result<Composed> {
  const { auction } = source
  const languages = unique(bidders.map((bidder) => languageFor(order, bidder)))
  const faults = contractFaults(auction, languages)
  if (faults.length > 0 && !order.preview) return fail(...faults)
  const { placements } = assertDefined(checkedOf(auction, round))
  const partOf = (bidder: Bidder): Part =>
    contract(
      { ...source, words: wordsFor(languageFor(order, bidder)) },
      round,
      bidder,
      isFinal(auction, round)
        ? holdingsOf(auction, bidder.id)
        : placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id),
    )
  const texts = languages.map((language) => ({
    language,
    clauses: clausesOf(auction.stationery, language),
    bidders: bidders.filter((bidder) => languageFor(order, bidder) === language).map(({ id }) => id),
  }))
  return ok({
    files: filesFor(order, bidders, (some) => some.map(partOf)),
    warnings: [
      ...faults,
      ...contractGaps(auction, order.preview ? recipientsOf(auction, round, 'contracts') : bidders),
    ],
    issued: isFinal(auction, round) && !order.preview ? { type: 'contracts-issued', texts } : undefined,
  })
}

function pagesOf(recorded: Auction, entries: readonly Entry[], order: Order, findings: Findings): Result<Composed> {
  const { kind, preview } = order
  const auction = preview
    ? { ...recorded, stationery: preview.stationery, pictures: { ...recorded.pictures, ...preview.pictures } }
    : recorded
  const source = { auction, entries, findings, words: wordsFor(order.language) }
  if (kind === 'catalogue') {
    const spaces = countSpaces(auction.building)
    return spaces.ok ? single(catalogue(source), preview ? undefined : issueOf(auction, 'catalogue')) : spaces
  }
  if (kind === 'contracts' && order.blank) {
    const part = specimenContract(source)
    const warnings = [...contractFaults(auction, [order.language]), ...contractGaps(auction, [])]
    return part.ok ? ok({ files: [{ name: '', parts: [part.value] }], warnings }) : part
  }
  const round = roundOf(auction, order)
  const bidders = recipientsOf(auction, round, kind).filter(
    (bidder) => order.bidder === undefined || bidder === auction.bidders.find(order.bidder),
  )
  if (kind === 'forms') {
    const isUnknown = order.bidder !== undefined && bidders.length === 0
    return isUnknown
      ? fail(message('bid.unknownBidder', { bidder: order.bidder ?? '' }))
      : forms(source, order, bidders)
  }
  if (!round && kind === 'receipts') return fail(message('receipt.noRound', { round: order.round ?? 1 }))
  if (!round) return fail(message('paper.noResult', { round: order.round ?? 1, phase: describePhase(auction) }))
  if (kind === 'handout') return single(handout(source, round))
  if (kind === 'report') return single(report(source))
  if (kind === 'contracts' && auction.cancelled) return fail(describePhase(auction))

  if (bidders.length === 0) return fail(message('paper.nobody', { round: round.number }))
  if (kind === 'letter') {
    const bidder = assertDefined(bidders[0])
    return single(
      letter({ ...source, words: wordsFor(languageFor(order, bidder)) }, round, bidder, findings.explanations ?? []),
    )
  }
  return { slips, receipts, offers, contracts }[kind](source, order, round, bidders)
}

/** The pages of a document, ready for a printer. Every page of a mock auction says that it is one. */
export function compose(
  auction: Auction,
  entries: readonly Entry[],
  order: Order,
  findings: Findings = {},
): Result<Composed> {
  const pages = pagesOf(auction, entries, order, findings)
  if (!pages.ok || !auction.rehearsal) return pages
  const marked = (part: Part): Part => ({ ...part, watermark: part.words.t('screen.rehearsal').toUpperCase() })
  return ok({ ...pages.value, files: pages.value.files.map(({ name, parts }) => ({ name, parts: parts.map(marked) })) })
}
