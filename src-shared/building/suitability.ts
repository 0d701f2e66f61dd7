import { memoized } from '../basics/lists'
import { within } from '../basics/units'
import { message, type Message } from '../messages'
import { capOf } from './caps'
import { allowsUse, lotAllows, servesUse, sizeBounds, usesOf, windowShortage, type Building } from './building'
import { placeableSpaces } from './placeable-list'
import type { BidderType, Shaft, Use } from './setup'
import { reservePrice, type Space } from './space'

export function sizeFault({ labels }: Building, space: Space, type: BidderType, use: Use): Message | null {
  const { area } = space
  const { min, max } = sizeBounds(type, use)
  if (area < min) return message('bid.tooSmall', { area, min, type: labels.type(type.id) })
  return area > max ? message('bid.tooLarge', { area, max, type: labels.type(type.id), use: labels.use(use.id) }) : null
}

export function placeFault({ labels }: Building, space: Space, use: Use): Message | null {
  const barringLots = space.lots.filter(({ plan }) => !lotAllows(plan, use.id)).map(({ id }) => id)
  if (barringLots.length > 0) return message('bid.useNotHere', { use: labels.use(use.id), lots: barringLots })
  const shortage = windowShortage(space, use.windowPerM2)
  return shortage && message('bid.tooDarkForUse', { use: labels.use(use.id), ...shortage })
}

export function reachesShaftFor({ shafts }: Space, use: Use): boolean {
  return shafts.some((shaft) => servesUse(shaft, use))
}

export function shaftFault(
  { labels }: Building,
  space: Space,
  use: Use,
  namedShaftId: string,
  shaft: Shaft | undefined,
): Message | null {
  const kind = labels.kind(use.shaftKind)
  if (!reachesShaftFor(space, use)) return message('bid.noShaftOfKind', { kind, use: labels.use(use.id) })
  if (namedShaftId === '') return null
  if (!shaft || !space.shafts.includes(shaft)) return message('bid.shaftNotReached', { shaft: namedShaftId })
  return servesUse(shaft, use)
    ? null
    : message('bid.shaftOfOtherKind', { shaft: shaft.id, kind, use: labels.use(use.id) })
}

/** The uses for which a bidder of this type can place a bid on a valid space. */
export function usesOpenTo(building: Building, type: BidderType, space: Space, atAnyPrice = false): Use[] {
  const lowestRent = atAnyPrice ? 0 : reservePrice(building, space)
  return usesOf(building, type).filter(
    (use) =>
      within(space.area, sizeBounds(type, use)) &&
      reachesShaftFor(space, use) &&
      allowsUse(space, use) &&
      lowestRent <= capOf(building, type, space, use),
  )
}

export function isOpenToAny(building: Building, space: Space, types = building.types.all): boolean {
  return types.some((type) => usesOpenTo(building, type, space).length > 0)
}

/** The spaces to bid on, as every screen and paper counts them: they can win, and some type may bid on them. */
export const spacesToBidOn = memoized((building: Building): readonly Space[] =>
  placeableSpaces(building).filter((space) => isOpenToAny(building, space)),
)
