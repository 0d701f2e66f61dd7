import { occupantOf } from '@shared/allocation/check'
import { limitsOf, shaftsOpenTo, type Limit, type Limits, type Load, type Occupant } from '@shared/allocation/limits'
import { ticketIn, type Market } from '@shared/allocation/market'
import { assertDefined } from '@shared/basics/assert'
import { compareText, groupBy } from '@shared/basics/lists'
import type { Bounds, Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { Building, Lot } from '@shared/building/building'
import type { Shaft } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { withAtLeast, type ProgramColumn, type Program } from './program'

/** A 0/1 variable: a bid or a vacancy on a space and a shaft, with its column. */
export interface Variable extends ProgramColumn, Occupant {
  /** A `relaxed` vacancy takes no shaft. A lot that is `leftOver` is in no valid space, which only a study allows. */
  readonly kind: 'exact' | 'relaxed' | 'leftOver'
  readonly shaft: Shaft | null
  readonly objective: Cents
  readonly ticket: number
}

/** The variables that are 1. */
export type Solution = readonly Variable[]

export function bidsIn(variables: readonly Variable[]): Set<Bid> {
  return new Set(variables.flatMap(({ tenant }) => tenant?.bid ?? []))
}

/** What is maximised: a whole number for each variable, never negative, and no less for a vacancy's parts than for it. */
export type Criterion = (variable: Variable) => number

export const OBJECTIVE: Criterion = ({ objective }) => objective
export const RENT: Criterion = ({ tenant }) => tenant?.bid.rent ?? 0
export const LOTTERY: Criterion = ({ ticket }) => ticket
export const NOTHING: Criterion = () => 0

/** Which row stands for each lot and each limit. The rows of the lots come first. */
export interface RowIndex {
  readonly building: Building
  readonly limits: Limits
  readonly lotRows: ReadonlyMap<Lot, number>
  readonly rowOf: ReadonlyMap<Limit, number>
}

/** The papers' integer program. Vacant spaces can be very many, so their variables are made only as they are needed. */
export interface Model extends RowIndex {
  readonly rows: readonly Bounds[]
  readonly variables: readonly Variable[]
  /** Any valid space within these lots may be vacant. */
  readonly vacantLots: ReadonlySet<Lot>
  readonly minima: readonly { readonly of: Criterion; readonly min: number }[]
}

export function columnOf({ lotRows, rowOf }: RowIndex, space: Space, loads: readonly Load[]): ProgramColumn {
  const rows = space.lots.map((lot) => assertDefined(lotRows.get(lot)))
  const amounts = rows.map(() => 1)
  for (const [limit, amount] of loads) {
    rows.push(assertDefined(rowOf.get(limit)))
    amounts.push(amount)
  }
  return { rows, amounts }
}

/** The solver's pick among ties depends on the order of the bids, and must not depend on the order of entry. */
function inFixedOrder(bids: readonly Bid[]): Bid[] {
  return bids.toSorted((a, b) => compareText(a.bidder, b.bidder) || compareText(a.space.key, b.space.key))
}

/** Makes a bid's variables, one for each shaft. Bids that differ in nothing but bidder and rent share the work. */
function variableMaker(
  market: Market,
  rowIndex: RowIndex,
): (bid: Bid, ticket: number, bidderEntries: ProgramColumn) => Variable[] {
  const columnsByTerms = new Map<string, { shaft: Shaft; column: ProgramColumn }[]>()
  return (bid, ticket, bidderEntries) => {
    const occupant = occupantOf(market, bid)
    const { space, tenant } = occupant
    const key = [space.key, bid.shaft?.id, tenant?.type.id, bid.use.id, ...bid.extras].join('\n')
    const shafts =
      columnsByTerms.get(key) ??
      shaftsOpenTo(occupant).map((shaft) => ({
        shaft,
        column: columnOf(rowIndex, space, rowIndex.limits.loadsOf(occupant, shaft)),
      }))
    columnsByTerms.set(key, shafts)
    return shafts.map(({ shaft, column }) => ({
      rows: column.rows.concat(bidderEntries.rows),
      amounts: column.amounts.concat(bidderEntries.amounts),
      space,
      tenant,
      kind: 'exact',
      shaft,
      objective: bid.rent,
      ticket,
    }))
  }
}

export function modelOf(market: Market, fallback = 0): Model {
  const { building } = market
  const limits = limitsOf(building, market.fallbacks[fallback - 1], market.moved)
  const rows: Bounds[] = []
  const addRow = (min: number, max: number): number => rows.push({ min, max }) - 1
  const lotRows = new Map(building.freeLots.map((lot) => [lot, addRow(1, 1)]))
  const rowOf = new Map(
    limits.all.map((limit) => {
      const remainingAmount = limit.amount - (limits.occupied.get(limit) ?? 0)
      return [limit, limit.side === 'min' ? addRow(remainingAmount, Infinity) : addRow(-Infinity, remainingAmount)]
    }),
  )
  const rowIndex = { building, limits, lotRows, rowOf }
  const variablesOf = variableMaker(market, rowIndex)

  const variables = [...groupBy(inFixedOrder(market.bids), (bid) => bid.bidder)].flatMap(([bidder, bids]) => {
    const ticket = ticketIn(market, bidder)
    if (bidderOf(market, bidder).allOrNothing) {
      // Each further bid wins exactly when the bidder's first bid does, which carries the ticket.
      const linkRows = bids.slice(1).map(() => addRow(0, 0))
      return bids.flatMap((bid, i) =>
        i === 0
          ? variablesOf(bid, ticket, { rows: linkRows, amounts: linkRows.map(() => -1) })
          : variablesOf(bid, 0, { rows: linkRows.slice(i - 1, i), amounts: [1] }),
      )
    }
    const winsOnce = market.several ? { rows: [], amounts: [] } : { rows: [addRow(-Infinity, 1)], amounts: [1] }
    return bids.flatMap((bid) => variablesOf(bid, ticket, winsOnce))
  })
  return { ...rowIndex, rows, variables, vacantLots: new Set(building.freeLots), minima: [] }
}

/** The model's rows, with these variables as the columns. */
export function programOf({ rows, minima }: Model, variables: readonly Variable[]): Program {
  return minima.reduce<Program>((program, { of, min }) => withAtLeast(program, variables.map(of), min), {
    rows,
    columns: variables,
  })
}
