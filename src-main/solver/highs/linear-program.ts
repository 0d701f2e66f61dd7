import { highs } from './library'

const { modelStatus } = highs.constants

/** A linear program that is built up and solved again as it changes. Columns have no upper bound. */
export interface IncrementalProgram {
  readonly addColumn: (min: number, cost: number) => number
  readonly addRow: (min: number, max: number, columns: readonly number[], weights: readonly number[]) => number
  /** Takes a column out of a row, and gives the row a new lower bound. */
  readonly release: (row: number, column: number, min: number) => void
  readonly minimise: () => { readonly values: Float64Array; readonly duals: Float64Array }
}

export function withLinearProgram<T>(use: (lp: IncrementalProgram) => T): T {
  const model = highs.createModel()
  let columns = 0
  let rows = 0
  try {
    model.options.set({ output_flag: false, presolve: 'off' })
    return use({
      addColumn: (min, cost) => {
        model.addCol(cost, min, Infinity, { indices: [], values: [] })
        return columns++
      },
      addRow: (min, max, indices, values) => {
        model.addRow(min, max, { indices, values })
        return rows++
      },
      release: (row, column, min) => {
        model.changeCoefficient(row, column, 0)
        model.changeRowBounds(row, min, Infinity)
      },
      minimise: () => {
        model.run()
        // These programs always have a solution, so only rounding can hide it.
        for (const tolerance of [1e-6, 1e-5, 1e-4]) {
          if (model.getModelStatus() === modelStatus.optimal) break
          model.clearSolver()
          model.options.set({ primal_feasibility_tolerance: tolerance })
          model.run()
        }
        if (model.getModelStatus() !== modelStatus.optimal)
          throw new Error(`HiGHS ended with status ${model.getModelStatus()}`)
        const { colValue, rowDual } = model.getSolution()
        return { values: colValue, duals: rowDual }
      },
    })
  } finally {
    model.dispose()
  }
}
