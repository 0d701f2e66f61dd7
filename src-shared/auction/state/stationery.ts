import { z } from '@shared/basics/schema'

export const MAX_CLAUSES_LENGTH = 100_000

export const PAGE_ADDRESS = /^https?:\/\/[!-"$-~]+$/
export const MAX_NOTICE_LENGTH = 700
const notice = z.string().max(MAX_NOTICE_LENGTH)
const clauses = z.string().max(MAX_CLAUSES_LENGTH)

/** The corporation's own part of the documents. What is empty prints as a line to fill in. */
export const stationerySchema = z.object({
  landlord: z.string().max(200),
  address: z.string().max(500),
  /** The id of a picture in the auction file. */
  logo: z.string().optional(),
  startDate: z.iso.date().optional(),
  /** Where the bidder's page is on the web. The code on a slip is then a link to it. */
  pageAddress: z.string().max(200).regex(PAGE_ADDRESS).optional(),
  /** The corporation's notice on what it does with personal details. */
  privacy: z.object({ en: notice.optional(), nl: notice.optional() }).optional(),
  /** Where one is absent, the default text holds. */
  clauses: z.object({ en: clauses.optional(), nl: clauses.optional() }),
})

export type Stationery = z.infer<typeof stationerySchema>

export const BLANK_STATIONERY: Stationery = { landlord: '', address: '', clauses: {} }
