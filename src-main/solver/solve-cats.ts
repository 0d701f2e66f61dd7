import { assertDefined } from '@shared/basics/assert'
import { sum, unique } from '@shared/basics/lists'
import type { CatsBid } from '@shared/import/cats'
import { maximise } from './highs/maximise'
import { valueOf, type Maximum } from './model/program'
import type { SearchLimits } from './model/search-limits'

export interface CatsResult {
  readonly status: 'optimal' | 'stopped'
  readonly objective: number
  readonly bound: number
  readonly winners: readonly { readonly bid: number }[]
}

/** Every total stays below this in the solver's unit, so that it is exact in a double. */
const LARGEST_TOTAL = 1e15

/** The power of ten that makes every price whole, as far as a double has digits for it. */
function scaleOf(prices: readonly number[]): number {
  const total = sum(prices, Math.abs)
  let scale = 1
  const isWhole = (price: number): boolean => Math.round(price * scale) / scale === price
  while (!prices.every(isWhole) && total * scale * 10 < LARGEST_TOTAL) scale *= 10
  return scale
}

export function solveCats(
  bids: readonly CatsBid[],
  searchLimits: SearchLimits,
  onProgress: (soFar: CatsResult) => void,
): CatsResult {
  const rowOf = new Map(unique(bids.flatMap(({ goods }) => goods)).map((good, row) => [good, row]))
  const program = {
    rows: [...rowOf].map(() => ({ min: -Infinity, max: 1 })),
    columns: bids.map(({ goods }) => ({
      rows: goods.map((good) => assertDefined(rowOf.get(good))),
      amounts: goods.map(() => 1),
    })),
  }
  const scale = scaleOf(bids.map(({ price }) => price))
  const goal = bids.map(({ price }) => Math.round(price * scale))
  const totalOfAllBids = sum(goal, (price) => Math.max(0, price))
  const resultOf = ({ choice, bound, proven }: Maximum): CatsResult => ({
    status: proven ? 'optimal' : 'stopped',
    objective: valueOf(goal, choice ?? []) / scale,
    bound: Math.min(bound, totalOfAllBids) / scale,
    winners: (choice ?? []).map((column) => ({ bid: assertDefined(bids[column]).id })),
  })
  return resultOf(
    maximise(program, goal, searchLimits, { start: [], onProgress: (soFar) => onProgress(resultOf(soFar)) }),
  )
}
