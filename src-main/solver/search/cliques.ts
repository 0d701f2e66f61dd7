import { groupBy } from '@shared/basics/lists'
import type { ProgramColumn } from '../model/program'
import type { DualSimplex } from '../simplex/dual-simplex'
import { INTEGRALITY_TOLERANCE } from './candidates'
import type { Problem } from './problem'

/** A clique is worth a row where the solution takes at least this much more than one of its columns in all. */
const LEAST_VIOLATION = 0.05

/** Finds columns of which no two go together, and of which the relaxation's solution takes more than one in all. */
export class Cliques {
  /** By row: its upper bound where the row has no negative entry, and else infinite. */
  private readonly capacity: Float64Array
  /** By row: what the column that is being compared adds to the row. */
  private readonly load: Float64Array

  constructor(private readonly problem: Problem) {
    const { rows, columns } = problem.program
    this.capacity = Float64Array.from(rows, ({ max }) => max)
    this.load = new Float64Array(rows.length)
    for (const column of columns)
      for (let i = 0; i < column.rows.length; i++) if (column.amounts[i]! < 0) this.capacity[column.rows[i]!] = Infinity
  }

  /** The columns of `among` that overfill a row together with `column`. */
  private conflicting(column: number, among: readonly number[]): number[] {
    const { capacity, load } = this
    const { columns } = this.problem.program
    const entries = columns[column]!
    entries.rows.forEach((row, i) => (load[row] = entries.amounts[i]!))
    const overfills = ({ rows, amounts }: ProgramColumn): boolean => {
      for (let i = 0; i < rows.length; i++) if (load[rows[i]!]! + amounts[i]! > capacity[rows[i]!]!) return true
      return false
    }
    const conflicts = among.filter((other) => other !== column && overfills(columns[other]!))
    for (const row of entries.rows) load[row] = 0
    return conflicts
  }

  /** Extends a clique with the other columns that can join it, space by space, the most promising first. */
  private extended(clique: readonly number[], reduced: Float64Array, openColumns: readonly number[]): number[] {
    const { space, lotsOf } = this.problem
    const joining = clique.reduce((joinable, member) => this.conflicting(member, joinable), openColumns as number[])
    const bySpace = [
      ...groupBy(
        joining.sort((a, b) => reduced[b]! - reduced[a]!),
        (column) => space[column]!,
      ),
    ]
    const joiningSpaces: typeof bySpace = []
    for (const spaceColumns of bySpace)
      if (joiningSpaces.every(([other]) => lotsOf[other]!.some((lot) => lotsOf[spaceColumns[0]]!.includes(lot))))
        joiningSpaces.push(spaceColumns)
    return [...clique, ...joiningSpaces.flatMap(([, columns]) => columns)]
  }

  brokenIn({ support, solution, basis }: DualSimplex): number[][] {
    const fractional = support
      .filter((column) => solution[column]! < 1 - INTEGRALITY_TOLERANCE)
      .sort((a, b) => solution[b]! - solution[a]!)
    const conflicts = new Map(fractional.map((column) => [column, new Set(this.conflicting(column, fractional))]))
    const inSomeClique = new Set<number>()
    const openColumns = [...basis.open]
    const cliques: number[][] = []
    for (const first of fractional) {
      for (const second of inSomeClique.has(first) ? [] : conflicts.get(first)!) {
        const clique = [first, second]
        for (const next of conflicts.get(first)!)
          if (clique.every((member) => conflicts.get(member)!.has(next))) clique.push(next)
        if (clique.reduce((total, member) => total + solution[member]!, 0) < 1 + LEAST_VIOLATION) continue
        cliques.push(this.extended(clique, basis.reduced, openColumns))
        for (const member of clique) inSomeClique.add(member)
        break
      }
    }
    return cliques
  }
}
