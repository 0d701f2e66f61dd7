import { occupantOf, type Placement } from '../../src-shared/allocation/check'
import { shaftsOpenTo, type Limit, type Limits, type Occupant } from '../../src-shared/allocation/limits'
import { ticketOf, vacantValue, type Market } from '../../src-shared/allocation/market'
import type { Allocation } from '../../src-shared/allocation/outcome'
import type { Bid } from '../../src-shared/auction/bid'
import { bidderOf } from '../../src-shared/auction/state'
import { lotIds, type Space } from '../../src-shared/building/space'
import { compareText, groupBy } from '../../src-shared/lists'
import { sure } from '../../src-shared/result'
import type { Bounds } from '../../src-shared/units'
import type { Choice, Column, Goal, Program } from './program'

/** The papers' integer program: a column for each bid and shaft, and for each vacant space and shaft. */
export interface Model {
  readonly program: Program
  /** What each column stands for. */
  readonly placements: readonly Placement[]
  readonly rowOf: ReadonlyMap<Limit, number>
  readonly goals: Readonly<Record<'objective' | 'rent' | 'lottery', Goal>>
}

/** In an order that does not depend on the order in which they were entered, since the solver's picks among ties do. */
function inFixedOrder(bids: readonly Bid[]): Bid[] {
  return bids.toSorted((a, b) => compareText(a.bidder, b.bidder) || compareText(a.space.key, b.space.key))
}

export function modelOf(market: Market, spaces: readonly Space[], limits: Limits): Model {
  const rows: Bounds[] = []
  const addRow = (min: number, max: number): number => rows.push({ min, max }) - 1
  const lotRows = new Map(market.building.lots.all.map((lot) => [lot, addRow(1, 1)]))
  const rowOf = new Map(
    limits.all.map((limit) => [
      limit,
      limit.side === 'min' ? addRow(limit.amount, Infinity) : addRow(-Infinity, limit.amount),
    ]),
  )

  const columns: Column[] = []
  const placements: Placement[] = []
  const lottery: number[] = []
  const addColumns = (
    occupant: Occupant,
    ticket: number,
    own: readonly (readonly [row: number, amount: number])[],
  ): void => {
    for (const shaft of shaftsOpenTo(occupant)) {
      const entries = [
        ...occupant.space.lots.map((lot) => [sure(lotRows.get(lot)), 1] as const),
        ...limits.loadsOf(occupant, shaft).map(([limit, amount]) => [sure(rowOf.get(limit)), amount] as const),
        ...own,
      ]
      columns.push({ rows: entries.map(([row]) => row), amounts: entries.map(([, amount]) => amount) })
      placements.push({ ...occupant, shaft })
      lottery.push(ticket)
    }
  }

  for (const [bidder, bids] of groupBy(inFixedOrder(market.bids), (bid) => bid.bidder)) {
    const ticket = ticketOf(market.seed, bidder)
    if (bidderOf(market, bidder).allOrNothing) {
      // Each further bid wins exactly as often as his first, which carries his ticket.
      const [first, ...others] = bids.map((bid) => occupantOf(market, bid))
      const links = others.map(() => addRow(0, 0))
      addColumns(
        sure(first),
        ticket,
        links.map((row) => [row, -1]),
      )
      others.forEach((occupant, i) => addColumns(occupant, 0, [[sure(links[i]), 1]]))
    } else {
      const once = addRow(-Infinity, 1)
      for (const bid of bids) addColumns(occupantOf(market, bid), ticket, [[once, 1]])
    }
  }
  for (const space of spaces) addColumns({ space, tenant: null }, 0, [])

  const rent = placements.map(({ tenant }) => tenant?.bid.rent ?? 0)
  const objective = placements.map(({ space, tenant }) => tenant?.bid.rent ?? vacantValue(market.building, space))
  return { program: { rows, columns }, placements, rowOf, goals: { objective, rent, lottery } }
}

/** The model's program without these limits. */
export function lifting({ program, rowOf }: Model, lifted: readonly Limit[]): Program {
  const free = new Set(lifted.map((limit) => rowOf.get(limit)))
  return { ...program, rows: program.rows.map((row, i) => (free.has(i) ? { min: -Infinity, max: Infinity } : row)) }
}

export function allocationOf({ placements }: Model, choice: Choice): Allocation {
  const allocation: Allocation = { winners: [], vacant: [] }
  for (const { space, shaft, tenant } of choice.map((column) => sure(placements[column]))) {
    const lots = lotIds(space)
    if (tenant) allocation.winners.push({ bidder: tenant.bid.bidder, lots, rent: tenant.bid.rent, shaft: shaft.id })
    else allocation.vacant.push({ lots, shaft: shaft.id })
  }
  return allocation
}
