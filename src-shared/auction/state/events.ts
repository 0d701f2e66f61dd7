import { outcomeSchema } from '@shared/allocation/outcome'
import { euros } from '@shared/basics/amounts'
import { z } from '@shared/basics/schema'
import { bidTermsSchema } from '@shared/bids/bid'
import { bidderSchema, MAX_TEXT } from '@shared/bids/bidder'
import { idSchema, setupSchema } from '@shared/building/setup'
import { LANGUAGES } from '@shared/messages'
import { crowdSchema } from './crowd'
import { stationerySchema } from './stationery'
import { MAX_VARIANTS, variantSchema } from './variants'

const reason = z.string().trim().min(1).max(MAX_TEXT)
const round = z.int().min(1)
/** How the program that made an entry numbered the spaces. The first releases left it out. */
const numbering = z.int().optional()
const bidIdentity = { bidder: idSchema, lots: z.array(idSchema).min(1) }

export const MIN_DICE = 10
export const DICE = new RegExp(`^[1-6]{${MIN_DICE},100}$`)

const remarksSchema = z.array(
  z.object({ sheet: z.string().optional(), row: z.int(), code: z.string(), message: z.string() }),
)

/** A file that bids were taken from, the rows of it that were left out, and what there was to say of the others. */
const importedBidFileSchema = z.object({
  name: z.string(),
  sha256: z.string(),
  refused: remarksSchema,
  warnings: remarksSchema.optional(),
})

/** The paper shows each space by its sheet. One that was issued without this showed the plan of the floor. */
const hasSheets = z.boolean().optional()

/** The papers and the page that bidders get before the auction. A change of the building makes them out of date. */
export const ISSUED_ITEMS = ['catalogue', 'forms', 'page'] as const

export type IssuedItem = (typeof ISSUED_ITEMS)[number]

export type ImportedBidFile = z.infer<typeof importedBidFileSchema>

/** The new holders, and the vacant spaces that remain. `moved` says that the last round's limits could not be kept. */
const lettingStep = { winners: outcomeSchema.shape.winners, vacant: outcomeSchema.shape.vacant, moved: z.boolean() }

function event<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<{ type: z.ZodLiteral<Type> } & Shape> {
  return z.object({ type: z.literal(type), ...shape })
}

/** Everything that can happen to an auction. */
export const eventSchema = z.discriminatedUnion('type', [
  event('created', {
    setup: setupSchema,
    sample: z.boolean().optional(),
    /** `of` is the path of the real auction's file. */
    rehearsal: z
      .object({
        of: z.string(),
        seed: z.string(),
        crowd: crowdSchema,
        /** The ids of the simulated bidders, where people bid too. */
        robots: z.array(idSchema).optional(),
        /**
         * The time of the real auction's first entry, which identifies that auction after its file was renamed or
         * converted.
         */
        ofCreatedAt: z.string().optional(),
        hasRoleCards: z.boolean().optional(),
        /** How the cards are drawn. The first releases left it out, and cards that they printed must stay true. */
        cardVersion: z.literal(2).optional(),
      })
      .optional(),
  }),
  event('setup-saved', { setup: setupSchema }),
  /** A drawing to compare with, or to go back to. It replaces one of the same name. */
  event('variant-saved', { name: idSchema, setup: setupSchema }),
  event('variant-removed', { name: idSchema }),
  event('crowd-saved', { crowd: crowdSchema }),
  event('comparison-saved', { variants: z.array(variantSchema).max(MAX_VARIANTS) }),
  event('picture-added', { id: z.string(), data: z.string().startsWith('data:image/') }),
  /** A Word file for leases, in base64. */
  event('template-added', { id: z.string(), name: z.string().max(MAX_TEXT), data: z.base64() }),
  event('stationery-saved', { stationery: stationerySchema }),
  event('contracts-issued', {
    texts: z.array(z.object({ language: z.enum(LANGUAGES), clauses: z.string(), bidders: z.array(idSchema) })),
    hasSheets,
  }),
  event('leases-issued', {
    leases: z.array(z.object({ bidder: idSchema, language: z.enum(LANGUAGES), template: z.string() })),
    hasSheets,
  }),
  event('offer-letters-issued', { bidders: z.array(idSchema), hasSheets }),
  /**
   * Sets dates for one holder. Once he has been given terms or has signed, this needs a reason and starts a new
   * version.
   */
  event('terms-set', {
    bidder: idSchema,
    startDate: z.iso.date().optional(),
    answerBy: z.iso.date().optional(),
    reason: reason.optional(),
  }),
  event('edition-issued', { what: z.enum(ISSUED_ITEMS), edition: z.string(), numbering }),
  event('backup-folder-set', { folder: z.string().min(1).nullable() }),
  /** The auction goes on in a new file, made from a backup. That puts every other copy behind this one. */
  event('restored', { id: z.string() }),
  /** Staff chose that this file goes on, and not the copies that end in these hashes. */
  event('copy-chosen', { over: z.array(z.string()), reason }),
  event('desk-copy-saved', { id: z.string(), round }),
  /** Adds bidders, or replaces those with the same id. */
  event('bidders-registered', { bidders: z.array(bidderSchema), reason: reason.optional() }),
  event('bidder-removed', { bidder: idSchema }),
  /** The bidder, or his representative, is at the door. */
  event('checked-in', { bidder: idSchema, isUndone: z.boolean().optional() }),
  event('bidder-excluded', { bidder: idSchema, reason }),
  event('bidder-readmitted', { bidder: idSchema, reason }),
  /** Erasing details and changing the password both rewrite the whole file. */
  event('details-erased', {
    bidders: z.array(idSchema).min(1),
    /** The other bidders from whose kept columns a name was cut. */
    cutFrom: z.array(idSchema).optional(),
    reason,
  }),
  event('password-changed', { isSet: z.boolean(), wasLost: z.boolean().optional() }),
  event('erasure-planned', { date: z.iso.date() }),
  event('round-opened', { round, seed: z.string().min(1).optional(), numbering }),
  event('countdown-set', { endsAt: z.iso.datetime().nullable() }),
  /** Without a file or a code, the bids were typed in. */
  event('bids-entered', {
    file: importedBidFileSchema.optional(),
    /** The digests of the bid codes that they came from. */
    codes: z.array(z.string()).optional(),
    bids: z.array(bidTermsSchema),
    /** Bidders who handed in only what stood already. */
    unchanged: z.array(idSchema).optional(),
    /** Bidders of whom a bid was refused that they can still mend. They do not count as handed in. */
    sentBack: z.array(idSchema).optional(),
    /** The desk copies whose last file this is. */
    desks: z.array(z.string()).optional(),
    /** On a training evening: robots made these bids, so their bidders have not come. */
    byRobots: z.boolean().optional(),
  }),
  event('bid-struck', { ...bidIdentity, reason }),
  event('bid-corrected', { ...bidIdentity, bid: bidTermsSchema, reason }),
  /** Amends a bid of an earlier round, for the rounds to come. A rent of null strikes the bid. */
  event('bid-amended', {
    ...bidIdentity,
    rent: euros.nullable(),
    reason,
    /** The rent before the amendment. The first releases left it out, and let a reopened round bring that rent back. */
    was: euros.optional(),
    undoesRaise: z.boolean().optional(),
  }),
  /** Lets a bid that froze through a clerk's error be raised again. It counts as an amendment. */
  event('bid-unfrozen', { ...bidIdentity, reason }),
  event('round-closed', { round }),
  event('lottery-drawn', { dice: z.string().regex(DICE) }),
  event('round-solved', { round, outcome: outcomeSchema }),
  event('stopped-solve-accepted', { round, reason }),
  event('round-published', { round }),
  event('round-reopened', { round, reason }),
  event('offer-signed', { bidder: idSchema }),
  event('offer-declined', { bidder: idSchema, reason }),
  /** Takes back a signature or a refusal that was marked by mistake. */
  event('answer-withdrawn', { bidder: idSchema, reason }),
  event('offers-made', lettingStep),
  event('let-directly', { ...lettingStep, bid: bidTermsSchema, startDate: z.iso.date().optional() }),
  event('auction-cancelled', { reason }),
])

export type AuctionEvent = z.infer<typeof eventSchema>
export type EventOf<Type extends AuctionEvent['type']> = Extract<AuctionEvent, { type: Type }>

/** An event in the record. Its hash covers it and everything before it. */
export interface Entry {
  readonly at: string
  readonly event: AuctionEvent
  readonly hash: string
  /** In a converted record: the start of the hash that the entry had before the conversion. */
  readonly was?: string
  /** Why the event lacks its personal details, unless they were erased. */
  readonly withheld?: 'locked' | 'anonymous'
}

export const FINGERPRINT_DIGITS = 16

/** The digits that identify an entry, on paper and between copies. They survive a conversion of the file. */
export function fingerprintDigitsOf({ was, hash }: Entry): string {
  return was ?? hash.slice(0, FINGERPRINT_DIGITS)
}

export function fingerprintAt(entry: Entry): string {
  return fingerprintOf(fingerprintDigitsOf(entry))
}

const inGroups = (digits: string): string => digits.toUpperCase().replace(/(.{4})(?=.)/g, '$1-')

/** The start of a hash, short enough to compare by eye. */
export function fingerprintOf(hash: string): string {
  return inGroups(hash.slice(0, FINGERPRINT_DIGITS))
}

/** Whoever writes a record can prepare two with one fingerprint, but not with one seal, which is twice as long. */
export function sealOf(hash: string): string {
  return inGroups(hash.slice(0, 2 * FINGERPRINT_DIGITS))
}

/** Undefined for an entry that a conversion carried over: the hall has seen only its old fingerprint. */
export function sealAt({ hash, was }: Entry): string | undefined {
  return was ? undefined : sealOf(hash)
}

/** The events that only the service may record, once it has solved a market or rewritten the file. */
export const SERVICE_EVENTS = [
  'round-solved',
  'offers-made',
  'let-directly',
  'details-erased',
  'password-changed',
] as const
