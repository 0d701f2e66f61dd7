import { occupantOf, type Placement } from '@shared/allocation/check'
import { limitsOf, shaftsOpenTo, type Limit, type Occupant } from '@shared/allocation/limits'
import { ticketIn, vacantValue, type Market } from '@shared/allocation/market'
import type { Allocation } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { joinIds } from '@shared/basics/ids'
import { compareText, groupBy } from '@shared/basics/lists'
import type { Bounds } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { Building, Lot } from '@shared/building/building'
import type { Shaft } from '@shared/building/setup'
import { lotIds } from '@shared/building/space'
import { spacesOf } from '@shared/building/valid-spaces'
import { isFeasible, type Choice, type Column, type Goal, type Program } from './program'

/** The papers' integer program: a column for each bid and shaft, and for each vacant space and shaft. */
export interface Model {
  readonly building: Building
  readonly program: Program
  /** What each column stands for. */
  readonly placements: readonly Placement[]
  /** Each column without its bidder's row: one object for all bids that differ in nothing but bidder and rent. */
  readonly shapes: readonly Column[]
  readonly lotRows: ReadonlyMap<Lot, number>
  readonly rowOf: ReadonlyMap<Limit, number>
  readonly goals: Readonly<Record<'objective' | 'rent' | 'lottery', Goal>>
}

/** In an order that does not depend on the order in which they were entered, since the solver's picks among ties do. */
function inFixedOrder(bids: readonly Bid[]): Bid[] {
  return bids.toSorted((a, b) => compareText(a.bidder, b.bidder) || compareText(a.space.key, b.space.key))
}

type Entry = readonly [row: number, amount: number]

export function extended({ rows, amounts }: Column, entries: readonly Entry[]): Column {
  return {
    rows: rows.concat(entries.map(([row]) => row)),
    amounts: amounts.concat(entries.map(([, amount]) => amount)),
  }
}

export function modelOf(market: Market, fallback = 0): Model {
  const { building } = market
  const spaces = spacesOf(building)
  const limits = limitsOf(building, market.fallbacks[fallback - 1], market.moved)
  const rows: Bounds[] = []
  const addRow = (min: number, max: number): number => rows.push({ min, max }) - 1
  const lotRows = new Map(building.freeLots.map((lot) => [lot, addRow(1, 1)]))
  const rowOf = new Map(
    limits.all.map((limit) => {
      const left = limit.amount - (limits.occupied.get(limit) ?? 0)
      return [limit, limit.side === 'min' ? addRow(left, Infinity) : addRow(-Infinity, left)]
    }),
  )

  const columns: Column[] = []
  const placements: Placement[] = []
  const lottery: number[] = []
  const shapes: Column[] = []
  const known = new Map<string, Column>()
  const shapeOf = (occupant: Occupant, shaft: Shaft): Column => {
    const { space, tenant } = occupant
    const key = [space.key, shaft.id, tenant?.type.id, tenant?.bid.use.id, tenant?.bid.extras].join('\n')
    let shape = known.get(key)
    if (!shape) {
      const lots = space.lots.map((lot): Entry => [assertDefined(lotRows.get(lot)), 1])
      const loads = limits
        .loadsOf(occupant, shaft)
        .map(([limit, amount]): Entry => [assertDefined(rowOf.get(limit)), amount])
      known.set(key, (shape = extended({ rows: [], amounts: [] }, [...lots, ...loads])))
    }
    return shape
  }
  const addColumns = (occupant: Occupant, ticket: number, own: readonly Entry[], isSingle = false): void => {
    for (const shaft of shaftsOpenTo(occupant)) {
      const shape = shapeOf(occupant, shaft)
      const column = extended(shape, own)
      columns.push(column)
      shapes.push(isSingle ? shape : column)
      placements.push({ ...occupant, shaft })
      lottery.push(ticket)
    }
  }

  for (const [bidder, bids] of groupBy(inFixedOrder(market.bids), (bid) => bid.bidder)) {
    const ticket = ticketIn(market, bidder)
    if (bidderOf(market, bidder).allOrNothing) {
      // Each further bid wins exactly as often as his first, which carries his ticket.
      const [first, ...others] = bids.map((bid) => occupantOf(market, bid))
      const links = others.map(() => addRow(0, 0))
      addColumns(
        assertDefined(first),
        ticket,
        links.map((row) => [row, -1]),
      )
      others.forEach((occupant, i) => addColumns(occupant, 0, [[assertDefined(links[i]), 1]]))
    } else if (market.several) {
      for (const bid of bids) addColumns(occupantOf(market, bid), ticket, [])
    } else {
      const once = addRow(-Infinity, 1)
      for (const bid of bids) addColumns(occupantOf(market, bid), ticket, [[once, 1]], true)
    }
  }
  for (const space of spaces) addColumns({ space, tenant: null }, 0, [])

  const rent = placements.map(({ tenant }) => tenant?.bid.rent ?? 0)
  const objective = placements.map(({ space, tenant }) => tenant?.bid.rent ?? vacantValue(building, space))
  return {
    building,
    program: { rows, columns },
    placements,
    shapes,
    lotRows,
    rowOf,
    goals: { objective, rent, lottery },
  }
}

/** The model's program without these limits. */
export function lifting({ program, rowOf }: Model, lifted: readonly Limit[]): Program {
  const free = new Set(lifted.map((limit) => rowOf.get(limit)))
  return { ...program, rows: program.rows.map((row, i) => (free.has(i) ? { min: -Infinity, max: Infinity } : row)) }
}

export function allocationOf({ placements }: Model, choice: Choice): Allocation {
  const allocation: Allocation = { winners: [], vacant: [] }
  for (const { space, shaft, tenant } of choice.map((column) => assertDefined(placements[column]))) {
    const lots = lotIds(space)
    if (tenant) allocation.winners.push({ bidder: tenant.bid.bidder, lots, rent: tenant.bid.rent, shaft: shaft.id })
    else allocation.vacant.push({ lots, shaft: shaft.id })
  }
  return allocation
}

/** An allocation as columns, at the rents of this model; null where it does not fit the model. */
export function choiceFor({ placements, program }: Model, { winners, vacant }: Allocation): Choice | null {
  const wanted = new Map([...winners, ...vacant].map((item) => [joinIds(item.lots), item]))
  const choice = placements.flatMap(({ space, shaft, tenant }, column) => {
    const item = wanted.get(space.key)
    const bidder = item && 'bidder' in item ? item.bidder : undefined
    return item?.shaft === shaft.id && bidder === tenant?.bid.bidder ? column : []
  })
  return isFeasible(program, choice) ? choice : null
}

/** The model with only the columns whose placements pass. */
export function narrowed(model: Model, keep: (placement: Placement) => boolean): Model {
  const kept = model.placements.map(keep)
  const only = <T>(list: readonly T[]): T[] => list.filter((_, column) => kept[column])
  const { program, placements, shapes, goals } = model
  return {
    ...model,
    program: { rows: program.rows, columns: only(program.columns) },
    placements: only(placements),
    shapes: only(shapes),
    goals: { objective: only(goals.objective), rent: only(goals.rent), lottery: only(goals.lottery) },
  }
}
