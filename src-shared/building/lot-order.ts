import { assertDefined } from '../basics/assert'
import { minBy } from '../basics/lists'
import type { Lot } from './building'
import { connectedParts } from './space'

/**
 * Orders connected lots from one end. The next lot is the one that widens the front least, or else the one that waited
 * longest.
 */
function alongPart(part: readonly Lot[]): Lot[] {
  const unseen = new Set(part)
  // A part is listed outward from its first lot, so its last one lies at an end.
  const end = assertDefined(part.at(-1))
  const front = new Set([end])
  unseen.delete(end)
  const unseenBeside = (lot: Lot): Lot[] => [...lot.neighbours()].filter((next) => unseen.has(next))
  const order: Lot[] = []
  while (front.size > 0) {
    const lot = assertDefined(minBy(front, (each) => unseenBeside(each).length))
    for (const next of unseenBeside(lot)) {
      unseen.delete(next)
      front.add(next)
    }
    front.delete(lot)
    order.push(lot)
  }
  return order
}

/** Orders each connected group of lots along its length, so that at any point few earlier lots border on later ones. */
export function inSweepOrder(lots: readonly Lot[]): Lot[] {
  return connectedParts(lots).flatMap(alongPart)
}
