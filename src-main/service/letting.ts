import { occupantOf } from '@shared/allocation/check'
import { describeObstacle } from '@shared/allocation/describe'
import { shaftsOpenTo } from '@shared/allocation/limits'
import type { Market } from '@shared/allocation/market'
import type { Obstacle, Outcome } from '@shared/allocation/outcome'
import { lettingOf, nextSetup } from '@shared/auction/letting/letting'
import { shortfallsOf } from '@shared/auction/letting/limits'
import { admitDirectly, buildingWithHoldings, marketAfterLetting, offersMarket } from '@shared/auction/letting/markets'
import { phaseOf } from '@shared/auction/phase'
import type { Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import { stationeryEvents } from '@shared/auction/stationery-events'
import { describePhase } from '@shared/auction/validation'
import { z } from '@shared/basics/schema'
import { identityOf, termsOf, type BidTerms } from '@shared/bids/bid'
import { isRefusal, refusal, type Refusal } from '@shared/bids/refusal'
import { setupSchema } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { solveMarket } from '../jobs/run-job'
import { createRecord, type AuctionFile } from '../record/auction-file'
import type { PublicKey } from '../record/sealing'
import { STOPPED } from '../studies/stopped'
import type { StudyOptions } from './round-studies'
import { recordEvents } from './steps'

type LettingOptions = Pick<StudyOptions, 'signal'>

export function checkFinished(auction: Auction): Result<null> {
  return phaseOf(auction) === 'finished' ? ok(null) : fail(message('letting.notYet', { phase: describePhase(auction) }))
}

/** An outcome that is proven the best, or proven not to exist. */
async function solveToProof(market: Market, { signal }: LettingOptions): Promise<Result<Outcome>> {
  const outcome = await solveMarket(market, { signal })
  if (!outcome.ok) return outcome
  return outcome.value.status === 'stopped' ? STOPPED : outcome
}

/**
 * The values of `moved` to try, in order: first the last round's limits, and then, if the letting breaks any, those
 * limits moved to what it reaches.
 */
function movedLimitsToTry(auction: Auction): boolean[] {
  return shortfallsOf(auction, lettingOf(auction)).length > 0 ? [false, true] : [false]
}

/** The further offers that can be made now. Nothing is recorded. */
export async function proposeOffers(
  auction: Auction,
  options: LettingOptions = {},
): Promise<Result<EventOf<'offers-made'>>> {
  const finished = checkFinished(auction)
  if (!finished.ok) return finished
  for (const moved of movedLimitsToTry(auction)) {
    const outcome = await solveToProof(offersMarket(auction, moved), options)
    if (!outcome.ok) return outcome
    const { status, winners, vacant } = outcome.value
    if (status === 'optimal') return ok({ type: 'offers-made', winners, vacant, moved })
  }
  throw new Error('The present letting keeps the limits that it reaches')
}

/** The step that lets these lots directly, or why that cannot be. Nothing is recorded. */
export async function proposeLetting(
  auction: Auction,
  terms: BidTerms | Refusal,
  options: LettingOptions = {},
): Promise<Result<EventOf<'let-directly'> | Refusal>> {
  const finished = checkFinished(auction)
  if (!finished.ok) return finished
  const admitted = admitDirectly(auction, terms)
  if (isRefusal(admitted)) return ok(admitted)
  const bid = termsOf(admitted)
  const building = buildingWithHoldings(auction)
  let obstacles: readonly Obstacle[] = []
  for (const moved of movedLimitsToTry(auction)) {
    for (const { id: shaft } of shaftsOpenTo(occupantOf({ ...auction, building }, admitted))) {
      const outcome = await solveToProof(marketAfterLetting(auction, bid, shaft, moved), options)
      if (!outcome.ok) return outcome
      const { status, vacant } = outcome.value
      if (status === 'optimal')
        return ok({
          type: 'let-directly',
          bid,
          winners: [{ ...identityOf(admitted), rent: bid.rent, shaft }],
          vacant,
          moved,
        })
      obstacles = outcome.value.obstacles
    }
  }
  return ok(
    refusal(
      'breaks-limit',
      message('letting.breaksLimit', { causes: obstacles.map((obstacle) => describeObstacle(building, obstacle)) }),
    ),
  )
}

/** Offers that bring nobody in are not recorded. */
export async function makeOffers(file: AuctionFile, options: LettingOptions): Promise<Result<Message[]>> {
  const offers = await proposeOffers(file.auction(), options)
  if (!offers.ok) return offers
  return offers.value.winners.length > 0 ? recordEvents(file, [offers.value]) : ok([])
}

export async function letDirectly(
  file: AuctionFile,
  terms: BidTerms,
  startDate: string | undefined,
  options: LettingOptions,
): Promise<Result<Message[]>> {
  const step = await proposeLetting(file.auction(), terms, options)
  if (!step.ok) return step
  return isRefusal(step.value)
    ? fail(step.value.reason)
    : recordEvents(file, [{ ...step.value, startDate: z.iso.date().optional().parse(startDate) }])
}

/** A new auction file for the same building, with the let spaces occupied and the same stationery. */
export function createNextAuction(auction: Auction, path: string, key?: PublicKey): Result<void> {
  const finished = checkFinished(auction)
  if (!finished.ok) return finished
  const { stationery, building } = auction
  const underlayIds = building.setup.floors.map(({ underlay }) => underlay?.picture)
  const cover = stationery.cover && { ...stationery.cover, date: undefined }
  return createRecord(
    path,
    { type: 'created', setup: setupSchema.parse(nextSetup(auction)) },
    [
      ...Object.entries(auction.pictures)
        .filter(([id]) => underlayIds.includes(id))
        .map(([id, data]) => ({ type: 'picture-added', id, data }) as const),
      ...stationeryEvents(auction, { startDate: undefined, answerBy: undefined, timetable: undefined, cover }),
    ],
    key,
  )
}
