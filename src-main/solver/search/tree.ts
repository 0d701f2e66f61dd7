import { sum } from '@shared/basics/lists'
import type { SearchOptions } from '../highs/maximise'
import type { Choice } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import { Brancher } from './branching'
import type { Problem, Subproblem } from './problem'
import { Relaxation } from './relaxation'
import { AT_NODE, AT_ROOT, tighten, type Pace, type Tightened } from './volume'

/** The first target lies this part below the root's bound, and each next one so many times as far. */
const FIRST_DEPTH = 0.002
const DEEPER = 1.35
/** What choosing a branch costs, in the units of the relaxation's work. */
const WORK_PER_NODE = 30_000

export interface TreeOptions extends Pick<SearchOptions, 'start' | 'onProgress'> {
  /** Also gather the columns of every choice that is as good as the best. */
  readonly gathersTies?: boolean
  /** No choice is worth more than this. */
  readonly atMost?: number
  /** By row, from a model with the same rows. */
  readonly prices?: Float64Array
  /** In the units of {@link Relaxation.work}. */
  readonly budget: number
}

/** Depth-first branch and bound. It aims high first, where a miss is soon proven, and then lower and lower. */
export class Tree {
  best: Choice | null = null
  bound = Infinity
  /** Holds every column of every choice that is as good as the best, once that is proven. */
  tied = new Set<number>()
  private nodes = 0
  private value = -Infinity
  /** In this pass, choices worth less are of no interest. */
  private target = 0
  private gaveUp = false
  private readonly relaxation: Relaxation
  private readonly brancher: Brancher
  private readonly shares: Float64Array

  constructor(
    private readonly problem: Problem,
    private readonly searchLimits: SearchLimits,
    private readonly options: TreeOptions,
  ) {
    this.relaxation = new Relaxation(problem)
    this.brancher = new Brancher(problem)
    this.shares = new Float64Array(problem.value.length)
    if (options.start) this.offer(options.start)
  }

  /** What a choice must be worth to be of use. */
  private readonly needed = (): number => Math.max(this.target, this.value + this.problem.step)

  /** What a branch must be able to reach to be kept: that, or a tie. */
  private get kept(): number {
    return this.options.gathersTies ? Math.max(this.target, this.value) : this.needed()
  }

  private report(): void {
    this.options.onProgress?.({ choice: this.best, bound: Math.max(this.bound, this.value), proven: false })
  }

  private offer(choice: Choice): void {
    const value = sum(choice, (column) => this.problem.value[column]!)
    if (value <= this.value) return
    ;[this.best, this.value, this.tied] = [choice.toSorted((a, b) => a - b), value, new Set(choice)]
    this.report()
  }

  private readonly considerPath = (): void => {
    const { relaxation } = this
    if (relaxation.pathValue <= this.value || relaxation.pathKeeps() === 'none') return
    const choice = relaxation.repairedPath()
    if (choice) this.offer(choice)
  }

  private tightened(subproblem: Subproblem, pace: Pace): Tightened {
    this.relaxation.load(subproblem)
    return tighten(this.problem, this.relaxation, pace, this.needed, this.shares, this.considerPath)
  }

  /** Returns the subproblem's bound. */
  private explore(subproblem: Subproblem): number {
    const work = this.relaxation.work + WORK_PER_NODE * ++this.nodes
    this.gaveUp ||= work > this.options.budget || mustStop(this.searchLimits)
    if (this.gaveUp) return Infinity
    const { bound, prices } = this.tightened(subproblem, AT_NODE)
    if (bound < this.kept) return bound
    const narrowed = this.relaxation.narrowedTo(this.kept, prices)
    const split = bound < this.needed() ? null : this.brancher.split(narrowed, this.shares)
    if (!split) {
      this.considerPath()
      if (this.options.gathersTies) for (const column of narrowed.columns) this.tied.add(column)
      return bound
    }
    for (const answer of split.share >= 0.5 ? ([0, 1] as const) : ([1, 0] as const)) {
      if (bound < this.kept) break
      const below = this.explore(split.answers[answer])
      if (below === Infinity) break
      // How far a bound falls past the target says nothing, since the prices stop moving there.
      this.brancher.learn(split, answer, Math.max(0, bound - Math.max(below, 0.98 * this.needed())))
    }
    return bound
  }

  /** The prices that bound the whole problem best, by row. */
  rootPrices(): Float64Array {
    const { whole } = this.problem
    const { prices: known } = this.options
    const { bound, prices } = this.tightened(
      known ? { ...whole, prices: known } : whole,
      known ? { ...AT_ROOT, iterations: 100 } : AT_ROOT,
    )
    this.bound = this.roundDown(Math.min(bound, this.options.atMost ?? Infinity))
    this.report()
    return this.relaxation.pricesByRow(prices)
  }

  private roundDown(value: number): number {
    return this.problem.step * Math.floor(value / this.problem.step)
  }

  /** Whether it came to a proof before its budget or its time ran out. No allocation is worth less than 0. */
  run(): boolean {
    const root = { ...this.problem.whole, prices: this.rootPrices() }
    const top = this.bound
    for (let depth = FIRST_DEPTH; this.bound >= 0; depth *= DEEPER) {
      if (this.value >= this.bound && !this.options.gathersTies) break
      // A target just above the best choice costs as much as the proof, and gives none.
      const aim = this.roundDown(top * (1 - depth))
      this.target = Math.max(0, this.value >= top * (1 - depth * DEEPER) ? this.value : aim)
      this.explore(root)

      if (this.gaveUp) return false
      if (this.value >= this.target) break
      this.bound = this.target - this.problem.step
      this.report()
    }
    this.bound = this.value
    return true
  }
}
