import { describeLimit } from '@shared/allocation/describe'
import type { Market } from '@shared/allocation/market'
import { say } from '@shared/messages'
import { mpsOf } from './highs/integer-program'
import { modelOf, OBJECTIVE, programOf } from './model'
import { plainVariables } from './model/vacancy'

/** The papers' program for a round, for an auditor's own solver, with a key to its names after the data. */
export function auditModel(market: Market, fallback: number): string {
  const model = modelOf(market, fallback)
  const { lotRows, rowOf } = model
  const variables = plainVariables(model)
  const key = [
    'The minimum is minus the objective, in cents. Rows that are not named here let a bidder win once, or all or nothing.',
    ...[...lotRows].map(([{ id }, row]) => `r${row}: lot ${id}`),
    ...[...rowOf].map(([limit, row]) => `r${row}: ${say('en', describeLimit(market.building, limit))}`),
    ...variables.map(
      ({ tenant, space, shaft }, column) =>
        `c${column}: ${tenant ? `bidder ${tenant.bid.bidder}` : 'vacant'}, ${space.key}, shaft ${shaft?.id}`,
    ),
  ]
  return (
    mpsOf(programOf(model, variables), variables.map(OBJECTIVE)) +
    key.map((line) => `* ${line.replace(/\p{Cc}/gu, ' ')}\n`).join('')
  )
}
