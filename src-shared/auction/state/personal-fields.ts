// The one table of what is personal. What it calls personal lies beside the hash chain, where a password covers it and
// an erasure reaches it. Everything else is in the chain for good.
import type { Bidder, BidderKey } from '@shared/bids/bidder'
import type { AuctionEvent, EventOf } from './events'

export type BidderFieldKind =
  /** The result is derived from it, or it tells nothing of a person. */
  | 'chained'
  /** Says who the bidder is or where he is reached, and names nobody else. */
  | 'identity'
  /** May name someone else too. */
  | 'text'
  /** Several such texts, by the header of their column. */
  | 'columns'

const BIDDER_FIELD_KINDS = {
  id: 'chained',
  name: 'identity',
  type: 'chained',
  allOrNothing: 'chained',
  address: 'identity',
  email: 'identity',
  language: 'chained',
  limit: 'chained',
  admitted: 'chained',
  priority: 'chained',
  representedBy: 'text',
  kept: 'columns',
  note: 'text',
} as const satisfies Record<BidderKey, BidderFieldKind>

export type EventFieldKind =
  | 'chained'
  /** Free text. */
  | 'text'
  /** An imported file, whose name and remarks are personal. */
  | 'file'
  /** Bidders, whose fields go by the table above. */
  | 'bidders'

/** The fields of an event that can hold text, at any depth. */
type FieldsWithText<Event> = Exclude<
  { [Field in keyof Event]-?: NonNullable<Event[Field]> extends number | boolean ? never : Field }[keyof Event],
  'type'
>

const ABOUT_BIDDER = { bidder: 'chained' } as const
const WITH_REASON = { reason: 'text' } as const
const ABOUT_BID = { ...ABOUT_BIDDER, lots: 'chained', ...WITH_REASON } as const
const LETTING_STEP = { winners: 'chained', vacant: 'chained' } as const

const EVENT_FIELD_KINDS: { [Type in AuctionEvent['type']]: Record<FieldsWithText<EventOf<Type>>, EventFieldKind> } = {
  created: { setup: 'chained', rehearsal: 'chained' },
  'setup-saved': { setup: 'chained' },
  'variant-saved': { name: 'chained', setup: 'chained' },
  'variant-removed': { name: 'chained' },
  'crowd-saved': { crowd: 'chained' },
  'comparison-saved': { variants: 'chained' },
  'picture-added': { id: 'chained', data: 'chained' },
  'template-added': { id: 'chained', name: 'text', data: 'chained' },
  'stationery-saved': { stationery: 'chained' },
  'contracts-issued': { texts: 'chained' },
  'leases-issued': { leases: 'chained' },
  'offer-letters-issued': { bidders: 'chained' },
  'terms-set': { ...ABOUT_BIDDER, startDate: 'chained', answerBy: 'chained', ...WITH_REASON },
  'edition-issued': { what: 'chained', edition: 'chained' },
  'backup-folder-set': { folder: 'chained' },
  restored: { id: 'chained' },
  'copy-chosen': { over: 'chained', ...WITH_REASON },
  'desk-copy-saved': { id: 'chained' },
  'bidders-registered': { bidders: 'bidders', ...WITH_REASON },
  'bidder-removed': ABOUT_BIDDER,
  'checked-in': ABOUT_BIDDER,
  'bidder-excluded': { ...ABOUT_BIDDER, ...WITH_REASON },
  'bidder-readmitted': { ...ABOUT_BIDDER, ...WITH_REASON },
  'details-erased': { bidders: 'chained', cutFrom: 'chained', ...WITH_REASON },
  'password-changed': {},
  'erasure-planned': { date: 'chained' },
  'round-opened': { seed: 'chained' },
  'countdown-set': { endsAt: 'chained' },
  'bids-entered': {
    file: 'file',
    codes: 'chained',
    bids: 'chained',
    unchanged: 'chained',
    sentBack: 'chained',
    desks: 'chained',
  },
  'bid-struck': ABOUT_BID,
  'bid-corrected': { ...ABOUT_BID, bid: 'chained' },
  'bid-amended': ABOUT_BID,
  'bid-unfrozen': ABOUT_BID,
  'round-closed': {},
  'lottery-drawn': { dice: 'chained' },
  'round-solved': { outcome: 'chained' },
  'stopped-solve-accepted': WITH_REASON,
  'round-published': {},
  'round-reopened': WITH_REASON,
  'offer-signed': ABOUT_BIDDER,
  'offer-declined': { ...ABOUT_BIDDER, ...WITH_REASON },
  'answer-withdrawn': { ...ABOUT_BIDDER, ...WITH_REASON },
  'offers-made': LETTING_STEP,
  'let-directly': { ...LETTING_STEP, bid: 'chained', startDate: 'chained' },
  'auction-cancelled': WITH_REASON,
}

/** What stands in place of a text that was erased, or that the password hides. */
export const WITHHELD = '[…]'

export function kindOfBidderField(field: string): BidderFieldKind {
  return (BIDDER_FIELD_KINDS as Record<string, BidderFieldKind | undefined>)[field] ?? 'chained'
}

export function kindOfEventField(type: AuctionEvent['type'], field: string): EventFieldKind {
  return (EVENT_FIELD_KINDS[type] as Record<string, EventFieldKind | undefined>)[field] ?? 'chained'
}

export const isPersonal = (field: string): boolean => kindOfBidderField(field) !== 'chained'

/** One personal detail of a bidder that is not empty. */
export interface BidderDetail {
  readonly field: BidderKey
  /** The header of a kept column. */
  readonly header?: string
  readonly text: string
}

/** Takes a whole bidder, or some of his fields. */
export function detailsOf(fields: object): BidderDetail[] {
  const personalFields = Object.entries(fields).filter(([field]) => isPersonal(field)) as [BidderKey, unknown][]
  const details = personalFields.flatMap(([field, value]): BidderDetail[] =>
    typeof value === 'string'
      ? [{ field, text: value }]
      : Object.entries((value ?? {}) as Record<string, string>).map(([header, text]) => ({ field, header, text })),
  )
  return details.filter(({ text }) => text !== '')
}

export const hasDetails = (bidder: Bidder): boolean => detailsOf(bidder).length > 0

/** The field of a bidder that holds this detail alone. */
export function fieldWith({ field, header, text }: BidderDetail): Record<string, unknown> {
  return { [field]: header === undefined ? text : { [header]: text } }
}

/** The bidder with these details in place of his own. His other details stay. */
export function withDetails<Fields extends object>(bidder: Fields, details: readonly BidderDetail[]): Fields {
  return details.reduce((before, { field, header, text }) => {
    const columns = (before as Record<string, object | undefined>)[field]
    return { ...before, [field]: header === undefined ? text : { ...columns, [header]: text } }
  }, bidder)
}

/** An event's free texts that are not empty, by their field. */
export function freeTextsOf(event: Pick<AuctionEvent, 'type'>): [field: string, text: string][] {
  return Object.entries<string>(event).filter(([field, text]) => kindOfEventField(event.type, field) === 'text' && text)
}
