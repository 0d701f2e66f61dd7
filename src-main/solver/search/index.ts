import { unique } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'
import type { Maximum } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import type { Snapshot } from '../simplex/basis'
import { Bound } from './bound'
import { Candidates } from './candidates'
import { graphOf } from './graph'
import type { Problem } from './problem'
import { Pseudocosts } from './pseudocosts'
import { solvedRoot } from './root'
import { Tree, type Tools } from './tree'

/** The first target lies this part below the root's bound, and each next one so many times as far. */
const FIRST_DEPTH = +(process.env.D0 ?? 0.002)
const DEEPER = +(process.env.DEEP ?? 1.4)
/** After this much work without any choice, somebody may be waiting to see one. */
const WORK_BEFORE_A_DIVE = 1e8
const NODES_FOR_A_DIVE = 300

export interface RunOptions {
  /** Whether a column may be chosen; all may by default. */
  readonly allows?: (column: number) => boolean
  /** Choices worth less are of no interest, and none is worth more than `atMost`. */
  readonly atLeast?: number
  readonly atMost?: number
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies?: boolean
  readonly onProgress?: (soFar: Maximum) => void
}

export interface Found extends Maximum {
  /** Where it is proven, the columns that were gathered. Else, those that can be in a choice as good as the best so far. */
  readonly columns: readonly number[]
}

export const stats = { nodes: 0, pivots: 0, work: 0, runs: 0 }

/** Our own branch and bound. Runs on one problem share its root, its graph and what was learned about branching. */
export class Search {
  private readonly tools: Tools
  private readonly root: Snapshot
  private readonly steps: Int32Array

  constructor(
    building: Building,
    problem: Problem,
    private readonly searchLimits: SearchLimits,
  ) {
    const simplex = solvedRoot(problem, () => mustStop(searchLimits))
    const graph = graphOf(building, problem, unique(problem.space))
    simplex.basis.dropSlackRows(0.2)
    this.root = simplex.basis.save()
    this.steps = Int32Array.from(graph.from.keys())
    this.tools = {
      problem,
      simplex,
      bound: new Bound(problem, graph),
      candidates: new Candidates(problem),
      pseudocosts: new Pseudocosts(),
    }
    stats.pivots += simplex.pivots
    stats.work += simplex.work
  }

  private get work(): number {
    return this.tools.simplex.work + this.tools.bound.work
  }

  /** It aims high first, where most columns close and a miss is soon proven, and then lower and lower. */
  run(budget: number, { allows, atLeast = 0, atMost = Infinity, gathersTies = false, onProgress }: RunOptions): Found {
    const { problem, simplex } = this.tools
    const { basis } = simplex
    const { step } = problem
    const roundDown = (value: number): number => step * Math.floor(value / step)
    const least = Math.max(0, -roundDown(-atLeast))
    const started = this.work
    const p0 = simplex.pivots
    const isOut = (): boolean => this.work - started > budget || mustStop(this.searchLimits)
    const report = (): void => onProgress?.({ choice: tree.best, bound: Math.max(bound, tree.value), proven: false })
    const tree = new Tree(this.tools, { gathersTies, mustStop: isOut, onChoice: report })

    basis.restore(this.root)
    if (allows) basis.narrowTo(basis.open.filter(allows))
    simplex.optimise(-1, isOut)
    const top = roundDown(Math.min(atMost, this.tools.bound.of(basis, this.steps)))
    const root = basis.save()
    const explore = (target: number, divesFor: number | null): void => {
      tree.target = target
      tree.divesFor = divesFor
      basis.restore(root)
      tree.explore(this.steps)
    }
    let bound = top
    let hasDived = least > 0
    report()
    for (let depth = FIRST_DEPTH; bound >= least && (gathersTies || tree.value < bound); depth *= DEEPER) {
      if (!hasDived && !tree.best && (top === 0 || (onProgress && this.work - started > WORK_BEFORE_A_DIVE))) {
        hasDived = true
        explore(0, NODES_FOR_A_DIVE)
        if (process.env.V) console.log('dive', tree.value, tree.nodes, simplex.pivots - p0)
      }
      // A target just above what is known costs as much as the proof, and gives none.
      const known = Math.max(least, tree.value)
      const target = known >= top * (1 - depth * DEEPER) ? known : Math.min(bound, roundDown(top * (1 - depth)))
      explore(target, null)
      if (process.env.V) console.log("pass", target, tree.value, tree.nodes, simplex.pivots - p0, "m", basis.size, "open", basis.open.length, "lu", basis.factors.entries)
      if (tree.isStopped) break
      bound = Math.max(tree.value, target - step)
      if (tree.value >= target) break
      report()
    }
    stats.nodes += tree.nodes
    stats.pivots += simplex.pivots - p0
    stats.work += this.work - started
    stats.runs++
    if (!tree.isStopped) return { choice: tree.best, bound: Math.max(tree.value, least - step), proven: true, columns: [...tree.tied] }
    basis.restore(root)
    this.tools.bound.of(basis, this.steps)
    const { columns } = this.tools.bound.narrowed({ columns: root.open, steps: this.steps }, Math.max(least, tree.value))
    return { choice: tree.best, bound: Math.max(bound, tree.value), proven: false, columns: [...columns] }
  }
}
