import type { Limit } from '@shared/allocation/limits'
import { groupBy } from '@shared/basics/lists'
import type { Lot } from '@shared/building/building'
import type { Criterion, Model, Variable } from '.'

/** The model without these limits. */
export function withoutLimits(model: Model, lifted: readonly Limit[]): Model {
  const liftedRows = new Set(lifted.map((limit) => model.rowOf.get(limit)))
  return { ...model, rows: model.rows.map((row, i) => (liftedRows.has(i) ? { min: -Infinity, max: Infinity } : row)) }
}

export function withMinimum(model: Model, of: Criterion, min: number): Model {
  return { ...model, minima: [...model.minima, { of, min }] }
}

/** The model in which these lots can go only to these variables, which need not be among the model's variables. */
export function withLotsReserved(model: Model, variables: readonly Variable[], lots: ReadonlySet<Lot>): Model {
  return {
    ...model,
    variables: [...variables, ...model.variables.filter(({ space }) => !space.lots.some((lot) => lots.has(lot)))],
    vacantLots: new Set([...model.vacantLots].filter((lot) => !lots.has(lot))),
  }
}

/**
 * Makes a bidder's ticket count once where the bidder can win several bids. Each bid gets a variable with the ticket
 * and one without, and a new row lets the bidder win at most one variable with the ticket.
 */
export function withEachTicketOnce(model: Model): Model {
  const rows = [...model.rows]
  const byBidder = groupBy(model.variables, ({ tenant }) => tenant?.bid.bidder)
  const variables = [...byBidder.values()].flatMap((bidderVariables) => {
    const ticketRow = rows.push({ min: -Infinity, max: 1 }) - 1
    return bidderVariables.flatMap((variable) => {
      if (variable.ticket === 0) return variable
      const withTicket = { ...variable, rows: [...variable.rows, ticketRow], amounts: [...variable.amounts, 1] }
      return [withTicket, { ...variable, ticket: 0 }]
    })
  })
  return { ...model, rows, variables }
}
