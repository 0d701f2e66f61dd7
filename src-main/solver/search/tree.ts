import { isFeasible, valueOf, type Choice } from '../model/program'
import type { Snapshot } from '../simplex/basis'
import type { DualSimplex, Status } from '../simplex/dual-simplex'
import type { Bound } from './bound'
import { WHOLE, type Candidate, type Candidates } from './candidates'
import type { Problem } from './problem'
import { scoreOf, type Pseudocosts } from './pseudocosts'

/** Strong branching tries at most so many candidates, for so many pivots, and stops after so many that were no better. */
const MOST_TRIED = +(process.env.SBN ?? 4)
const PIVOTS_FOR_A_TRY = +(process.env.SBIT ?? 10)
const LOOKAHEAD = +(process.env.LOOK ?? 2)
/** A row this far from its bounds, in usual entries, leaves the relaxation until it is broken again. */
const SLACK = +(process.env.SLACK ?? 0.2)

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

/** Depth-first branch and bound, from the columns that are open in the simplex. */
export class Tree {
  best: Choice | null = null
  value = -Infinity
  /** Holds every column of every choice that is as good as the best, once that is proven. */
  tied = new Set<number>()
  /** Choices worth less are of no interest. */
  target = 0
  /** A dive seeks any choice, soon: it follows the relaxation's solution, and ends when it has one or has no nodes left. */
  divesFor: number | null = null
  nodes = 0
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
      simplex.basis.refresh()
      status = simplex.optimise(2 * this.cutoff - Math.abs(3 * this.cutoff) - 1, this.options.mustStop)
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
    if (chosen && ('left' in chosen ? chosen.left.length < saved.open.length : candidates.splits(chosen.on, saved.open)))
      return chosen
    const on = this.anyCandidate(parts.sort((a, b) => solution[b]! - solution[a]!))
    return on && { on }
  }

  private get isOver(): boolean {
    this.isStopped ||= this.options.mustStop()
    return this.isStopped || (this.divesFor !== null && (this.divesFor <= 0 || this.best !== null))
  }

  private branch(on: Candidate, saved: Snapshot, steps: Int32Array, bound: number): void {
    const { simplex, candidates, pseudocosts } = this.tools
    const isYesFirst = this.divesFor !== null || pseudocosts.fall(on, true) <= pseudocosts.fall(on, false)
    for (const isYes of [isYesFirst, !isYesFirst]) {
      if (bound < this.kept || this.isOver) return
      if (isYes !== isYesFirst) simplex.basis.restore(saved)
      simplex.basis.narrowTo(candidates.keptBy(on, isYes, saved.open))
      const learn = (objective: number): void => pseudocosts.learn(on, isYes, saved.objective - objective)
      this.explore(steps, this.divesFor === null ? learn : undefined)
    }
  }

  explore(allSteps: Int32Array, onRelaxed?: (objective: number) => void): void {
    const { simplex } = this.tools
    const { basis } = simplex
    this.nodes++
    if (this.divesFor !== null) this.divesFor--
    let steps = allSteps
    for (let isFirst = true; !this.isOver; isFirst = false) {
      const { status, bound } = this.relax(steps)
      if (isFirst) onRelaxed?.(Math.max(basis.objective, this.cutoff))
      const isSolved = status === 'optimal'
      if (isSolved && simplex.support.every((column) => simplex.solution[column]! > 1 - WHOLE)) this.offer(simplex.support)
      if (bound < this.kept) return
      const narrowed = this.tools.bound.narrowed({ columns: basis.open, steps }, this.kept)
      if (bound < this.needed) {
        for (const column of narrowed.columns) this.tied.add(column)
        return
      }
      const hasClosed = narrowed.columns.length < basis.open.length
      steps = narrowed.steps
      basis.narrowTo(narrowed.columns)
      if (hasClosed && simplex.support.some((column) => basis.range[column] === 0)) continue
      basis.dropSlackRows(SLACK)
      basis.compact()
      if (basis.factors.pivots > 5) basis.refresh()
      const saved = basis.save()
      const branching = this.branching(isSolved, saved, steps)
      if (!branching) return this.takeAll(saved.open)
      if ('on' in branching) return this.branch(branching.on, saved, steps, bound)
      basis.narrowTo(branching.left)
    }
  }

  private takeAll(columns: Int32Array): void {
    this.offer(columns)
    if (this.options.gathersTies) for (const column of columns) this.tied.add(column)
  }
}
