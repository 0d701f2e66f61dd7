// What an erasure leaves of each text. The file is rewritten by these rules, and staff are shown their outcome first.
import { idKey } from '../basics/ids'
import { titleOfField, type Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { namesToEraseOf, redactNames, type NamesToErase } from './names-to-erase'
import { registrationsIn } from './personal-details'
import type { AuctionEvent, Entry } from './state/events'
import {
  detailsOf,
  freeTextsOf,
  kindOfBidderField,
  WITHHELD,
  withDetails,
  type BidderDetail,
} from './state/personal-fields'

export interface Erasure extends NamesToErase {
  readonly isErased: (id: string) => boolean
}

export function erasureOf(entries: readonly Entry[], ids: readonly string[]): Erasure {
  const erasedKeys = new Set(ids.map(idKey))
  const registrations = [...registrationsIn(entries)]
  const erased = registrations.flatMap(([key, all]) => (erasedKeys.has(key) ? all : []))
  const others = registrations.flatMap(([key, all]) => (erasedKeys.has(key) ? [] : all.slice(-1)))
  return { isErased: (id) => erasedKeys.has(idKey(id)), ...namesToEraseOf(erased, others) }
}

/** What stays of a bidder's detail; null where it goes. */
export function detailAfter(erasure: Erasure, bidder: string, { field, text }: BidderDetail): string | null {
  if (erasure.isErased(bidder)) return null
  return kindOfBidderField(field) === 'identity' ? text : redactNames(text, erasure.whole)
}

/** As much of an event as tells whom it is about. */
interface EventSubject {
  readonly type: AuctionEvent['type']
  readonly bidder?: string
  readonly bidders?: readonly (string | { readonly id: string })[]
}

/** The bidders whom a free text is about; null where it could be about anyone. */
function subjectsOf({ type, bidder, bidders = [] }: EventSubject): readonly string[] | null {
  if (type === 'details-erased' || type === 'template-added') return []
  if (type === 'bidders-registered') return bidders.map((each) => (typeof each === 'string' ? each : each.id))
  return bidder === undefined ? null : [bidder]
}

/** What stays of an event's free text; null where it goes, since it is about an erased bidder or could be. */
export function freeTextAfter(erasure: Erasure, event: EventSubject, text: string): string | null {
  const subjects = subjectsOf(event)
  return subjects === null || subjects.some(erasure.isErased) ? null : redactNames(text, erasure.inAnyForm)
}

/** What an erasure takes out of a text that is not the erased bidders' own. */
export interface Cut {
  /** The remaining bidder whose text it is, if there is one. */
  readonly bidder?: string
  readonly place: Message | string
  readonly before: string
  /** Null where the text names an erased bidder and stays all the same, as another's own name or address must. */
  readonly after: string | null
  /** The text is a kept column, which a contract may quote. */
  readonly isColumn?: boolean
}

function cutsInEntry(erasure: Erasure, { event }: Entry, number: number): Cut[] {
  const subjects = subjectsOf(event) ?? []
  const isTheirOwn = subjects.length > 0 && subjects.every(erasure.isErased)
  const inFreeTexts = (isTheirOwn ? [] : freeTextsOf(event)).map(([, text]) => ({
    bidder: subjects.length === 1 ? subjects[0] : undefined,
    place: message('privacy.textOfEntry', { entry: number }),
    before: text,
    after: freeTextAfter(erasure, event, text) ?? WITHHELD,
  }))
  const remainingBidders = (event.type === 'bidders-registered' ? event.bidders : []).filter(
    ({ id }) => !erasure.isErased(id),
  )
  const staysNaming = ({ field, text }: BidderDetail): boolean =>
    kindOfBidderField(field) === 'identity' && redactNames(text, erasure.whole) !== text
  const inDetails = remainingBidders.flatMap((bidder) =>
    detailsOf(bidder).map((detail) => ({
      bidder: bidder.id,
      place: detail.header ?? titleOfField(detail.field),
      before: detail.text,
      after: staysNaming(detail) ? null : detailAfter(erasure, bidder.id, detail),
      isColumn: detail.header !== undefined,
    })),
  )
  return [...inDetails, ...inFreeTexts].filter(({ before, after }) => before !== after)
}

/** A detail that was registered several times is listed once. */
export function cutsIn(entries: readonly Entry[], ids: readonly string[]): Cut[] {
  if (ids.length === 0) return []
  const erasure = erasureOf(entries, ids)
  const cuts = entries.flatMap((entry, i) => cutsInEntry(erasure, entry, i + 1))
  return [...new Map(cuts.map((cut) => [JSON.stringify(cut), cut])).values()]
}

/**
 * The bidders of a list from before an erasure, with the erased ones' names cut from the others' details. The list is
 * all that still knows those names. The erased themselves are as the list has them.
 */
export function withErasedNamesCut(listed: readonly Bidder[], erasedKeys: ReadonlySet<string>): Bidder[] {
  const isErased = (id: string): boolean => erasedKeys.has(idKey(id))
  const erased = listed.filter(({ id }) => isErased(id))
  if (erased.length === 0) return [...listed]
  const others = listed.filter(({ id }) => !isErased(id))
  const erasure = { isErased, ...namesToEraseOf(erased, others) }
  return listed.map((bidder) => {
    const after = (detail: BidderDetail): BidderDetail => ({
      ...detail,
      text: detailAfter(erasure, bidder.id, detail) ?? detail.text,
    })
    return withDetails(bidder, detailsOf(bidder).map(after))
  })
}
