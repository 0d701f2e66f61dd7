import { groupBy } from '@shared/basics/lists'
import type { Column } from '../model/program'
import type { DualSimplex } from '../simplex/dual-simplex'
import { WHOLE } from './candidates'
import type { Problem } from './problem'

/** A clique is worth its row where the solution takes this much too much of it. */
const LEAST_VIOLATION = 0.05

/** Finds columns of which no two go together, and of which the relaxation's solution takes more than one in all. */
export class Cliques {
  /** By row: its upper bound, where it has no negative entry; else infinite. */
  private readonly room: Float64Array
  /** By row: what the column in hand takes of it. */
  private readonly taken: Float64Array

  constructor(private readonly problem: Problem) {
    const { rows, columns } = problem.program
    this.room = Float64Array.from(rows, ({ max }) => max)
    this.taken = new Float64Array(rows.length)
    for (const column of columns)
      for (let i = 0; i < column.rows.length; i++) if (column.amounts[i]! < 0) this.room[column.rows[i]!] = Infinity
  }

  /** Of these columns, those that overfill a row together with the given one. */
  private conflicting(column: number, among: readonly number[]): number[] {
    const { room, taken } = this
    const { columns } = this.problem.program
    const own = columns[column]!
    own.rows.forEach((row, i) => (taken[row] = own.amounts[i]!))
    const overfills = ({ rows, amounts }: Column): boolean => {
      for (let i = 0; i < rows.length; i++) if (taken[rows[i]!]! + amounts[i]! > room[rows[i]!]!) return true
      return false
    }
    const found = among.filter((other) => other !== column && overfills(columns[other]!))
    for (const row of own.rows) taken[row] = 0
    return found
  }

  /** A clique with all other columns that can join it, space by space, the most promising first. */
  private extended(clique: readonly number[], reduced: Float64Array, nearby: readonly number[]): number[] {
    const { space, lotsOf } = this.problem
    const joining = clique.reduce((left, member) => this.conflicting(member, left), nearby as number[])
    const bySpace = [
      ...groupBy(
        joining.sort((a, b) => reduced[b]! - reduced[a]!),
        (column) => space[column]!,
      ),
    ]
    const chosen: typeof bySpace = []
    for (const each of bySpace)
      if (chosen.every(([other]) => lotsOf[other]!.some((lot) => lotsOf[each[0]]!.includes(lot)))) chosen.push(each)
    return [...clique, ...chosen.flatMap(([, columns]) => columns)]
  }

  brokenIn({ support, solution, basis }: DualSimplex): number[][] {
    const parts = support.filter((column) => solution[column]! < 1 - WHOLE).sort((a, b) => solution[b]! - solution[a]!)
    const conflicts = new Map(parts.map((column) => [column, new Set(this.conflicting(column, parts))]))
    const used = new Set<number>()
    const all = [...basis.open]
    const cliques: number[][] = []
    for (const first of parts) {
      for (const second of used.has(first) ? [] : conflicts.get(first)!) {
        const clique = [first, second]
        for (const next of conflicts.get(first)!)
          if (clique.every((member) => conflicts.get(member)!.has(next))) clique.push(next)
        if (clique.reduce((total, member) => total + solution[member]!, 0) < 1 + LEAST_VIOLATION) continue
        cliques.push(this.extended(clique, basis.reduced, all))
        for (const member of clique) used.add(member)
        break
      }
    }
    return cliques
  }
}
