import { desksStillOut } from '@shared/auction/desks'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { hasNextRound, phaseOf } from '@shared/auction/phase'
import { currentRound, type Auction, type Round } from '@shared/auction/state'
import { MIN_DICE, type AuctionEvent } from '@shared/auction/state/events'
import { awaitsDraw, isPublicLottery, readDice } from '@shared/auction/state/lottery'
import { applyIfValid, describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { judgeFiles, type BidFile } from '@shared/import/tables/bid-rows'
import { message } from '@shared/messages'
import type { AuctionFile } from '../record/auction-file'
import { recordAfterClosing, solveAndRecord } from '../service/steps'
import { openToChange, type RecordFlags } from './files'
import { answerWithRound, refusedRoundJson } from './round-result'
import { bidFilesOf, loadBidTables, takeBids } from './take-bids'
import { answer, EXIT, must, Refused, solveOptions, t, tell } from './terminal'

export interface RoundFlags extends RecordFlags {
  readonly skipRefused?: boolean
  readonly timeLimit?: number
  readonly acceptStopped?: string
  readonly round?: number
  readonly draw?: string
}

function filesNotYetIn(round: Round | undefined, files: readonly BidFile[]): BidFile[] {
  return files.filter(({ sha256 }) => !round?.files.some((taken) => taken.sha256 === sha256))
}

/** Whether these files hold the bids of the round that is closed, even if they were saved again since. */
function areOfClosedRound(auction: Auction, files: readonly BidFile[], flags: RoundFlags): boolean {
  const reopened = replay([{ type: 'round-reopened', round: auction.rounds.length, reason: '' }], auction)
  return judgeFiles(reopened, filesNotYetIn(currentRound(auction), files)).every(
    ({ file, verdicts }) =>
      (verdicts.length > 0 || file.codes !== undefined) &&
      verdicts.every(({ outcome }) => outcome === 'unchanged' || (outcome === 'refused' && flags.skipRefused)),
  )
}

/** The events that lead to a round that is open for these files; null where they belong to the round that is closed. */
function eventsToOpenRound(file: AuctionFile, files: readonly BidFile[], flags: RoundFlags): AuctionEvent[] | null {
  const auction = file.auction()
  const phase = phaseOf(auction)
  const round = auction.rounds.length
  if (phase === 'preparing') return [openingOf(auction)]
  if (phase === 'open') return []
  const isRoundOver = phase === 'published' || phase === 'finished' || phase === 'cancelled'
  const mayBeRepeat = (!isRoundOver || file.wasInterrupted) && (flags.round ?? round) === round
  if (mayBeRepeat && areOfClosedRound(auction, files, flags)) return null
  if (phase === 'published') {
    if (filesNotYetIn(currentRound(auction), files).length === 0) tell(t('cli.sameFiles', { round }))
    return [openingOf(auction)]
  }
  if (isRoundOver) throw new Refused([message('event.notNow', { phase: describePhase(auction) })])
  if (phase === 'infeasible' && round === 1) return [{ type: 'round-reopened', round, reason: t('cli.reopenReason') }]
  if (phase === 'solved' && hasNextRound(auction, assertDefined(currentRound(auction))))
    return [{ type: 'round-published', round }, openingOf(auction)]
  throw new Refused([message('cli.otherBids', { round })])
}

/** The draw that round 1 still needs. Dice that cannot count are refused, so that nobody thinks that they did. */
function drawFor(auction: Auction, typedDice: string | undefined): AuctionEvent[] {
  if (typedDice === undefined) {
    if (awaitsDraw(auction)) throw new Refused([message('cli.needsDraw', { least: MIN_DICE })])
    return []
  }
  if (!isPublicLottery(auction.building.setup)) throw new Refused([message('cli.notPublic')])
  const dice = must(readDice(typedDice))
  if (awaitsDraw(auction)) return [{ type: 'lottery-drawn', dice }]
  if (dice !== auction.seed) throw new Refused([message('cli.drawStands', { dice: auction.seed })])
  return []
}

async function solveAndEndRound(file: AuctionFile, flags: RoundFlags): Promise<number> {
  const round = file.auction().rounds.length
  const phase = (): string => phaseOf(file.auction())
  const hasStoppedAllocation = (): boolean =>
    phase() === 'stopped' && currentRound(file.auction())?.outcome?.objective !== null
  const acceptsStopped = (): boolean => flags.acceptStopped !== undefined && hasStoppedAllocation()
  if (phase() === 'closed' || (phase() === 'stopped' && !acceptsStopped()))
    must(await solveAndRecord(file, solveOptions(flags.timeLimit)))
  if (acceptsStopped())
    must(
      recordAfterClosing(file, { type: 'stopped-solve-accepted', round, reason: assertDefined(flags.acceptStopped) }),
    )

  // The round ends only after its result is out, so that a run which is cut short before that is repeated in full.
  const status = await answerWithRound(file.auction(), assertDefined(currentRound(file.auction())))
  if (phase() === 'solved') {
    must(recordAfterClosing(file, { type: 'round-published', round }))
  } else if (phase() === 'infeasible' && round > 1) {
    must(recordAfterClosing(file, { type: 'auction-cancelled', reason: t('outcome.infeasible') }))
    tell(describePhase(file.auction()))
  } else if (phase() === 'stopped') {
    tell(t(hasStoppedAllocation() ? 'cli.runAgain' : 'cli.searchOn'))
  } else if (phase() === 'infeasible') {
    tell(t('cli.addBids'))
  } else {
    tell(describePhase(file.auction()))
  }
  return status
}

export async function round(path: string, bidPaths: string[], flags: RoundFlags): Promise<number> {
  const tables = await loadBidTables(bidPaths)
  const file = await openToChange(path, flags)
  const files = bidFilesOf(tables, file.auction().building.setup)
  const openingEvents = eventsToOpenRound(file, files, flags)
  const auction = must(applyIfValid(file.auction(), openingEvents ?? []))
  const thisRound = assertDefined(currentRound(auction))
  if (flags.round !== undefined && flags.round !== thisRound.number) {
    throw new Refused([message('cli.otherRound', { next: thisRound.number, asked: flags.round })])
  }
  const draw = drawFor(auction, flags.draw)
  if (!openingEvents?.length) tell(t('cli.resuming', { round: thisRound.number }))
  if (openingEvents) {
    const { events, isRefused } = takeBids(auction, filesNotYetIn(thisRound, files), flags.skipRefused ?? false)
    if (isRefused) {
      await answer(refusedRoundJson(thisRound, events), () => [])
      return EXIT.badInput
    }
    must(file.append([...openingEvents, ...events, { type: 'round-closed', round: thisRound.number }]))
    tell(...desksStillOut(file.auction(), thisRound.number))
  }
  for (const event of draw) must(recordAfterClosing(file, event))
  return solveAndEndRound(file, flags)
}
