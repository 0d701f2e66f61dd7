import { expect, test } from 'vitest'
import { solveRound } from '@main/studies/payments'
import { holderOf, lettingOf } from '@shared/auction/letting/letting'
import { shortfallsOf } from '@shared/auction/letting/limits'
import { offersMarket } from '@shared/auction/letting/markets'
import { winnersOf } from '@shared/auction/state'
import { applyIfValid } from '@shared/auction/validation'
import { bidOf, termsOf } from '@shared/bids/bid'
import { buildingOf } from '@shared/building/building'
import { lotIds, spaceOf } from '@shared/building/space'
import { firstMarket, must, NO_SEARCH_LIMITS, settle } from '../../../support/auctions'
import { bruteForce } from '../../../support/brute-force'
import { seeded, smallAuction, smallMarket } from '../../../support/small-auctions'

const partOf = ({ space, shaft, tenant }, building) => ({
  space,
  shaft,
  bid: tenant?.bid,
  use: tenant?.bid.use ?? building.setup.vacant,
})

/** A finished one-round auction in which some winners have declined; null where it has no allocation. */
function afterRefusals(seed) {
  const settled = settle(smallAuction(seed, { rounds: 1, queue: seed % 3 === 0 }))
  if (settled.rounds[0].outcome.objective === null) return null
  const { random } = seeded(seed + 1)
  const refusals = [...winnersOf(settled.rounds[0])]
    .filter(() => random(0.5))
    .map((bidder) => ({ type: 'offer-declined', bidder, reason: 'x' }))
  return must(applyIfValid(settled, refusals))
}

test(
  'further offers are what brute force gives, by the sum or the queue, with limits moved only where none keeps them',
  { tags: 'slow' },
  () => {
    const seen = { offered: 0, moved: 0, restored: 0 }
    for (let seed = 1; seed <= 400; seed++) {
      const auction = afterRefusals(seed)
      if (!auction) continue
      const { holdings, vacant, declined } = lettingOf(auction)
      const whole = firstMarket(auction)
      const { fallback } = auction.rounds[0].outcome
      const shares = whole.fallbacks[fallback - 1] ?? {}
      const { setup } = whole.building
      const bidderTypes = setup.bidderTypes.map((type) => ({ ...type, minShare: shares[type.id] ?? type.minShare }))
      const others = whole.bids.filter(
        ({ bidder }) => !declined.has(bidder) && !holdings.some((each) => holderOf(each) === bidder),
      )
      const market = {
        ...whole,
        building: { ...whole.building, setup: { ...setup, bidderTypes } },
        bids: others,
        fallbacks: [],
      }
      const [held, present] = [holdings, [...holdings, ...vacant]].map((parts) =>
        parts.map((part) => partOf(part, whole.building)),
      )
      const strict = bruteForce(market, '', null, { held })
      const moved = strict.status === 'infeasible'

      expect(solveRound(offersMarket(auction, false), NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(strict)
      const outcome = solveRound(offersMarket(auction, moved), NO_SEARCH_LIMITS)
      expect(outcome, `seed ${seed}`).toMatchObject(moved ? bruteForce(market, '', null, { held, present }) : strict)
      const after = must(
        applyIfValid(auction, [{ type: 'offers-made', winners: outcome.winners, vacant: outcome.vacant, moved }]),
      )
      expect(lettingOf(after).holdings.slice(0, holdings.length)).toEqual(holdings)
      expect(shortfallsOf(after, lettingOf(after)).length > 0).toBe(moved)
      seen.offered += Number(outcome.winners.length > 0)
      seen.moved += Number(moved)
      seen.restored += Number(!moved && shortfallsOf(auction, lettingOf(auction)).length > 0)
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(5)
  },
)

test('occupied spaces count toward every limit and no total, as brute force has it', { tags: 'slow' }, () => {
  let bound = 0
  for (let seed = 1; seed <= 300; seed++) {
    const whole = smallMarket(seed)
    const { pick } = seeded(seed + 1)
    const { building } = whole
    // Any lot on any shaft, valid or not.
    const space = spaceOf(building, [pick(building.lots.all)])
    const shaft = pick(building.shafts.all)
    const use = pick(building.uses.all)
    const { id, type } = pick(whole.bidders.all)
    const extras = pick([[], ['gas']])
    const held = [{ space, shaft, use, bid: { bidder: id, extras } }]
    const isFree = (bid) => !bid.space.lots.includes(space.lots[0])
    const bids = whole.bids.filter(isFree)
    const occupied = buildingOf({
      ...building.setup,
      occupied: [{ lots: lotIds(space), type, use: use.id, shaft: shaft.id, extras }],
    })
    const best = bruteForce({ ...whole, bids }, '', null, { held })
    const market = { ...whole, building: occupied, bids: bids.map((bid) => bidOf(occupied, termsOf(bid))) }
    expect(solveRound(market, NO_SEARCH_LIMITS), `seed ${seed}`).toMatchObject(best)
    bound += Number(best.status === 'optimal')
  }
  expect(bound).toBeGreaterThan(50)
})
