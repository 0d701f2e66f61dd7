import { assertDefined } from '@shared/basics/assert'
import { groupBy, memoized } from '@shared/basics/lists'
import type { Model } from '../model'
import type { Column, Goal, Program } from '../model/program'

/** Columns of one shape, best first. */
export type CompetingBids = readonly number[]

/** A smaller program that allows all that the model allows, and a little more. */
export interface Relaxation {
  readonly program: Program
  readonly goal: Goal
  /** For each column, the model's columns that it stands for: one list for each shaft, best first. */
  readonly members: readonly (readonly CompetingBids[])[]
}

/** What a relaxation leaves out. */
export interface Aggregation {
  /**
   * Where this many bidders offer the same for the same, as at a legal cap, one of them is nearly always free to
   * take it. They, and all who offer less, become one column that names no bidder.
   */
  readonly pooledFrom: number
  /** So do all competing bids after this many. */
  readonly named: number
  /** Rows to do without. Columns that differ in these alone become one. */
  readonly ignored: ReadonlySet<number>
}

export const POOLED_FROM = 6

export function competingBidsAmong(
  { shapes }: Model,
  columns: readonly number[],
  goals: readonly Goal[],
): CompetingBids[] {
  const byWorth = (a: number, b: number): number =>
    goals.reduce((order, goal) => order || assertDefined(goal[b]) - assertDefined(goal[a]), 0)
  return [...groupBy(columns, (column) => shapes[column]).values()].map((competitors) => competitors.sort(byWorth))
}

export function relaxationOf(
  model: Model,
  goal: Goal,
  competing: readonly CompetingBids[],
  aggregation: Aggregation,
): Relaxation {
  const { pooledFrom, named, ignored } = aggregation
  const groups = competing.flatMap((competitors) => {
    const rest = competitors.findIndex(
      (column, i) => i >= named || goal[column] === goal[competitors[i + pooledFrom - 1] ?? -1],
    )
    const alone = (rest < 0 ? competitors : competitors.slice(0, rest)).map((column) => [column])
    return rest < 0 ? alone : [...alone, competitors.slice(rest)]
  })
  const columnOf = memoized((group: CompetingBids): Column => {
    const { rows, amounts } = assertDefined(
      (group.length === 1 ? model.program.columns : model.shapes)[assertDefined(group[0])],
    )
    const counts = (_: number, i: number): boolean => !ignored.has(assertDefined(rows[i]))
    return { rows: rows.filter(counts), amounts: amounts.filter(counts) }
  })
  const worthOf = (group: CompetingBids): number => assertDefined(goal[assertDefined(group[0])])
  const keyOf = (group: CompetingBids): string =>
    [worthOf(group), columnOf(group).rows, columnOf(group).amounts].join(' ')
  const members = [...groupBy(groups, keyOf).values()]
  return {
    program: { rows: model.program.rows, columns: members.map(([first]) => columnOf(assertDefined(first))) },
    goal: members.map(([first]) => worthOf(assertDefined(first))),
    members,
  }
}

/** A shaft's capacity is ignored at first where it takes this many average spaces, and the relaxation leaves it unpriced. */
const SLACK = 4

export function slackShaftRows({ program, rowOf, shapes }: Model, prices: readonly number[]): Set<number> {
  const loads = program.rows.map(() => ({ total: 0, count: 0 }))
  for (const { rows, amounts } of new Set(shapes)) {
    rows.forEach((row, i) => {
      const load = assertDefined(loads[row])
      load.total += assertDefined(amounts[i])
      load.count++
    })
  }
  return new Set(
    [...rowOf].flatMap(([{ kind, amount }, row]) => {
      const { total, count } = assertDefined(loads[row])
      return kind === 'shaft' && prices[row] === 0 && amount * count >= SLACK * total ? row : []
    }),
  )
}

/** There are fewer other winners than lots, so of that many better competing bids one is always free to step in. */
export function leadingBidsAmong(model: Model, columns: readonly number[], goals: readonly Goal[]): CompetingBids[] {
  return competingBidsAmong(model, columns, goals).map((own) => own.slice(0, model.lotRows.size))
}
