import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { placeKey, placeOf, type Bid } from '@shared/bids/bid'
import { bidderOf } from '@shared/bids/bidder'
import type { Level } from '@shared/explanation/explanation'
import type { Model } from '../solver/model'
import type { Choice } from '../solver/model/program'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { searchBest } from '../solver/search'
import { anyBest, checked } from '../solver/solve-round'
import { deadnessOf, lotsAloneDecide } from './deadness'
import { forcing, hintsOf, isWon, levelFrom, togetherWith, type Solved } from './forcing'
import { onePassOver } from './one-pass'

type Forced = ReturnType<typeof checked> | null

/** As `forcing`, but the bid's bidder stays free to win elsewhere: it stands for any bid on the same terms. */
function forcingNameless(model: Model, bid: Bid): Model {
  const forced = forcing(model, [bid])
  const { program, placements, shapes } = forced
  const columns = program.columns.map((column, i) =>
    placements[i]?.tenant?.bid === bid ? assertDefined(shapes[i]) : column,
  )
  return { ...forced, program: { ...program, columns } }
}

/** Finds the best allocation that holds each of these bids, which differ in nothing but bidder and rent. */
function forcerFor(solved: Solved, bids: readonly Bid[], searchLimits: SearchLimits): (bid: Bid) => Forced {
  const { market, outcome, model } = solved
  const alone = (bid: Bid): Forced =>
    anyBest(market, forcing(model, togetherWith(market, bid)), outcome.fallback, searchLimits, hintsOf(solved))
  const [first] = bids
  if (!first || bids.length === 1) return alone
  const shared = forcingNameless(model, first)
  const { choice } = searchBest(shared, searchLimits, { prices: hintsOf(solved).prices })
  const standsIn = (bid: Bid, found: Choice): boolean =>
    market.several === true ||
    found.every((column) => {
      const other = shared.placements[column]?.tenant?.bid
      return other === first || other?.bidder !== bid.bidder
    })
  return (bid) => {
    if (!choice) return null
    if (!standsIn(bid, choice)) return alone(bid)
    const placements = shared.placements.map((placement) =>
      placement.tenant?.bid === first ? { ...placement, tenant: { ...placement.tenant, bid } } : placement,
    )
    return checked(market, { ...shared, placements }, choice, outcome.fallback)
  }
}

/** Reports the level of each bid that is not among the `known`, as it is found. */
export function findLevels(
  solved: Solved,
  known: readonly string[],
  searchLimits: SearchLimits,
  report: (level: Level) => void,
): void {
  const { market, outcome, model } = solved
  const { objective } = outcome
  const skipped = new Set(known)
  const tell = (bid: Bid, forced: Parameters<typeof levelFrom>[2]): void => {
    const deadnessLevel = forced && deadnessOf(solved, bid, searchLimits)
    if (!mustStop(searchLimits)) report({ ...levelFrom(solved, bid, forced), deadnessLevel })
  }
  const onePass = objective !== null && lotsAloneDecide(market) ? onePassOver(model) : null
  const losing: Bid[] = []
  for (const bid of market.bids.filter((each) => !skipped.has(placeKey(placeOf(each))))) {
    if (objective === null) tell(bid, null)
    else if (isWon(solved, bid)) tell(bid, { ...outcome, objective })
    else if (onePass) {
      const choice = onePass(bid)
      tell(bid, choice && checked(market, model, choice, outcome.fallback))
    } else losing.push(bid)
  }
  const termsKey = ({ bidder, space, use, shaft, extras }: Bid): string => {
    const { type, allOrNothing } = bidderOf(market, bidder)
    return JSON.stringify([space.key, type, use.id, shaft?.id, extras, allOrNothing && bidder])
  }
  for (const bids of groupBy(losing, termsKey).values()) {
    if (mustStop(searchLimits)) return
    const force = forcerFor(solved, bids, searchLimits)
    for (const bid of bids) tell(bid, force(bid))
  }
}
