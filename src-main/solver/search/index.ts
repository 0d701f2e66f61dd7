import type { Building } from '@shared/building/building'
import type { Maximum } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import type { BasisSnapshot } from '../simplex/basis'
import { LagrangianBound } from './bound'
import { Candidates } from './candidates'
import { graphOf } from './graph'
import type { Problem } from './problem'
import { Pseudocosts } from './pseudocosts'
import { NO_CUTOFF, solvedRoot } from './root'
import { Targets, type ValueRange } from './targets'
import { Tree, type SearchTools } from './tree'

/** After this much work without any choice, a run dives for one, since somebody may be waiting to see it. */
const WORK_BEFORE_A_DIVE = 1e8
const NODES_FOR_A_DIVE = 300
const WORK_FOR_A_LONG_RUN = 3e8
/** The usual gap moves this part of the way toward the gap of the latest run. */
const WEIGHT_OF_LATEST_GAP = 0.2

export interface RunOptions extends ValueRange {
  /** Whether a column may be chosen; all may by default. */
  readonly allows?: (column: number) => boolean
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies?: boolean
  readonly onProgress?: (soFar: Maximum) => void
  /** Called again and again once the run has taken long. */
  readonly onLongRun?: () => void
}

export interface SearchResult extends Maximum {
  /**
   * After a proof, the columns of the best choice, and with `gathersTies` those of its ties. Without a proof, every
   * column that can still be in a choice as good as the best so far.
   */
  readonly survivingColumns: readonly number[]
}

/** Our own branch and bound. Runs on one problem share its root, its graph and what was learned about branching. */
export class Search {
  private readonly tools: SearchTools
  /** The solved relaxation with every column open. */
  private readonly sharedRoot: BasisSnapshot
  /** Every step of the graph. */
  private readonly steps: Int32Array
  /** How far the best choice has lately been below the root's bound. */
  private usualGap = 0

  constructor(
    building: Building,
    uncutProblem: Problem,
    private readonly searchLimits: SearchLimits,
  ) {
    const { problem, simplex } = solvedRoot(uncutProblem, () => mustStop(searchLimits))
    const graph = graphOf(building, problem.spaces)
    this.sharedRoot = simplex.basis.save()
    this.steps = Int32Array.from(graph.from.keys())
    this.tools = {
      problem,
      simplex,
      bound: new LagrangianBound(problem, graph),
      candidates: new Candidates(problem),
      pseudocosts: new Pseudocosts(),
    }
  }

  private get work(): number {
    return this.tools.simplex.work + this.tools.bound.work + this.tools.candidates.work
  }

  /** Seeks a choice that is worth a target or more, for lower and lower targets. `budget` is the most work to spend. */
  run(budget: number, options: RunOptions): SearchResult {
    const { allows, gathersTies = false, onProgress, onLongRun } = options
    const { problem } = this.tools
    const workBefore = this.work
    const workSpent = (): number => this.work - workBefore
    const mustGiveUp = (): boolean => {
      if (workSpent() > WORK_FOR_A_LONG_RUN) onLongRun?.()
      return workSpent() > budget || mustStop(this.searchLimits)
    }

    const { root, relaxationBound } = this.rootFor(allows, mustGiveUp)
    const targets = new Targets(problem, relaxationBound, options, this.usualGap)
    const soFar = (): Maximum => ({
      choice: tree.bestChoice,
      bound: Math.max(targets.upperBound, tree.bestValue),
      proven: false,
    })
    const report = (): void => onProgress?.(soFar())
    const tree = new Tree(this.tools, { root, steps: this.steps, gathersTies, mustStop: mustGiveUp, onChoice: report })
    // A choice that reaches the upper bound is the best, but its ties are known only once a tree has been searched.
    const isSettled = (): boolean => !gathersTies && tree.bestValue >= targets.upperBound
    // A dive finds just any choice. That helps where all choices are worth 0, or where somebody waits to see one.
    const needsAnyChoice = (): boolean =>
      targets.leastWanted === 0 &&
      tree.bestChoice === null &&
      (targets.rootBound === 0 || (onProgress !== undefined && workSpent() > WORK_BEFORE_A_DIVE))

    report()
    let hasDived = false
    while (targets.hasNext && !isSettled()) {
      if (!hasDived && needsAnyChoice()) {
        hasDived = true
        tree.dive(NODES_FOR_A_DIVE)
      }
      const target = targets.next(tree.bestValue)
      tree.searchFor(target)
      if (tree.isStopped)
        return { ...soFar(), survivingColumns: this.columnsReaching(root, targets.lowestTarget(tree.bestValue)) }
      if (tree.bestValue >= target) break
      targets.recordMiss(target)
      report()
    }

    const { bestChoice, bestValue, tiedColumns } = tree
    if (bestChoice) this.learnGap(targets.rootBound - bestValue)
    const highestUnwanted = targets.leastWanted - problem.valueStep
    return {
      choice: bestChoice,
      bound: Math.max(bestValue, highestUnwanted),
      proven: true,
      survivingColumns: [...tiedColumns],
    }
  }

  /** Solves the relaxation on the columns that one run allows. */
  private rootFor(
    allows: RunOptions['allows'],
    mustGiveUp: () => boolean,
  ): { root: BasisSnapshot; relaxationBound: number } {
    const { simplex, bound } = this.tools
    const { basis } = simplex
    basis.restore(this.sharedRoot)
    if (allows) basis.narrowTo(basis.open.filter(allows))
    simplex.optimise(NO_CUTOFF, mustGiveUp)
    const relaxationBound = bound.of(basis, this.steps)
    return { root: basis.save(), relaxationBound }
  }

  /** The change is capped, so that one run with a very wide gap does not make all later runs start too low. */
  private learnGap(gap: number): void {
    this.usualGap += WEIGHT_OF_LATEST_GAP * Math.min(gap - this.usualGap, this.usualGap + this.tools.problem.unit)
  }

  /** The columns that, by the root's bound, can be in a choice that is worth `value` or more. */
  private columnsReaching(root: BasisSnapshot, value: number): number[] {
    const { simplex, bound } = this.tools
    simplex.basis.restore(root)
    bound.of(simplex.basis, this.steps)
    return [...bound.narrowed({ columns: root.open, steps: this.steps }, value).columns]
  }
}
