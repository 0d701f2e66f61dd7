import type { ReactNode } from 'react'
import type { Round } from '../auction/state'
import { fingerprintOf, type AuctionEvent } from '../auction/state/events'
import type { TermsPaper } from '../auction/state/lease-terms'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { bidderLine, type Bidder } from '../bids/bidder'
import { message, wordsFor, type Language, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { renewLostTerms } from './lost-details'
import type { DocumentRequest } from './request'
import type { PrintRun, DocumentSource } from './parts'

export interface ComposedDocument {
  /** The files to make, each named after its bidder if it has one. */
  readonly files: readonly { readonly name: string; readonly parts: readonly PrintRun[] }[]
  readonly warnings: readonly Message[]
  /** Some of the warnings are faults in the text, which only a preview or a specimen is made with. */
  readonly hasFaults?: boolean
  /** What the record must note before these files are handed out. */
  readonly issued?: readonly AuctionEvent[]
}

/** What the pages of a document are composed from: the request, with its round and its bidders looked up. */
export interface PagesInput<RoundType = Round | undefined> {
  readonly source: DocumentSource
  readonly request: DocumentRequest
  readonly round: RoundType
  /** The recipients that were asked for. */
  readonly bidders: readonly Bidder[]
  /** Every recipient of this kind of document. */
  readonly allRecipients: readonly Bidder[]
}

export type ComposePages<RoundType = Round | undefined> = (input: PagesInput<RoundType>) => Result<ComposedDocument>

export function single(part: PrintRun, issued?: ComposedDocument['issued']): Result<ComposedDocument> {
  return ok({ files: [{ name: '', parts: [part] }], warnings: [], issued })
}

export function languageFor(
  { language, forced }: Pick<DocumentRequest, 'language' | 'forced'>,
  bidder: Bidder,
): Language {
  return forced ? language : (bidder.language ?? language)
}

export function filesFor(
  { separate }: DocumentRequest,
  bidders: readonly Bidder[],
  partsOf: (bidders: readonly Bidder[]) => PrintRun[],
): ComposedDocument['files'] {
  return separate
    ? bidders.map((bidder) => ({ name: bidder.id, parts: partsOf([bidder]) }))
    : [{ name: '', parts: partsOf(bidders) }]
}

/** The letters of a name that fit in a page's margin. */
const LONGEST_OWNER = 70

/** A name that is too long for the margin loses its last words. */
function nameInMargin(name: string): string {
  const letters = [...name.trim().replace(/\s+/g, ' ')]
  if (letters.length <= LONGEST_OWNER) return letters.join('')
  const lastSpace = letters.lastIndexOf(' ', LONGEST_OWNER)
  return `${letters.slice(0, lastSpace > 0 ? lastSpace : LONGEST_OWNER).join('')}…`
}

/** A sheet for each bidder, in his own language. One run of the printer has one footer, whatever those languages. */
export function sheets(
  { source, request, bidders }: PagesInput,
  part: Pick<PrintRun, 'title' | 'footer' | 'watermark'>,
  sheet: (source: DocumentSource, bidder: Bidder) => ReactNode,
): ComposedDocument {
  const sheetOf = (bidder: Bidder): NonNullable<PrintRun['sheets']>[number] => {
    const words = wordsFor(languageFor(request, bidder))
    return {
      owner: bidderLine({ ...bidder, name: nameInMargin(bidder.name) }),
      body: sheet({ ...source, words }, bidder),
    }
  }
  const files = filesFor(request, bidders, (fileBidders) => [
    { ...part, words: source.words, body: null, sheets: fileBidders.map(sheetOf), numbered: false },
  ])
  return { files, warnings: [] }
}

export function lastFingerprint({ entries }: DocumentSource): string {
  return fingerprintOf(assertDefined(entries.at(-1)).hash)
}

/** Wraps a document that needs a round's result, so that it fails without one. */
export function needingResult(pages: ComposePages<Round>): ComposePages {
  return ({ round, ...input }) =>
    round
      ? pages({ ...input, round })
      : fail(message('paper.noResult', { round: input.request.round ?? 1, phase: describePhase(input.source.auction) }))
}

/** Wraps a document that needs a recipient, so that it fails without one. */
export function needingRecipients(pages: ComposePages<Round>): ComposePages<Round> {
  return (input) =>
    input.bidders.length > 0 ? pages(input) : fail(message('paper.nobody', { round: input.round.number }))
}

/** Wraps a document that states holders' terms, so that no version is made without the details that it had. */
export function needingIssuedDetails(paper: TermsPaper, pages: ComposePages<Round>): ComposePages<Round> {
  return (input) => {
    const { source, request } = input
    const { auction, events, holders, warnings } = renewLostTerms(source.auction, input.bidders, paper, request)
    if (holders.length === 0) return fail(...warnings)
    const composed = pages({ ...input, source: { ...source, auction }, bidders: holders })
    if (!composed.ok) return composed
    const { issued = [], warnings: otherWarnings } = composed.value
    return ok({ ...composed.value, warnings: [...warnings, ...otherWarnings], issued: [...events, ...issued] })
  }
}
