// The values of the Solids paper's experiment (section 3.2), which let people practise without showing a true budget.
import { assertDefined } from '../basics/assert'
import { asCents, lowestOf, minus, nearestCents, ONE_CENT, ONE_EURO, plus, times, ZERO_CENTS } from '../basics/cents'
import { memoized, minBy, sum } from '../basics/lists'
import { randomOf, type Random } from '../basics/random'
import type { Area, Cents } from '../basics/units'
import { typeOf, type Bid } from '../bids/bid'
import type { Bidder } from '../bids/bidder'
import { spreadOut } from '../bids/spread'
import type { Building, Lot } from '../building/building'
import { capOf } from '../building/caps'
import { placeableSpaces } from '../building/placeable-list'
import type { BidderType } from '../building/setup'
import { reservePrice, type Space } from '../building/space'
import { usesOpenTo } from '../building/suitability'
import type { Auction } from './state'

export interface RoleCard {
  /** The least area that the bidder needs. */
  readonly target: Area
  /** What each m² of the target is worth to the bidder. */
  readonly rate: Cents
  /** What some lots are worth on top of that. */
  readonly bonuses: ReadonlyMap<Lot, Cents>
}

/** The paper's reserve price in euros per m². Values run from there to twice as much. */
export const LAB_RESERVE = 6
const BONUSES = [
  { part: 0.1, euros: 40 },
  { part: 0.2, euros: 20 },
]
const WISHES_WEIGHED = 200
/** A winner earns this many times his gain for each m² of his target. */
export const PAYOFF = 3.5

/** Gives some lots a bonus. The paper's amounts are scaled to this building's reserve price. */
export function drawBonuses(building: Building, seed: string): Map<Lot, Cents> {
  const lots = randomOf(`${seed}:bonuses`).some(building.freeLots, Infinity)
  const amounts = BONUSES.flatMap(({ part, euros }) => Array<number>(Math.round(part * lots.length)).fill(euros))
  const scale = (building.setup.auction.reservePerM2 || LAB_RESERVE) / LAB_RESERVE
  return new Map(amounts.map((euros, i) => [assertDefined(lots[i]), times(Math.round(euros * scale), ONE_EURO)]))
}

export function drawRate(reservePerM2: number, random: Random): Cents {
  return asCents(Math.ceil(100 * (reservePerM2 || LAB_RESERVE) * random.between(1, 2)))
}

export function bonusOn({ bonuses }: RoleCard, { lots }: Pick<Space, 'lots'>): Cents {
  return sum(lots, (lot) => bonuses.get(lot) ?? ZERO_CENTS)
}

export function baseValue({ target, rate }: RoleCard): Cents {
  return nearestCents((target * rate) / 100)
}

export function valueTo(card: RoleCard, space: Pick<Space, 'lots' | 'area'>): Cents {
  return space.area >= card.target ? plus(baseValue(card), bonusOn(card, space)) : ZERO_CENTS
}

/** The spaces that a type may bid on, each with its first use and its reserve price. */
const pricedSpacesOpenTo = memoized((building: Building) =>
  memoized((type: BidderType) =>
    placeableSpaces(building).flatMap((space) => {
      const [use] = usesOpenTo(building, type, space)
      return use ? { space, use, reserve: reservePrice(building, space) } : []
    }),
  ),
)

/** The bidder's highest bid on each space that he can afford, from the largest margin over the reserve price down. */
export function wishesOnCard(building: Building, bidder: Bidder, card: RoleCard, most = Infinity): Bid[] {
  const type = typeOf(building, bidder)
  const affordable = pricedSpacesOpenTo(building)(type)
    .filter(({ space }) => space.area >= card.target)
    .map(({ space, use, reserve }) => ({ space, use, reserve, rent: valueTo(card, space) }))
    .filter(({ rent, reserve }) => rent > 0 && rent >= reserve)
    .sort((a, b) => b.rent - b.reserve - (a.rent - a.reserve) || a.space.area - b.space.area)
  return affordable.slice(0, most).map(({ space, use, rent }) => ({
    bidder: bidder.id,
    space,
    use,
    shaft: null,
    extras: [],
    rent: lowestOf(rent, capOf(building, type, space, use)),
  }))
}

/** The spaces whose size a card may ask for: no whole floor that is larger than other spaces may be. */
const targetSpacesOf = memoized((building: Building) =>
  memoized((type: BidderType) =>
    pricedSpacesOpenTo(building)(type).flatMap(({ space }) => (space.area <= building.spaceArea.max ? space : [])),
  ),
)

/** Large spaces far outnumber small ones, so a size is drawn first, with each doubling as likely as the next. */
function drawSpaceBySize(spaces: readonly Space[], random: Random): Space {
  const smallest = assertDefined(minBy(spaces, ({ area }) => area)).area
  const largest = assertDefined(minBy(spaces, ({ area }) => -area)).area
  const size = smallest * (largest / smallest) ** random.between(0, 1)
  return assertDefined(minBy(spaces, ({ area }) => Math.abs(area - size)))
}

/** Whether each card has bonus lots of its own. With the paper's shared ones, a whole hall bids on the same few lots. */
export function hasOwnBonuses({ rehearsal }: Auction): boolean {
  return rehearsal?.cardVersion !== undefined
}

/** A bidder's card in a mock auction. His target is the size of some space that he may bid on. */
export function roleCardOf(auction: Auction, bidder: Bidder): RoleCard | undefined {
  const { building, rehearsal } = auction
  if (!rehearsal?.hasRoleCards) return undefined
  const spaces = targetSpacesOf(building)(typeOf(building, bidder))
  if (spaces.length === 0) return undefined
  const seed = `${rehearsal.seed}:card:${bidder.id}`
  const random = randomOf(seed)
  const space = hasOwnBonuses(auction) ? drawSpaceBySize(spaces, random) : random.pick(spaces)
  const target = Math.max(100, 100 * Math.floor(space.area / 100))
  const rate = drawRate(reservePrice(building, space) / target, random)
  return { target, rate, bonuses: drawBonuses(building, hasOwnBonuses(auction) ? seed : rehearsal.seed) }
}

/** So many of the spaces that a card points to, not all on the same lots. */
export function bestWishesOnCard(building: Building, bidder: Bidder, card: RoleCard, count: number): Bid[] {
  const wishes = wishesOnCard(building, bidder, card, WISHES_WEIGHED)
  const options = wishes.map((wish) => ({
    wish,
    space: wish.space,
    gain: minus(plus(valueTo(card, wish.space), ONE_CENT), reservePrice(building, wish.space)),
  }))
  return spreadOut(options, count).map(({ wish }) => wish)
}
