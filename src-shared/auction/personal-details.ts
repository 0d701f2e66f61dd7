import { idKey } from '../basics/ids'
import { groupBy, memoized, unique } from '../basics/lists'
import { detailsOf, type Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { holdingsOf } from './letting/letting'
import { phaseOf } from './phase'
import type { Auction } from './state'
import type { Entry } from './state/events'

/** What stands in place of a text that was erased, or that the password hides. */
export const WITHHELD = '[…]'

/** Each way in which a bidder has ever been registered, by the key of his id. */
export const registrationsIn = memoized((entries: readonly Entry[]): ReadonlyMap<string, readonly Bidder[]> =>
  groupBy(
    entries.flatMap(({ event }) => (event.type === 'bidders-registered' ? event.bidders : [])),
    ({ id }) => idKey(id),
  ),
)

export function hasEnded(auction: Auction): boolean {
  return ['finished', 'cancelled'].includes(phaseOf(auction))
}

/** The bidders who have not been erased, with those who were removed and whose details are still there. */
export function erasable(auction: Auction, entries: readonly Entry[]): Bidder[] {
  const removed = [...registrationsIn(entries)]
    .filter(([key]) => !auction.bidders.find(key))
    .flatMap(([, all]) => all.findLast((bidder) => detailsOf(bidder).length > 0) ?? [])
  return [...auction.bidders.all.filter(({ isErased }) => !isErased), ...removed]
}

export function holdsSpace(auction: Auction, { id }: Bidder): boolean {
  return phaseOf(auction) === 'finished' && holdingsOf(auction, id).length > 0
}

/** Of those, everyone who holds no space. For an auction that has ended. */
export function losersIn(auction: Auction, entries: readonly Entry[]): Bidder[] {
  return erasable(auction, entries).filter((bidder) => !holdsSpace(auction, bidder))
}

/** What would give some bidders away in a free text: a whole detail, or one word of a name. */
export interface Traces {
  readonly values: readonly string[]
  readonly words: readonly string[]
}

const WORD = /[\p{L}\p{N}]+/gu
/** A number, a word such as "van" or "the", and what anyone here is called. */
const TELLS_NOTHING = /^(\p{N}.*|\p{Ll}{3}|[Bb]idder|[Bb]ieder|[Tt]enant|[Hh]uurder)$/u
const SHORTEST_TRACE = 3

export function tracesOf(bidders: readonly Bidder[]): Traces {
  const values = bidders.flatMap(({ name, address, email, kept = {} }) => [
    name,
    address,
    email,
    ...Object.values(kept).filter((text) => /\d{4}|@/.test(text)),
  ])
  const words = bidders.flatMap(({ name, representedBy }) => `${name} ${representedBy ?? ''}`.match(WORD) ?? [])
  const isTrace = (text = ''): boolean => text.length >= SHORTEST_TRACE
  return {
    values: unique(values.flatMap((value) => (value && isTrace(value) ? value : []))).sort(
      (a, b) => b.length - a.length,
    ),
    words: unique(words.filter((word) => isTrace(word) && !TELLS_NOTHING.test(word))),
  }
}

/** A shorter word of a name must have its capital, or "Goede Huur BV" would take every "huur" with it. */
const SHORTEST_IN_ANY_CASE = 7

const wordKey = (text: string): string => (text.length < SHORTEST_IN_ANY_CASE ? text : text.toLowerCase())

export function withoutTraces(text: string, { values, words }: Traces): string {
  const lower = text.toLowerCase()
  const escaped = (value: string): string => value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
  const rest = values
    .filter((value) => lower.includes(value.toLowerCase()))
    .map(
      (value) =>
        new RegExp(`(?<![\\p{L}\\p{N}])${escaped(value)}(?![\\p{L}\\p{N}])`, /^\p{L}+$/u.test(value) ? 'gu' : 'giu'),
    )
    .reduce((left, pattern) => left.replace(pattern, WITHHELD), text)
  const named = new Set(words.map(wordKey))
  return rest.replace(WORD, (word) => (named.has(wordKey(word)) ? WITHHELD : word))
}

export function mentions(text: string, traces: Traces): boolean {
  return withoutTraces(text, traces) !== text
}

/** Whether an id looks like a name or an email address. */
export function looksPersonal(id: string): boolean {
  return id.includes('@') || /^\p{L}+[ ._]+\p{L}{3}/u.test(id) || /^[\p{L} .'-]{4,}$/u.test(id)
}

export function personalIds(bidders: readonly Bidder[]): Message[] {
  const ids = bidders.map(({ id }) => id).filter(looksPersonal)
  return ids.length > 0 ? [message('privacy.personalIds', { count: ids.length, ids: ids.slice(0, 3) })] : []
}

/** Why names cannot be had from these entries; null where they can. */
export function whyWithheld(entries: readonly Entry[]): Message | null {
  const withheld = entries.find((entry) => entry.withheld)?.withheld
  return withheld ? message(`privacy.${withheld}`) : null
}
