import { assertDefined } from '../basics/assert'
import type { Directory } from '../basics/ids'
import { z } from '../basics/schema'
import { idSchema } from '../building/setup'
import { LANGUAGES } from '../messages'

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

export function bidderOf({ bidders }: { readonly bidders: Directory<Bidder> }, id: string): Bidder {
  return assertDefined(bidders.find(id), `bidder ${id}`)
}
