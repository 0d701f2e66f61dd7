import { incrementInWords } from '@shared/bids/describe'
import { refusal } from '@shared/bids/refusal'
import { spaceFault, spaceOf } from '@shared/building/space'
import { message } from '@shared/messages'
import { askAt, pricesPaid } from './asking'
import type { Design } from './design'
import { activityOf, isEligibilitySpent, refuseByAskAndEligibility } from './eligibility'

const ask: NonNullable<Design['ask']> = (auction, after, space) =>
  askAt(auction, after, pricesPaid(auction, after), space)

/** The simultaneous multiple-round auction: single lots, each at the highest bid so far. */
export const smr: Design = {
  bidding: 'or',
  keepsLosers: false,
  openEnded: true,
  settings: ['rounds', 'incrementPerM2'],
  singleLots: true,
  prices: pricesPaid,
  ask,
  eligibility: activityOf,
  refuse: (auction, offer) =>
    offer.bid.space.lots.length > 1
      ? refusal('one-lot-only', message('bid.oneLotOnly'))
      : refuseByAskAndEligibility(ask, activityOf)(auction, offer),
  isLast: isEligibilitySpent,
  rules: (rules) => [
    message('design.singleLots'),
    message('design.ask', incrementInWords(rules)),
    message('design.lapse'),
    message('design.eligibility'),
    message('design.endsSpent'),
  ],
  unfitFor: (building) => {
    const lots = building.freeLots.filter((lot) => spaceFault(building, spaceOf(building, [lot])))
    return lots[0] ? message('design.smrUnfit', { count: lots.length, lot: lots[0].id }) : null
  },
}
