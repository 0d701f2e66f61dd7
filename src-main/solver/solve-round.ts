import { checkAllocation } from '@shared/allocation/check'
import { ticketIn, type Market } from '@shared/allocation/market'
import { NO_ALLOCATION, type Outcome } from '@shared/allocation/outcome'
import type { Progress } from '@shared/allocation/progress'
import { memoized, unique } from '@shared/basics/lists'
import { say } from '@shared/messages'
import { maximiseAmong, type Maximum } from './highs/maximise'
import { allocationOf, choiceFor, extended, modelOf, type Model } from './model'
import { valueOf, withAtLeast, type Choice } from './model/program'
import type { SearchLimits } from './model/search-limits'
import { obstaclesIn } from './obstacles'
import { searchBest, searchWithTies, settleTies, type Hints } from './search'

/** An obstacle only explains, so a hall is not kept waiting for it longer than this. */
const OBSTACLE_MILLISECONDS = 20_000

/** Where a bidder can win several bids, his ticket counts once: it goes to a column that any of them allows. */
function drawAmongSeveral(
  market: Market,
  { program, placements }: Model,
  tied: readonly number[],
  start: Choice,
  searchLimits: SearchLimits,
): Maximum {
  const bidderIn = (column: number): string | undefined => placements[column]?.tenant?.bid.bidder
  const bidders = unique(tied.flatMap((column) => bidderIn(column) ?? []))
  const rowOf = new Map<string | undefined, number>(bidders.map((bidder, i) => [bidder, program.rows.length + i]))
  const own = program.columns.map((column, i) => {
    const row = rowOf.get(bidderIn(i))
    return row === undefined ? column : extended(column, [[row, 1]])
  })
  const drawing = {
    rows: [...program.rows, ...bidders.map(() => ({ min: 0, max: Infinity }))],
    columns: [...own, ...bidders.map((_, i) => ({ rows: [program.rows.length + i], amounts: [-1] }))],
  }
  const tickets = [...own.map(() => 0), ...bidders.map((bidder) => ticketIn(market, bidder))]
  const found = maximiseAmong(drawing, [...tied, ...bidders.map((_, i) => own.length + i)], tickets, searchLimits, {
    start,
  })
  return { ...found, choice: found.choice && found.choice.filter((column) => column < own.length) }
}

/** The highest objective; among those the highest rent; among those the highest lottery sum. */
export function bestOf(
  market: Market,
  model: Model,
  searchLimits: SearchLimits,
  start: Choice | null,
  report: (stage: Progress['stage'], soFar: Maximum) => void = () => {},
): Maximum {
  const { objective, rent, lottery } = model.goals
  const onProgress = (soFar: Maximum): void =>
    report(soFar.choice && valueOf(objective, soFar.choice) === soFar.bound ? 'ties' : 'total', soFar)
  const { tied, ...first } = searchWithTies(model, [objective, rent, lottery], searchLimits, { start, onProgress })
  let { choice, proven } = first
  let [program, settled] = [model.program, objective]
  for (const goal of [rent, lottery]) {
    if (!choice || !proven) break
    if (goal.every((weight, i) => weight === settled[i])) continue
    report('ties', { ...first, choice })
    program = withAtLeast(program, settled, valueOf(settled, choice))
    ;({ choice, proven } =
      goal === lottery && market.several
        ? drawAmongSeveral(market, { ...model, program }, tied, choice, searchLimits)
        : settleTies({ ...model, program }, tied, goal, choice, searchLimits))
    settled = goal
  }
  return { choice, bound: first.bound, proven }
}

/** The solver is not trusted: its choice must pass a check that does not go through its model. */
export function checked(market: Market, model: Model, choice: Choice, fallback: number): NonNullable<Progress['best']> {
  const allocation = allocationOf(model, choice)
  const { faults, objective, totalRent, lotterySum } = checkAllocation(market, allocation, fallback)
  if (faults[0]) throw new Error(say('en', faults[0]))
  return { ...allocation, objective, totalRent, lotterySum }
}

/** The best allocation, under the first shares that allow one. */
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
  const explain = (model: Model | undefined, soFar: Omit<Progress, 'stage'>): Outcome['obstacles'] => {
    if (!model) return []
    onProgress({ ...soFar, stage: 'obstacles' })
    const deadline = Math.min(searchLimits.deadline, performance.now() + OBSTACLE_MILLISECONDS)
    return obstaclesIn(model, { ...searchLimits, deadline })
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
    const found = bestOf(market, model, searchLimits, start, (stage, soFar) => onProgress({ ...stateOf(soFar), stage }))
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

/** A checked allocation with the highest objective, without the tie rules; null where none was found. */
export function anyBest(
  market: Market,
  model: Model,
  fallback: number,
  searchLimits: SearchLimits,
  hints: Hints = {},
): Progress['best'] {
  const { choice } = searchBest(model, searchLimits, hints)
  return choice && checked(market, model, choice, fallback)
}
