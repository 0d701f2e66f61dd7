import type { Turn } from '@shared/allocation/queue'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'
import { bidsIn, type Solution, type Variable } from './model'
import { mustStop, type SearchLimits } from './model/search-limits'
import { worthOf } from './model/solution'
import type { Ties } from './model/ties'
import { optimiserFor, type Optimum } from './optimiser'
import { isProvenFirstInQueue } from './queue-proof'

/** What the turns so far have fixed. */
interface Taken {
  readonly bidsByLot: ReadonlyMap<Lot, Bid>
  /** The bidders who can win no other bid than those. */
  readonly bidders: ReadonlySet<string>
}

function withChoice(bidsByLot: Taken['bidsByLot'], choice: readonly Bid[]): Taken['bidsByLot'] {
  return new Map([...bidsByLot, ...choice.flatMap((bid) => bid.space.lots.map((lot) => [lot, bid] as const))])
}

/** Every lot must go to some variable, so allowing only a bid's own variables on its lots makes that bid win. */
function keeps({ bidsByLot, bidders }: Taken, { space, tenant }: Variable): boolean {
  const takenLot = space.lots.find((lot) => bidsByLot.has(lot))
  if (takenLot) return bidsByLot.get(takenLot) === tenant?.bid
  return !tenant || !bidders.has(tenant.bid.bidder)
}

/**
 * Gives each bidder in turn his best choice that one of the ties still has. A choice needs a search only where it is
 * among the tied columns, its lots are free, and the allocation in hand does not have it already.
 */
export function settleByQueue(
  ties: Ties,
  turns: readonly Turn[],
  searchLimits: SearchLimits,
): Pick<Optimum, 'solution' | 'proven'> {
  const { model, criterion } = ties
  let { solution } = ties
  if (searchLimits.engine === 'highs' && isProvenFirstInQueue(ties, turns, searchLimits))
    return { solution, proven: true }

  const worth = worthOf(solution, criterion)
  const optimiser = optimiserFor(model, criterion, searchLimits)
  const tiedBids = bidsIn(model.variables)
  const bidders = new Set<string>()
  let bidsByLot: Taken['bidsByLot'] = new Map()
  const isOpen = (bid: Bid): boolean => tiedBids.has(bid) && !bid.space.lots.some((lot) => bidsByLot.has(lot))
  const tieWith = (choice: readonly Bid[]): Solution | 'none' | 'stopped' => {
    const winningBids = bidsIn(solution)
    if (choice.every((bid) => winningBids.has(bid))) return solution
    const taken = { bidsByLot: withChoice(bidsByLot, choice), bidders }
    const best = optimiser({ allows: (variable) => keeps(taken, variable), atLeast: worth, atMost: worth })
    if (best.solution && worthOf(best.solution, criterion) === worth) return best.solution
    return best.proven && !mustStop(searchLimits) ? 'none' : 'stopped'
  }
  for (const { bidder, choices } of turns) {
    bidders.add(bidder)
    for (const choice of choices.filter((bids) => bids.every(isOpen))) {
      const tie = tieWith(choice)
      if (tie === 'stopped') return { solution, proven: false }
      if (tie === 'none') continue
      solution = tie
      bidsByLot = withChoice(bidsByLot, choice)
      break
    }
  }
  return { solution, proven: true }
}
