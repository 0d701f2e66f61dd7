import { checkAllocation } from '@shared/allocation/check'
import type { Market } from '@shared/allocation/market'
import { NO_ALLOCATION, type Outcome } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import { queueIn, turnsIn } from '@shared/allocation/queue'
import { assertDefined } from '@shared/basics/assert'
import { asCents } from '@shared/basics/cents'
import { memoized } from '@shared/basics/lists'
import { say } from '@shared/messages'
import { LOTTERY, modelOf, OBJECTIVE, RENT, type Model, type Solution } from './model'
import { withEachTicketOnce } from './model/changes'
import type { SearchLimits } from './model/search-limits'
import { allocationOf, solutionFor, worthOf } from './model/solution'
import { modelOfBestOnly, type Ties } from './model/ties'
import { obstaclesIn } from './obstacles'
import { optimise, type Optimum } from './optimiser'
import { settleByQueue } from './queue'

/** An obstacle only explains, so a hall is not kept waiting for it longer than this. */
const OBSTACLE_MILLISECONDS = 20_000

/** The same solution, with a ticket on only the first bid of each bidder. */
function withTicketsOnce(solution: Solution): Solution {
  const bidders = solution.map(({ tenant }) => tenant?.bid.bidder)
  const firstWithTicket = (i: number): number =>
    solution.findIndex(({ ticket }, k) => ticket > 0 && bidders[k] === bidders[i])
  return solution.map((variable, i) => (firstWithTicket(i) === i ? variable : { ...variable, ticket: 0 }))
}

function settleByLotterySum(ties: Ties, { several }: Market, searchLimits: SearchLimits): Optimum {
  const model = modelOfBestOnly(ties)
  return several
    ? optimise(withEachTicketOnce(model), LOTTERY, searchLimits, { start: withTicketsOnce(ties.solution) })
    : optimise(model, LOTTERY, searchLimits, { start: ties.solution })
}

type Reporter = (stage: Progress['stage'], soFar: Optimum) => void

/** The allocations with the highest objective, and among those the highest rent. They are its `ties` once that is proven. */
export function bestByTotals(
  market: Market,
  model: Model,
  searchLimits: SearchLimits,
  start: Solution | null,
  report?: Reporter,
): Optimum & { readonly ties?: Ties } {
  const onProgress = (soFar: Optimum): void =>
    report?.(soFar.solution && worthOf(soFar.solution, OBJECTIVE) === soFar.bound ? 'ties' : 'total', soFar)
  const byObjective = optimise(model, OBJECTIVE, searchLimits, {
    start,
    gathersTies: true,
    // A verdict of no allocation lowers the quotas or cancels the auction, so HiGHS must confirm it.
    confirmsNone: true,
    onProgress: report && onProgress,
  })
  const { solution, bound, proven } = byObjective
  if (!solution || !proven) return { solution, bound, proven }
  report?.('ties', byObjective)
  const ties: Ties = { model: byObjective.tiedModel(), criterion: OBJECTIVE, solution }
  if (market.building.setup.vacant.value !== 'reserve') return { solution, bound, proven, ties }
  const byRent = optimise(modelOfBestOnly(ties), RENT, searchLimits, { start: solution, gathersTies: true })
  if (!byRent.proven) return { solution: byRent.solution, bound, proven: false }
  report?.('ties', { ...byRent, bound })
  const best = assertDefined(byRent.solution)
  return { solution: best, bound, proven, ties: { model: byRent.tiedModel(), criterion: RENT, solution: best } }
}

/** The best allocation by its totals, and among equals by the queue or the lottery sum. */
export function bestWithTiesBroken(
  market: Market,
  model: Model,
  searchLimits: SearchLimits,
  start: Solution | null,
  report?: Reporter,
): Optimum {
  const { ties, ...best } = bestByTotals(market, model, searchLimits, start, report)
  if (!ties) return best
  const settled = queueIn(market)
    ? settleByQueue(ties, turnsIn(market), searchLimits)
    : settleByLotterySum(ties, market, searchLimits)
  return { solution: settled.solution, bound: best.bound, proven: settled.proven }
}

/** The solver is not trusted: its solution must pass a check that does not use the model, or this throws. */
export function checkedAllocation(
  market: Market,
  model: Model,
  solution: Solution,
  fallback: number,
): NonNullable<Progress['best']> {
  const allocation = allocationOf(model, solution)
  const { faults, objective, totalRent, lotterySum } = checkAllocation(market, allocation, fallback)
  if (faults[0]) throw new Error(say('en', faults[0]))
  return { ...allocation, objective, totalRent, lotterySum }
}

/** The best allocation, under the setup's own shares or else the first fallback that allows an allocation. */
export function solveAllocation(
  market: Market,
  searchLimits: SearchLimits,
  onProgress: (progress: Progress) => void = () => {},
): Outcome {
  const started = performance.now()
  const finish = (outcome: Omit<Outcome, 'seconds'>): Outcome => ({
    ...outcome,
    seconds: Math.round(performance.now() - started) / 1000,
  })
  const findObstacles = (model: Model | undefined, soFar: Omit<Progress, 'stage'>): Outcome['obstacles'] => {
    if (!model) return []
    onProgress({ ...soFar, stage: 'obstacles' })
    const deadline = Math.min(searchLimits.deadline, performance.now() + OBSTACLE_MILLISECONDS)
    return obstaclesIn(model, { ...searchLimits, deadline })
  }

  const infeasibleModels: Model[] = []
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    onProgress({ stage: 'total', fallback, best: null, bound: null })
    const model = modelOf(market, fallback)
    const check = memoized((solution: Solution) => checkedAllocation(market, model, solution, fallback))
    const stateOf = ({ solution, bound }: Optimum): Omit<Progress, 'stage'> => ({
      fallback,
      best: solution && check(solution),
      bound: Number.isFinite(bound) ? asCents(Math.max(0, bound)) : null,
    })
    const start = market.previous ? solutionFor(model, market.previous) : null
    const optimum = bestWithTiesBroken(market, model, searchLimits, start, (stage, soFar) =>
      onProgress({ ...stateOf(soFar), stage }),
    )
    if (optimum.solution || !optimum.proven) {
      const state = stateOf(optimum)
      const status = optimum.proven ? 'optimal' : 'stopped'
      return finish({
        status,
        ...(status === 'stopped' && queueIn(market) && { isQueueUnsettled: true }),
        fallback,
        bound: state.bound,
        ...(state.best ?? NO_ALLOCATION),
        // Nobody reads why a simulated round needed a fallback.
        obstacles: searchLimits.work ? [] : findObstacles(infeasibleModels[0], state),
      })
    }
    infeasibleModels.push(model)
  }
  const obstacles = findObstacles(infeasibleModels.at(-1), { fallback: 0, best: null, bound: null })
  return finish({ status: 'infeasible', fallback: 0, bound: null, ...NO_ALLOCATION, obstacles })
}
