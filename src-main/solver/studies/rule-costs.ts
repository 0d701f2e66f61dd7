import type { Limit } from '../../../src-shared/allocation/limits'
import type { RuleCost } from '../../../src-shared/explanation/what-if'
import { sure } from '../../../src-shared/result'
import type { Headway } from '../../../src-shared/studies'
import { isOutOf, type Patience } from '../maximise'
import { choiceFor, lifting } from '../model'
import { valueOf } from '../program'
import { searchBest } from '../search'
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
