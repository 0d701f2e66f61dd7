import { assertDefined } from '../basics/assert'
import { directoryOf, idKey, sameId, type Directory } from '../basics/ids'
import { compareText, groupBy, memoized, sum, unique } from '../basics/lists'
import { boundsOf, toHundredths, type Area, type Bounds, type Length } from '../basics/units'
import type { Label } from '../messages'
import { areaOf, distance, nearbyPairs, type Outline } from './geometry'
import { floorLabelOf, labelledDirectory, labelsOf, type Labels } from './labels'
import { areNeighbours, LENGTH_NOISE } from './neighbours'
import type { BidderType, FloorPlan, LotPlan, Setup, Shaft, Use, Utility } from './setup'

export interface Lot {
  readonly id: string
  readonly plan: LotPlan
  readonly outline: Outline
  readonly floor: Floor
  readonly area: Area
  readonly windowLength: Length
  readonly shafts: readonly Shaft[]
  readonly isOccupied: boolean
  readonly neighbours: () => ReadonlySet<Lot>
}

interface LotsWithArea {
  readonly lots: readonly Lot[]
  readonly area: Area
}

export interface Floor {
  readonly id: string
  readonly label: Label
  readonly plan: FloorPlan
  /** The thickest wall between neighbours. */
  readonly wallGap: Length
  /** In order of id. */
  readonly lots: readonly Lot[]
  /** The lots that are in no occupied space. */
  readonly freeLots: readonly Lot[]
  /** The lots of each occupied space. */
  readonly occupied: readonly (readonly Lot[])[]
}

/** A setup with its references resolved, its areas measured and its neighbours found. */
export interface Building {
  readonly setup: Setup
  readonly floors: readonly Floor[]
  readonly lots: Directory<Lot>
  readonly freeLots: readonly Lot[]
  readonly shafts: Directory<Shaft>
  readonly utilities: Directory<Utility>
  readonly types: Directory<BidderType>
  readonly uses: Directory<Use>
  readonly labels: Labels
  readonly area: Area
  readonly spaceArea: Bounds
}

const DEFAULT_WALL_GAP: Length = 1

export function wallGapOf(setup: Setup): Length {
  return setup.spaceRules.wallGap ?? DEFAULT_WALL_GAP
}

export function lotArea(plan: LotPlan): Area {
  return plan.area === undefined ? areaOf(plan.outline) : toHundredths(plan.area)
}

/**
 * Whether the surveyed area is too far from the drawn one to belong to this outline. Columns and ducts explain a
 * little.
 */
export function hasAreaMismatch(plan: LotPlan): boolean {
  const drawn = areaOf(plan.outline)
  return Math.abs(lotArea(plan) - drawn) > Math.max(50, 0.03 * drawn)
}

function neighboursOn({ lots, plan }: Floor, setup: Setup): Map<Lot, Set<Lot>> {
  const neighbours = new Map(lots.map((lot) => [lot, new Set<Lot>()]))
  const link = (change: 'add' | 'delete', a?: Lot, b?: Lot): void => {
    if (!a || !b || a === b) return
    neighbours.get(a)?.[change](b)
    neighbours.get(b)?.[change](a)
  }
  const gap = wallGapOf(setup)
  for (const [a, b] of nearbyPairs(lots, gap)) {
    if (areNeighbours(a.outline, b.outline, gap, setup.spaceRules.minSharedWall)) link('add', a, b)
  }
  const { find } = directoryOf(lots)
  for (const [a, b] of plan.joined ?? []) link('add', find(a), find(b))
  for (const [a, b] of plan.separated ?? []) link('delete', find(a), find(b))
  return neighbours
}

function floorOf(plan: FloorPlan, setup: Setup, shafts: Directory<Shaft>): Floor {
  const lots: Lot[] = []
  const freeLots: Lot[] = []
  const occupied: Lot[][] = []
  const occupiedByLot = new Map(setup.occupied?.flatMap((space) => space.lots.map((id) => [idKey(id), space])))
  const floor: Floor = {
    id: plan.id,
    label: floorLabelOf(plan),
    plan,
    wallGap: wallGapOf(setup),
    lots,
    freeLots,
    occupied,
  }
  // Neighbours are found on first use: the editor builds a new building at every frame of a drag, and never needs them.
  let neighbours: Map<Lot, Set<Lot>> | undefined
  for (const lotPlan of plan.lots.toSorted((a, b) => compareText(a.id, b.id))) {
    const lot: Lot = {
      id: lotPlan.id,
      plan: lotPlan,
      outline: lotPlan.outline,
      floor,
      area: lotArea(lotPlan),
      windowLength: sum(lotPlan.windows, (window) => distance(...window)),
      shafts: unique(lotPlan.shafts.flatMap((id) => shafts.find(id) ?? [])),
      isOccupied: occupiedByLot.has(idKey(lotPlan.id)),
      neighbours: () => assertDefined((neighbours ??= neighboursOn(floor, setup)).get(lot)),
    }
    lots.push(lot)
  }
  for (const [occupiedSpace, group] of groupBy(lots, ({ id }) => occupiedByLot.get(idKey(id)))) {
    if (occupiedSpace) occupied.push(group)
    else freeLots.push(...group)
  }
  return floor
}

/** Takes an unfinished setup too: a reference to nothing is left out, and `faultsOf` reports it. */
export const buildingOf = memoized((setup: Setup): Building => {
  const shafts = directoryOf(setup.shafts)
  const floors = setup.floors.map((plan) => floorOf(plan, setup, shafts))
  const lots = floors.flatMap((floor) => floor.lots)
  const labels = labelsOf(setup)
  return {
    setup,
    labels,
    floors,
    lots: directoryOf(lots),
    freeLots: floors.flatMap(({ freeLots }) => freeLots),
    shafts,
    utilities: labelledDirectory(setup.utilities, labels.utility),
    types: labelledDirectory(setup.bidderTypes, labels.type),
    uses: labelledDirectory(setup.uses, labels.use),
    area: sum(lots, (lot) => lot.area),
    spaceArea: boundsOf(setup.spaceRules.minArea, setup.spaceRules.maxArea),
  }
})

const usesByType = memoized(
  ({ types, uses }: Building) =>
    new Map(
      types.all.map((type) => [type, uses.all.filter((use) => use.bidderTypes.some((id) => sameId(id, type.id)))]),
    ),
)

export function usesOf(building: Building, type: BidderType): readonly Use[] {
  return usesByType(building).get(type) ?? []
}

const areaBounds = memoized((type: BidderType) => boundsOf(type.minArea, type.maxArea))
const largestFor = memoized((use: Use) => boundsOf(0, use.maxArea).max)

/** The area that a bid of this type may have, for this use if one is given. */
export function sizeBounds(type: BidderType, use?: Use): Bounds {
  const { min, max } = areaBounds(type)
  return { min, max: Math.min(max, use ? largestFor(use) : Infinity) }
}

export function lotAllows({ uses }: LotPlan, use: string): boolean {
  return uses?.some((id) => sameId(id, use)) ?? true
}

export function lotsAllow(lots: readonly Lot[], use: Use): boolean {
  return lots.every(({ plan }) => lotAllows(plan, use.id))
}

/** The least window length that passes. A tilted window's length is irrational, hence the allowance. */
export function windowNeeded(area: Area, metresPerM2: number): Length {
  return area * metresPerM2 * 10 - LENGTH_NOISE
}

/** The window that these lots have and need, where that is too little. They are rounded apart, to whole centimetres. */
export function windowShortage(
  { lots, area }: LotsWithArea,
  metresPerM2 = 0,
): { length: Length; needed: Length } | null {
  if (metresPerM2 === 0) return null
  const length = sum(lots, (lot) => lot.windowLength)
  const needed = windowNeeded(area, metresPerM2)
  return length < needed ? { length: Math.floor(length / 10) * 10, needed: Math.ceil(needed / 10) * 10 } : null
}

/** Whether each lot of a space allows a use, and the space has the daylight for it. */
export function allowsUse(space: LotsWithArea, use: Use): boolean {
  return lotsAllow(space.lots, use) && !windowShortage(space, use.windowPerM2)
}

/** A lot's reserve price in euros per m². */
export function reserveRateOf({ setup }: Building, { plan }: Lot): number {
  return plan.reservePerM2 ?? setup.auction.reservePerM2
}

const shaftKindKey = memoized((shaft: Shaft) => idKey(shaft.kind))
const neededKindKey = memoized((use: Use) => idKey(use.shaftKind))

export function servesUse(shaft: Shaft, use: Use): boolean {
  return shaft.kind === use.shaftKind || shaftKindKey(shaft) === neededKindKey(use)
}

const amountsByKey = memoized(
  (amounts: Readonly<Record<string, number>>) => new Map(Object.entries(amounts).map(([id, n]) => [idKey(id), n])),
)

/** Looks up an id in a field such as `capacity`, however the file spelled it. */
export function amountFor(amounts: Readonly<Record<string, number>>, id: string): number | undefined {
  return amountsByKey(amounts).get(idKey(id))
}

/**
 * The utilities to offer as extras. One that every use gets by the m², such as ventilation, is left out unless asked
 * for.
 */
export function extrasOf({ utilities, uses }: Building, asked: readonly string[] = []): Setup['utilities'] {
  const isSuppliedToAll = (id: string): boolean =>
    uses.all.length > 0 && uses.all.every(({ needsPerM2 }) => amountFor(needsPerM2, id))
  return utilities.all.filter(({ id }) => asked.includes(id) || !isSuppliedToAll(id))
}
