import { identityOf, type BidIdentity } from '@shared/bids/bid'
import { bidsIn } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { solutionFor, worthOf } from '../solver/model/solution'
import { optimiserFor } from '../solver/optimiser'
import { bestByTotals, checkedAllocation } from '../solver/solve-round'
import { isWon, type SolvedRound } from './forcing'

/**
 * The winning bids that a tie decided: those that some allocation with the same objective and the same rent does
 * without. The round must be proven. Null where the study was stopped.
 */
export function tiedAwards(solved: SolvedRound, searchLimits: SearchLimits): BidIdentity[] | null {
  const { market, outcome, model } = solved
  const { ties } = bestByTotals(market, model, searchLimits, solutionFor(model, outcome))
  if (!ties) return null
  const worth = worthOf(ties.solution, ties.criterion)
  const optimiser = optimiserFor(ties.model, ties.criterion, searchLimits)
  const awards = market.bids.filter((bid) => isWon(solved, bid))
  const notYetMissed = new Set(awards)
  for (const award of notYetMissed) {
    const { solution, proven } = optimiser({
      allows: ({ tenant }) => tenant?.bid !== award,
      atLeast: worth,
      atMost: worth,
    })
    if (solution && worthOf(solution, ties.criterion) === worth) {
      // A mark in the minutes rests on an allocation that has passed the exact check.
      checkedAllocation(market, ties.model, solution, outcome.fallback)
      const winningBids = bidsIn(solution)
      for (const bid of notYetMissed) if (!winningBids.has(bid)) notYetMissed.delete(bid)
    } else if (!proven || mustStop(searchLimits)) return null
  }
  return awards.filter((award) => !notYetMissed.has(award)).map(identityOf)
}
