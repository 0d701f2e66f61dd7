import { desksStillOut } from '@shared/auction/desks'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { hasNextRound, phaseOf } from '@shared/auction/phase'
import { currentRound, type Auction, type Round } from '@shared/auction/state'
import { MIN_DICE, type AuctionEvent } from '@shared/auction/state/events'
import { awaitsDraw, isPublicLottery, readDice } from '@shared/auction/state/lottery'
import { decide, describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { judgeFiles, type BidFile } from '@shared/import/tables/bid-rows'
import { message } from '@shared/messages'
import type { AuctionFile } from '../record/auction-file'
import { recordAfterClosing, solveAndRecord } from '../service/steps'
import { openToChange, type RecordFlags } from './files'
import { answerWithRound, refusedResult } from './round-result'
import { loadBidFiles, takeBids } from './take-bids'
import { answer, EXIT, must, Refused, solveOptions, t, tell } from './terminal'

export interface RoundFlags extends RecordFlags {
  readonly skipRefused?: boolean
  readonly timeLimit?: number
  readonly acceptStopped?: string
  readonly round?: number
  readonly draw?: string
}

function notYetIn(round: Round | undefined, files: readonly BidFile[]): BidFile[] {
  return files.filter(({ sha256 }) => !round?.files.some((taken) => taken.sha256 === sha256))
}

/** Whether these files hold the bids of the round that is closed, even if they were saved again since. */
function areOfClosedRound(auction: Auction, files: readonly BidFile[], flags: RoundFlags): boolean {
  const reopened = replay([{ type: 'round-reopened', round: auction.rounds.length, reason: '' }], auction)
  return judgeFiles(reopened, notYetIn(currentRound(auction), files)).every(
    ({ file, verdicts }) =>
      (verdicts.length > 0 || file.codes !== undefined) &&
      verdicts.every(({ outcome }) => outcome === 'unchanged' || (outcome === 'refused' && flags.skipRefused)),
  )
}

/** The events that lead to a round that is open for these files; null where they belong to the round that is closed. */
function wayToOpenRound(file: AuctionFile, files: readonly BidFile[], flags: RoundFlags): AuctionEvent[] | null {
  const auction = file.auction()
  const phase = phaseOf(auction)
  const round = auction.rounds.length
  if (phase === 'preparing') return [openingOf(auction)]
  if (phase === 'open') return []
  const ended = phase === 'published' || phase === 'finished' || phase === 'cancelled'
  const again = (!ended || file.interrupted) && (flags.round ?? round) === round
  if (again && areOfClosedRound(auction, files, flags)) return null
  if (phase === 'published') {
    if (notYetIn(currentRound(auction), files).length === 0) tell(t('cli.sameFiles', { round }))
    return [openingOf(auction)]
  }
  if (ended) throw new Refused([message('event.notNow', { phase: describePhase(auction) })])
  if (phase === 'infeasible' && round === 1) return [{ type: 'round-reopened', round, reason: t('cli.reopenReason') }]
  if (phase === 'solved' && hasNextRound(auction, assertDefined(currentRound(auction))))
    return [{ type: 'round-published', round }, openingOf(auction)]
  throw new Refused([message('cli.otherBids', { round })])
}

/** The draw that round 1 still needs. Dice that cannot count are refused, so that nobody thinks that they did. */
function drawFor(auction: Auction, given: string | undefined): AuctionEvent[] {
  if (given === undefined) {
    if (awaitsDraw(auction)) throw new Refused([message('cli.needsDraw', { least: MIN_DICE })])
    return []
  }
  if (!isPublicLottery(auction.building.setup)) throw new Refused([message('cli.notPublic')])
  const dice = must(readDice(given))
  if (awaitsDraw(auction)) return [{ type: 'lottery-drawn', dice }]
  if (dice !== auction.seed) throw new Refused([message('cli.drawStands', { dice: auction.seed })])
  return []
}

async function finish(file: AuctionFile, flags: RoundFlags): Promise<number> {
  const round = file.auction().rounds.length
  const phase = (): string => phaseOf(file.auction())
  const found = (): boolean => phase() === 'stopped' && currentRound(file.auction())?.outcome?.objective !== null
  const accepting = (): boolean => flags.acceptStopped !== undefined && found()
  if (phase() === 'closed' || (phase() === 'stopped' && !accepting()))
    must(await solveAndRecord(file, solveOptions(flags.timeLimit)))
  if (accepting())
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
    tell(t(found() ? 'cli.runAgain' : 'cli.searchOn'))
  } else if (phase() === 'infeasible') {
    tell(t('cli.addBids'))
  } else {
    tell(describePhase(file.auction()))
  }
  return status
}

export async function round(path: string, bidPaths: string[], flags: RoundFlags): Promise<number> {
  const files = await loadBidFiles(bidPaths)
  const file = await openToChange(path, flags)
  const way = wayToOpenRound(file, files, flags)
  const auction = must(decide(file.auction(), way ?? []))
  const current = assertDefined(currentRound(auction))
  if (flags.round !== undefined && flags.round !== current.number) {
    throw new Refused([message('cli.otherRound', { next: current.number, asked: flags.round })])
  }
  const draw = drawFor(auction, flags.draw)
  if (!way?.length) tell(t('cli.resuming', { round: current.number }))
  if (way) {
    const { events, isRefused } = takeBids(auction, notYetIn(current, files), flags.skipRefused ?? false)
    if (isRefused) {
      await answer(refusedResult(current, events), () => [])
      return EXIT.badInput
    }
    must(file.append([...way, ...events, { type: 'round-closed', round: current.number }]))
    tell(...desksStillOut(file.auction(), current.number))
  }
  for (const event of draw) must(recordAfterClosing(file, event))
  return finish(file, flags)
}
