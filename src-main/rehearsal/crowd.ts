import type { Crowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { groupBy, memoized, sum } from '@shared/basics/lists'
import type { Bid } from '@shared/bids/bid'
import { plainBidder, type Bidder } from '@shared/bids/bidder'
import type { Building } from '@shared/building/building'
import { capOf } from '@shared/building/caps'
import { placeableSpaces } from '@shared/building/placeable-list'
import type { BidderType, Use } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { randomOf, type Random } from './random'
import { dearestFirst, type Valuation } from './test-bed'

const SPACES_WANTED = 8
const SPACES_VIEWED = 200

/** For each use open to a type, the spaces of the catalogue that suit it. The reserve price plays no part, so that it changes no draw. */
function offerTo(building: Building, type: BidderType): [Use, Space[]][] {
  const pairs = placeableSpaces(building).flatMap((space) =>
    space.area > building.spaceArea.max ? [] : usesOpenTo(building, type, space, true).map((use) => ({ use, space })),
  )
  return [...groupBy(pairs, ({ use }) => use)].map(([use, own]) => [use, own.map(({ space }) => space)])
}

/** He has a size and a floor in mind, and wants the spaces that come nearest. */
function wishesOf(
  building: Building,
  bidder: string,
  [use, spaces]: [Use, Space[]],
  rate: number,
  type: BidderType,
  random: Random,
): Bid[] {
  const ideal = random.pick(spaces)
  const levelOf = ({ floor }: Space): number => building.floors.indexOf(floor) / building.floors.length
  return random
    .some(spaces, SPACES_VIEWED)
    .map((space) => ({
      space,
      misfit:
        Math.abs(Math.log(space.area / ideal.area)) +
        Math.abs(levelOf(space) - levelOf(ideal)) +
        random.between(0, 0.6),
    }))
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, SPACES_WANTED)
    .map(({ space }) => ({
      bidder,
      space,
      use,
      shaft: null,
      extras: [],
      rent: Math.min(capOf(building, type, space, use), Math.round(space.area * rate * random.between(0.95, 1.05))),
    }))
    .filter(({ space, rent }) => rent >= reservePrice(building, space))
}

/** The simulated bidders of a building. A smaller crowd is the start of a larger one with the same seed. */
export function drawCrowd(
  building: Building,
  crowd: Crowd,
  seed: string,
): { bidders: Bidder[]; valuations: Map<string, Valuation> } {
  const mix = crowd.types.flatMap((entry) => {
    const type = building.types.find(entry.id)
    return type && entry.share > 0 ? { ...entry, type } : []
  })
  const offers = memoized((type: BidderType) => offerTo(building, type))
  const valuations = new Map<string, Valuation>()
  const bidders = Array.from({ length: mix.length > 0 ? crowd.bidders : 0 }, (_, i): Bidder => {
    const id = `M${String(i + 1).padStart(3, '0')}`
    const random = randomOf(`${seed}:${id}`)
    let left = random.between(
      0,
      sum(mix, ({ share }) => share),
    )
    const { type, low, high } = mix.find(({ share }) => (left -= share) < 0) ?? assertDefined(mix[0])
    const offer = offers(type)
    const wishes =
      offer.length > 0 ? wishesOf(building, id, random.pick(offer), random.between(low, high), type, random) : []
    valuations.set(id, dearestFirst(wishes))
    return plainBidder(id, type.id)
  })
  return { bidders, valuations }
}
