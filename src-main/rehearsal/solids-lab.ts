// The Solids paper's experiment. The paper gives no plan and no target sizes, so those are our own.
import { drawBonuses, drawRate, LAB_RESERVE, wishesOnCard } from '@shared/auction/role-cards'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { randomOf } from '@shared/basics/random'
import { toHundredths, type Length } from '@shared/basics/units'
import { plainBidder, type Bidder } from '@shared/bids/bidder'
import { buildingOf } from '@shared/building/building'
import { outlineOf } from '@shared/building/geometry'
import type { AuctionRules, LotPlan, Setup } from '@shared/building/setup'
import { ANY, unlimitedSetup } from './paper-test-beds'
import { dearestFirst, type TestBed } from './test-bed'

const FLOORS = 2
/** The widths of one row's lots in metres; a floor has two such rows, each ten metres deep. */
const WIDTHS = [4, 3, 5, 3, 5]
const DEPTH: Length = 10_000
/**
 * The target sizes in m² of a single, a couple, a small business and a big one. Even eight bidders want more than the
 * building has.
 */
const TARGET_SIZES = [50, 80, 120, 200]
const BIDDER_COUNTS = [8, 9, 10]

function labSetup(auction: AuctionRules): Setup {
  const lotsOn = (floor: number): LotPlan[] =>
    [0, DEPTH].flatMap((bottom, row) =>
      WIDTHS.map((width, i) => {
        const left = 1000 * sum(WIDTHS.slice(0, i), (each) => each)
        const outline = outlineOf({ left, right: left + 1000 * width, bottom, top: bottom + DEPTH })
        return {
          id: `${floor}.${row}.${i}`,
          wing: ANY,
          outline,
          doors: outline.slice(0, 1),
          windows: [],
          shafts: [ANY],
        }
      }),
    )
  const floors = Array.from({ length: FLOORS }, (_, i) => ({
    id: `${i}`,
    name: `${i}`,
    wings: [{ id: ANY }],
    lots: lotsOn(i),
  }))
  return unlimitedSetup(floors, auction)
}

export function labCrowd(
  rules: AuctionRules,
  seed: string,
): Pick<TestBed, 'valuations'> & { setup: Setup; bidders: Bidder[] } {
  const setup = labSetup(rules)
  const building = buildingOf(setup)
  const random = randomOf(seed)
  const bonuses = drawBonuses(building, seed)
  const bidders = Array.from({ length: random.pick(BIDDER_COUNTS) }, (_, i) => plainBidder(String(i + 1), ANY))
  const valuations = bidders.map((bidder, i) => {
    const card = {
      target: toHundredths(assertDefined(TARGET_SIZES[i % TARGET_SIZES.length])),
      rate: drawRate(LAB_RESERVE, random),
      bonuses,
    }
    return [bidder.id, dearestFirst(wishesOnCard(building, bidder, card))] as const
  })
  return { setup, bidders, valuations: new Map(valuations) }
}
