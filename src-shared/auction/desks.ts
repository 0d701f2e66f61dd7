import { bytesToHex, randomBytes } from '@noble/hashes/utils.js'
import { assertDefined } from '../basics/assert'
import { termsOf } from '../bids/bid'
import { profileOf } from '../bids/bidder'
import type { DeskServices } from '../bids/desk'
import type { DeskData } from '../bids/page-data'
import { usualRate } from '../bids/suspect-amounts'
import { message, type Message } from '../messages'
import { bookAtOpening } from './activity'
import { biddingOf } from './admission'
import { biddingRound } from './phase'
import { rightsIn } from './rights'
import { slipBids } from './standing'
import { bidsOf, currentRound, type Auction } from './state'
import { outdatedBids } from './state/amendments'
import type { EventOf } from './state/events'

/** What the record must note before a copy goes to a second desk. */
export function newDeskCopy(auction: Auction): EventOf<'desk-copy-saved'> {
  return { type: 'desk-copy-saved', id: bytesToHex(randomBytes(4)), round: biddingRound(auction) }
}

/** The data for a desk on another laptop. It has names, by which a clerk knows a bidder, but no addresses. */
export function deskDataOf(auction: Auction, { id, round }: EventOf<'desk-copy-saved'>): DeskData {
  const book = auction.rounds[round - 1]?.book ?? bookAtOpening(auction)
  const earlier = auction.deskCopies.filter((copy) => copy.round === round && copy.id !== id).map((copy) => copy.id)
  return {
    copy: { id, number: earlier.length + 1, earlier },
    round,
    bidders: auction.bidders.all.map((bidder) => ({
      id: bidder.id,
      name: bidder.name,
      representedBy: bidder.representedBy,
      ...profileOf(bidder),
    })),
    excluded: [...auction.excluded],
    bids: [...book.keys()].flatMap((bidder) => slipBids(auction, round, bidder, book)),
    mistaken: auction.mistakenBids.map(termsOf),
    outdated: outdatedBids(auction, round).map(termsOf),
    usual: usualRate([...book.values()].flat()),
  }
}

/** Names the desk copies of a round whose last file is not in. */
export function desksStillOut({ deskCopies }: Auction, round: number): Message[] {
  const copies = deskCopies.filter((copy) => copy.round === round)
  return copies.flatMap(({ isIn }, i) => (isIn ? [] : message('close.secondDesk', { number: i + 1 })))
}

/** The desk on the auctioneer's laptop, in the open round. */
export function mainDeskOf(
  auction: Auction,
  record: (event: EventOf<'bids-entered'>) => Promise<boolean>,
): DeskServices {
  const round = assertDefined(currentRound(auction))
  return {
    bidding: biddingOf(auction),
    rightsOf: (bidder) => rightsIn(auction, round.number, bidder),
    usual: usualRate(bidsOf(round)),
    slipOf: (bidder) => slipBids(auction, round.number, bidder, round.book),
    hasHandedIn: (bidder) => round.handedIn.has(bidder),
    hasTaken: (code) => round.codes.has(code),
    record: (bidder, bids, code) =>
      record({
        type: 'bids-entered',
        bids,
        codes: code ? [code] : undefined,
        unchanged: bids.length === 0 ? [bidder] : undefined,
      }),
  }
}
