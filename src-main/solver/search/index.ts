import type { Building } from '@shared/building/building'
import type { Maximum } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import type { Snapshot } from '../simplex/basis'
import { Bound } from './bound'
import { Candidates } from './candidates'
import { graphOf } from './graph'
import type { Problem } from './problem'
import { Pseudocosts } from './pseudocosts'
import { NO_CUTOFF, solvedRoot } from './root'
import { Tree, type Tools } from './tree'

/** The first target lies this part of a usual column's worth below the root's bound, and each next one so many times as far. */
const FIRST_DEPTH = 0.25
const DEEPER = 1.4
/** Runs on one problem have much the same gap, so a later one starts most of the way down. */
const PART_OF_USUAL_GAP = 0.8
/** After this much work without any choice, somebody may be waiting to see one. */
const WORK_BEFORE_A_DIVE = 1e8
const NODES_FOR_A_DIVE = 300
const WORK_FOR_A_LONG_RUN = 3e8

export interface RunOptions {
  /** Whether a column may be chosen; all may by default. */
  readonly allows?: (column: number) => boolean
  /** Choices worth less are of no interest, and none is worth more than `atMost`. */
  readonly atLeast?: number
  readonly atMost?: number
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies?: boolean
  readonly onProgress?: (soFar: Maximum) => void
  /** Called again and again once the run has taken long. */
  readonly onLongRun?: () => void
}

export interface Found extends Maximum {
  /** Where it is proven, the columns that were gathered. Else, those that can be in a choice as good as the best so far. */
  readonly columns: readonly number[]
}

/** Our own branch and bound. Runs on one problem share its root, its graph and what was learned about branching. */
export class Search {
  private readonly tools: Tools
  private readonly root: Snapshot
  private readonly steps: Int32Array
  /** How far the best choice has lately been below the root's bound. */
  private usualGap = 0

  constructor(
    building: Building,
    given: Problem,
    private readonly searchLimits: SearchLimits,
  ) {
    const { problem, simplex } = solvedRoot(given, () => mustStop(searchLimits))
    const graph = graphOf(building, problem.spaces)
    this.root = simplex.basis.save()
    this.steps = Int32Array.from(graph.from.keys())
    this.tools = {
      problem,
      simplex,
      bound: new Bound(problem, graph),
      candidates: new Candidates(problem),
      pseudocosts: new Pseudocosts(),
    }
  }

  private get work(): number {
    return this.tools.simplex.work + this.tools.bound.work + this.tools.candidates.work
  }

  /** It aims high first, where most columns close and a miss is soon proven, and then lower and lower. */
  run(
    budget: number,
    { allows, atLeast = 0, atMost = Infinity, gathersTies = false, onProgress, onLongRun }: RunOptions,
  ): Found {
    const { problem, simplex } = this.tools
    const { basis } = simplex
    const { step } = problem
    const roundDown = (value: number): number => step * Math.floor(value / step)
    const least = step * Math.ceil(Math.max(0, atLeast) / step)
    const started = this.work
    const isOut = (): boolean => {
      if (this.work - started > WORK_FOR_A_LONG_RUN) onLongRun?.()
      return this.work - started > budget || mustStop(this.searchLimits)
    }
    const report = (): void => onProgress?.({ choice: tree.best, bound: Math.max(bound, tree.value), proven: false })
    const tree = new Tree(this.tools, { gathersTies, mustStop: isOut, onChoice: report })

    basis.restore(this.root)
    if (allows) basis.narrowTo(basis.open.filter(allows))
    simplex.optimise(NO_CUTOFF, isOut)
    const top = roundDown(this.tools.bound.of(basis, this.steps))
    const root = basis.save()
    const explore = (target: number, divesFor: number | null): void => {
      tree.target = target
      tree.divesFor = divesFor
      basis.restore(root)
      tree.explore(this.steps)
    }
    let bound = Math.min(top, roundDown(atMost))
    let hasDived = least > 0
    report()
    let depth = Math.max(FIRST_DEPTH * problem.unit, top - bound, PART_OF_USUAL_GAP * this.usualGap)
    for (; bound >= least && (gathersTies || tree.value < bound); depth *= DEEPER) {
      if (!hasDived && !tree.best && (top === 0 || (onProgress && this.work - started > WORK_BEFORE_A_DIVE))) {
        hasDived = true
        explore(0, NODES_FOR_A_DIVE)
      }
      // A target just above what is known costs as much as the proof, and gives none.
      const known = Math.max(least, tree.value)
      const target = known >= top - depth * DEEPER ? known : Math.min(bound, roundDown(top - depth))
      explore(target, null)
      if (tree.isStopped) break
      bound = Math.max(tree.value, target - step)
      if (tree.value >= target) break
      report()
    }
    const { best: choice, value } = tree
    if (tree.isStopped) {
      const columns = this.reaching(root, Math.max(least, value))
      return { choice, bound: Math.max(bound, value), proven: false, columns }
    }
    if (choice) this.usualGap += 0.2 * Math.min(top - value - this.usualGap, this.usualGap + problem.unit)
    return { choice, bound: Math.max(value, least - step), proven: true, columns: [...tree.tied] }
  }

  private reaching(root: Snapshot, value: number): number[] {
    const { simplex, bound } = this.tools
    simplex.basis.restore(root)
    bound.of(simplex.basis, this.steps)
    return [...bound.narrowed({ columns: root.open, steps: this.steps }, value).columns]
  }
}
