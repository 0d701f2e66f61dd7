import type { Limit } from '@shared/allocation/limits'
import type { RuleCost } from '@shared/explanation/what-if'
import { sure } from '@shared/messages/result'
import type { Headway } from '@shared/api/studies'
import { isOutOf, type Patience } from '../solver/highs/maximise'
import { choiceFor, lifting } from '../solver/model'
import { valueOf } from '../solver/model/program'
import { searchBest } from '../solver/search'
import type { Solved } from './forcing'

/** What each limit costs on its own, dearest first. Null where it was stopped. */
export function ruleCosts(
  { model, outcome }: Solved,
  patience: Patience,
  report: (headway: Headway) => void,
): RuleCost[] | null {
  const start = choiceFor(model, outcome)
  if (!start) return []
  const bestWithout = (lifted: readonly Limit[]): number =>
    valueOf(
      model.goals.objective,
      sure(searchBest({ ...model, program: lifting(model, lifted) }, patience, { start }).choice),
    )
  const base = outcome.status === 'optimal' ? sure(outcome.objective) : bestWithout([])
  const all = [...model.rowOf.keys()]
  const costs: RuleCost[] = []
  let done = 0
  // Most limits cost nothing, and one solve without a whole group shows that for all of them.
  const visit = (group: readonly Limit[]): void => {
    const cost = bestWithout(group) - base
    if (cost > 0 && group.length > 1) {
      visit(group.slice(0, group.length >> 1))
      return visit(group.slice(group.length >> 1))
    }
    if (cost > 0) costs.push({ limit: sure(group[0]), cost })
    report({ done: (done += group.length), total: all.length })
  }
  visit(all)
  return isOutOf(patience) ? null : costs.sort((a, b) => b.cost - a.cost)
}
