import { groupBy, unique } from '@shared/basics/lists'
import { sure } from '@shared/messages/result'
import { ceilingsOf, columnsReaching, type Ceilings } from './upper-bounds'
import type { Effort } from '../highs/integer-program'
import { isOutOf, maximise, maximiseAmong, type Maximum, type Patience, type SearchOptions } from '../highs/maximise'
import type { Model } from '../model'
import { stepOf, valueOf, withAtLeast, type Choice, type Goal } from '../model/program'
import {
  CROWD,
  rivalriesAmong,
  roomyShaftRows,
  sketchOf,
  type Coarseness,
  type Rivalry,
  type Sketch,
} from './relaxation'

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

const isLarge = ({ members }: Sketch): boolean => members.length > MOST_COLUMNS_TO_PROBE

/** The search for one model's best choice. docs/solver.md gives the method. */
class Search {
  best: Choice | null
  bound: number
  private readonly goal: Goal
  private readonly step: number
  private readonly rivalries: readonly Rivalry[]
  private coarseness: Coarseness

  constructor(
    private readonly model: Model,
    goals: readonly Goal[],
    private readonly ceilings: Ceilings,
    private readonly patience: Patience,
    private readonly options: Options,
  ) {
    this.goal = sure(goals[0])
    this.step = stepOf(this.goal)
    this.best = options.start ?? null
    this.bound = this.roundDown(ceilings.top)
    // There are fewer other winners than lots, so of this many better rivals one is always free to take a bid's place.
    const enough = model.lotRows.size
    this.rivalries = rivalriesAmong(model, columnsReaching(ceilings, -Infinity), goals).map((own) =>
      own.slice(0, enough),
    )
    this.coarseness = { crowd: CROWD, named: Infinity, ignored: roomyShaftRows(model, ceilings.prices) }
    this.note(null, Infinity)
  }

  private get value(): number {
    return this.best ? valueOf(this.goal, this.best) : -Infinity
  }

  private effortToProve(sketch: Sketch): Effort {
    const { top } = this.ceilings
    return this.value < this.bound && top - this.value > LOOSE * top
      ? 'standard'
      : isLarge(sketch)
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

  private reaching(value: number): Rivalry[] {
    return this.rivalries.map((rivals) => rivals.filter((column) => sure(this.ceilings.of[column]) >= value))
  }

  private sketch(rivalries: readonly Rivalry[]): Sketch {
    return sketchOf(this.model, this.goal, rivalries, this.coarseness)
  }

  /** Gives a sketch's choice its bidders and shafts. Where that falls short, later sketches are finer. */
  private realise(sketch: Sketch, choice: Choice): void {
    const promised = valueOf(sketch.goal, choice)
    const groups = choice.flatMap((column) => sure(sketch.members[column]))
    const columns = ascending(groups.flatMap((group) => group.slice(0, choice.length)))
    const real = maximiseAmong(this.model.program, columns, this.goal, this.patience, { effort: 'probe' }).choice
    this.note(real, Infinity)
    if (this.value < promised) {
      this.coarseness = { crowd: 3 * this.coarseness.crowd, named: Infinity, ignored: new Set() }
    }
  }

  /** Looks in a sketch for a choice worth `atLeast`. With `boundsAll`, the sketch allows every such choice. */
  private attempt(sketch: Sketch, effort: Effort, atLeast: number, boundsAll: boolean): Maximum {
    // A choice just short of `atLeast` may lie outside the sketch, so no bound can say that there is none.
    const onProgress = ({ bound }: Maximum): void =>
      void (boundsAll && this.note(null, Math.max(bound, atLeast - this.step)))
    const found = maximise(sketch.program, sketch.goal, this.patience, { effort, atLeast, onProgress })
    if (found.choice && valueOf(sketch.goal, found.choice) > this.value) this.realise(sketch, found.choice)
    onProgress(found)
    return found
  }

  /** Some choice, soon, from more and more of the most promising columns. */
  findAny(): void {
    const lots = this.model.lotRows.size
    const tops = this.rivalries.map(([first]) => sure(this.ceilings.of[sure(first)])).sort((a, b) => b - a)
    for (const size of [2, 4, 8]) {
      if (this.best || isOutOf(this.patience)) return
      const core = this.reaching(tops[size * lots] ?? -Infinity).map((rivals) => rivals.slice(0, size))
      this.attempt(this.sketch(core), 'glance', -Infinity, false)
    }
  }

  /** Aims high, where few columns can take part and a miss is proven at once, and then lower and lower. */
  descend(): void {
    const { top } = this.ceilings
    for (let depth = Math.max(this.step, top * FIRST_DEPTH); !isOutOf(this.patience); depth *= DEEPER) {
      if (this.value === this.bound || top - this.value < depth * NEAR || depth > LOOSE * top) return
      const target = this.roundDown(top - depth)
      const sketch = this.sketch(this.reaching(target))
      if (!isLarge(sketch) && this.attempt(sketch, 'probe', target, true).proven) continue
      if (this.value < target) this.attempt(sketch, 'hunt', this.value + this.step, false)
      return
    }
  }

  /** Closes what is left of the gap. */
  prove(): boolean {
    while (this.value < this.bound && !isOutOf(this.patience)) {
      const better = this.value + this.step
      const sketch = this.sketch(this.reaching(better))
      this.attempt(sketch, this.effortToProve(sketch), better, true)
    }
    return this.value === this.bound
  }

  /**
   * Closes the gap, and gathers a pool that holds every column of a best choice: it grows until no choice as good
   * as the best has a column outside it. Null where time ran out.
   */
  gatherTies(): number[] | null {
    const { model, goal, patience } = this
    const usable = this.rivalries.flat()
    const pool = new Set(usable.filter((column) => !model.placements[column]?.tenant))
    const equals = groupBy(usable, (column) => goal[column])
    const add = (columns: readonly number[]): void => {
      for (const worth of unique(columns.map((column) => goal[column])))
        for (const column of equals.get(worth) ?? []) pool.add(column)
    }
    while (!isOutOf(patience)) {
      const [start, atLeast] = [sure(this.best), this.value]
      const rivalries = this.reaching(atLeast)
      const sketch = this.sketch(rivalries)
      add(start)
      for (const group of sketch.members.flat()) if (group.length > 1) for (const column of group) pool.add(column)
      const tied = ascending(unique([...start, ...rivalries.flat().filter((column) => pool.has(column))]))
      if (atLeast < this.bound) {
        const inside = maximiseAmong(model.program, tied, goal, patience, {
          atLeast: atLeast + this.step,
          effort: 'proof',
        })
        this.note(inside.choice, Infinity)
        if (!inside.proven || this.value > atLeast) continue
      }
      const isOutside = sketch.members.map((groups) => Number(groups.some(([first]) => !pool.has(sure(first)))))
      const coarseness = this.coarseness
      const outside = this.attempt(
        { ...sketch, program: withAtLeast(sketch.program, isOutside, 1) },
        this.effortToProve(sketch),
        atLeast,
        true,
      )
      const found = outside.choice && valueOf(sketch.goal, outside.choice) >= atLeast ? outside.choice : null
      if (outside.proven && !found) return tied
      if (found && coarseness === this.coarseness)
        add(found.flatMap((column) => sure(sketch.members[column]).map(([first]) => sure(first))))
    }
    return null
  }
}

/** The search, once it has a choice; else what the plain program gave, since "none exists" cancels an auction. */
function started(model: Model, goals: readonly Goal[], patience: Patience, options: Options): Search | Maximum {
  const ceilings = ceilingsOf(model, sure(goals[0]), patience)
  const search = ceilings && new Search(model, goals, ceilings, patience, options)
  search?.findAny()
  if (!search?.best) {
    const plain = maximise(model.program, sure(goals[0]), patience, options)
    if (!search || !plain.choice) return plain
    search.note(plain.choice, plain.bound)
  }
  search.descend()
  return search
}

/** A choice with the highest objective, whichever of those it is. */
export function searchBest(model: Model, patience: Patience, options: Options = {}): Maximum {
  const search = started(model, [model.goals.objective], patience, options)
  if (!(search instanceof Search)) return search
  const proven = search.prove()
  return { choice: search.best, bound: search.bound, proven }
}

/** The best choice by the first goal, and columns among which the best by the other goals in turn is sure to be. */
export function searchWithTies(
  model: Model,
  goals: readonly Goal[],
  patience: Patience,
  options: Options,
): Maximum & { readonly tied: readonly number[] } {
  const search = started(model, goals, patience, options)
  if (!(search instanceof Search)) return { ...search, tied: [...model.program.columns.keys()] }
  const tied = search.gatherTies()
  return { choice: search.best, bound: search.bound, proven: tied !== null, tied: tied ?? [] }
}
