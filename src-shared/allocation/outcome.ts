import { euros, squareMetres } from '../basics/amounts'
import { ZERO_CENTS } from '../basics/cents'
import { memoized, sum } from '../basics/lists'
import { z } from '../basics/schema'
import type { Cents } from '../basics/units'
import type { Space } from '../building/space'

const lots = z.array(z.string()).min(1)
const quota = {
  type: z.string(),
  /** False where the search for `most` was cut short, so that it is only an upper bound. */
  exact: z.boolean(),
  /** The other types whose minimums were kept in force; empty where this type's minimum fails on its own. */
  alongWith: z.array(z.string()),
}

/** A reason why no allocation exists under the rules. */
const obstacleSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('share'), needed: squareMetres, most: squareMetres, ...quota }),
  z.object({ kind: z.literal('count'), needed: z.int(), most: z.int(), ...quota }),
  z.object({ kind: z.literal('unlettable'), lots }),
  z.object({ kind: z.literal('indivisible'), floor: z.string() }),
  z.object({ kind: z.literal('capacity'), of: z.enum(['rescue', 'shafts', 'both']) }),
])

const lotPricesSchema = z.array(z.object({ lot: z.string(), price: euros }))

export const outcomeSchema = z.object({
  status: z.enum(['optimal', 'stopped', 'infeasible']),
  /** Set where a search was stopped, and ties go by the queue. */
  isQueueUnsettled: z.literal(true).optional(),
  fallback: z.int().min(0),
  /** Null, like the other totals, where there is no allocation. */
  objective: euros.nullable(),
  /** No allocation has a higher objective. */
  bound: euros.nullable(),
  totalRent: euros.nullable(),
  lotterySum: z.int().nullable(),
  /** `pays` is present only where the rent due differs from the rent that was bid. */
  winners: z.array(z.object({ bidder: z.string(), lots, rent: euros, shaft: z.string(), pays: euros.optional() })),
  /** The lot prices for the next round, in the designs whose prices the solver sets. */
  prices: lotPricesSchema.optional(),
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

export type LotPrices = z.infer<typeof lotPricesSchema>
export type PriceRule = 'rad' | 'alps'

const pricesByLot = memoized((prices: LotPrices) => new Map(prices.map(({ lot, price }) => [lot, price])))

export function priceOfSpace(prices: LotPrices, { lots }: Pick<Space, 'lots'>): Cents {
  return sum(lots, ({ id }) => pricesByLot(prices).get(id) ?? ZERO_CENTS)
}

export function revenueOf({ winners }: Pick<Allocation, 'winners'>): Cents {
  return sum(winners, ({ rent, pays }) => pays ?? rent)
}

export const NO_ALLOCATION = {
  objective: null,
  totalRent: null,
  lotterySum: null,
  winners: [],
  vacant: [],
} satisfies Partial<Outcome>
