import { isFeasible, valueOf, type Choice } from '../model/program'
import type { BasisSnapshot } from '../simplex/basis'
import type { DualSimplex, SimplexStatus } from '../simplex/dual-simplex'
import type { LagrangianBound } from './bound'
import { INTEGRALITY_TOLERANCE, type Candidate, type Candidates } from './candidates'
import type { Problem } from './problem'
import { scoreOf, type Pseudocosts } from './pseudocosts'

/** Strong branching tries out at most so many candidates at a node, and each answer for so many pivots. */
const MOST_TRIED = 3
const PIVOTS_FOR_A_TRY = 10
/** Strong branching stops after so many candidates in a row that were no better. */
const LOOKAHEAD = 2

/** The search stays with the newest node while it trails the most promising one by at most this part of the gap. */
const MOST_LAG = 0.5
/** With more nodes waiting than this, the search goes depth first, which needs little memory. */
const MOST_WAITING = 1_500

/** What all runs on one problem share. */
export interface SearchTools {
  readonly problem: Problem
  readonly simplex: DualSimplex
  readonly bound: LagrangianBound
  readonly candidates: Candidates
  readonly pseudocosts: Pseudocosts
}

export interface TreeOptions {
  /** Every walk of the tree starts from this basis, with these steps of the graph open. */
  readonly root: BasisSnapshot
  readonly steps: Int32Array
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies: boolean
  readonly mustStop: () => boolean
  readonly onChoice: () => void
}

/**
 * A `proof` visits every branch that can reach the target, the most promising first. A `dive` seeks any choice, soon:
 * it follows the relaxation's solution depth first, and ends at the first choice.
 */
type Mode = 'proof' | 'dive'

/** A candidate to branch on, or the columns that stay open because one answer to a candidate was refuted. */
type Branching = { readonly candidate: Candidate } | { readonly survivors: Int32Array }

/** A branch that waits its turn. */
interface TreeNode {
  readonly parent: BasisSnapshot
  readonly steps: Int32Array
  readonly candidate: Candidate
  readonly isYes: boolean
  /** No choice in the parent is worth more, and so none in this branch. */
  readonly bound: number
  /** What the relaxation of this branch is likely to be worth, at the simplex's scale. */
  readonly estimate: number
}

/** Branch and bound from one root. The best choice so far carries over from each walk of the tree to the next. */
export class Tree {
  bestChoice: Choice | null = null
  bestValue = -Infinity
  /** After a proof that gathers ties, this holds every column of every choice that is as good as the best. */
  tiedColumns = new Set<number>()
  /** Whether `mustStop` cut a walk short, so that the walk proves nothing. */
  isStopped = false

  private mode: Mode = 'proof'
  /** The present walk seeks only choices that are worth this much or more. */
  private target = 0
  /** How many more nodes the present walk may visit. */
  private nodesLeft = Infinity

  constructor(
    private readonly tools: SearchTools,
    private readonly options: TreeOptions,
  ) {}

  /** Finds the best choice if that is worth `target` or more, and else proves that no choice is. */
  searchFor(target: number): void {
    this.mode = 'proof'
    this.target = target
    this.nodesLeft = Infinity
    this.walk()
  }

  /** Seeks any choice at all, in at most so many nodes. */
  dive(mostNodes: number): void {
    this.mode = 'dive'
    this.target = 0
    this.nodesLeft = mostNodes
    this.walk()
  }

  /** A branch that cannot reach this value holds no choice that meets the target and beats the best so far. */
  private get valueToImprove(): number {
    return Math.max(this.target, this.bestValue + this.tools.problem.valueStep)
  }

  /** A branch that cannot reach this value is dropped. Where ties are gathered, equalling the best is enough. */
  private get valueToSurvive(): number {
    return this.options.gathersTies ? Math.max(this.target, this.bestValue) : this.valueToImprove
  }

  /** Half a step below `valueToSurvive`, at the simplex's scale. The simplex need not go further down. */
  private get cutoff(): number {
    const { valueStep, unit } = this.tools.problem
    return (this.valueToSurvive - 0.5 * valueStep) / unit
  }

  private considerChoice(columns: Iterable<number>): void {
    const { goal, program } = this.tools.problem
    const choice = [...columns].sort((a, b) => a - b)
    const value = valueOf(goal, choice)
    if (value <= this.bestValue || !isFeasible(program, choice)) return
    this.bestChoice = choice
    this.bestValue = value
    this.tiedColumns = new Set(choice)
    this.options.onChoice()
  }

  /** Solves the relaxation, and returns the bound that its duals prove. */
  private relax(steps: Int32Array): { status: SimplexStatus; bound: number } {
    const { simplex, bound } = this.tools
    simplex.basis.compact()
    let status = simplex.optimise(this.cutoff, this.options.mustStop)
    let provenBound = bound.of(simplex.basis, steps)
    if (status === 'cutOff' && provenBound >= this.valueToSurvive) {
      // The simplex stopped a hair too early to prove that the branch can be dropped, so it goes on to the end.
      simplex.basis.refresh()
      status = simplex.optimise(-1 - Math.abs(this.cutoff), this.options.mustStop)
      provenBound = bound.of(simplex.basis, steps)
    }
    return { status, bound: provenBound }
  }

  /** How far one answer lowers the relaxation in a few pivots; infinite where the bound then refutes the answer. */
  private tryAnswer(candidate: Candidate, isYes: boolean, parent: BasisSnapshot, steps: Int32Array): number {
    const { simplex, bound, candidates, pseudocosts } = this.tools
    const { basis } = simplex
    basis.narrowTo(candidates.leftOpenBy(candidate, isYes, parent.open))
    const isRefuted =
      simplex.iterate(this.cutoff, PIVOTS_FOR_A_TRY) === 'cutOff' && bound.of(basis, steps) < this.valueToSurvive
    const fall = parent.objective - Math.max(basis.objective, this.cutoff)
    basis.restore(parent)
    pseudocosts.learn(candidate, isYes, fall)
    return isRefuted ? Infinity : fall
  }

  /** Reliability branching: a candidate is tried out until its pseudocosts are known. */
  private branchingAmong(undecided: readonly Candidate[], parent: BasisSnapshot, steps: Int32Array): Branching {
    const { candidates, pseudocosts } = this.tools
    const ranked = undecided
      .map((candidate) => ({
        candidate,
        score: scoreOf(pseudocosts.fall(candidate, true), pseudocosts.fall(candidate, false)),
      }))
      .sort((a, b) => b.score - a.score)
    const triedSignatures = new Set<number>()
    let best: (typeof ranked)[number] | undefined
    let fruitlessTries = 0
    for (const entry of ranked) {
      const { candidate } = entry
      if (!pseudocosts.isReliable(candidate)) {
        if (
          triedSignatures.size >= MOST_TRIED ||
          fruitlessTries >= LOOKAHEAD ||
          triedSignatures.has(candidate.signature)
        )
          continue
        triedSignatures.add(candidate.signature)
        fruitlessTries++
        const yesFall = this.tryAnswer(candidate, true, parent, steps)
        const noFall = yesFall === Infinity ? 0 : this.tryAnswer(candidate, false, parent, steps)
        if (yesFall + noFall === Infinity)
          return { survivors: candidates.leftOpenBy(candidate, noFall === Infinity, parent.open) }
        entry.score = scoreOf(yesFall, noFall)
      }
      if (best && entry.score <= best.score) continue
      best = entry
      fruitlessTries = 0
    }
    return best!
  }

  /** A candidate on the first column that shares a lot with another open column; null where no column does. */
  private anyCandidate(preferred: readonly number[]): Candidate | null {
    const { simplex, candidates } = this.tools
    const { open, range } = simplex.basis
    for (const column of [...preferred, ...simplex.support.filter((each) => range[each] === 1), ...open]) {
      const candidate = candidates.ofColumn(column, 0.5)
      if (candidates.splits(candidate, open)) return candidate
    }
    return null
  }

  private closesColumns(branching: Branching, openColumns: Int32Array): boolean {
    if ('survivors' in branching) return branching.survivors.length < openColumns.length
    return this.tools.candidates.splits(branching.candidate, openColumns)
  }

  /** Null where no two open columns share a lot, so that there is nothing to branch on. */
  private chooseBranching(isSolved: boolean, parent: BasisSnapshot, steps: Int32Array): Branching | null {
    const { simplex, candidates } = this.tools
    const { solution } = simplex
    const fractional = isSolved ? simplex.support.filter((column) => solution[column]! < 1 - INTEGRALITY_TOLERANCE) : []
    const undecided = this.mode === 'proof' ? candidates.among(fractional, solution) : []
    const chosen = undecided.length > 0 ? this.branchingAmong(undecided, parent, steps) : null
    // Only rounding can make a candidate that splits nothing.
    if (chosen && this.closesColumns(chosen, parent.open)) return chosen
    const candidate = this.anyCandidate(fractional.sort((a, b) => solution[b]! - solution[a]!))
    return candidate && { candidate }
  }

  private get isOver(): boolean {
    this.isStopped ||= this.options.mustStop()
    return this.isStopped || this.nodesLeft <= 0 || (this.mode === 'dive' && this.bestChoice !== null)
  }

  /**
   * Bounds and narrows the branch that is open in the simplex. Returns its two branches, the more promising last,
   * or none where the branch is finished.
   */
  private visit(parentSteps: Int32Array, onRelaxed?: (objective: number) => void): TreeNode[] {
    const { simplex, pseudocosts } = this.tools
    const { basis } = simplex
    this.nodesLeft--
    let steps = parentSteps
    for (let isFirst = true; !this.isOver; isFirst = false) {
      const { status, bound } = this.relax(steps)
      if (isFirst) onRelaxed?.(Math.max(basis.objective, this.cutoff))
      const isSolved = status === 'optimal'
      if (isSolved && simplex.support.every((column) => simplex.solution[column]! > 1 - INTEGRALITY_TOLERANCE))
        this.considerChoice(simplex.support)
      if (bound < this.valueToSurvive) break
      const narrowed = this.tools.bound.narrowed({ columns: basis.open, steps }, this.valueToSurvive)
      if (bound < this.valueToImprove) {
        for (const column of narrowed.columns) this.tiedColumns.add(column)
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
      const branching = this.chooseBranching(isSolved, parent, steps)
      if (!branching) {
        this.takeOnlyChoice(parent.open)
        break
      }
      if ('survivors' in branching) {
        basis.narrowTo(branching.survivors)
        continue
      }
      const { candidate } = branching
      const nodes = [false, true].map((isYes) => {
        const estimate = parent.objective - pseudocosts.fall(candidate, isYes)
        return { parent, steps, candidate, isYes, bound, estimate }
      })
      return this.mode === 'proof' ? nodes.sort((a, b) => a.estimate - b.estimate) : nodes
    }
    return []
  }

  /** Takes the newest node, which is cheap to go on with, unless it trails the most promising node too far. */
  private takeNext(waiting: TreeNode[]): TreeNode {
    let best = waiting.length - 1
    if (this.mode === 'proof' && waiting.length < MOST_WAITING) {
      for (let i = best; i >= 0; i--) if (waiting[i]!.estimate > waiting[best]!.estimate) best = i
      const { estimate } = waiting[best]!
      if (estimate - waiting.at(-1)!.estimate <= MOST_LAG * (estimate - this.cutoff)) best = waiting.length - 1
    }
    return waiting.splice(best, 1)[0]!
  }

  private walk(): void {
    const { simplex, candidates, pseudocosts } = this.tools
    simplex.basis.restore(this.options.root)
    const waiting = this.visit(this.options.steps)
    while (waiting.length > 0 && !this.isOver) {
      const node = this.takeNext(waiting)
      const { parent, candidate, isYes } = node
      if (node.bound < this.valueToSurvive) continue
      simplex.basis.restore(parent)
      simplex.basis.narrowTo(candidates.leftOpenBy(candidate, isYes, parent.open))
      const learn = (objective: number): void => pseudocosts.learn(candidate, isYes, parent.objective - objective)
      waiting.push(...this.visit(node.steps, this.mode === 'proof' ? learn : undefined))
    }
  }

  /** No two of these columns share a lot, so the only choice that can be left takes them all. */
  private takeOnlyChoice(columns: Int32Array): void {
    this.considerChoice(columns)
    if (this.options.gathersTies) for (const column of columns) this.tiedColumns.add(column)
  }
}
