import type { AuctionRules, Setup } from '@shared/building/setup'
import { message, type Message } from '@shared/messages'
import type { Auction, Round } from '../state'
import { alps, alpsm } from './alps'
import { ausm } from './ausm'
import { clock } from './clock'
import type { Design } from './design'
import { rad } from './rad'
import { smr } from './smr'
import { solids } from './solids'
import { vcg } from './vcg'

const designs: Record<AuctionRules['design'], Design> = { solids, smr, ausm, rad, alps, alpsm, clock, vcg }

export function designOfSetup({ auction }: Pick<Setup, 'auction'>): Design {
  return designs[auction.design]
}

export function designOf(auction: Pick<Auction, 'building'>): Design {
  return designOfSetup(auction.building.setup)
}

export function isLastRound(auction: Auction, round: Round): boolean {
  return round.number >= auction.building.setup.auction.rounds || designOf(auction).isLast(auction, round)
}

/** Only Solids knows beforehand that it takes so many rounds. */
export function hasFixedRounds({ auction }: Pick<Setup, 'auction'>): boolean {
  return auction.design === 'solids'
}

export function leavesBiddingOpen({ design }: AuctionRules): boolean {
  return ['rad', 'alps', 'alpsm', 'clock'].includes(design)
}

/** Whether a bidder can win several of his bids. */
export function winsSeveral({ auction: rules }: Pick<Setup, 'auction'>): boolean {
  return ((leavesBiddingOpen(rules) && rules.bidding) || designs[rules.design].bidding) === 'or'
}

/** How to bid under these rules, in words. */
export function biddingRules(rules: AuctionRules): Message[] {
  const design = designs[rules.design]
  if (design === solids) return design.rules(rules)
  return [
    ...design.rules(rules),
    message(winsSeveral({ auction: rules }) ? 'design.bidding.or' : 'design.bidding.xor'),
    ...(design.openEnded ? [message('design.atMost', { rounds: rules.rounds })] : []),
  ]
}

const ROUNDS = { solids: 5, vcg: 1, openEnded: 100 }

/** The rules under another design, with a number of rounds that suits it. */
export function withDesign(rules: AuctionRules, design: AuctionRules['design']): AuctionRules {
  const kindOf = (name: AuctionRules['design']): keyof typeof ROUNDS =>
    name === 'solids' || name === 'vcg' ? name : 'openEnded'
  return {
    ...rules,
    design,
    bidding: undefined,
    rounds: kindOf(design) === kindOf(rules.design) ? rules.rounds : ROUNDS[kindOf(design)],
  }
}
