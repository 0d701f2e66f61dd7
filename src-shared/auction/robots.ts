// Who is played by the program in a mock auction.
import type { Bidder } from '../bids/bidder'
import { hasCome } from './attendance'
import type { Auction } from './state'

/** A mock auction in which the registered bidders take part. */
export function isTrainingEvening({ rehearsal }: Auction): boolean {
  return rehearsal?.robots !== undefined
}

/** Whether this is one of the simulated bidders that a mock auction was started with. */
export function isRobot({ rehearsal }: Auction, id: string): boolean {
  return rehearsal !== undefined && (rehearsal.robots?.includes(id) ?? /^M\d{3,}$/.test(id))
}

/** The bidders whom the door and the desk wait for: all, but for the robots of a training evening. */
export function expectedBidders(auction: Auction): readonly Bidder[] {
  const { all } = auction.bidders
  return isTrainingEvening(auction) ? all.filter(({ id }) => !isRobot(auction, id)) : all
}

/** The people on a training evening for whom a robot stands in, until they are checked in or hand in themselves. */
export function absenteesOf(auction: Auction): Bidder[] {
  if (!isTrainingEvening(auction)) return []
  return expectedBidders(auction).filter(({ id }) => !hasCome(auction, id))
}

export function biddersPlayedByRobots(auction: Auction): Bidder[] {
  return [...absenteesOf(auction), ...auction.bidders.all.filter(({ id }) => isRobot(auction, id))]
}
