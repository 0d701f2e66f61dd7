import type { Limit } from '@shared/allocation/limits'
import { groupBy } from '@shared/basics/lists'
import type { Lot } from '@shared/building/building'
import type { Criterion, Model, Variable } from '.'

/** The model without these limits. */
export function lifting(model: Model, lifted: readonly Limit[]): Model {
  const free = new Set(lifted.map((limit) => model.rowOf.get(limit)))
  return { ...model, rows: model.rows.map((row, i) => (free.has(i) ? { min: -Infinity, max: Infinity } : row)) }
}

export function withMinimum(model: Model, of: Criterion, min: number): Model {
  return { ...model, minima: [...model.minima, { of, min }] }
}

/** The model in which these lots go to these variables, which need not be its own, and to nothing else. */
export function reserving(model: Model, variables: readonly Variable[], lots: ReadonlySet<Lot>): Model {
  return {
    ...model,
    variables: [...variables, ...model.variables.filter(({ space }) => !space.lots.some((lot) => lots.has(lot)))],
    vacantLots: new Set([...model.vacantLots].filter((lot) => !lots.has(lot))),
  }
}

/** Where a bidder can win several bids, his ticket counts once: each bid comes with and without it, and one may have it. */
export function withEachTicketOnce(model: Model): Model {
  const rows = [...model.rows]
  const byBidder = groupBy(model.variables, ({ tenant }) => tenant?.bid.bidder)
  const variables = [...byBidder.values()].flatMap((own) => {
    const once = rows.push({ min: -Infinity, max: 1 }) - 1
    return own.flatMap((variable) => {
      if (variable.ticket === 0) return variable
      const drawn = { ...variable, rows: [...variable.rows, once], amounts: [...variable.amounts, 1] }
      return [drawn, { ...variable, ticket: 0 }]
    })
  })
  return { ...model, rows, variables }
}
