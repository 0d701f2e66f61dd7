import type { Directory } from '../basics/ids'
import { compareText, memoized, unique } from '../basics/lists'
import { usesOf, type Building } from '../building/building'
import { occupiedFault, spaceOf, spaceRuleFault, type Space } from '../building/space'
import { placeFault, shaftFault, sizeFault } from '../building/suitability'
import { message, type Label } from '../messages'
import { typeOf, type Bid, type BidTerms } from './bid'
import type { Register } from './bidding'
import { instructionsOf } from './instructions'
import { refusal, type Refusal } from './refusal'
import { unknownId, unknownLot } from './unknown-ids'

const cachedSpaceRuleFault = memoized((building: Building) =>
  memoized((space: Space) => spaceRuleFault(building, space)),
)

/** The items with these ids, or else the first id that is unknown. */
function findAll<T extends { id: string }>(directory: Directory<T>, ids: readonly string[]): T[] | string {
  const items: T[] = []
  for (const id of ids) {
    const item = directory.find(id)
    if (!item) return id
    items.push(item)
  }
  return items
}

/**
 * Resolves a bid's terms, with the checks that depend on neither the round nor other bids. A repeat of a standing bid
 * passes even where its bidder is no longer admitted.
 */
export function resolveBid(
  { building, bidders, excluded }: Register,
  terms: BidTerms,
  isRepeat = false,
): Bid | Refusal {
  const bidder = bidders.find(terms.bidder)
  if (!bidder) {
    const reason = unknownId(terms.bidder, bidders, message('bid.unknownBidder', { bidder: terms.bidder }))
    return refusal('unknown-bidder', reason)
  }
  if (excluded.has(bidder.id)) return refusal('unknown-bidder', message('bid.excluded', { bidder: bidder.id }))
  const type = typeOf(building, bidder)
  const allowedUses = usesOf(building, type)
  const choices = (): { type: Label; choices: Label[] } => ({
    type: building.labels.type(type.id),
    choices: allowedUses.map(({ id }) => building.labels.use(id)),
  })
  if (terms.use === '' && allowedUses.length > 1) {
    return { ...refusal('unreadable', message('bid.useNeeded', choices())), needsUse: true }
  }
  const lots = findAll(building.lots, terms.lots)
  if (typeof lots === 'string') {
    return refusal('unknown-lot', unknownLot(building, lots))
  }
  const extras = findAll(building.utilities, terms.extras)
  if (typeof extras === 'string')
    return refusal(
      'unknown-extra',
      unknownId(extras, building.utilities, message('bid.unknownExtra', { extra: extras })),
    )
  if (bidder.admitted === false && !isRepeat)
    return refusal('not-admitted', message('bid.notAdmitted', { bidder: bidder.id }))

  const space = spaceOf(building, lots)
  const occupied = occupiedFault(space)
  if (occupied) return refusal('lot-occupied', occupied)
  const invalid = cachedSpaceRuleFault(building)(space)
  if (invalid) return refusal('invalid-space', invalid)
  const use = terms.use === '' ? allowedUses[0] : building.uses.find(terms.use)
  if (!use || !allowedUses.includes(use)) {
    const named = use ? building.labels.use(use.id) : terms.use
    return refusal('use-not-allowed', message('bid.useNotAllowed', { use: named, ...choices() }))
  }
  const barred = placeFault(building, space, use)
  if (barred) return refusal('use-not-allowed', barred)
  const wrongSize = sizeFault(building, space, type, use)
  if (wrongSize) return refusal('size-not-allowed', wrongSize)
  const shaft = terms.shaft === '' ? undefined : building.shafts.find(terms.shaft)
  const unusable = shaftFault(building, space, use, terms.shaft, shaft)
  if (unusable) return refusal('shaft-not-usable', unusable)
  const extraIds = unique(extras.map(({ id }) => id)).sort(compareText)
  return {
    bidder: bidder.id,
    space,
    rent: terms.rent,
    use,
    shaft: shaft ?? null,
    extras: extraIds,
    ...instructionsOf(terms),
  }
}
