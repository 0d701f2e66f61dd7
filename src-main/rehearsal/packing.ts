import { assertDefined } from '@shared/basics/assert'
import { groupBy, memoized, unique } from '@shared/basics/lists'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { maximise } from '../solver/highs/maximise'
import { bestDivision, divide } from '@shared/building/divisions'
import { NO_SEARCH_LIMITS } from '../solver/model/search-limits'

/** Picks the bids with the highest total that share no lot. Any lot may stay unsold. */
export type Packer = (bids: readonly Bid[], several: boolean) => Bid[]

/** Lets a bid of nothing win a lot that nobody else wants. */
const WORTH_OF_A_SALE = 1e-3
const MOST_LOTS_FOR_SUBSETS = 16

export function packInHighs(bids: readonly Bid[], several: boolean): Bid[] {
  const needs = ({ space, bidder }: Bid): (Lot | string)[] => (several ? [...space.lots] : [...space.lots, bidder])
  const rowOf = new Map(unique(bids.flatMap(needs)).map((need, row) => [need, row]))
  const columns = bids.map(needs).map((bidNeeds) => ({
    rows: bidNeeds.map((need) => assertDefined(rowOf.get(need))),
    amounts: bidNeeds.map(() => 1),
  }))
  const program = { rows: [...rowOf].map(() => ({ min: -Infinity, max: 1 })), columns }
  const { choice } = maximise(
    program,
    bids.map(({ rent }) => rent),
    NO_SEARCH_LIMITS,
    { start: [], effort: 'proof' },
  )
  return assertDefined(choice).map((column) => assertDefined(bids[column]))
}

/** The row dynamic program, for OR bids on these spaces; `lots` run from left to right. Null where it grows too large. */
export function rowProgram(
  lots: readonly Lot[],
  spaces: readonly Space[],
  maxTries?: number,
): ((bids: readonly Bid[]) => { won: Bid[]; winningLevel: (bid: Bid) => number }) | null {
  const divisions = divide<Lot, Pick<Space, 'lots'>>(
    lots,
    [...lots.map((lot) => ({ lots: [lot] })), ...spaces],
    maxTries,
  )
  const offeredSpaces = new Set<object>(spaces)
  return (
    divisions &&
    ((bids) => {
      const highestBids = new Map<object, Bid>()
      for (const bid of bids) if (bid.rent > (highestBids.get(bid.space)?.rent ?? -1)) highestBids.set(bid.space, bid)
      const { parts, losses } = bestDivision(
        divisions,
        (part) => highestBids.get(part)?.rent ?? (offeredSpaces.has(part) ? -Infinity : 0),
      )
      return {
        won: parts().flatMap((part) => highestBids.get(part) ?? []),
        winningLevel: ({ space }) => assertDefined(highestBids.get(space)).rent + assertDefined(losses.get(space)),
      }
    })
  )
}

/** A dynamic program that finds, bidder by bidder, the best total within each set of lots. */
function packBySubsets(bids: readonly Bid[], lots: number, maskOf: (space: Space) => number): Bid[] {
  const allLots = 2 ** lots - 1
  let best = new Float64Array(allLots + 1)
  const layers = [...groupBy(bids, ({ bidder }) => bidder).values()].map((bidderBids) => {
    const before = best
    const after = best.slice()
    for (const { space, rent } of bidderBids) {
      const mask = maskOf(space)
      const worth = rent + WORTH_OF_A_SALE
      const otherLots = allLots ^ mask
      for (let set = otherLots; ; set = (set - 1) & otherLots) {
        const total = (before[set] as number) + worth
        if (total > (after[set | mask] as number)) after[set | mask] = total
        if (set === 0) break
      }
    }
    best = after
    return { bidderBids, before, after }
  })
  let freeLots = allLots
  return layers.toReversed().flatMap(({ bidderBids, before, after }) => {
    const explains = ({ space, rent }: Bid): boolean =>
      (freeLots & maskOf(space)) === maskOf(space) &&
      assertDefined(before[freeLots ^ maskOf(space)]) + (rent + WORTH_OF_A_SALE) === after[freeLots]
    const bid = after[freeLots] === before[freeLots] ? undefined : bidderBids.find(explains)
    if (bid) freeLots ^= maskOf(bid.space)
    return bid ?? []
  })
}

/** Chooses the fastest exact packer for bids on these spaces. */
export function packerFor(lots: readonly Lot[], spaces: readonly Space[]): Packer {
  const maskOf = memoized((space: Space) => space.lots.reduce((mask, lot) => mask | (1 << lots.indexOf(lot)), 0))
  const knownSpaces = new Set(spaces)
  let packByRows: ReturnType<typeof rowProgram> | undefined
  return (bids, several) => {
    if (!several)
      return lots.length <= MOST_LOTS_FOR_SUBSETS ? packBySubsets(bids, lots.length, maskOf) : packInHighs(bids, false)
    if (packByRows === undefined || bids.some(({ space }) => !knownSpaces.has(space))) {
      for (const { space } of bids) knownSpaces.add(space)
      packByRows = packByRows === null ? null : rowProgram(lots, [...knownSpaces])
    }
    return packByRows ? packByRows(bids).won : packInHighs(bids, true)
  }
}
