import { asCents, lowestOf } from '../basics/cents'
import { joinIds, sameId } from '../basics/ids'
import { compareText, groupBy, memoized, unique } from '../basics/lists'
import { boundsOf, centsPerM2, priceOf, type Area, type Cents } from '../basics/units'
import { message, type Message } from '../messages'
import type { Building } from './building'
import type { BidderType, RentCap, Setup, Use } from './setup'
import { reservePrice, spaceByIds, type Space } from './space'

export const highestRentOf = memoized(({ maxRent }: BidderType | RentCap): Cents => asCents(boundsOf(0, maxRent).max))

/** The key of the space that a cap is for. */
export function keyOfCap({ lots }: Building, cap: RentCap): string {
  return joinIds(unique(cap.lots.map((id) => lots.find(id)?.id ?? id)).sort(compareText))
}

const capsByKey = memoized((building: Building) =>
  groupBy(building.setup.rentCaps ?? [], (cap) => keyOfCap(building, cap)),
)

/** The caps on exactly this space. With a use, only the caps that hold for that use. */
export function capsOn(building: Building, { key }: Space, use?: Use): readonly RentCap[] {
  const caps = capsByKey(building).get(key) ?? []
  return use ? caps.filter(({ uses }) => uses?.some((id) => sameId(id, use.id)) ?? true) : caps
}

/** The highest rent that a bidder of this type may bid on a space for a use. */
export function capOf(building: Building, type: BidderType, space: Space, use: Use): Cents {
  const ofType = highestRentOf(type)
  return building.setup.rentCaps ? lowestOf(ofType, ...capsOn(building, space, use).map(highestRentOf)) : ofType
}

export function hasCaps({ bidderTypes, rentCaps = [] }: Setup): boolean {
  return rentCaps.length > 0 || bidderTypes.some(({ maxRent }) => maxRent !== undefined)
}

/** No home in the country is let for this many euros a m² a month, so a highest rent above it has a digit too many. */
const UNHEARD_OF_PER_M2 = 100

export function isImplausiblyHigh({ auction }: Setup, cap: Cents, area: Area): boolean {
  return cap > priceOf(area, Math.max(UNHEARD_OF_PER_M2, 10 * auction.reservePerM2))
}

/** Why a highest rent that the rules allow can hardly be meant; null for an ordinary one. Its lots must exist. */
export function doubtAboutCap(building: Building, cap: RentCap): Message | null {
  const space = spaceByIds(building, cap.lots)
  const rent = highestRentOf(cap)
  const reserve = reservePrice(building, space)
  if (rent === 0 || rent < reserve) return message('caps.tooLow', { cap: rent, reserve })
  if (!isImplausiblyHigh(building.setup, rent, space.area)) return null
  return message('caps.tooHigh', { cap: rent, rate: centsPerM2(rent, space.area) })
}
