// HiGHS gathers no ties, so a turn would cost it a solve of the whole model. One solve can confirm all turns at once.
import type { Turn } from '@shared/allocation/queue'
import type { Bounds } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { variablesFor } from './engine'
import { maximise } from './highs/maximise'
import { bidsIn, programOf, type Variable } from './model'
import type { Program, ProgramColumn } from './model/program'
import type { SearchLimits } from './model/search-limits'
import { worthOf } from './model/solution'
import type { Ties } from './model/ties'

/**
 * The allocations that the queue puts before the one in hand. Each turn that could give a better choice gets a column,
 * and exactly one of those is 1. Its bidder must then win a better choice, and every winner before him must keep his.
 */
function programOfBetter({ model, solution }: Ties, turns: readonly Turn[], variables: readonly Variable[]): Program {
  const { rows: modelRows, columns } = programOf(model, variables)
  const rows: Bounds[] = [...modelRows]
  const winningBids = bidsIn(solution)
  const rowOfBid = new Map<Bid, number>()
  /** A row that a turn's column can make ask for one of these choices. The first bid of a choice stands for it. */
  const rowAskingFor = (choices: Turn['choices']): number => {
    for (const [bid] of choices) if (bid) rowOfBid.set(bid, rows.length)
    return rows.push({ min: 0, max: Infinity }) - 1
  }
  const oneTurnRow = rows.push({ min: 1, max: 1 }) - 1
  const winnersRows: number[] = []
  const turnColumns: ProgramColumn[] = []
  for (const { choices } of turns) {
    const wonChoice = choices.find((bids) => bids.some((bid) => winningBids.has(bid)))
    const betterChoices = wonChoice ? choices.slice(0, choices.indexOf(wonChoice)) : choices
    if (betterChoices.length > 0) {
      const askedRows = [...winnersRows, rowAskingFor(betterChoices)]
      turnColumns.push({ rows: [oneTurnRow, ...askedRows], amounts: [1, ...askedRows.map(() => -1)] })
    }
    if (wonChoice) winnersRows.push(rowAskingFor([wonChoice]))
  }
  const bidColumns = columns.map((column, i) => {
    const bid = variables[i]?.tenant?.bid
    const row = bid && rowOfBid.get(bid)
    return row === undefined ? column : { rows: [...column.rows, row], amounts: [...column.amounts, 1] }
  })
  return { rows, columns: [...bidColumns, ...turnColumns] }
}

/** Whether HiGHS proves that the queue puts none of the other ties before the allocation in hand. */
export function isProvenFirstInQueue(ties: Ties, turns: readonly Turn[], searchLimits: SearchLimits): boolean {
  const variables = variablesFor(ties.model, new Set(), searchLimits)
  const program = programOfBetter(ties, turns, variables)
  const goal = program.columns.map((_, i) => (variables[i] ? ties.criterion(variables[i]) : 0))
  const worth = worthOf(ties.solution, ties.criterion)
  const { bound, proven } = maximise(program, goal, searchLimits, { atLeast: worth, effort: 'proof' })
  return proven && bound < worth
}
