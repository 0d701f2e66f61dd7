import type { ReactNode } from 'react'
import type { Round } from '../auction/state'
import { fingerprintOf, type EventOf } from '../auction/state/events'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { bidderLine, type Bidder } from '../bids/bidder'
import { message, wordsFor, type Language, type Message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import type { Order } from './order'
import type { Part, Source } from './parts'

export interface Composed {
  /** The files to make, each named after its bidder if it has one. */
  readonly files: readonly { readonly name: string; readonly parts: readonly Part[] }[]
  readonly warnings: readonly Message[]
  /** What the record must note if these are handed out. */
  readonly issued?: EventOf<'contracts-issued' | 'offer-letters-issued' | 'edition-issued'>
}

/** An order, with what it refers to. */
export interface Request<Of = Round | undefined> {
  readonly source: Source
  readonly order: Order
  readonly round: Of
  /** Those of the recipients that the order asks for, and all of them. */
  readonly bidders: readonly Bidder[]
  readonly all: readonly Bidder[]
}

export type Pages<Of = Round | undefined> = (request: Request<Of>) => Result<Composed>

export function single(part: Part, issued?: Composed['issued']): Result<Composed> {
  return ok({ files: [{ name: '', parts: [part] }], warnings: [], issued })
}

export function languageFor({ language, forced }: Pick<Order, 'language' | 'forced'>, bidder: Bidder): Language {
  return forced ? language : (bidder.language ?? language)
}

export function filesFor(
  { separate }: Order,
  bidders: readonly Bidder[],
  partsOf: (bidders: readonly Bidder[]) => Part[],
): Composed['files'] {
  return separate
    ? bidders.map((bidder) => ({ name: bidder.id, parts: partsOf([bidder]) }))
    : [{ name: '', parts: partsOf(bidders) }]
}

/** The letters of a name that fit in a page's margin. */
const LONGEST_OWNER = 70

/** A sheet for each bidder, in his own language. One run of the printer has one footer, whatever those languages. */
export function sheets(
  { source, order, bidders }: Request,
  part: Pick<Part, 'title' | 'footer' | 'watermark'>,
  sheet: (source: Source, bidder: Bidder) => ReactNode,
): Composed {
  const own = (bidder: Bidder): NonNullable<Part['sheets']>[number] => {
    const words = wordsFor(languageFor(order, bidder))
    const name = [...bidder.name.replace(/\s+/g, ' ')].slice(0, LONGEST_OWNER).join('')
    return { owner: bidderLine({ ...bidder, name }), body: sheet({ ...source, words }, bidder) }
  }
  const files = filesFor(order, bidders, (some) => [
    { ...part, words: source.words, body: null, sheets: some.map(own), numbered: false },
  ])
  return { files, warnings: [] }
}

export function lastFingerprint({ entries }: Source): string {
  return fingerprintOf(assertDefined(entries.at(-1)).hash)
}

/** For a document that needs a round's result. */
export function ofResult(pages: Pages<Round>): Pages {
  return ({ round, ...request }) =>
    round
      ? pages({ ...request, round })
      : fail(
          message('paper.noResult', { round: request.order.round ?? 1, phase: describePhase(request.source.auction) }),
        )
}

/** For a document that needs someone to give it to. */
export function ofBidders(pages: Pages<Round>): Pages<Round> {
  return (request) =>
    request.bidders.length > 0 ? pages(request) : fail(message('paper.nobody', { round: request.round.number }))
}
