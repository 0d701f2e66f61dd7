import type { Limit } from '@shared/allocation/limits'
import type { StudyProgress } from '@shared/api/studies'
import { assertDefined } from '@shared/basics/assert'
import { asCents } from '@shared/basics/cents'
import type { RuleCost } from '@shared/explanation/what-if'
import { OBJECTIVE } from '../solver/model'
import { withoutLimits } from '../solver/model/changes'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { solutionFor, worthOf } from '../solver/model/solution'
import { optimise } from '../solver/optimiser'
import type { SolvedRound } from './forcing'

/** What each limit costs on its own, dearest first. Null where the study was stopped. */
export function ruleCosts(
  { model, outcome }: SolvedRound,
  searchLimits: SearchLimits,
  report: (progress: StudyProgress) => void,
): RuleCost[] | null {
  const start = solutionFor(model, outcome)
  if (!start) return []
  const bestWithout = (lifted: readonly Limit[]): number =>
    worthOf(optimise(withoutLimits(model, lifted), OBJECTIVE, searchLimits, { start }).solution, OBJECTIVE)
  const baseObjective = outcome.status === 'optimal' ? assertDefined(outcome.objective) : bestWithout([])
  const allLimits = [...model.rowOf.keys()]
  const costs: RuleCost[] = []
  let done = 0
  // Most limits cost nothing, and one solve without a whole group shows that for all of them.
  const visit = (group: readonly Limit[]): void => {
    const cost = asCents(bestWithout(group) - baseObjective)
    if (cost > 0 && group.length > 1) {
      visit(group.slice(0, group.length >> 1))
      return visit(group.slice(group.length >> 1))
    }
    if (cost > 0) costs.push({ limit: assertDefined(group[0]), cost })
    report({ done: (done += group.length), total: allLimits.length })
  }
  visit(allLimits)
  return mustStop(searchLimits) ? null : costs.sort((a, b) => b.cost - a.cost)
}
