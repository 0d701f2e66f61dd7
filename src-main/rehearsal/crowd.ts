import { typesInTurn, type Crowd, type Respondent } from '@shared/auction/state/crowd'
import { assertDefined } from '@shared/basics/assert'
import { eurosToCents, lowestOf, nearestCents } from '@shared/basics/cents'
import { groupBy, lowestBy, memoized, minBy } from '@shared/basics/lists'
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
import { appealIn } from './appeal'
import { dearestFirst, type TestBed } from './test-bed'

/** A prospect considers this many spaces, and bids on those of them that are a bargain. */
export const SPACES_CONSIDERED = 24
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

const sizesIn = memoized((building: Building) =>
  memoized((type: BidderType) => new Map(usesOf(building, type).map((use) => [use, sizesFor(building, type, use)]))),
)

const freeFloorsOf = memoized((building: Building) => {
  const floors = building.floors.filter(({ freeLots }) => freeLots.length > 0)
  return { floors, extent: extentOf(floors) }
})

/** The wishes and budget of one bidder: those of an answer to the survey, or else drawn for the bidder's type. */
export function drawProspect(
  building: Building,
  crowd: Crowd,
  seed: string,
  { id, type: typeId }: Pick<Bidder, 'id' | 'type'>,
  givenAnswer?: Respondent,
): Prospect {
  const { floors, extent } = freeFloorsOf(building)
  const type = assertDefined(building.types.find(typeId))
  const random = randomOf(`${seed}:${id}`)
  const spot: Point = [random.between(extent.left, extent.right), random.between(extent.bottom, extent.top)]
  const tastes = { id, type: type.id, use: random.between(0, 1), floor: random.pick(floors).id, spot }
  const answer = givenAnswer ?? random.some(crowd.survey?.filter((each) => each.type === type.id) ?? [], 1)[0]
  if (answer) {
    const { area, budget, floor = tastes.floor } = answer
    return { ...tastes, floor, size: toHundredths(area), budget: eurosToCents(budget) }
  }
  const { low, high } = assertDefined(crowd.types.find((each) => each.id === type.id))
  const use = useOf(building, type, tastes.use)
  const { min, max } = (use && sizesIn(building)(type).get(use)) ?? building.spaceArea
  const size = Math.round(min * (max / min) ** random.between(0, 1))
  return { ...tastes, size, budget: nearestCents(size * random.between(low, high)) }
}

/** A smaller crowd is the start of a larger one with the same seed. A survey gives each answer once before any twice. */
export function drawProspects(building: Building, crowd: Crowd, seed: string): Prospect[] {
  if (building.freeLots.length === 0) return []
  if (!crowd.survey)
    return typesInTurn(crowd).map((type, i) => drawProspect(building, crowd, seed, { id: robotId(i), type }))
  const answers = randomOf(seed).some(crowd.survey, Infinity)
  return Array.from({ length: crowd.bidders }, (_, i) => {
    const answer = assertDefined(answers[i % answers.length])
    return drawProspect(building, crowd, seed, { id: robotId(i), type: answer.type }, answer)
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

/** What a prospect would bid at most on the spaces that come nearest to the prospect's wishes, the nearest first. */
export function appraisals(building: Building, prospect: Prospect, count: number, spaces?: readonly Space[]): Bid[] {
  const { id: bidder, size, budget } = prospect
  const type = building.types.find(prospect.type)
  const use = type && useOf(building, type, prospect.use)
  if (!use) return []
  const { diagonal, levels } = dimensionsOf(building)
  const appealOf = appealIn(building)
  const remotenessOf = (space: Space): number =>
    Math.abs((levels.get(space.floor.id) ?? 0) - (levels.get(prospect.floor) ?? 0)) +
    (WEIGHT_OF_SPOT * distance(middleOf(space), prospect.spot)) / diagonal
  const misfitOf = (space: Space): number =>
    Math.abs(Math.log(space.area / size)) + remotenessOf(space) - Math.log(appealOf(space))
  const suitableSpaces =
    spaces?.filter((space) => usesOpenTo(building, type, space, true).includes(use)) ??
    catalogueOf(building)(type).get(use) ??
    []
  const largeEnough = suitableSpaces.filter(({ area }) => area >= LEAST_PART * size)
  return lowestBy(largeEnough, misfitOf, count).map((space) => {
    const taste = 1 - (SPREAD_OF_TASTE * remotenessOf(space)) / (1 + WEIGHT_OF_SPOT)
    const worth = budget * Math.min(1, space.area / size) * taste * appealOf(space)
    const rent = lowestOf(capOf(building, type, space, use), nearestCents(worth))
    return { bidder, space, use, shaft: null, extras: [], rent }
  })
}

/** Each prospect wants the spaces that fit best, except those whose reserve price the prospect cannot pay. */
export function crowdIn(
  building: Building,
  prospects: readonly Prospect[],
  spacesEach = SPACES_CONSIDERED,
): Pick<TestBed, 'valuations'> & { bidders: Bidder[] } {
  const wishesOf = (prospect: Prospect): Bid[] =>
    appraisals(building, prospect, spacesEach).filter(({ space, rent }) => rent >= reservePrice(building, space))
  return {
    bidders: prospects.map(({ id, type }) => plainBidder(id, type)),
    valuations: new Map(prospects.map((prospect) => [prospect.id, dearestFirst(wishesOf(prospect))])),
  }
}
