import { incrementInWords } from '@shared/bids/describe'
import { message } from '@shared/messages'
import { askAt, roundsUnchanged, solvedPrices } from './asking'
import type { Design } from './design'
import { activityOf, isEligibilitySpent, refuseByAskAndEligibility } from './eligibility'

const ask: NonNullable<Design['ask']> = (auction, after, space) =>
  askAt(auction, after, solvedPrices(auction, after), space)

/** The resource allocation design of Kwasnica, Ledyard, Porter and DeMartini: SMR with spaces, and computed prices. */
export const rad: Design = {
  bidding: 'or',
  keepsLosers: false,
  openEnded: true,
  settings: ['rounds', 'incrementPerM2', 'bidding', 'stopWhenUnchanged'],
  priceRule: 'rad',
  prices: solvedPrices,
  ask,
  eligibility: activityOf,
  refuse: refuseByAskAndEligibility(ask, activityOf),
  isLast: (auction, round) =>
    isEligibilitySpent(auction, round) ||
    (auction.building.setup.auction.stopWhenUnchanged === true && roundsUnchanged(auction, round) > 0),
  rules: (rules) => [
    message('design.ask', incrementInWords(rules)),
    message('design.lapse'),
    message('design.eligibility'),
    message('design.endsSpent'),
    ...(rules.stopWhenUnchanged ? [message('design.endsUnchanged')] : []),
  ],
}
