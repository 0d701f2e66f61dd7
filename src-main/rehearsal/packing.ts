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
  const columns = bids
    .map(needs)
    .map((own) => ({ rows: own.map((need) => assertDefined(rowOf.get(need))), amounts: own.map(() => 1) }))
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
  const offered = new Set<object>(spaces)
  return (
    divisions &&
    ((bids) => {
      const highest = new Map<object, Bid>()
      for (const bid of bids) if (bid.rent > (highest.get(bid.space)?.rent ?? -1)) highest.set(bid.space, bid)
      const { parts, losses } = bestDivision(
        divisions,
        (part) => highest.get(part)?.rent ?? (offered.has(part) ? -Infinity : 0),
      )
      return {
        won: parts().flatMap((part) => highest.get(part) ?? []),
        winningLevel: ({ space }) => assertDefined(highest.get(space)).rent + assertDefined(losses.get(space)),
      }
    })
  )
}

/** Bidder by bidder, the best total within each set of lots. */
function packBySubsets(bids: readonly Bid[], lots: number, maskOf: (space: Space) => number): Bid[] {
  const all = 2 ** lots - 1
  let best = new Float64Array(all + 1)
  const layers = [...groupBy(bids, ({ bidder }) => bidder).values()].map((own) => {
    const before = best
    const after = best.slice()
    for (const { space, rent } of own) {
      const mask = maskOf(space)
      const worth = rent + WORTH_OF_A_SALE
      const others = all ^ mask
      for (let set = others; ; set = (set - 1) & others) {
        const total = (before[set] as number) + worth
        if (total > (after[set | mask] as number)) after[set | mask] = total
        if (set === 0) break
      }
    }
    best = after
    return { own, before, after }
  })
  let free = all
  return layers.toReversed().flatMap(({ own, before, after }) => {
    const explains = ({ space, rent }: Bid): boolean =>
      (free & maskOf(space)) === maskOf(space) &&
      assertDefined(before[free ^ maskOf(space)]) + (rent + WORTH_OF_A_SALE) === after[free]
    const bid = after[free] === before[free] ? undefined : own.find(explains)
    if (bid) free ^= maskOf(bid.space)
    return bid ?? []
  })
}

/** The fastest exact way for bids on these spaces. */
export function packerFor(lots: readonly Lot[], spaces: readonly Space[]): Packer {
  const maskOf = memoized((space: Space) => space.lots.reduce((mask, lot) => mask | (1 << lots.indexOf(lot)), 0))
  const known = new Set(spaces)
  let rows: ReturnType<typeof rowProgram> | undefined
  return (bids, several) => {
    if (!several)
      return lots.length <= MOST_LOTS_FOR_SUBSETS ? packBySubsets(bids, lots.length, maskOf) : packInHighs(bids, false)
    if (rows === undefined || bids.some(({ space }) => !known.has(space))) {
      for (const { space } of bids) known.add(space)
      rows = rows === null ? null : rowProgram(lots, [...known])
    }
    return rows ? rows(bids).won : packInHighs(bids, true)
  }
}
