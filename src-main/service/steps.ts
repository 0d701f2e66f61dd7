import type { StaffEvent } from '@shared/api'
import { stepByStep } from '@shared/auction/corrections'
import { marketOf } from '@shared/auction/designs/market'
import { currentRound, lastClosedRound, type Auction } from '@shared/auction/state'
import { eventSchema, SERVICE_EVENTS, type AuctionEvent } from '@shared/auction/state/events'
import { describePhase, isAllowed } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { z } from '@shared/basics/schema'
import { message, type Message } from '@shared/messages'
import { fail, failBecause, ok, type Result } from '@shared/messages/result'
import { marketDataOf } from '../jobs/market-data'
import { runJob, solveMarket, type JobOptions } from '../jobs/run-job'
import type { AuctionFile } from '../record/auction-file'
import { ownFolderWarnings } from '../record/copies/backup'

/** Records events, and answers as the API does: with no notices. */
export function recordEvents(file: AuctionFile, events: readonly AuctionEvent[]): Result<Message[]> {
  const appended = file.append(stepByStep(file.auction(), events))
  if (!appended.ok) return appended
  return ok([])
}

/**
 * Records a step that follows the closing of a round. Where the disk refuses it, the failure says that the bids are
 * recorded all the same.
 */
export function recordAfterClosing(file: AuctionFile, event: AuctionEvent): Result<Message[]> {
  const recorded = recordEvents(file, [event])
  if (recorded.ok || recorded.cause?.kind !== 'not-written') return recorded
  const round = file.auction().rounds.length
  const problem = recorded.cause.diskProblem
  return failBecause({ kind: 'partly-recorded' }, message('record.closedOnly', { round, problem }))
}

/** Solves the closed round and records what comes of it. */
export async function solveAndRecord(file: AuctionFile, options: JobOptions<'round'>): Promise<Result<Message[]>> {
  const auction = file.auction()
  if (file.viewOnly) return fail(file.viewOnly)
  if (!isAllowed(auction, 'round-solved')) return fail(message('event.notNow', { phase: describePhase(auction) }))
  const round = assertDefined(currentRound(auction))
  const outcome = await solveMarket(marketOf(auction, round), options)
  if (!outcome.ok) return outcome
  // A second search that is stopped sooner than the first must not replace a better allocation.
  const { status, objective, fallback } = outcome.value
  const earlierOutcome = round.outcome
  const isWorse =
    status === 'stopped' &&
    earlierOutcome &&
    fallback <= earlierOutcome.fallback &&
    (objective ?? -1) < (earlierOutcome.objective ?? -1)
  return isWorse
    ? ok([])
    : recordAfterClosing(file, { type: 'round-solved', round: round.number, outcome: outcome.value })
}

/** A closed round's integer program in MPS, under the shares that its result used. */
export async function modelOfRound(auction: Auction, number?: number): Promise<Result<string>> {
  const round = number === undefined ? lastClosedRound(auction) : auction.rounds[number - 1]
  if (!round?.closed) return fail(message('round.notClosed', { round: number ?? 1 }))
  const input = { market: marketDataOf(marketOf(auction, round)), fallback: round.outcome?.fallback ?? 0 }
  return runJob('mps', input, {}, () => '')
}

const staffEventsSchema = z.array(eventSchema.refine(({ type }) => !SERVICE_EVENTS.some((each) => each === type)))

/** Records what a window sent, unless the record has moved on from the `head` that the window knew. */
export function recordFromWindow(file: AuctionFile, head: string, events: StaffEvent[]): Result<Message[]> {
  if (head !== file.entries().at(-1)?.hash) return fail(message('record.stale'))
  const encoded = staffEventsSchema.safeEncode(events)
  if (!encoded.success) return fail(message('record.badEvent', { cause: z.prettifyError(encoded.error) }))
  // The events are encoded and decoded again, so that the state in memory is the one that reading the file will give.
  const recorded = recordEvents(file, staffEventsSchema.decode(encoded.data))
  if (!recorded.ok) return recorded
  return events.some(({ type }) => type === 'backup-folder-set') ? ok(ownFolderWarnings(file)) : recorded
}
