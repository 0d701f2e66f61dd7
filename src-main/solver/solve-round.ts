import { checkAllocation } from '../../src-shared/allocation/check'
import type { Market } from '../../src-shared/allocation/market'
import { NO_ALLOCATION, type Outcome } from '../../src-shared/allocation/outcome'
import type { Progress } from '../../src-shared/allocation/progress'
import { memoized } from '../../src-shared/lists'
import { say } from '../../src-shared/messages'
import { maximiseAmong, type Maximum, type Patience } from './maximise'
import { allocationOf, choiceFor, modelOf, type Model } from './model'
import { obstaclesIn } from './obstacles'
import { valueOf, withAtLeast, type Choice } from './program'
import { searchWithTies } from './search'

/** An obstacle only explains, so a hall is not kept waiting for it longer than this. */
const OBSTACLE_MILLISECONDS = 20_000

/** The highest objective; among those the highest rent; among those the highest lottery sum. */
function bestOf(
  model: Model,
  patience: Patience,
  start: Choice | null,
  report: (stage: Progress['stage'], soFar: Maximum) => void,
): Maximum {
  const { objective, rent, lottery } = model.goals
  const onProgress = (soFar: Maximum): void =>
    report(soFar.choice && valueOf(objective, soFar.choice) === soFar.bound ? 'ties' : 'total', soFar)
  const { tied, ...first } = searchWithTies(model, [objective, rent, lottery], patience, { start, onProgress })
  let { choice, proven } = first
  let [program, settled] = [model.program, objective]
  for (const goal of [rent, lottery]) {
    if (!choice || !proven) break
    if (goal.every((weight, i) => weight === settled[i])) continue
    report('ties', { ...first, choice })
    program = withAtLeast(program, settled, valueOf(settled, choice))
    ;({ choice, proven } = maximiseAmong(program, tied, goal, patience, { start: choice, effort: 'proof' }))
    settled = goal
  }
  return { choice, bound: first.bound, proven }
}

/** The solver is not trusted: its choice must pass a check that does not go through its model. */
function checked(market: Market, model: Model, choice: Choice, fallback: number): NonNullable<Progress['best']> {
  const allocation = allocationOf(model, choice)
  const { faults, objective, totalRent, lotterySum } = checkAllocation(market, allocation, fallback)
  if (faults[0]) throw new Error(say('en', faults[0]))
  return { ...allocation, objective, totalRent, lotterySum }
}

export function solveRound(
  market: Market,
  patience: Patience,
  onProgress: (progress: Progress) => void = () => {},
): Outcome {
  const started = performance.now()
  const finish = (outcome: Omit<Outcome, 'seconds'>): Outcome => ({
    ...outcome,
    seconds: Math.round(performance.now() - started) / 1000,
  })
  const explain = (model: Model | undefined, soFar: Omit<Progress, 'stage'>): Outcome['obstacles'] => {
    if (!model) return []
    onProgress({ ...soFar, stage: 'obstacles' })
    const deadline = Math.min(patience.deadline, performance.now() + OBSTACLE_MILLISECONDS)
    return obstaclesIn(model, { ...patience, deadline })
  }

  const failed: Model[] = []
  for (let fallback = 0; fallback <= market.fallbacks.length; fallback++) {
    onProgress({ stage: 'total', fallback, best: null, bound: null })
    const model = modelOf(market, fallback)
    const check = memoized((choice: Choice) => checked(market, model, choice, fallback))
    const stateOf = ({ choice, bound }: Maximum): Omit<Progress, 'stage'> => ({
      fallback,
      best: choice && check(choice),
      bound: Number.isFinite(bound) ? Math.max(0, bound) : null,
    })
    const start = market.previous ? choiceFor(model, market.previous) : null
    const found = bestOf(model, patience, start, (stage, soFar) => onProgress({ ...stateOf(soFar), stage }))
    if (found.choice || !found.proven) {
      const state = stateOf(found)
      const status = found.proven ? 'optimal' : 'stopped'
      return finish({
        status,
        fallback,
        bound: state.bound,
        ...(state.best ?? NO_ALLOCATION),
        obstacles: explain(failed[0], state),
      })
    }
    failed.push(model)
  }
  const obstacles = explain(failed.at(-1), { fallback: 0, best: null, bound: null })
  return finish({ status: 'infeasible', fallback: 0, bound: null, ...NO_ALLOCATION, obstacles })
}
