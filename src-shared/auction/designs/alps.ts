import { priceOfSpace } from '@shared/allocation/outcome'
import { highestOf, plus, ZERO_CENTS } from '@shared/basics/cents'
import { sum } from '@shared/basics/lists'
import { incrementInWords } from '@shared/bids/describe'
import type { Lot } from '@shared/building/building'
import { message, type Message } from '@shared/messages'
import { roundBefore, type Auction, type Round } from '../state'
import { enteredIn } from '../state/round-facts'
import { askAt, incrementOn, perRound, roundsUnchanged, solvedPrices } from './asking'
import type { Design } from './design'
import { activeAmong, activityOf, refuseByAskAndEligibility } from './eligibility'

/** The surplus eligibility in lots, where the rules set none. The paper leaves it to the auctioneer. */
export const USUAL_SURPLUS = 2

/** Each bidder's bid volume up to a round: for each lot, the most that any of his bids offered for it. */
export const volumesAfter = perRound((auction, round): ReadonlyMap<string, number> => {
  const previous = roundBefore(auction, round)
  const prices = solvedPrices(auction, previous)
  const volumes = new Map(previous && volumesAfter(auction, previous))
  for (const [bidder, bidderBids] of round.book) {
    const offered = new Map<Lot, number>()
    for (const { space, rent } of activeAmong(auction, round, bidderBids)) {
      const spacePrice = priceOfSpace(prices, space)
      for (const lot of space.lots) {
        const lotShare = spacePrice > 0 ? priceOfSpace(prices, { lots: [lot] }) / spacePrice : lot.area / space.area
        offered.set(lot, Math.max(rent * lotShare, offered.get(lot) ?? 0))
      }
    }
    volumes.set(bidder, (volumes.get(bidder) ?? 0) + sum(offered.values(), (amount) => amount))
  }
  return volumes
})

/** The lots on which a bidder was active, plus a surplus that grows with his rank in bid volume. */
function eligibility(auction: Auction, after: Round, bidder: string): number {
  const volumes = volumesAfter(auction, after)
  const { all } = auction.bidders
  const rank = all.filter(({ id }) => (volumes.get(id) ?? 0) < (volumes.get(bidder) ?? 0)).length
  const maxSurplus = auction.building.setup.auction.surplusEligibility ?? USUAL_SURPLUS
  return activityOf(auction, after, bidder) + Math.round((rank / Math.max(1, all.length - 1)) * maxSurplus)
}

function alpsWith(keepsLosers: boolean, ask: NonNullable<Design['ask']>, variantRules: Message[]): Design {
  return {
    bidding: 'xor',
    keepsLosers,
    openEnded: true,
    settings: ['rounds', 'incrementPerM2', 'bidding', 'surplusEligibility'],
    priceRule: 'alps',
    prices: solvedPrices,
    ask,
    eligibility,
    refuse: refuseByAskAndEligibility(ask, eligibility),
    isLast: (_, round) => enteredIn(round).length === 0,
    rules: (rules) => [
      message('design.ask', incrementInWords(rules)),
      ...variantRules,
      message('design.eligibility'),
      message('design.surplus', { lots: rules.surplusEligibility ?? USUAL_SURPLUS }),
      message('design.endsSilent'),
    ],
  }
}

/** Approximate linear prices, by Bichler, Shabalin and Pikovsky. The increment grows while the allocation stays. */
export const alps = alpsWith(
  false,
  (auction, after, space) =>
    askAt(auction, after, solvedPrices(auction, after), space, 1 + (after ? roundsUnchanged(auction, after) : 0)),
  [message('design.growing'), message('design.lapse')],
)

/** ALPS in which all bids stand, and a bidder must outbid himself. */
export const alpsm = alpsWith(
  true,
  (auction, after, space, standing) =>
    highestOf(
      askAt(auction, after, solvedPrices(auction, after), space),
      standing && after ? plus(standing.rent, incrementOn(auction, space)) : ZERO_CENTS,
    ),
  [message('design.outbidSelf')],
)
