import { hasFixedRounds } from '@shared/auction/designs'
import { hasAuctionEnded } from '@shared/auction/personal-details'
import { phaseOf } from '@shared/auction/phase'
import { expectedBidders } from '@shared/auction/robots'
import { winnersOf, type Auction } from '@shared/auction/state'
import { describePhase, isAllowed } from '@shared/auction/validation'
import { message } from '@shared/messages'
import { showDoor } from '../bids/Door'
import { goTo } from '../state/navigation'
import { doneIf, type Step } from './step'

const MOST_ROUNDS_LISTED = 7

function doorStep(auction: Auction, isLocked: boolean): Step {
  const count = auction.checkedIn.size
  const total = expectedBidders(auction).length
  const isOpen = total > 0 && !isLocked && isAllowed(auction, 'checked-in')
  const whyClosed = hasAuctionEnded(auction) ? 'skipped' : 'later'
  return {
    title: message('door.title'),
    status: count > 0 || isOpen ? doneIf(count > 0) : whyClosed,
    lines: total > 0 ? [message('door.count', { count, total })] : [],
    need: 'optional',
    go: isOpen ? showDoor : () => goTo('bidders'),
  }
}

function roundStep(auction: Auction, number: number, isBuildingSound: boolean): Step {
  const step = {
    title: message('word.round', { round: number }),
    need: 'required',
    at: 'rounds',
    go: () => goTo('rounds'),
  } as const
  const round = auction.rounds[number - 1]
  const phase = phaseOf(auction)
  if (!round) {
    const isNext =
      number === auction.rounds.length + 1 && (phase === 'preparing' ? isBuildingSound : phase === 'published')
    return { ...step, status: isNext ? 'todo' : 'later', lines: isNext ? [message('todo.round')] : [] }
  }
  if (round.published)
    return { ...step, status: 'done', lines: [message('done.round', { count: winnersOf(round).size })] }
  const isWrong = phase === 'stopped' || phase === 'infeasible' || phase === 'cancelled'
  return { ...step, status: isWrong ? 'problem' : 'todo', lines: [describePhase(auction), message(`hint.${phase}`)] }
}

/** The door, and the rounds around the present one. */
export function daySteps(
  auction: Auction,
  { isLocked, isBuildingSound }: { isLocked: boolean; isBuildingSound: boolean },
): Step[] {
  const { setup } = auction.building
  const played = auction.rounds.length
  const expected = Math.min(setup.auction.rounds, hasFixedRounds(setup) ? Infinity : played + 1)
  const numbers = Array.from({ length: hasAuctionEnded(auction) ? played : expected }, (_, i) => i + 1)
  const listed = numbers.slice(Math.max(0, played + 1 - MOST_ROUNDS_LISTED)).slice(0, MOST_ROUNDS_LISTED)
  return [doorStep(auction, isLocked), ...listed.map((number) => roundStep(auction, number, isBuildingSound))]
}
