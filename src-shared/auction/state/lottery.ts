import type { Lottery } from '@shared/allocation/market'
import type { Setup } from '@shared/building/setup'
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

/** The dice as they were called out, with or without anything between them. */
export function readDice(text: string): Result<string> {
  const dice = text.replace(/[\s,;-]/g, '')
  return DICE.test(dice) ? ok(dice) : fail(message('draw.notDice', { text: text.slice(0, 120), least: MIN_DICE }))
}
