import type { Cents } from '../units'
import { placeKey, type Level } from './explanation'

/** If `size` bids, this one among them, are raised by `raise` in all, they win. */
export interface Coalition {
  readonly size: number
  readonly raise: Cents
  /** An equal part of the raise, rounded up to a whole euro. */
  readonly part: Cents
}

/** For each losing bid, by its place, the coalition that asks the least of it. */
export function coalitionsOf(levels: readonly Level[]): Map<string, Coalition> {
  const best = new Map<string, Coalition>()
  for (const { rent, winningLevel, coalition: members } of levels) {
    const [size, raise] = [members.length, (winningLevel ?? rent) - rent]
    if (size < 2 || raise <= 0) continue
    for (const key of members.map(placeKey)) {
      const known = best.get(key)
      if (!known || raise / size < known.raise / known.size)
        best.set(key, { size, raise, part: 100 * Math.ceil(raise / size / 100) })
    }
  }
  return best
}
