import type { Limit } from '@shared/allocation/limits'
import { assertDefined } from '@shared/basics/assert'
import { ZERO_CENTS } from '@shared/basics/cents'
import { within } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import type { Lot } from '@shared/building/building'
import { spaceByIds, spaceOf } from '@shared/building/space'
import type { Blockers } from '@shared/explanation/explanation'
import { columnOf, NOTHING, OBJECTIVE, type Criterion, type Model, type Variable } from '../solver/model'
import { withoutLimits, withLotsReserved, withMinimum } from '../solver/model/changes'
import { rowTotals } from '../solver/model/program'
import type { SearchLimits } from '../solver/model/search-limits'
import { exactVacancy } from '../solver/model/vacancy'
import { optimise } from '../solver/optimiser'
import { withBidsForced, bidsTiedTo, type SolvedRound } from './forcing'

/** The model in which the bids win, and only the spaces that overlap the bids or that their bidder holds can change. */
function asSwap({ market, outcome, model }: SolvedRound, bids: readonly Bid[]): Model {
  const bidLots = new Set(bids.flatMap(({ space }) => space.lots))
  const allocatedSpaces = [...outcome.winners, ...outcome.vacant].map((item) => ({
    space: spaceByIds(market.building, item.lots),
    bidder: 'bidder' in item ? item.bidder : undefined,
  }))
  const stays = ({ space, bidder }: (typeof allocatedSpaces)[number]): boolean =>
    (market.several === true || bidder !== bids[0]?.bidder) && !space.lots.some((lot) => bidLots.has(lot))
  const stayingSpaces = new Map(allocatedSpaces.filter(stays).map(({ space, bidder }) => [space, bidder]))
  const stayingLots = new Set([...stayingSpaces.keys()].flatMap(({ lots }) => lots))
  const stayingVariables = [...stayingSpaces].flatMap(([space, bidder]) =>
    bidder === undefined
      ? exactVacancy(model, space)
      : model.variables.filter((variable) => variable.space === space && variable.tenant?.bid.bidder === bidder),
  )
  return withLotsReserved(withBidsForced(model, bids), stayingVariables, stayingLots)
}

function leftOverVariable(model: Model, lot: Lot): Variable {
  const space = spaceOf(model.building, [lot])
  return {
    ...columnOf(model, space, []),
    space,
    tenant: null,
    kind: 'leftOver',
    shaft: null,
    objective: ZERO_CENTS,
    ticket: 0,
  }
}

const LOTS_IN_VALID_SPACES: Criterion = ({ kind, space }) => (kind === 'leftOver' ? 0 : space.lots.length)

/**
 * Seeks an allocation worth `leastObjective` or more without the `lifted` limits, and returns the rules that it breaks;
 * null where there is no such allocation. With `mayLeaveLotsOver`, as few lots as possible on the bids' floors may stay
 * outside every valid space.
 */
function brokenRules(
  model: Model,
  bids: readonly Bid[],
  lifted: readonly Limit[],
  mayLeaveLotsOver: boolean,
  leastObjective: number,
  searchLimits: SearchLimits,
): Blockers | null {
  const bidLots = new Set(bids.flatMap(({ space }) => space.lots))
  const lots = mayLeaveLotsOver
    ? model.building.freeLots.filter((lot) => !bidLots.has(lot) && bids.some(({ space }) => space.floor === lot.floor))
    : []
  const loosenedModel = {
    ...withoutLimits(model, lifted),
    variables: [...model.variables, ...lots.map((lot) => leftOverVariable(model, lot))],
  }
  const askedModel = leastObjective > 0 ? withMinimum(loosenedModel, OBJECTIVE, leastObjective) : loosenedModel
  const { solution } = optimise(askedModel, mayLeaveLotsOver ? LOTS_IN_VALID_SPACES : NOTHING, searchLimits)
  if (!solution) return null
  const totals = rowTotals({ rows: model.rows, columns: solution }, [...solution.keys()])
  const isBroken = (row: number): boolean => !within(assertDefined(totals[row]), assertDefined(model.rows[row]))
  const leftOverLots = new Set(solution.flatMap(({ kind, space }) => (kind === 'leftOver' ? space.lots : [])))
  return {
    limits: lifted.filter((limit) => isBroken(assertDefined(model.rowOf.get(limit)))),
    unlettable: lots.filter((lot) => leftOverLots.has(lot)).map(({ id }) => id),
  }
}

/** Enforces the broken rules again one by one, and returns those under which no such allocation is left. */
function minimalBlockers(
  model: Model,
  bids: readonly Bid[],
  initialBlockers: Blockers,
  leastObjective: number,
  searchLimits: SearchLimits,
): Blockers {
  let blockers = initialBlockers
  const ruleCount = (): number => blockers.limits.length + Math.min(1, blockers.unlettable.length)
  for (const limit of initialBlockers.limits) {
    if (ruleCount() === 1 || !blockers.limits.includes(limit)) continue
    blockers =
      brokenRules(
        model,
        bids,
        blockers.limits.filter((other) => other !== limit),
        blockers.unlettable.length > 0,
        leastObjective,
        searchLimits,
      ) ?? blockers
  }
  if (ruleCount() > 1 && blockers.unlettable.length > 0)
    blockers = brokenRules(model, bids, blockers.limits, false, leastObjective, searchLimits) ?? blockers
  return blockers
}

/** For a bid that lowers the total: the rules that keep it from replacing the spaces that it overlaps at no loss. */
export function swapBlockers(solved: SolvedRound, bid: Bid, searchLimits: SearchLimits): Blockers | null {
  const bids = bidsTiedTo(solved.market, bid)
  const swap = asSwap(solved, bids)
  const leastObjective = assertDefined(solved.outcome.objective)
  const initialBlockers = brokenRules(swap, bids, [...swap.rowOf.keys()], true, leastObjective, searchLimits)
  return initialBlockers && minimalBlockers(swap, bids, initialBlockers, leastObjective, searchLimits)
}

/** For a bid that no allocation holds: the rules without which an allocation would hold it. */
export function absoluteBlockers(solved: SolvedRound, bid: Bid, searchLimits: SearchLimits): Blockers | null {
  const bids = bidsTiedTo(solved.market, bid)
  const allLimits = [...solved.model.rowOf.keys()]
  const forcedModel = withBidsForced(solved.model, bids)
  // A swap breaks few rules, which saves solves.
  const initialBlockers =
    brokenRules(asSwap(solved, bids), bids, allLimits, true, 0, searchLimits) ??
    brokenRules(forcedModel, bids, allLimits, true, 0, searchLimits)
  return initialBlockers && minimalBlockers(forcedModel, bids, initialBlockers, 0, searchLimits)
}
