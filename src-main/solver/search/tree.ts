import { isFeasible, valueOf, type Choice } from '../model/program'
import type { Snapshot } from '../simplex/basis'
import type { DualSimplex, Status } from '../simplex/dual-simplex'
import type { Bound } from './bound'
import { WHOLE, type Candidate, type Candidates } from './candidates'
import type { Problem } from './problem'
import { scoreOf, type Pseudocosts } from './pseudocosts'

/** Strong branching tries at most so many candidates, for so many pivots, and stops after so many that were no better. */
const MOST_TRIED = 3
const PIVOTS_FOR_A_TRY = 10
const LOOKAHEAD = 2

/** The search stays with the newest node while that is behind the best by no more than this part of the gap. */
const BEHIND = 0.5
/** With more nodes waiting than this it goes depth first, which needs no memory. */
const MOST_WAITING = 1_500

/** What one search hands on to the next on the same problem. */
export interface Tools {
  readonly problem: Problem
  readonly simplex: DualSimplex
  readonly bound: Bound
  readonly candidates: Candidates
  readonly pseudocosts: Pseudocosts
}

export interface TreeOptions {
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies: boolean
  readonly mustStop: () => boolean
  readonly onChoice: () => void
}

/** A candidate to branch on, or the columns that are left where one of its answers was refuted. */
type Branching = { readonly on: Candidate } | { readonly left: Int32Array }

/** A branch that waits its turn. */
interface Node {
  readonly parent: Snapshot
  readonly steps: Int32Array
  readonly on: Candidate
  readonly isYes: boolean
  /** What is proven of its parent, and what its own relaxation is likely to be worth. */
  readonly bound: number
  readonly estimate: number
}

/** Branch and bound, best first, from the columns that are open in the simplex. */
export class Tree {
  best: Choice | null = null
  value = -Infinity
  /** Holds every column of every choice that is as good as the best, once that is proven. */
  tied = new Set<number>()
  /** Choices worth less are of no interest. */
  target = 0
  /** A dive seeks any choice, soon: it follows the relaxation's solution, and ends when it has one or has no nodes left. */
  divesFor: number | null = null
  isStopped = false

  constructor(
    private readonly tools: Tools,
    private readonly options: TreeOptions,
  ) {}

  /** What a choice must be worth to be of use. */
  private get needed(): number {
    return Math.max(this.target, this.value + this.tools.problem.step)
  }

  /** What a branch must be able to reach to be kept: that, or a tie. */
  private get kept(): number {
    return this.options.gathersTies ? Math.max(this.target, this.value) : this.needed
  }

  /** The same for the simplex, which need go no further down than this. */
  private get cutoff(): number {
    const { step, unit } = this.tools.problem
    return (this.kept - 0.5 * step) / unit
  }

  private offer(columns: Iterable<number>): void {
    const { goal, program } = this.tools.problem
    const choice = [...columns].sort((a, b) => a - b)
    const value = valueOf(goal, choice)
    if (value <= this.value || !isFeasible(program, choice)) return
    this.best = choice
    this.value = value
    this.tied = new Set(choice)
    this.options.onChoice()
  }

  /** Solves the relaxation, and returns the bound that its duals prove. */
  private relax(steps: Int32Array): { status: Status; bound: number } {
    const { simplex, bound } = this.tools
    simplex.basis.compact()
    let status = simplex.optimise(this.cutoff, this.options.mustStop)
    let proven = bound.of(simplex.basis, steps)
    if (status === 'cutOff' && proven >= this.kept) {
      // The simplex was a hair too early, so it goes on to the end.
      simplex.basis.refresh()
      status = simplex.optimise(-1 - Math.abs(this.cutoff), this.options.mustStop)
      proven = bound.of(simplex.basis, steps)
    }
    return { status, bound: proven }
  }

  /** How far one answer lowers the relaxation in a few pivots; infinite where that refutes it. */
  private tryAnswer(candidate: Candidate, isYes: boolean, saved: Snapshot, steps: Int32Array): number {
    const { simplex, bound, candidates, pseudocosts } = this.tools
    const { basis } = simplex
    basis.narrowTo(candidates.keptBy(candidate, isYes, saved.open))
    const isRefuted = simplex.iterate(this.cutoff, PIVOTS_FOR_A_TRY) === 'cutOff' && bound.of(basis, steps) < this.kept
    const fall = saved.objective - Math.max(basis.objective, this.cutoff)
    basis.restore(saved)
    pseudocosts.learn(candidate, isYes, fall)
    return isRefuted ? Infinity : fall
  }

  /** Reliability branching: a candidate is tried out until its pseudocosts are known. */
  private branchingAmong(open: readonly Candidate[], saved: Snapshot, steps: Int32Array): Branching {
    const { candidates, pseudocosts } = this.tools
    const ranked = open
      .map((on) => ({ on, score: scoreOf(pseudocosts.fall(on, true), pseudocosts.fall(on, false)) }))
      .sort((a, b) => b.score - a.score)
    const tried = new Set<number>()
    let best: (typeof ranked)[number] | undefined
    let inVain = 0
    for (const each of ranked) {
      const { on } = each
      if (!pseudocosts.isReliable(on)) {
        if (tried.size >= MOST_TRIED || inVain >= LOOKAHEAD || tried.has(on.signature)) continue
        tried.add(on.signature)
        inVain++
        const yes = this.tryAnswer(on, true, saved, steps)
        const no = yes === Infinity ? 0 : this.tryAnswer(on, false, saved, steps)
        if (yes + no === Infinity) return { left: candidates.keptBy(on, no === Infinity, saved.open) }
        each.score = scoreOf(yes, no)
      }
      if (best && each.score <= best.score) continue
      best = each
      inVain = 0
    }
    return best!
  }

  /** The first column that shares a lot with another. Null where none does, so that one choice is left. */
  private anyCandidate(first: readonly number[]): Candidate | null {
    const { simplex, candidates } = this.tools
    const { open, range } = simplex.basis
    for (const column of [...first, ...simplex.support.filter((each) => range[each] === 1), ...open]) {
      const candidate = candidates.ofColumn(column, 0.5)
      if (candidates.splits(candidate, open)) return candidate
    }
    return null
  }

  private branching(isSolved: boolean, saved: Snapshot, steps: Int32Array): Branching | null {
    const { simplex, candidates } = this.tools
    const { solution } = simplex
    const parts = isSolved ? simplex.support.filter((column) => solution[column]! < 1 - WHOLE) : []
    const open = this.divesFor === null ? candidates.among(parts, solution) : []
    const chosen = open.length > 0 ? this.branchingAmong(open, saved, steps) : null
    // Only rounding can make a candidate that splits nothing.
    if (
      chosen &&
      ('left' in chosen ? chosen.left.length < saved.open.length : candidates.splits(chosen.on, saved.open))
    )
      return chosen
    const on = this.anyCandidate(parts.sort((a, b) => solution[b]! - solution[a]!))
    return on && { on }
  }

  private get isOver(): boolean {
    this.isStopped ||= this.options.mustStop()
    return this.isStopped || (this.divesFor !== null && (this.divesFor <= 0 || this.best !== null))
  }

  /** Bounds and narrows what is open in the simplex. Returns its two branches, the more promising last, or none. */
  private visit(allSteps: Int32Array, onRelaxed?: (objective: number) => void): Node[] {
    const { simplex, pseudocosts } = this.tools
    const { basis } = simplex
    if (this.divesFor !== null) this.divesFor--
    let steps = allSteps
    for (let isFirst = true; !this.isOver; isFirst = false) {
      const { status, bound } = this.relax(steps)
      if (isFirst) onRelaxed?.(Math.max(basis.objective, this.cutoff))
      const isSolved = status === 'optimal'
      if (isSolved && simplex.support.every((column) => simplex.solution[column]! > 1 - WHOLE))
        this.offer(simplex.support)
      if (bound < this.kept) break
      const narrowed = this.tools.bound.narrowed({ columns: basis.open, steps }, this.kept)
      if (bound < this.needed) {
        for (const column of narrowed.columns) this.tied.add(column)
        break
      }
      const hasClosed = narrowed.columns.length < basis.open.length
      steps = narrowed.steps
      basis.narrowTo(narrowed.columns)
      if (hasClosed && simplex.support.some((column) => basis.range[column] === 0)) continue
      basis.dropSlackRows()
      basis.compact()
      if (basis.factors.pivots > PIVOTS_FOR_A_TRY / 2) basis.refresh()
      const parent = basis.save()
      const branching = this.branching(isSolved, parent, steps)
      if (!branching) {
        this.takeAll(parent.open)
        break
      }
      if ('left' in branching) {
        basis.narrowTo(branching.left)
        continue
      }
      const { on } = branching
      const nodes = [false, true].map((isYes) => {
        const estimate = parent.objective - pseudocosts.fall(on, isYes)
        return { parent, steps, on, isYes, bound, estimate }
      })
      return this.divesFor === null ? nodes.sort((a, b) => a.estimate - b.estimate) : nodes
    }
    return []
  }

  /** The newest node, which is cheap to go on with, unless it falls too far behind the most promising one. */
  private takeNext(waiting: Node[]): Node {
    let best = waiting.length - 1
    if (this.divesFor === null && waiting.length < MOST_WAITING) {
      for (let i = best; i >= 0; i--) if (waiting[i]!.estimate > waiting[best]!.estimate) best = i
      const { estimate } = waiting[best]!
      if (estimate - waiting.at(-1)!.estimate <= BEHIND * (estimate - this.cutoff)) best = waiting.length - 1
    }
    return waiting.splice(best, 1)[0]!
  }

  explore(steps: Int32Array): void {
    const { simplex, candidates, pseudocosts } = this.tools
    const waiting = this.visit(steps)
    while (waiting.length > 0 && !this.isOver) {
      const node = this.takeNext(waiting)
      const { parent, on, isYes } = node
      if (node.bound < this.kept) continue
      simplex.basis.restore(parent)
      simplex.basis.narrowTo(candidates.keptBy(on, isYes, parent.open))
      const learn = (objective: number): void => pseudocosts.learn(on, isYes, parent.objective - objective)
      waiting.push(...this.visit(node.steps, this.divesFor === null ? learn : undefined))
    }
  }

  private takeAll(columns: Int32Array): void {
    this.offer(columns)
    if (this.options.gathersTies) for (const column of columns) this.tied.add(column)
  }
}
