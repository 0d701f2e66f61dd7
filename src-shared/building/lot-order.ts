import { assertDefined } from '../basics/assert'
import { least } from '../basics/lists'
import type { Lot } from './building'
import { connectedParts } from './space'

/** Starts at one end, and always takes the lot that widens the front least; of equals, the one that has waited longest. */
function alongPart(part: readonly Lot[]): Lot[] {
  const unseen = new Set(part)
  // A part is listed outward from its first lot, so its last one lies at an end.
  const end = assertDefined(part.at(-1))
  const front = new Set([end])
  unseen.delete(end)
  const unseenBeside = (lot: Lot): Lot[] => [...lot.neighbours()].filter((next) => unseen.has(next))
  const order: Lot[] = []
  while (front.size > 0) {
    const lot = assertDefined(least(front, (each) => unseenBeside(each).length))
    for (const next of unseenBeside(lot)) {
      unseen.delete(next)
      front.add(next)
    }
    front.delete(lot)
    order.push(lot)
  }
  return order
}

/** These lots along the length of each part that hangs together, so that few of those done border on those to come. */
export function inSweepOrder(lots: readonly Lot[]): Lot[] {
  return connectedParts(lots).flatMap(alongPart)
}
