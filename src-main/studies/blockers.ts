import type { Limit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { within } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { spaceByIds } from '@shared/building/space'
import type { Blockers } from '@shared/explanation/explanation'
import { maximise } from '../solver/highs/maximise'
import { lifting, narrowed, type Model } from '../solver/model'
import { rowTotals, withAtLeast } from '../solver/model/program'
import type { SearchLimits } from '../solver/model/search-limits'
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
  return narrowed(forcing(model, bids), ({ space, tenant }) =>
    staying.has(space) ? staying.get(space) === tenant?.bid.bidder : !space.lots.some((lot) => closed.has(lot)),
  )
}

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
  const { rows, columns } = lifting(model, lifted)
  const wanted = new Set(bids.flatMap(({ space }) => space.lots))
  const lots = loose
    ? model.building.freeLots.filter((lot) => !wanted.has(lot) && bids.some(({ space }) => space.floor === lot.floor))
    : []
  const program = {
    rows,
    columns: [...columns, ...lots.map((lot) => ({ rows: [assertDefined(model.lotRows.get(lot))], amounts: [1] }))],
  }
  const fewest = program.columns.map((_, column) => (column < columns.length ? 0 : -1))
  const { choice } = maximise(
    least > 0 ? withAtLeast(program, model.goals.objective, least) : program,
    fewest,
    searchLimits,
  )
  if (!choice) return null
  const totals = rowTotals(program, choice)
  const isBroken = (row: number): boolean => !within(assertDefined(totals[row]), assertDefined(model.program.rows[row]))
  return {
    limits: lifted.filter((limit) => isBroken(assertDefined(model.rowOf.get(limit)))),
    unlettable: choice.flatMap((column) => lots[column - columns.length]?.id ?? []),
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
  const [swap, least] = [asSwap(solved, bids), assertDefined(solved.outcome.objective)]
  const first = broken(swap, bids, [...swap.rowOf.keys()], true, least, searchLimits)
  return first && needed(swap, bids, first, least, searchLimits)
}

/** For a bid that no allocation holds: the rules but for which one would. */
export function absoluteBlockers(solved: Solved, bid: Bid, searchLimits: SearchLimits): Blockers | null {
  const bids = togetherWith(solved.market, bid)
  const [all, whole] = [[...solved.model.rowOf.keys()], forcing(solved.model, bids)]
  // A swap breaks few rules, which saves solves.
  const first =
    broken(asSwap(solved, bids), bids, all, true, 0, searchLimits) ?? broken(whole, bids, all, true, 0, searchLimits)
  return first && needed(whole, bids, first, 0, searchLimits)
}
