import { memoized } from '@shared/basics/lists'
import { descendToBest, descendWithTies } from '../descent'
import { leadingBidsAmong } from '../descent/relaxation'
import { maximiseAmong, type Maximum } from '../highs/maximise'
import type { Model } from '../model'
import type { Choice, Goal } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import { graphOf, type Graph } from './graph'
import { problemOf } from './problem'
import { Tree, type TreeOptions } from './tree'

/** About as long as HiGHS takes for a hard round. It counts work and never seconds, so every computer takes the same path. */
const BUDGET = 2.5e9
/** Settling ties among a few columns takes HiGHS little, so the tree gets little for it. */
const BUDGET_FOR_TIES = 6e7
/** Measured: beyond either of these the tree mostly spends its budget in vain. */
const MOST_BIDS = 10_000
const MOST_LOTS = 160

/** What is known of a model from one that has all its columns and more. */
export type Hints = Pick<TreeOptions, 'prices' | 'atMost'>

type Options = Omit<TreeOptions, 'budget' | 'gathersTies'>

const countBids = memoized(
  (placements: Model['placements']) => new Set(placements.map(({ tenant }) => tenant?.bid)).size,
)

/** Null where the model is for HiGHS alone. */
function graphFor({ building, placements, lotRows }: Model, { engine }: SearchLimits): Graph | null {
  return engine === 'highs' || countBids(placements) > MOST_BIDS || lotRows.size > MOST_LOTS ? null : graphOf(building)
}

function treeFor(
  model: Model,
  goals: readonly Goal[],
  searchLimits: SearchLimits,
  options: Omit<TreeOptions, 'budget'>,
): Tree | null {
  const graph = graphFor(model, searchLimits)
  return (
    graph &&
    new Tree(
      problemOf(model, graph, leadingBidsAmong(model, [...model.program.columns.keys()], goals).flat()),
      searchLimits,
      { budget: BUDGET, ...options },
    )
  )
}

/** HiGHS goes on from what the tree found. Its first reports must not take back what the tree has shown. */
function handedOver(tree: Tree | null, { start, onProgress }: Options): Options {
  const bound = tree?.best ? tree.bound : Infinity
  return {
    start: tree?.best ?? start,
    onProgress: onProgress && ((soFar) => onProgress({ ...soFar, bound: Math.min(bound, soFar.bound) })),
  }
}

/** Prices to start from, for this model with some of its columns left out. */
export function pricesFor(model: Model, searchLimits: SearchLimits): Float64Array | undefined {
  return treeFor(model, [model.goals.objective], searchLimits, {})?.rootPrices()
}

/** A choice with the highest objective, whichever of those it is. */
export function searchBest(model: Model, searchLimits: SearchLimits, options: Options = {}): Maximum {
  const tree = treeFor(model, [model.goals.objective], searchLimits, options)
  const proven = tree?.run() ?? false
  if (tree && (proven || mustStop(searchLimits))) return { choice: tree.best, bound: tree.bound, proven }
  return descendToBest(model, searchLimits, handedOver(tree, options))
}

/** The best choice by the first goal, and columns among which the best by the other goals in turn is sure to be. */
export function searchWithTies(
  model: Model,
  goals: readonly Goal[],
  searchLimits: SearchLimits,
  options: Options,
): Maximum & { readonly tied: readonly number[] } {
  const tree = treeFor(model, goals, searchLimits, { ...options, gathersTies: true })
  const proven = tree?.run() ?? false
  // "No allocation" cancels an auction, so HiGHS must say so too.
  if (tree && ((proven && tree.best) || mustStop(searchLimits)))
    return { choice: tree.best, bound: tree.bound, proven, tied: [...tree.tied].sort((a, b) => a - b) }
  return descendWithTies(model, goals, searchLimits, handedOver(tree, options))
}

/** The best choice by a later goal, among the `tied` columns of a program that holds the earlier goals at their best. */
export function settleTies(
  model: Model,
  tied: readonly number[],
  goal: Goal,
  start: Choice,
  searchLimits: SearchLimits,
): Maximum {
  const graph = graphFor(model, searchLimits)
  const problem = graph && problemOf({ ...model, goals: { ...model.goals, objective: goal } }, graph, tied)
  const tree = problem && new Tree(problem, searchLimits, { start, budget: BUDGET_FOR_TIES })
  if (tree?.run()) return { choice: tree.best, bound: tree.bound, proven: true }
  return maximiseAmong(model.program, tied, goal, searchLimits, { start: tree?.best ?? start, effort: 'proof' })
}
