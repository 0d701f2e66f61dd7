import { capOf, servesUse, sizeBounds, usesOf, type Building } from '../building/building'
import type { BidderType, Shaft, Use } from '../building/setup'
import { reservePrice, spaceFault, spaceOf, type Space } from '../building/space'
import type { Directory } from '../basics/ids'
import { compareText, memoized, unique } from '../basics/lists'
import { message, type Message } from '../messages'
import { typeOf, type Bid, type BidTerms } from './bid'
import { mangledId } from './converted-ids'
import { refusal, type Refusal } from './refusal'
import type { Auction } from '../auction/state'

const faultFinder = memoized((building: Building) => memoized((space: Space) => spaceFault(building, space)))

function findAll<T extends { id: string }>(directory: Directory<T>, ids: readonly string[]): T[] | string {
  const found: T[] = []
  for (const id of ids) {
    const item = directory.find(id)
    if (!item) return id
    found.push(item)
  }
  return found
}

function sizeFault(space: Space, type: BidderType, use: Use): Message | null {
  const { area } = space
  const { min, max } = sizeBounds(type, use)
  if (area < min) return message('bid.tooSmall', { area, min, type: type.id })
  return area > max ? message('bid.tooLarge', { area, max, type: type.id, use: use.id }) : null
}

function shaftFault(space: Space, use: Use, named: string, shaft: Shaft | undefined): Message | null {
  const kind = use.shaftKind
  if (!space.shafts.some((reached) => servesUse(reached, use)))
    return message('bid.noShaftOfKind', { kind, use: use.id })
  if (named === '') return null
  if (!shaft || !space.shafts.includes(shaft)) return message('bid.shaftNotReached', { shaft: named })
  return servesUse(shaft, use) ? null : message('bid.shaftOfOtherKind', { shaft: shaft.id, kind, use: use.id })
}

/** The checks that look at one bid alone, whatever the round and the other bids. */
export function resolveBid({ building, bidders, excluded }: Auction, terms: BidTerms): Bid | Refusal {
  const bidder = bidders.find(terms.bidder)
  if (!bidder) {
    const reason = mangledId(terms.bidder, bidders) ?? message('bid.unknownBidder', { bidder: terms.bidder })
    return refusal('unknown-bidder', reason)
  }
  if (excluded.has(bidder.id)) return refusal('unknown-bidder', message('bid.excluded', { bidder: bidder.id }))
  const type = typeOf(building, bidder)
  const allowed = usesOf(building, type)
  const choices = (): string => allowed.map(({ id }) => id).join(', ')
  if (terms.use === '' && allowed.length > 1) {
    return refusal('unreadable', message('bid.useNeeded', { type: type.id, choices: choices() }))
  }
  const lots = findAll(building.lots, terms.lots)
  if (typeof lots === 'string') {
    return refusal('unknown-lot', mangledId(lots, building.lots) ?? message('bid.unknownLot', { lot: lots }))
  }
  const extras = findAll(building.utilities, terms.extras)
  if (typeof extras === 'string') return refusal('unknown-extra', message('bid.unknownExtra', { extra: extras }))

  const space = spaceOf(building, lots)
  const invalid = faultFinder(building)(space)
  if (invalid) return refusal('invalid-space', invalid)
  const use = terms.use === '' ? allowed[0] : building.uses.find(terms.use)
  if (!use || !allowed.includes(use)) {
    return refusal(
      'use-not-allowed',
      message('bid.useNotAllowed', { use: terms.use, type: type.id, choices: choices() }),
    )
  }
  const wrongSize = sizeFault(space, type, use)
  if (wrongSize) return refusal('size-not-allowed', wrongSize)
  const shaft = terms.shaft === '' ? undefined : building.shafts.find(terms.shaft)
  const unusable = shaftFault(space, use, terms.shaft, shaft)
  if (unusable) return refusal('shaft-not-usable', unusable)
  const extraIds = unique(extras.map(({ id }) => id)).sort(compareText)
  return { bidder: bidder.id, space, rent: terms.rent, use, shaft: shaft ?? null, extras: extraIds }
}

/** The uses for which a bidder of this type can place a bid on a valid space. */
export function usesOpenTo(building: Building, type: BidderType, space: Space, atAnyPrice = false): Use[] {
  if (!atAnyPrice && reservePrice(building, space) > capOf(type)) return []
  return usesOf(building, type).filter((use) => !sizeFault(space, type, use) && !shaftFault(space, use, '', undefined))
}
