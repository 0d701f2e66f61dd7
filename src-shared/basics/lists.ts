import type { Cents } from './units'

/** A sum of cents is in cents. */
export function sum<T>(items: Iterable<T>, amountOf: (item: T) => Cents): Cents
export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number
export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += amountOf(item)
  return total
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

/** By code unit, so that the order is the same under every locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}

/** The list without the item if it has it, and otherwise with the item added. */
export function withItemToggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item]
}

/** Computes once for each object. The result is dropped when that object is garbage collected. */
export function memoized<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>()
  return (key) => {
    const value = cache.get(key)
    if (value !== undefined || cache.has(key)) return value as V
    cache.set(key, compute(key))
    return cache.get(key) as V
  }
}

/** Computes once, when first asked. */
export function lazy<V extends object>(compute: () => V): () => V {
  let value: V | undefined
  return () => (value ??= compute())
}

/** The first item with the lowest measure, if that is at most `limit`. */
export function minBy<T>(items: Iterable<T>, measure: (item: T) => number, limit = Infinity): T | undefined {
  let best: { item: T; value: number } | undefined
  for (const item of items) {
    const value = measure(item)
    if (value <= limit && (!best || value < best.value)) best = { item, value }
  }
  return best?.item
}

/** The `count` items with the lowest measure, the lowest first. */
export function lowestBy<T>(items: readonly T[], measure: (item: T) => number, count: number): T[] {
  const measures = Float64Array.from(items, measure)
  const highestKept = measures.toSorted()[count - 1] ?? Infinity
  return [...measures.keys()]
    .filter((i) => (measures[i] as number) <= highestKept)
    .sort((a, b) => (measures[a] as number) - (measures[b] as number))
    .slice(0, count)
    .map((i) => items[i] as T)
}

export function mean(values: readonly number[]): number | null {
  return values.length > 0 ? sum(values, (value) => value) / values.length : null
}

/** The connected components of the graph whose nodes are the items and whose edges are the pairs. */
export function linkedGroups<T>(items: readonly T[], pairs: Iterable<readonly [T, T]>): T[][] {
  const groupOf = new Map(items.map((item) => [item, [item]]))
  for (const pair of pairs) {
    const [large = [], small = []] = pair.map((item) => groupOf.get(item) ?? []).sort((a, b) => b.length - a.length)
    if (large === small) continue
    for (const item of small) {
      large.push(item)
      groupOf.set(item, large)
    }
  }
  return [...new Set(groupOf.values())]
}
