import { z } from '@shared/basics/schema'
import { idSchema, setupShape } from '@shared/building/setup'

/** Beside the auction as it is. */
export const MAX_VARIANTS = 4

const rules = setupShape.shape.auction.shape
const side = z.enum(['min', 'max'])

const liftedLimitSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['share', 'count']), side, type: idSchema }),
  z.object({ kind: z.literal('use'), side, use: idSchema }),
  z.object({ kind: z.literal('rescue'), side, floor: idSchema, wing: idSchema }),
  z.object({ kind: z.literal('shaft'), side, shaft: idSchema, utility: idSchema }),
])

/** What a simulation changes in the auction. All that it leaves out follows the auction, also when that is edited. */
export const variantSchema = z.object({
  /** A drawing that staff saved, by its name. */
  drawing: idSchema.optional(),
  /** All types are listed, so that one that is renamed is found by its place. */
  types: z.array(z.object({ id: idSchema, minShare: z.number().min(0).max(100).optional() })).optional(),
  /** A limit to do without. Such a variant changes nothing else, so that it shows what the limit costs. */
  lifted: liftedLimitSchema.optional(),
  /** The part of the crowd that comes, in percent. */
  turnout: z.number().min(1).max(1000).optional(),
  rules: z
    .object({
      reservePerM2: rules.reservePerM2,
      design: rules.design,
      rounds: rules.rounds,
      activityRule: rules.activityRule,
      newSpacesUntilRound: rules.newSpacesUntilRound,
      incrementPerM2: rules.incrementPerM2,
    })
    .partial()
    .optional(),
})

export type Variant = z.infer<typeof variantSchema>
