import { assertDefined } from '@shared/basics/assert'
import { groupBy, unique } from '@shared/basics/lists'
import type { Effort } from '../highs/integer-program'
import { maximise, maximiseAmong, type Maximum, type SearchOptions } from '../highs/maximise'
import type { Model } from '../model'
import { stepOf, valueOf, withAtLeast, type Choice, type Goal } from '../model/program'
import { mustStop, type SearchLimits } from '../model/search-limits'
import {
  leadingBidsAmong,
  POOLED_FROM,
  relaxationOf,
  slackShaftRows,
  type Aggregation,
  type CompetingBids,
  type Relaxation,
} from './relaxation'
import { columnsReaching, upperBoundsOf, type UpperBounds } from './upper-bounds'

/** The first target lies this part below the top; each next one is so many times as far below it. */
const FIRST_DEPTH = 0.002
const DEEPER = 1.35
/** With more columns than this, a target that fails costs too much. */
const MOST_COLUMNS_TO_PROBE = 4500
/** Bounds that lie this part above the best choice rule out too little, and HiGHS's own ways do better. */
const LOOSE = 0.04
/** A target is not worth a try where the best choice is already this near it. */
const NEAR = 1.15

type Options = Pick<SearchOptions, 'start' | 'onProgress'>

const ascending = (columns: Iterable<number>): number[] => [...columns].sort((a, b) => a - b)

const isLarge = ({ members }: Relaxation): boolean => members.length > MOST_COLUMNS_TO_PROBE

/** The search for one model's best choice. docs/solver.md gives the method. */
class Descent {
  best: Choice | null
  bound: number
  private readonly goal: Goal
  private readonly step: number
  private readonly competing: readonly CompetingBids[]
  private aggregation: Aggregation

  constructor(
    private readonly model: Model,
    goals: readonly Goal[],
    private readonly upperBounds: UpperBounds,
    private readonly searchLimits: SearchLimits,
    private readonly options: Options,
  ) {
    this.goal = assertDefined(goals[0])
    this.step = stepOf(this.goal)
    this.best = options.start ?? null
    this.bound = this.roundDown(upperBounds.top)
    this.competing = leadingBidsAmong(model, columnsReaching(upperBounds, -Infinity), goals)
    this.aggregation = { pooledFrom: POOLED_FROM, named: Infinity, ignored: slackShaftRows(model, upperBounds.prices) }
    this.note(null, Infinity)
  }

  private get value(): number {
    return this.best ? valueOf(this.goal, this.best) : -Infinity
  }

  private effortToProve(relaxation: Relaxation): Effort {
    const { top } = this.upperBounds
    return this.value < this.bound && top - this.value > LOOSE * top
      ? 'standard'
      : isLarge(relaxation)
        ? 'longProof'
        : 'proof'
  }

  private roundDown(value: number): number {
    return this.step * Math.floor(value / this.step)
  }

  note(choice: Choice | null, bound: number): void {
    if (choice && valueOf(this.goal, choice) > this.value) this.best = choice
    this.bound = Math.max(this.value, Math.min(this.bound, bound))
    this.options.onProgress?.({ choice: this.best, bound: this.bound, proven: false })
  }

  private reaching(value: number): CompetingBids[] {
    return this.competing.map((competitors) =>
      competitors.filter((column) => assertDefined(this.upperBounds.of[column]) >= value),
    )
  }

  private relaxation(competing: readonly CompetingBids[]): Relaxation {
    return relaxationOf(this.model, this.goal, competing, this.aggregation)
  }

  /** Gives a relaxation's choice its bidders and shafts. Where that falls short, later relaxations are finer. */
  private realise(relaxation: Relaxation, choice: Choice): void {
    const promised = valueOf(relaxation.goal, choice)
    const groups = choice.flatMap((column) => assertDefined(relaxation.members[column]))
    const columns = ascending(groups.flatMap((group) => group.slice(0, choice.length)))
    const real = maximiseAmong(this.model.program, columns, this.goal, this.searchLimits, {
      effort: 'proof1000Nodes',
    }).choice
    this.note(real, Infinity)
    if (this.value < promised) {
      this.aggregation = { pooledFrom: 3 * this.aggregation.pooledFrom, named: Infinity, ignored: new Set() }
    }
  }

  /** Looks in a relaxation for a choice worth `atLeast`. With `boundsAll`, the relaxation allows every such choice. */
  private attempt(relaxation: Relaxation, effort: Effort, atLeast: number, boundsAll: boolean): Maximum {
    // A choice just short of `atLeast` may lie outside the relaxation, so no bound can say that there is none.
    const onProgress = ({ bound }: Maximum): void =>
      void (boundsAll && this.note(null, Math.max(bound, atLeast - this.step)))
    const found = maximise(relaxation.program, relaxation.goal, this.searchLimits, { effort, atLeast, onProgress })
    if (found.choice && valueOf(relaxation.goal, found.choice) > this.value) this.realise(relaxation, found.choice)
    onProgress(found)
    return found
  }

  /** Some choice, soon, from more and more of the most promising columns. */
  findAny(): void {
    const lots = this.model.lotRows.size
    const tops = this.competing
      .map(([first]) => assertDefined(this.upperBounds.of[assertDefined(first)]))
      .sort((a, b) => b - a)
    for (const size of [2, 4, 8]) {
      if (this.best || mustStop(this.searchLimits)) return
      const core = this.reaching(tops[size * lots] ?? -Infinity).map((competitors) => competitors.slice(0, size))
      this.attempt(this.relaxation(core), 'firstSolution', -Infinity, false)
    }
  }

  /** Aims high, where few columns can take part and a miss is proven at once, and then lower and lower. */
  descend(): void {
    const { top } = this.upperBounds
    for (let depth = Math.max(this.step, top * FIRST_DEPTH); !mustStop(this.searchLimits); depth *= DEEPER) {
      if (this.value === this.bound || top - this.value < depth * NEAR || depth > LOOSE * top) return
      const target = this.roundDown(top - depth)
      const relaxation = this.relaxation(this.reaching(target))
      if (!isLarge(relaxation) && this.attempt(relaxation, 'proof1000Nodes', target, true).proven) continue
      if (this.value < target) this.attempt(relaxation, 'heuristic300Nodes', this.value + this.step, false)
      return
    }
  }

  /** Closes what is left of the gap. */
  prove(): boolean {
    while (this.value < this.bound && !mustStop(this.searchLimits)) {
      const better = this.value + this.step
      const relaxation = this.relaxation(this.reaching(better))
      this.attempt(relaxation, this.effortToProve(relaxation), better, true)
    }
    return this.value === this.bound
  }

  /**
   * Closes the gap, and gathers a pool that holds every column of a best choice: it grows until no choice as good
   * as the best has a column outside it. Null where time ran out.
   */
  gatherTies(): number[] | null {
    const { model, goal, searchLimits } = this
    const usable = this.competing.flat()
    const pool = new Set(usable.filter((column) => !model.placements[column]?.tenant))
    const equals = groupBy(usable, (column) => goal[column])
    const add = (columns: readonly number[]): void => {
      for (const worth of unique(columns.map((column) => goal[column])))
        for (const column of equals.get(worth) ?? []) pool.add(column)
    }
    while (!mustStop(searchLimits)) {
      const [start, atLeast] = [assertDefined(this.best), this.value]
      const competing = this.reaching(atLeast)
      const relaxation = this.relaxation(competing)
      add(start)
      for (const group of relaxation.members.flat()) if (group.length > 1) for (const column of group) pool.add(column)
      const tied = ascending(unique([...start, ...competing.flat().filter((column) => pool.has(column))]))
      if (atLeast < this.bound) {
        const inside = maximiseAmong(model.program, tied, goal, searchLimits, {
          atLeast: atLeast + this.step,
          effort: 'proof',
        })
        this.note(inside.choice, Infinity)
        if (!inside.proven || this.value > atLeast) continue
      }
      const isOutside = relaxation.members.map((groups) =>
        Number(groups.some(([first]) => !pool.has(assertDefined(first)))),
      )
      const aggregation = this.aggregation
      const outside = this.attempt(
        { ...relaxation, program: withAtLeast(relaxation.program, isOutside, 1) },
        this.effortToProve(relaxation),
        atLeast,
        true,
      )
      const found = outside.choice && valueOf(relaxation.goal, outside.choice) >= atLeast ? outside.choice : null
      if (outside.proven && !found) return tied
      if (found && aggregation === this.aggregation)
        add(found.flatMap((column) => assertDefined(relaxation.members[column]).map(([first]) => assertDefined(first))))
    }
    return null
  }
}

/** The search, once it has a choice; else what the plain program gave, since "none exists" cancels an auction. */
function started(
  model: Model,
  goals: readonly Goal[],
  searchLimits: SearchLimits,
  options: Options,
): Descent | Maximum {
  const upperBounds = upperBoundsOf(model, assertDefined(goals[0]), searchLimits)
  const search = upperBounds && new Descent(model, goals, upperBounds, searchLimits, options)
  search?.findAny()
  if (!search?.best) {
    const plain = maximise(model.program, assertDefined(goals[0]), searchLimits, options)
    if (!search || !plain.choice) return plain
    search.note(plain.choice, plain.bound)
  }
  search.descend()
  return search
}

/** A choice with the highest objective, whichever of those it is. */
export function descendToBest(model: Model, searchLimits: SearchLimits, options: Options = {}): Maximum {
  const search = started(model, [model.goals.objective], searchLimits, options)
  if (!(search instanceof Descent)) return search
  const proven = search.prove()
  return { choice: search.best, bound: search.bound, proven }
}

/** The best choice by the first goal, and columns among which the best by the other goals in turn is sure to be. */
export function descendWithTies(
  model: Model,
  goals: readonly Goal[],
  searchLimits: SearchLimits,
  options: Options,
): Maximum & { readonly tied: readonly number[] } {
  const search = started(model, goals, searchLimits, options)
  if (!(search instanceof Descent)) return { ...search, tied: [...model.program.columns.keys()] }
  const tied = search.gatherTies()
  return { choice: search.best, bound: search.bound, proven: tied !== null, tied: tied ?? [] }
}
