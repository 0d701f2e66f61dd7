import type { Lottery, Queue } from '@shared/allocation/market'
import { queueOf } from '@shared/allocation/queue'
import { idKey } from '@shared/basics/ids'
import type { Bidder } from '@shared/bids/bidder'
import { hasQueue, type Setup } from '@shared/building/setup'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { Auction } from '.'
import { DICE, MIN_DICE } from './events'

export function isPublicLottery({ auction }: Setup): boolean {
  return auction.lottery === 'public'
}

export function awaitsDraw({ building, seed }: Auction): boolean {
  return isPublicLottery(building.setup) && seed === ''
}

export function lotteryOf({ building, seed, lateBidders }: Auction): Lottery {
  return { seed, withoutTicket: isPublicLottery(building.setup) ? lateBidders : undefined }
}

/** The queue of the bidders as they are registered now; undefined before the draw, and where ties go by the sum. */
export function presentQueue(auction: Auction): Queue | undefined {
  const { building, seed, bidders } = auction
  return hasQueue(building.setup) && seed !== '' ? queueOf(bidders.all, lotteryOf(auction)) : undefined
}

/** Whether registering this bidder changes a priority after the draw. A newcomer's priority was 0. */
export function changesPriorityAfterDraw(auction: Auction, { id, priority }: Bidder): boolean {
  const registered = auction.bidders.find(id)
  const before = registered ? registered.priority : auction.removedPriorities.get(idKey(id))
  return hasQueue(auction.building.setup) && auction.seed !== '' && before !== priority
}

/** The dice as they were called out, with or without anything between them. */
export function readDice(text: string): Result<string> {
  const dice = text.replace(/[\s,;-]/g, '')
  return DICE.test(dice) ? ok(dice) : fail(message('draw.notDice', { text: text.slice(0, 120), least: MIN_DICE }))
}
