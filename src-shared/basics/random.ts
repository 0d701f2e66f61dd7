import { randomLcg, randomNormal } from 'd3-random'
import { assertDefined } from './assert'
import { digestOf } from './digest'

export interface Random {
  readonly between: (low: number, high: number) => number
  readonly normal: (mean: number, variance: number) => number
  readonly pick: <T>(items: readonly T[]) => T
  /** Draws `count` different items, or all items if there are fewer. */
  readonly some: <T>(items: readonly T[], count: number) => T[]
}

/** The same seed gives the same draws on every computer. */
export function randomOf(seed: string): Random {
  const next = randomLcg(parseInt(digestOf(seed).slice(0, 8), 16) / 2 ** 32)
  const standard = randomNormal.source(next)()
  const index = (items: readonly unknown[]): number => Math.floor(next() * items.length)
  return {
    between: (low, high) => low + next() * (high - low),
    normal: (mean, variance) => mean + Math.sqrt(variance) * standard(),
    pick: (items) => assertDefined(items[index(items)]),
    some: (items, count) => {
      const chosen = new Set<number>()
      while (chosen.size < Math.min(count, items.length)) chosen.add(index(items))
      return [...chosen].map((i) => assertDefined(items[i]))
    },
  }
}
