import type { Limit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { within } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'
import { spaceByIds, spaceOf } from '@shared/building/space'
import type { Blockers } from '@shared/explanation/explanation'
import { columnOf, NOTHING, OBJECTIVE, type Criterion, type Model, type Variable } from '../solver/model'
import { lifting, reserving, withMinimum } from '../solver/model/changes'
import { rowTotals } from '../solver/model/program'
import type { SearchLimits } from '../solver/model/search-limits'
import { exactVacancy } from '../solver/model/vacancy'
import { optimise } from '../solver/optimiser'
import { forcing, togetherWith, type Solved } from './forcing'

/** The model in which the bids win, and only the spaces that they touch or that their bidder holds can change. */
function asSwap({ market, outcome, model }: Solved, bids: readonly Bid[]): Model {
  const wanted = new Set(bids.flatMap(({ space }) => space.lots))
  const held = [...outcome.winners, ...outcome.vacant].map((item) => ({
    space: spaceByIds(market.building, item.lots),
    bidder: 'bidder' in item ? item.bidder : undefined,
  }))
  const stays = ({ space, bidder }: (typeof held)[number]): boolean =>
    (market.several === true || bidder !== bids[0]?.bidder) && !space.lots.some((lot) => wanted.has(lot))
  const staying = new Map(held.filter(stays).map(({ space, bidder }) => [space, bidder]))
  const closed = new Set([...staying.keys()].flatMap(({ lots }) => lots))
  const kept = [...staying].flatMap(([space, bidder]) =>
    bidder === undefined
      ? exactVacancy(model, space)
      : model.variables.filter((variable) => variable.space === space && variable.tenant?.bid.bidder === bidder),
  )
  return reserving(forcing(model, bids), kept, closed)
}

function leftOver(model: Model, lot: Lot): Variable {
  const space = spaceOf(model.building, [lot])
  return { ...columnOf(model, space, []), space, tenant: null, kind: 'leftOver', shaft: null, objective: 0, ticket: 0 }
}

const LOTS_HELD: Criterion = ({ kind, space }) => (kind === 'leftOver' ? 0 : space.lots.length)

/**
 * The rules that some allocation worth `least` breaks, of those that are lifted; null where there is no such
 * allocation. With `loose`, lots of the bids' floors may be left over, and as few are as can be.
 */
function broken(
  model: Model,
  bids: readonly Bid[],
  lifted: readonly Limit[],
  loose: boolean,
  least: number,
  searchLimits: SearchLimits,
): Blockers | null {
  const wanted = new Set(bids.flatMap(({ space }) => space.lots))
  const lots = loose
    ? model.building.freeLots.filter((lot) => !wanted.has(lot) && bids.some(({ space }) => space.floor === lot.floor))
    : []
  const free = {
    ...lifting(model, lifted),
    variables: [...model.variables, ...lots.map((lot) => leftOver(model, lot))],
  }
  const asked = least > 0 ? withMinimum(free, OBJECTIVE, least) : free
  const { solution } = optimise(asked, loose ? LOTS_HELD : NOTHING, searchLimits)
  if (!solution) return null
  const totals = rowTotals({ rows: model.rows, columns: solution }, [...solution.keys()])
  const isBroken = (row: number): boolean => !within(assertDefined(totals[row]), assertDefined(model.rows[row]))
  const left = new Set(solution.flatMap(({ kind, space }) => (kind === 'leftOver' ? space.lots : [])))
  return {
    limits: lifted.filter((limit) => isBroken(assertDefined(model.rowOf.get(limit)))),
    unlettable: lots.filter((lot) => left.has(lot)).map(({ id }) => id),
  }
}

/** Puts the rules back one by one, and keeps those that cannot be put back. */
function needed(
  model: Model,
  bids: readonly Bid[],
  first: Blockers,
  least: number,
  searchLimits: SearchLimits,
): Blockers {
  let found = first
  const count = (): number => found.limits.length + Math.min(1, found.unlettable.length)
  for (const limit of first.limits) {
    if (count() === 1 || !found.limits.includes(limit)) continue
    found =
      broken(
        model,
        bids,
        found.limits.filter((other) => other !== limit),
        found.unlettable.length > 0,
        least,
        searchLimits,
      ) ?? found
  }
  if (count() > 1 && found.unlettable.length > 0)
    found = broken(model, bids, found.limits, false, least, searchLimits) ?? found
  return found
}

/** For a bid that lowers the total: the rules but for which it could replace those it touches at no loss. */
export function swapBlockers(solved: Solved, bid: Bid, searchLimits: SearchLimits): Blockers | null {
  const bids = togetherWith(solved.market, bid)
  const swap = asSwap(solved, bids)
  const least = assertDefined(solved.outcome.objective)
  const first = broken(swap, bids, [...swap.rowOf.keys()], true, least, searchLimits)
  return first && needed(swap, bids, first, least, searchLimits)
}

/** For a bid that no allocation holds: the rules but for which one would. */
export function absoluteBlockers(solved: Solved, bid: Bid, searchLimits: SearchLimits): Blockers | null {
  const bids = togetherWith(solved.market, bid)
  const all = [...solved.model.rowOf.keys()]
  const whole = forcing(solved.model, bids)
  // A swap breaks few rules, which saves solves.
  const first =
    broken(asSwap(solved, bids), bids, all, true, 0, searchLimits) ?? broken(whole, bids, all, true, 0, searchLimits)
  return first && needed(whole, bids, first, 0, searchLimits)
}
