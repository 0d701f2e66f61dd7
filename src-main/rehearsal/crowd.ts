import type { Crowd } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { eurosToCents, lowestOf, nearestCents } from '@shared/basics/cents'
import { groupBy, minBy, memoized, sum } from '@shared/basics/lists'
import { randomOf } from '@shared/basics/random'
import { toHundredths, type Area, type Bounds, type Cents } from '@shared/basics/units'
import type { Bid } from '@shared/bids/bid'
import { plainBidder, type Bidder } from '@shared/bids/bidder'
import { sizeBounds, usesOf, type Building } from '@shared/building/building'
import { capOf } from '@shared/building/caps'
import { boxOf, distance, type Point } from '@shared/building/geometry'
import { placeableSpaces } from '@shared/building/placeable-list'
import type { BidderType, Use } from '@shared/building/setup'
import { reservePrice, type Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { extentOf } from '@shared/plan/floor-marks'
import { dearestFirst, type TestBed } from './test-bed'

export const SPACES_WANTED = 8
/** A prospect takes no space that is smaller than this part of the size that the prospect wants. */
const LEAST_PART = 0.8
/** How much the distance from a prospect's favourite spot weighs, beside the size and the floor. */
const WEIGHT_OF_SPOT = 0.6
/** A space on a prospect's favourite floor and spot is worth this part more than the farthest space. */
const SPREAD_OF_TASTE = 0.1

/** A simulated bidder. A prospect names no lots, so that the same one can bid in any drawing. */
export interface Prospect {
  readonly id: string
  readonly type: string
  /** Picks one of the type's uses: 0 is the first, and just under 1 the last. */
  readonly use: number
  readonly size: Area
  /** What the prospect can pay for that size. */
  readonly budget: Cents
  readonly floor: string
  readonly spot: Point
}

/** For each use open to a type, the spaces of the catalogue that suit it. The reserve price plays no part, so that it changes no draw. */
const catalogueOf = memoized((building: Building) =>
  memoized((type: BidderType): Map<Use, Space[]> => {
    const pairs = placeableSpaces(building).flatMap((space) =>
      space.area > building.spaceArea.max ? [] : usesOpenTo(building, type, space, true).map((use) => ({ use, space })),
    )
    return new Map(
      [...groupBy(pairs, ({ use }) => use)].map(([use, usePairs]) => [use, usePairs.map(({ space }) => space)]),
    )
  }),
)

function useOf(building: Building, type: BidderType, part: number): Use | undefined {
  const uses = usesOf(building, type)
  return uses[Math.floor(part * uses.length)]
}

/** The sizes that the rules allow, as far as they are anything like the building's. */
function sizesFor(building: Building, type: BidderType, use: Use | undefined): Bounds {
  const areas = ((use && catalogueOf(building)(type).get(use)) ?? []).map(({ area }) => area)
  const allowed = sizeBounds(type, use)
  const min = Math.max(allowed.min, building.spaceArea.min, (minBy(areas, (area) => area) ?? 0) / 2, 1)
  const max = Math.min(allowed.max, building.spaceArea.max, 1.5 * (minBy(areas, (area) => -area) ?? min))
  return { min, max: Math.max(min, max) }
}

export const robotId = (index: number): string => `M${String(index + 1).padStart(3, '0')}`

/** A smaller crowd is the start of a larger one with the same seed. A survey gives each answer once before any twice. */
export function drawProspects(building: Building, crowd: Crowd, seed: string): Prospect[] {
  const mix = crowd.types.filter(({ id, share }) => building.types.find(id) && share > 0)
  const answers = crowd.survey && randomOf(seed).some(crowd.survey, Infinity)
  const floors = building.floors.filter(({ freeLots }) => freeLots.length > 0)
  const { left, right, bottom, top } = extentOf(floors)
  const sizes = memoized(
    (type: BidderType) => new Map(usesOf(building, type).map((use) => [use, sizesFor(building, type, use)])),
  )
  return Array.from({ length: floors.length > 0 && (answers ?? mix).length > 0 ? crowd.bidders : 0 }, (_, i) => {
    const id = robotId(i)
    const random = randomOf(`${seed}:${id}`)
    // The type must be drawn first, to match the bidders that an earlier mock auction has registered.
    const typeDraw = random.between(
      0,
      sum(mix, ({ share }) => share),
    )
    const spot: Point = [random.between(left, right), random.between(bottom, top)]
    const tastes = { id, use: random.between(0, 1), floor: random.pick(floors).id, spot }
    const answer = answers?.[i % answers.length]
    if (answer) {
      const { type, area, budget, floor = tastes.floor } = answer
      return { ...tastes, type, floor, size: toHundredths(area), budget: eurosToCents(budget) }
    }
    const {
      id: typeId,
      low,
      high,
    } = mix.find((_, at) => typeDraw < sum(mix.slice(0, at + 1), ({ share }) => share)) ?? assertDefined(mix[0])
    const type = assertDefined(building.types.find(typeId))
    const use = useOf(building, type, tastes.use)
    const { min, max } = (use && sizes(type).get(use)) ?? building.spaceArea
    const size = Math.round(min * (max / min) ** random.between(0, 1))
    return { ...tastes, type: type.id, size, budget: nearestCents(size * random.between(low, high)) }
  })
}

const dimensionsOf = memoized(({ floors }: Building) => {
  const { left, right, bottom, top } = extentOf(floors)
  return {
    diagonal: distance([left, bottom], [right, top]),
    levels: new Map(floors.map(({ id }, i) => [id, i / floors.length])),
  }
})

const middleOf = memoized(({ lots }: Space): Point => {
  const { left, right, bottom, top } = boxOf(lots.flatMap(({ outline }) => outline))
  return [(left + right) / 2, (bottom + top) / 2]
})

/** What a prospect would bid at most on each of these spaces, and how far each space is from the prospect's wishes. */
export function appraisals(
  building: Building,
  prospect: Prospect,
  spaces?: readonly Space[],
): { bid: Bid; misfit: number }[] {
  const { id: bidder, size, budget } = prospect
  const type = building.types.find(prospect.type)
  const use = type && useOf(building, type, prospect.use)
  if (!use) return []
  const { diagonal, levels } = dimensionsOf(building)
  const suitableSpaces =
    spaces?.filter((space) => usesOpenTo(building, type, space, true).includes(use)) ??
    catalogueOf(building)(type).get(use) ??
    []
  return suitableSpaces
    .filter(({ area }) => area >= LEAST_PART * size)
    .map((space) => {
      const floorsAway = Math.abs((levels.get(space.floor.id) ?? 0) - (levels.get(prospect.floor) ?? 0))
      const remoteness = floorsAway + (WEIGHT_OF_SPOT * distance(middleOf(space), prospect.spot)) / diagonal
      const worth =
        budget * Math.min(1, space.area / size) * (1 - (SPREAD_OF_TASTE * remoteness) / (1 + WEIGHT_OF_SPOT))
      const rent = lowestOf(capOf(building, type, space, use), nearestCents(worth))
      return {
        bid: { bidder, space, use, shaft: null, extras: [], rent },
        misfit: Math.abs(Math.log(space.area / size)) + remoteness,
      }
    })
}

/** Each prospect wants the spaces that fit best, except those whose reserve price the prospect cannot pay. */
export function crowdIn(
  building: Building,
  prospects: readonly Prospect[],
): Pick<TestBed, 'valuations'> & { bidders: Bidder[] } {
  const wishesOf = (prospect: Prospect): Bid[] =>
    appraisals(building, prospect)
      .sort((a, b) => a.misfit - b.misfit)
      .slice(0, SPACES_WANTED)
      .map(({ bid }) => bid)
      .filter(({ space, rent }) => rent >= reservePrice(building, space))
  return {
    bidders: prospects.map(({ id, type }) => plainBidder(id, type)),
    valuations: new Map(prospects.map((prospect) => [prospect.id, dearestFirst(wishesOf(prospect))])),
  }
}
