import { euros } from '../basics/amounts'
import { assertDefined } from '../basics/assert'
import { isFoundIn, type Directory } from '../basics/ids'
import { z } from '../basics/schema'
import type { Building } from '../building/building'
import { hasQueue, idSchema, type Setup } from '../building/setup'
import { LANGUAGES, message, type Label, type Message, type Phrase, type Words } from '../messages'

export const MAX_TEXT = 500
export const MAX_BIDDERS = 50_000
export const MAX_PRIORITY = 1e12

const text = z.string().max(MAX_TEXT)

export const bidderSchema = z.object({
  id: idSchema,
  name: text,
  type: idSchema,
  allOrNothing: z.boolean(),
  address: text.optional(),
  email: text.optional(),
  language: z.enum(LANGUAGES).optional(),
  /** The highest rent that the bidder's income or guarantee allows. */
  limit: euros.optional(),
  /** A bidder is admitted unless this is false. */
  admitted: z.literal(false).optional(),
  /** Under the queue, the higher priority goes first, whatever the draw. A priority of 0 is left out. */
  priority: z.number().positive().max(MAX_PRIORITY).optional(),
  representedBy: text.optional(),
  /** The other columns of the list that staff chose to keep, by header. */
  kept: z.record(text, text).optional(),
  note: text.optional(),
})

export type Bidder = z.infer<typeof bidderSchema> & { readonly isErased?: boolean }

export const BIDDER_FIELDS = bidderSchema.keyof().options
export type BidderKey = (typeof BIDDER_FIELDS)[number]

export function shownName({ id, name, isErased }: Bidder, { t }: Pick<Words, 't'>): string {
  return isErased ? t('privacy.erasedName', { bidder: id }) : name
}

export function titleOfField(field: BidderKey): Message {
  return message(field === 'id' ? 'column.bidder' : `column.${field}`)
}

/** Whether a bidder puts his bids in order. One who wants all or nothing has a single choice. */
export function givesPreferences(setup: Setup, bidder: Pick<Bidder, 'allOrNothing'> | undefined): boolean {
  return hasQueue(setup) && !bidder?.allOrNothing
}

/** With every decimal, since each can decide a place in the queue. */
export function priorityInWords(priority: number): Label {
  return { en: String(priority), nl: String(priority).replace('.', ',') }
}

export function fieldInWords({ labels, setup }: Building, bidder: Bidder, field: BidderKey): Phrase {
  const plain = (text = ''): Phrase => ({ en: text, nl: text })
  switch (field) {
    case 'type':
      return labels.type(bidder.type)
    case 'allOrNothing':
      return message(bidder.allOrNothing ? 'answer.yes' : 'answer.no')
    case 'admitted':
      return message(bidder.admitted === false ? 'answer.no' : 'answer.yes')
    case 'limit':
      return bidder.limit === undefined ? plain() : message('bidders.limitAmount', { limit: bidder.limit })
    case 'priority':
      return hasQueue(setup) || bidder.priority ? priorityInWords(bidder.priority ?? 0) : plain()
    case 'language':
      return bidder.language ? message(`language.${bidder.language}`) : plain()
    case 'kept':
      return plain(
        Object.entries(bidder.kept ?? {})
          .map((pair) => pair.join(': '))
          .join('; '),
      )
    default:
      return plain(bidder[field])
  }
}

const profileSchema = bidderSchema.pick({ type: true, allOrNothing: true, limit: true, admitted: true })

/**
 * The fields of a bidder that the rules depend on. None is a personal detail, so the code on his slip can carry them.
 */
export type BidderProfile = z.infer<typeof profileSchema>

export function profileOf(bidder: BidderProfile): BidderProfile {
  return Object.fromEntries(profileSchema.keyof().options.map((field) => [field, bidder[field]])) as BidderProfile
}

/** A bidder of whom nothing is known but his type. */
export function plainBidder(id: string, type: string): Bidder {
  return { id, name: '', type, allOrNothing: false }
}

export function bidderOf({ bidders }: { readonly bidders: Directory<Bidder> }, id: string): Bidder {
  return assertDefined(bidders.find(id), `bidder ${id}`)
}

export function bidderLine({ name, id }: Bidder): string {
  return [name, id].filter(Boolean).join(' · ')
}

/** The search also matches the representative, who gives his own name at a desk. */
export function isBidderFound({ id, name, representedBy = '' }: Bidder, search: string): boolean {
  return isFoundIn(`${id} ${name} ${representedBy}`, search)
}
