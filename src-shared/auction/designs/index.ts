import type { BiddingRule } from '@shared/bids/page-data'
import { textIn } from '@shared/building/practice'
import type { AuctionRules, Setup } from '@shared/building/setup'
import { message } from '@shared/messages'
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

/** Whether a rule counts under the design that the rules name. */
export function hasSetting({ design }: AuctionRules, setting: keyof AuctionRules): boolean {
  return designs[design].settings.includes(setting)
}

/** Whether the auction has a number of rounds that staff set beforehand. */
export function hasFixedRounds({ auction }: Pick<Setup, 'auction'>): boolean {
  return !designs[auction.design].openEnded && hasSetting(auction, 'rounds')
}

/** Whether a bidder can win several of his bids. */
export function winsSeveral({ auction: rules }: Pick<Setup, 'auction'>): boolean {
  return ((hasSetting(rules, 'bidding') && rules.bidding) || designs[rules.design].bidding) === 'or'
}

/** Whether a bidder can have a bid raised for him. */
export function takesCeilings(setup: Pick<Setup, 'auction'>): boolean {
  return designOfSetup(setup).stepAfter !== undefined
}

/** How to bid under these rules, in words. */
export function biddingRules(setup: Pick<Setup, 'auction' | 'rehearsalId'>): BiddingRule[] {
  const { auction: rules } = setup
  const design = designs[rules.design]
  const ownRules = design.rules(rules).map((rule) => textIn(setup, rule))
  if (hasFixedRounds(setup)) return ownRules
  return [
    ...ownRules,
    message(winsSeveral({ auction: rules }) ? 'design.bidding.or' : 'design.bidding.xor'),
    ...(design.openEnded ? [message('design.atMost', { rounds: rules.rounds })] : []),
  ]
}

function usualRounds({ openEnded, settings }: Design): number {
  if (openEnded) return 100
  return settings.includes('rounds') ? 5 : 1
}

/** The rules under another design, with a number of rounds that suits it, and with the queue if it can have that. */
export function withDesign(rules: AuctionRules, design: AuctionRules['design']): AuctionRules {
  const usual = usualRounds(designs[design])
  const rounds = usual === usualRounds(designs[rules.design]) ? rules.rounds : usual
  const usualTies = designs[design].settings.includes('ties') ? 'queue' : undefined
  return { ...rules, design, bidding: undefined, rounds, ties: design === rules.design ? rules.ties : usualTies }
}
