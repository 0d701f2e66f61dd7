import { hundredths } from '../auction/amounts'
import { z } from '../schema'

const lots = z.array(z.string()).min(1)
const quota = {
  type: z.string(),
  /** False where the search for the most was cut short: then `most` is an upper bound. */
  exact: z.boolean(),
  /** The types whose minimums were kept in force; empty where this one fails on its own. */
  alongWith: z.array(z.string()),
}

/** A reason why no allocation exists under the rules. */
const obstacleSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('share'), needed: hundredths, most: hundredths, ...quota }),
  z.object({ kind: z.literal('count'), needed: z.int(), most: z.int(), ...quota }),
  z.object({ kind: z.literal('unlettable'), lots }),
  z.object({ kind: z.literal('indivisible'), floor: z.string() }),
  z.object({ kind: z.literal('capacity'), of: z.enum(['rescue', 'shafts', 'both']) }),
])

export const outcomeSchema = z.object({
  status: z.enum(['optimal', 'stopped', 'infeasible']),
  fallback: z.int().min(0),
  /** Null, like the other totals, where there is no allocation. */
  objective: hundredths.nullable(),
  /** No allocation has a higher objective. */
  bound: hundredths.nullable(),
  totalRent: hundredths.nullable(),
  lotterySum: z.int().nullable(),
  winners: z.array(z.object({ bidder: z.string(), lots, rent: hundredths, shaft: z.string() })),
  vacant: z.array(z.object({ lots, shaft: z.string() })),
  /** Why there is no allocation, or why a fallback was needed. */
  obstacles: z.array(obstacleSchema),
  seconds: z.number().min(0),
})

export type Obstacle = z.infer<typeof obstacleSchema>
/** What solving a round gave. */
export type Outcome = z.infer<typeof outcomeSchema>
export type Allocation = Pick<Outcome, 'winners' | 'vacant'>
export type Winner = Allocation['winners'][number]

export const NO_ALLOCATION = {
  objective: null,
  totalRent: null,
  lotterySum: null,
  winners: [],
  vacant: [],
} satisfies Partial<Outcome>
