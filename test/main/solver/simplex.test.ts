// The search's bound holds at any prices, so a fault in the simplex would show there only as slowness.
import { describe, expect, test } from 'vitest'
import { highs } from '@main/solver/highs/library'
import { solvedRoot } from '@main/solver/search/root'
import { DualSimplex } from '@main/solver/simplex/dual-simplex'
import { Factors } from '@main/solver/simplex/factors'
import { RatioTest } from '@main/solver/simplex/ratio-test'
import { sum } from '@shared/basics/lists'
import { firstMarket, firstRoundFrom } from '../../support/auctions'
import { sample } from '../../support/files'
import { seeded } from '../../support/small-auctions'
import { plainProblemOf } from './fixtures'

const TOLERANCE = 1e-5
/** No solution of these programs is worth so little. */
const NO_CUTOFF = -1e5

const range = (count) => [...Array(count).keys()]
const allColumnsOf = (program) => Int32Array.from(program.cost.keys())
const largestDifference = (a, b) => Math.max(0, ...Array.from(a, (value, i) => Math.abs(value - b[i])))

/** Each column is a list of `[row, amount]`. */
function matrixOf(columns) {
  const start = new Int32Array(columns.length + 1)
  columns.forEach((entries, column) => (start[column + 1] = start[column] + entries.length))
  const entries = columns.flat()
  return {
    start,
    index: Int32Array.from(entries, ([row]) => row),
    amount: Float64Array.from(entries, ([, amount]) => amount),
  }
}

function entriesOf({ start, index, amount }, column) {
  return range(start[column + 1] - start[column]).map((k) => [index[start[column] + k], amount[start[column] + k]])
}

function rowTotalsOf(matrix, rows, values) {
  const totals = new Float64Array(rows)
  values.forEach((value, column) => {
    if (value !== 0) for (const [row, amount] of entriesOf(matrix, column)) totals[row] += value * amount
  })
  return totals
}

/** Entries and costs of both signs, equations among the rows, and bounds that lie round a random solution. */
function randomProgram(seed, rows = 5 + (seed % 25), columns = 3 * rows) {
  const { between, random, pick } = seeded(seed)
  const entry = (row) => [row, (pick([1, 1, -1]) * between(10, 300)) / 100]
  const matrix = matrixOf(
    range(columns).map(() => range(rows).flatMap((row) => (random(4 / rows) ? [entry(row)] : []))),
  )
  const solution = range(columns).map(() => pick([0, 1, between(0, 100) / 100]))
  const totals = rowTotalsOf(matrix, rows, solution)
  const margins = range(rows).map(() => pick([0, 0.5, 2, 20]))
  return {
    columns: matrix,
    cost: Float64Array.from(range(columns), () => between(-300, 900) / 100),
    min: totals.map((total, row) => total - margins[row]),
    max: totals.map((total, row) => total + margins[row]),
  }
}

/** Lots in a ring, each taken exactly once. Many columns are equal or cost the same a lot, and the last rows are copies. */
function degenerateProgram(seed) {
  const { between, pick } = seeded(seed)
  const lots = between(8, 30)
  const copies = 3
  const spaces = [
    ...range(lots).map((lot) => [lot]),
    ...range(5 * lots).map((i) => range(between(2, 4)).map((k) => (i + k * (1 + (i % 2))) % lots)),
  ]
  const rowsOf = (space) => [...space, ...space.filter((lot) => lot < copies).map((lot) => lots + lot)]
  return {
    columns: matrixOf(spaces.map((space) => rowsOf(space).map((row) => [row, 1]))),
    cost: Float64Array.from(spaces, ({ length }) => (length === 1 ? 0 : length + pick([0, 0, 0, 1]))),
    min: new Float64Array(lots + copies).fill(1),
    max: new Float64Array(lots + copies).fill(1),
  }
}

/** The optimum with only these columns open; null where there is no solution. */
function optimumInHighs({ columns, cost, min, max }, open) {
  const size = { numCols: cost.length, numRows: min.length }
  const colUpper = new Float64Array(cost.length)
  for (const column of open) colUpper[column] = 1
  const model = highs.createModel({
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    colCost: cost,
    colLower: new Float64Array(cost.length),
    colUpper,
    rowLower: min,
    rowUpper: max,
    matrix: { format: 'csc', ...size, starts: columns.start, indices: columns.index, values: columns.amount },
  })
  try {
    model.options.set({ output_flag: false, presolve: 'off' })
    model.run()
    const { optimal, infeasible } = highs.constants.modelStatus
    expect([optimal, infeasible]).toContain(model.getModelStatus())
    return model.getModelStatus() === optimal ? model.getObjectiveValue() : null
  } finally {
    model.dispose()
  }
}

/** What the duals prove that no solution exceeds, worked out from the program and the duals alone. */
function dualBoundOf({ program, open, size, rows, reduced, columns }) {
  const duals = new Float64Array(program.min.length)
  for (const row of rows.slice(0, size)) duals[row] = reduced[columns + row]
  const profitOf = (column) =>
    program.cost[column] - sum(entriesOf(program.columns, column), ([row, amount]) => duals[row] * amount)
  return (
    sum(duals.entries(), ([row, dual]) => dual * (dual > 0 ? program.max[row] : program.min[row])) +
    sum(open, (column) => Math.max(0, profitOf(column)))
  )
}

function simplexOn(program, startingRows = []) {
  const simplex = new DualSimplex(program)
  for (const row of startingRows) simplex.basis.addRow(row)
  simplex.basis.widenTo(allColumnsOf(program))
  return simplex
}

/** `mustStop` is asked at least once in 30 pivots, so a simplex that cycles ends as unfinished. */
function optimise(simplex, cutoff = NO_CUTOFF) {
  let asked = 0
  return simplex.optimise(cutoff, () => ++asked > 200)
}

/** The solution is feasible, and it, the objective and the duals' bound all equal the optimum. */
function expectOptimum({ basis, solution, support }, optimum, label) {
  const { columns, cost, min, max } = basis.program
  const open = new Set(basis.open)
  const totals = rowTotalsOf(columns, min.length, solution)
  const errors = {
    objective: Math.abs(basis.objective - optimum),
    primal: Math.abs(sum(support, (column) => cost[column] * solution[column]) - optimum),
    dual: Math.abs(dualBoundOf(basis) - optimum),
    rows: Math.max(...totals.map((total, row) => Math.max(min[row] - total, total - max[row]))),
    columns: Math.max(...solution.map((value, column) => Math.max(-value, value - Number(open.has(column))))),
  }
  const tooLarge = Object.entries(errors).filter(([, error]) => !(error < TOLERANCE))
  expect(tooLarge, label).toEqual([])
}

/** Solves on from where the simplex is, and returns the optimum. Where there is none, the duals must prove that. */
function expectSameAsHighs(simplex, label) {
  const optimum = optimumInHighs(simplex.basis.program, simplex.basis.open)
  expect(optimise(simplex), label).toBe(optimum === null ? 'cutOff' : 'optimal')
  if (optimum === null) expect(dualBoundOf(simplex.basis), label).toBeLessThan(NO_CUTOFF)
  else expectOptimum(simplex, optimum, label)
  return optimum
}

describe('against HiGHS', () => {
  test('random programs have the same optimum, whether their rows take part from the start or join when broken', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const program = randomProgram(seed)
      const simplex = simplexOn(program, seed % 2 ? program.min.keys() : [])
      expect(expectSameAsHighs(simplex, `seed ${seed}`)).not.toBeNull()
    }
  })

  test('so have degenerate programs with rows that depend on each other', () => {
    for (let seed = 1; seed <= 20; seed++)
      expect(expectSameAsHighs(simplexOn(degenerateProgram(seed)), `seed ${seed}`)).not.toBeNull()
  })

  test('so have programs that take many factorisations', () => {
    for (let seed = 1; seed <= 3; seed++) {
      const program = randomProgram(seed, 120)
      const simplex = simplexOn(program, program.min.keys())
      const { factors } = simplex.basis
      const factorise = factors.factorise.bind(factors)
      const succeeded = []
      factors.factorise = (...basis) => (succeeded[succeeded.length] = factorise(...basis))
      expectSameAsHighs(simplex, `seed ${seed}`)
      expect(succeeded.length, `seed ${seed}`).toBeGreaterThan(3)
      expect(succeeded, `seed ${seed}`).not.toContain(false)
    }
  })

  test('where moved rows leave no solution, the duals prove it', () => {
    let infeasible = 0
    for (let seed = 1; seed <= 30; seed++) {
      const program = randomProgram(seed)
      for (const row of [0, 1, 2]) for (const bounds of [program.min, program.max]) bounds[row] += 5
      if (expectSameAsHighs(simplexOn(program), `seed ${seed}`) === null) infeasible++
    }
    expect(infeasible).toBeGreaterThan(8)
    expect(infeasible).toBeLessThan(25)
  })

  test('a cutoff above the optimum stops it with duals that prove so, and one below does not', () => {
    for (let seed = 1; seed <= 10; seed++) {
      const program = randomProgram(seed)
      const optimum = optimumInHighs(program, allColumnsOf(program))
      const simplex = simplexOn(program)
      expect(optimise(simplex, optimum + 0.5), `seed ${seed}`).toBe('cutOff')
      expect(dualBoundOf(simplex.basis), `seed ${seed}`).toBeLessThan(optimum + 0.5)
      expect(optimise(simplex, optimum - 0.5), `seed ${seed}`).toBe('optimal')
      expectOptimum(simplex, optimum, `seed ${seed}`)
    }
  })

  test('it goes on from its basis after columns close, after a snapshot is restored, and after columns open', () => {
    const seen = { feasible: 0, infeasible: 0, restoredByUndoing: 0, restoredByFactorising: 0 }
    for (let seed = 1; seed <= 16; seed++) {
      const label = `seed ${seed}`
      const { random } = seeded(seed)
      const program = seed % 4 ? randomProgram(seed) : degenerateProgram(seed)
      const simplex = simplexOn(program)
      const { basis } = simplex
      const optimum = expectSameAsHighs(simplex, label)
      basis.dropSlackRows()
      const snapshot = basis.save()
      for (const closedPart of [0.05, 0.15, 0.4]) {
        basis.narrowTo(basis.open.filter(() => !random(closedPart)))
        basis.compact()
        seen[expectSameAsHighs(simplex, label) === null ? 'infeasible' : 'feasible']++
        seen[basis.factorisedAs === snapshot ? 'restoredByUndoing' : 'restoredByFactorising']++
        basis.restore(snapshot)
        expect(basis.weights.slice(0, basis.size), label).toEqual(snapshot.weights)
        expect(simplex.iterate(NO_CUTOFF, 0), `${label} needs no pivot once restored`).toBe('optimal')
        optimise(simplex)
        expectOptimum(simplex, optimum, label)
      }
      basis.narrowTo(basis.open.filter(() => random(0.9)))
      optimise(simplex)
      basis.widenTo(allColumnsOf(program))
      expect(optimise(simplex), label).toBe('optimal')
      expectOptimum(simplex, optimum, label)
    }
    expect(Object.entries(seen).filter(([, count]) => count < 5)).toEqual([])
  })

  test('the sample’s first round has the same optimum with its cliques, and again once its largest shares close', async () => {
    const market = firstMarket(await firstRoundFrom(sample('setup.json'), sample('bidders.csv'), sample('round-1.csv')))
    const uncut = plainProblemOf(market).problem
    let asked = 0
    const { problem, simplex } = solvedRoot(uncut, () => ++asked > 1000)
    expect(problem.relaxation.min.length).toBeGreaterThan(uncut.relaxation.min.length)
    expectOptimum(simplex, optimumInHighs(problem.relaxation, simplex.basis.open), 'the root')

    const closed = simplex.support.toSorted((a, b) => simplex.solution[b] - simplex.solution[a]).slice(0, 10)
    simplex.basis.narrowTo(simplex.basis.open.filter((column) => !closed.includes(column)))
    expect(expectSameAsHighs(simplex, 'the branch')).not.toBeNull()
  })
})

// A factorisation works everything out anew, and so would hide a faulty pivot from the tests above.
test('each pivot keeps the duals feasible, and updates the values, the objective and the weights exactly', () => {
  let pivots = 0
  for (let seed = 1; seed <= 12; seed++) {
    const program = randomProgram(seed, 20)
    const simplex = simplexOn(program, program.min.keys())
    const { basis } = simplex
    const squaredNormOfInverseRow = (place) => {
      const row = new Float64Array(basis.size)
      basis.factors.solveTransposed(
        row.map((_, i) => Number(i === place)),
        row,
      )
      return sum(row, (entry) => entry * entry)
    }
    while (simplex.iterate(NO_CUTOFF, 1) === 'unfinished' && basis.factors.pivots < 25)
      expect(dualBoundOf(basis), `seed ${seed}`).toBeCloseTo(basis.objective, 6)
    pivots += basis.factors.pivots
    const updatedValues = basis.values.slice()
    basis.refresh()
    expect(largestDifference(updatedValues, basis.values), `values, seed ${seed}`).toBeLessThan(TOLERANCE)
    const weights = range(basis.size).map(squaredNormOfInverseRow)
    expect(largestDifference(weights, basis.weights), `weights, seed ${seed}`).toBeLessThan(TOLERANCE)
  }
  expect(pivots).toBeGreaterThan(150)
})

test('a singular basis gives way to the slacks, and the optimum is still found', () => {
  const program = degenerateProgram(1)
  const simplex = simplexOn(program, program.min.keys())
  const { basis } = simplex
  // Where every basic variable is a column, a row and its copy are equal.
  for (const place of range(basis.size)) {
    basis.variables[place] = place
    basis.side[place] = 0
  }
  expect(new Factors(basis.size).factorise(basis.size, basis.variables, program.columns, basis.placeOfRow)).toBe(false)
  expect(expectSameAsHighs(simplex, 'after starting over')).not.toBeNull()
})

test('the factors solve one matrix after another, where entries cancel and some matrices are singular', () => {
  const size = 10
  const places = Int32Array.from(range(size))
  const factors = new Factors(size)
  let singular = 0
  for (let seed = 1; seed <= 200; seed++) {
    const { between, random, pick } = seeded(seed)
    const matrix = matrixOf(
      range(size).map(() => range(size).flatMap((row) => (random(0.4) ? [[row, pick([1, -1])]] : []))),
    )
    const isRegular = factors.factorise(size, places, matrix, places)
    expect(isRegular, `seed ${seed}`).toBe(new Factors(size).factorise(size, places, matrix, places))
    if (!isRegular) {
      singular++
      continue
    }
    const expected = range(size).map(() => between(-9, 9))
    const solved = new Float64Array(size)
    factors.solve(rowTotalsOf(matrix, size, expected), solved)
    expect(largestDifference(expected, solved), `seed ${seed}`).toBeLessThan(1e-9)
  }
  expect(singular).toBeGreaterThan(10)
  expect(singular).toBeLessThan(100)
})

test('the factors do not pivot on a tiny entry, though its row is the shortest', () => {
  const rows = [
    [1e-13, 1, 0, 0],
    [1, 1, 1, 1],
    [0, 1, 2, 1],
    [0, 1, 1, 3],
  ]
  const matrix = matrixOf(range(4).map((column) => rows.flatMap((row, i) => (row[column] ? [[i, row[column]]] : []))))
  const places = Int32Array.from(range(4))
  const factors = new Factors(4)
  const expected = [0.1, 0.7, 1.3, 1.9]
  const solved = new Float64Array(4)
  expect(factors.factorise(4, places, matrix, places)).toBe(true)
  factors.solve(rowTotalsOf(matrix, 4, expected), solved)
  expect(largestDifference(expected, solved)).toBeLessThan(1e-9)
})

describe('the ratio test', () => {
  /** Each candidate is `[room, pivot]`, and has a range of 1. */
  function choose(candidates, infeasibility) {
    const ratioTest = new RatioTest(new Float64Array(candidates.length).fill(1))
    candidates.forEach(([room, pivot], variable) => ratioTest.add(variable, room, pivot))
    const entering = ratioTest.choose(infeasibility)
    const { variables, flips, step, fall } = ratioTest
    return { entering, flipped: [...variables.slice(0, flips)], step, fall }
  }
  const WITH_RATIOS_3_1_2 = [
    [6, 2],
    [1, 1],
    [4, 2],
  ]

  test.each([
    [0.5, { entering: 1, flipped: [], step: 1, fall: 0.5 }],
    [2, { entering: 2, flipped: [1], step: 2, fall: 3 }],
    [4, { entering: 0, flipped: [1, 2], step: 3, fall: 8 }],
    [6, { entering: -1, flipped: [1, 2, 0], step: 3, fall: 14 }],
  ])('flips the nearest candidates for as long as an infeasibility of %d lasts', (infeasibility, expected) => {
    expect(choose(WITH_RATIOS_3_1_2, infeasibility)).toEqual(expected)
  })

  test('takes the larger pivot where two ratios are nearly equal', () => {
    const candidates = [
      [0.001, 0.001],
      [1 + 1e-10, 1],
    ]
    expect(choose(candidates, 0.0001)).toMatchObject({ entering: 1, flipped: [] })
  })
})
