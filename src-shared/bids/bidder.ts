import { idSchema } from '../building/setup'
import { LANGUAGES } from '../messages'
import { z } from '../basics/schema'

export const MAX_TEXT = 500
export const MAX_BIDDERS = 50_000

const text = z.string().max(MAX_TEXT)

export const bidderSchema = z.object({
  id: idSchema,
  name: text,
  type: idSchema,
  allOrNothing: z.boolean(),
  address: text.optional(),
  email: text.optional(),
  language: z.enum(LANGUAGES).optional(),
})

export type Bidder = z.infer<typeof bidderSchema>
