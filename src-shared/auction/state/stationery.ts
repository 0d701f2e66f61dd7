import { z } from '@shared/basics/schema'
import { idSchema } from '@shared/building/setup'
import type { Label } from '@shared/messages'

export const MAX_CLAUSES_LENGTH = 100_000

export const PAGE_ADDRESS = /^https?:\/\/[!-"$-~]+$/
export const MAX_NOTICE_LENGTH = 700
const notice = z.string().max(MAX_NOTICE_LENGTH)
const clauses = z.string().max(MAX_CLAUSES_LENGTH)
const inBothLanguages = (text: z.ZodString): z.ZodType<Partial<Label>, Partial<Label>> =>
  z.object({ en: text.optional(), nl: text.optional() })

/** The largest Word file for leases. The auction file and each of its copies hold it whole. */
export const MAX_TEMPLATE_BYTES = 5_000_000
export const MAX_WELCOME_LENGTH = 1200
export const MAX_TIMETABLE_LENGTH = 1200

/** The front of the catalogue. */
const coverSchema = z.object({
  /** The id of a picture in the auction file. */
  picture: z.string().optional(),
  date: z.iso.date().optional(),
  venue: z.string().max(200).optional(),
  welcome: inBothLanguages(z.string().max(MAX_WELCOME_LENGTH)).optional(),
})

/**
 * `template` is the id of a Word file in the auction file. Without a `use`, it serves every use that has no template.
 */
const leaseSchema = z.object({ use: idSchema.optional(), template: z.string() })

export type LeaseChoice = z.infer<typeof leaseSchema>

/** The corporation's own part of the documents. What is empty prints as a line to fill in. */
export const stationerySchema = z.object({
  landlord: z.string().max(200),
  address: z.string().max(500),
  /** The id of a picture in the auction file. */
  logo: z.string().optional(),
  startDate: z.iso.date().optional(),
  /** The date by which the winners of the auction must answer. A later offer has a date of its own. */
  answerBy: z.iso.date().optional(),
  /** Where the bidder's page is on the web. The code on a slip is then a link to it. */
  pageAddress: z.string().max(200).regex(PAGE_ADDRESS).optional(),
  /** The corporation's notice on what it does with personal details. */
  privacy: inBothLanguages(notice).optional(),
  /** The clauses of the contract. A language that has none gets the default text. */
  clauses: inBothLanguages(clauses),
  /** Clauses by the id of a use, which replace `clauses` for that use. */
  clausesByUse: z.record(idSchema, inBothLanguages(clauses)).optional(),
  leases: z.array(leaseSchema).optional(),
  cover: coverSchema.optional(),
  /** What bidders accept by bidding. They cannot change once there is a bid. */
  conditions: inBothLanguages(clauses).optional(),
  timetable: inBothLanguages(z.string().max(MAX_TIMETABLE_LENGTH)).optional(),
})

export type Stationery = z.infer<typeof stationerySchema>

export const BLANK_STATIONERY: Stationery = { landlord: '', address: '', clauses: {} }
