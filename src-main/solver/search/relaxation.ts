import { groupBy, memoized } from '@shared/basics/lists'
import { sure } from '@shared/messages/result'
import type { Model } from '../model'
import type { Column, Goal, Program } from '../model/program'

/** Columns of one shape, best first. */
export type Rivalry = readonly number[]

/** A smaller program that allows all that the model allows, and a little more. */
export interface Sketch {
  readonly program: Program
  readonly goal: Goal
  /** For each column, the model's columns that it stands for: one list for each shaft, best first. */
  readonly members: readonly (readonly Rivalry[])[]
}

/** What a sketch leaves out. */
export interface Coarseness {
  /**
   * Where this many bidders offer the same for the same, as at a legal cap, one of them is nearly always free to
   * take it. They, and all who offer less, become one column that names no bidder.
   */
  readonly crowd: number
  /** So do all rivals after this many. */
  readonly named: number
  /** Rows to do without. Columns that differ in these alone become one. */
  readonly ignored: ReadonlySet<number>
}

export const CROWD = 6

export function rivalriesAmong({ shapes }: Model, columns: readonly number[], goals: readonly Goal[]): Rivalry[] {
  const byWorth = (a: number, b: number): number =>
    goals.reduce((order, goal) => order || sure(goal[b]) - sure(goal[a]), 0)
  return [...groupBy(columns, (column) => shapes[column]).values()].map((rivals) => rivals.sort(byWorth))
}

export function sketchOf(model: Model, goal: Goal, rivalries: readonly Rivalry[], coarseness: Coarseness): Sketch {
  const { crowd, named, ignored } = coarseness
  const groups = rivalries.flatMap((rivals) => {
    const rest = rivals.findIndex((column, i) => i >= named || goal[column] === goal[rivals[i + crowd - 1] ?? -1])
    const alone = (rest < 0 ? rivals : rivals.slice(0, rest)).map((column) => [column])
    return rest < 0 ? alone : [...alone, rivals.slice(rest)]
  })
  const columnOf = memoized((group: Rivalry): Column => {
    const { rows, amounts } = sure((group.length === 1 ? model.program.columns : model.shapes)[sure(group[0])])
    const counts = (_: number, i: number): boolean => !ignored.has(sure(rows[i]))
    return { rows: rows.filter(counts), amounts: amounts.filter(counts) }
  })
  const worthOf = (group: Rivalry): number => sure(goal[sure(group[0])])
  const keyOf = (group: Rivalry): string => [worthOf(group), columnOf(group).rows, columnOf(group).amounts].join(' ')
  const members = [...groupBy(groups, keyOf).values()]
  return {
    program: { rows: model.program.rows, columns: members.map(([first]) => columnOf(sure(first))) },
    goal: members.map(([first]) => worthOf(sure(first))),
    members,
  }
}

/** A shaft's capacity is ignored at first where it takes this many average spaces, and the relaxation leaves it unpriced. */
const ROOMY = 4

export function roomyShaftRows({ program, rowOf, shapes }: Model, prices: readonly number[]): Set<number> {
  const loads = program.rows.map(() => ({ total: 0, count: 0 }))
  for (const { rows, amounts } of new Set(shapes)) {
    rows.forEach((row, i) => {
      const load = sure(loads[row])
      load.total += sure(amounts[i])
      load.count++
    })
  }
  return new Set(
    [...rowOf].flatMap(([{ kind, amount }, row]) => {
      const { total, count } = sure(loads[row])
      return kind === 'shaft' && prices[row] === 0 && amount * count >= ROOMY * total ? row : []
    }),
  )
}
