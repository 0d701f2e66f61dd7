import type { Market } from '@shared/allocation/market'
import type { Outcome } from '@shared/allocation/outcome'
import { replay } from '@shared/auction/evolve'
import { assertDefined } from '@shared/basics/assert'
import { nearestCents } from '@shared/basics/cents'
import { sum, unique } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { plainBidder } from '@shared/bids/bidder'
import { lotArea } from '@shared/building/building'
import type { Outline } from '@shared/building/geometry'
import { SETUP_FORMAT, SETUP_VERSION, type AuctionRules, type FloorPlan, type Setup } from '@shared/building/setup'
import { lotIds, spaceOf, type Space } from '@shared/building/space'
import { withPayments } from '../studies/payments'
import { packerFor } from './packing'
import { dearestFirst, type TestBed } from './test-bed'
import type { BundleValues } from './value-models'

/** An item is a lot of this many m², and a unit of value is this many euros, so that rounding to cents hardly shows. */
const SCALE = 100
export const ANY = 'any'

/** Items as a floor on which every set of lots is a valid space, and nothing is limited. */
function setupOf(items: number, auction: AuctionRules): Setup {
  const lots = Array.from({ length: items }, (_, i) => {
    const outline: Outline = [
      [20 * i, 0],
      [20 * i + 10, 0],
      [20 * i, 10],
    ]
    return {
      id: String(i + 1).padStart(3, '0'),
      wing: ANY,
      area: SCALE,
      outline,
      doors: outline.slice(0, 1),
      windows: [],
      shafts: [ANY],
    }
  })
  const joined = lots.flatMap((a, i) => lots.slice(i + 1).map((b) => [a.id, b.id] as const))
  return unlimitedSetup([{ id: ANY, name: ANY, wings: [{ id: ANY }], lots, joined }], auction)
}

/** These floors, with one type, one use and one shaft, and nothing limited. */
export function unlimitedSetup(floors: FloorPlan[], auction: AuctionRules): Setup {
  return {
    format: SETUP_FORMAT,
    version: SETUP_VERSION,
    utilities: [],
    shafts: [{ id: ANY, kind: ANY, at: [0, 0], capacity: {} }],
    floors,
    spaceRules: {
      minArea: 0,
      maxArea: sum(floors, ({ lots }) => sum(lots, lotArea)) / 100,
      minSharedWall: 1,
      areaPerDoor: SCALE,
      windowPerM2: 0,
      wholeFloor: false,
    },
    bidderTypes: [{ id: ANY }],
    uses: [{ id: ANY, bidderTypes: [ANY], shaftKind: ANY, areaPerPerson: SCALE, needsPerM2: {} }],
    vacant: { value: 'zero', areaPerPerson: SCALE, needsPerM2: {} },
    auction,
  }
}

/** The papers' auctions of items, run by the same rules as a building's. */
export function paperTestBed(values: BundleValues, rules: AuctionRules): TestBed {
  const bidders = values.bidders.map((_, i) => plainBidder(String(i + 1), ANY))
  const auction = replay([
    { type: 'created', setup: setupOf(values.items, rules) },
    { type: 'bidders-registered', bidders },
  ])
  const { building } = auction
  const lots = building.lots.all
  const use = assertDefined(building.uses.all[0])
  const valuations = new Map(
    bidders.map(({ id: bidder }, i) => {
      const bestBids = new Map<Space, Bid>()
      for (const { items, value } of assertDefined(values.bidders[i]).toSorted((a, b) => a.value - b.value)) {
        const space = spaceOf(
          building,
          items.map((item) => assertDefined(lots[item])),
        )
        bestBids.set(space, { bidder, space, rent: nearestCents(100 * SCALE * value), use, shaft: null, extras: [] })
      }
      return [bidder, dearestFirst([...bestBids.values()])]
    }),
  )
  const pack = packerFor(lots, unique([...valuations.values()].flat().map(({ space }) => space)))
  const objectiveOf = ({ bids, several = false }: Market): Cents => sum(pack(bids, several), ({ rent }) => rent)
  const solve = (market: Market): Outcome => {
    const winners = pack(market.bids, market.several ?? false).map(({ bidder, space, rent }) => ({
      bidder,
      lots: lotIds(space),
      rent,
      shaft: ANY,
    }))
    const total = sum(winners, ({ rent }) => rent)
    return {
      status: 'optimal',
      fallback: 0,
      objective: total,
      bound: total,
      totalRent: total,
      lotterySum: 0,
      winners,
      vacant: [],
      obstacles: [],
      seconds: 0,
    }
  }
  return { auction, valuations, solve, decide: (market) => withPayments(market, solve(market), objectiveOf) }
}
