import { z } from '../basics/schema'
import { versionNeededBy, withLaterFieldsAside, withLaterFieldsBack } from './setup-versions'

export const SETUP_FORMAT = 'solids-setup'
export const SETUP_VERSION = 3
export const MAX_LOTS = 5_000
export const MAX_CORNERS = 500
/** Ten kilometres, which keeps every product of two lengths exact in a double. */
export const MAX_COORDINATE = 10_000_000

export const DESIGNS = ['solids', 'smr', 'ausm', 'rad', 'alps', 'alpsm', 'clock', 'vcg'] as const
export const GUIDANCE = ['none', 'prices', 'levels', 'coalitions', 'suggestions'] as const

export const COMMON_KINDS = ['corridor', 'stairs', 'lift', 'entrance', 'outdoor', 'other'] as const

export const idSchema = z.string().trim().min(1).max(100)
const id = idSchema
const amount = z.number().min(0).max(1e9)
const divisor = z.number().min(0.01).max(1e9)
const count = z.int().min(0).max(1e9)
const percent = z.number().min(0).max(100)
const coordinate = z.int().min(-MAX_COORDINATE).max(MAX_COORDINATE)
const point = z.tuple([coordinate, coordinate]).readonly()
const outline = z.array(point).min(3).max(MAX_CORNERS).readonly()
const segment = z.tuple([point, point]).readonly()
const perUtility = z.record(z.string(), amount)
const lotPairs = z.array(z.tuple([id, id]).readonly())

/** `{ en, nl }`. Any shape passes, since the first release kept whatever a field of this name held. */
const label = z.unknown().optional()

// Every object is loose: fields that other programs add are kept as they are.
const lot = z.looseObject({
  id,
  wing: id,
  outline,
  area: z.number().min(0.01).max(1e6).optional(),
  doors: z.array(point),
  windows: z.array(segment),
  shafts: z.array(id),
  /** The uses that the lot allows. Without this field it allows all. */
  uses: z.array(id).optional(),
  /** Replaces the auction's reserve price for this lot. */
  reservePerM2: amount.optional(),
  /** A line for bidders. */
  note: label,
})

/** A room of the architect's file, and what staff made of it. Its area is in hundredths of a m². */
const importedRoom = z.object({
  id: z.string().optional(),
  name: z.string().optional(),
  role: z.enum(['lot', 'common', 'none']),
  kind: z.enum(COMMON_KINDS).optional(),
  /** The file had no outline for the room, only walls round it. */
  isWalled: z.boolean().optional(),
  outline,
  area: z.number(),
  doors: z.array(point).readonly(),
  windows: z.array(segment).readonly(),
})

const floor = z.looseObject({
  id,
  name: z.string().max(200),
  label,
  wings: z.array(z.looseObject({ id, rescueCapacity: count.optional() })),
  lots: z.array(lot).max(MAX_LOTS),
  /** The name of the floor's building, where one auction lets several. */
  building: z.string().trim().min(1).max(200).optional(),
  common: z
    .array(z.looseObject({ kind: z.enum(COMMON_KINDS), outline, label }))
    .max(MAX_LOTS)
    .optional(),
  /**
   * The storey as it was last imported. A revision is compared with it, to tell the architect's changes from staff's.
   */
  lastImport: z
    .object({ name: z.string().optional(), rooms: z.array(importedRoom) })
    .optional()
    .catch(undefined),
  joined: lotPairs.optional(),
  separated: lotPairs.optional(),
  /** A picture to trace: its id in the auction file, its top left corner, and its size in millimetres. */
  underlay: z
    .object({ picture: z.string(), at: point, width: z.number().positive(), height: z.number().positive() })
    .optional(),
})

const bidderType = z.looseObject({
  id,
  label,
  minArea: amount.optional(),
  maxArea: amount.optional(),
  maxRent: amount.optional(),
  minShare: percent.optional(),
  maxShare: percent.optional(),
  minSpaces: count.optional(),
  maxSpaces: count.optional(),
  vacantCounts: z.boolean().optional(),
})

const use = z.looseObject({
  id,
  label,
  bidderTypes: z.array(id),
  shaftKind: id,
  areaPerPerson: divisor,
  needsPerM2: perUtility,
  maxArea: amount.optional(),
  maxSpaces: count.optional(),
  serviceChargesPerM2: amount.optional(),
  vatPercent: percent.optional(),
  depositMonths: amount.optional(),
  /** The metres of window for each m² that this use needs, beside those of every valid space. */
  windowPerM2: amount.optional(),
})

/** The fields of a setup, whatever its version. */
export const setupShape = z.looseObject({
  format: z.literal(SETUP_FORMAT),
  version: z.literal([1, 2, SETUP_VERSION]),
  name: z.string().max(200).optional(),
  /** Only a mock auction has this id, which gives it another edition than the real auction. */
  rehearsalId: z.string().optional().catch(undefined),
  /** Degrees clockwise from the top of the drawing. */
  north: z.number().min(-360).max(360).optional(),
  utilities: z.array(z.looseObject({ id, label, unit: z.string().max(100), unitLabel: label })),
  /** The label of each kind of shaft, by its id. */
  shaftKindLabels: z.record(z.string(), label).optional(),
  shafts: z.array(z.looseObject({ id, kind: id, at: point, capacity: perUtility.default({}) })),
  floors: z.array(floor),
  /** Spaces that are already let. */
  occupied: z
    .array(z.looseObject({ lots: z.array(id).min(1), type: id, use: id, shaft: id, extras: z.array(id).optional() }))
    .optional(),
  /** The highest rent of exactly one space, for some uses or for all. */
  rentCaps: z
    .array(z.looseObject({ lots: z.array(id).min(1), maxRent: amount, uses: z.array(id).optional() }))
    .optional(),
  spaceRules: z.looseObject({
    minArea: amount,
    maxArea: amount,
    minSharedWall: amount,
    wallGap: z.number().min(0).max(10_000).optional(),
    areaPerDoor: divisor,
    windowPerM2: amount,
    wholeFloor: z.boolean(),
  }),
  bidderTypes: z.array(bidderType),
  uses: z.array(use),
  vacant: z.looseObject({ value: z.enum(['zero', 'reserve']), areaPerPerson: divisor, needsPerM2: perUtility }),
  auction: z.looseObject({
    design: z.enum(DESIGNS),
    /** For RAD, ALPS and the clock: whether a bidder can win several bids, in place of the design's own choice. */
    bidding: z.enum(['or', 'xor']).optional(),
    /** For RAD: it also ends when two rounds in a row give the same allocation. */
    stopWhenUnchanged: z.boolean().optional(),
    /** For ALPS: how many more lots the most active bidder may bid on. */
    surplusEligibility: count.optional(),
    rounds: z.int().min(1).max(1000),
    reservePerM2: amount,
    incrementPerM2: amount,
    activityRule: z.enum(['none', 'raise-or-freeze']),
    newSpacesUntilRound: z.int().min(1).max(1000),
    maxSpacesPerBidder: z.int().min(1).max(1e9),
    feedback: z.enum(['own', 'allocation']),
    /** What slips say of losing bids. Each of the last three adds to the one before. */
    guidance: z.enum(GUIDANCE).optional(),
    firstRoundFallbacks: z.array(z.record(z.string(), percent)).max(20),
    /** A public lottery takes its seed from dice, whatever `lotterySeed` says. */
    lottery: z.enum(['seeded', 'public']).optional(),
    lotterySeed: z.string().min(1).max(500).optional(),
    /** How equal allocations are settled: by the sum of the winners' tickets, unless this says `queue`. */
    ties: z.enum(['sum', 'queue']).optional(),
  }),
})

/** A setup as a file holds it. The fields of a later version are put aside on reading, and put back on writing. */
export const setupSchema = z.codec(z.unknown(), setupShape, {
  decode: (json) => withLaterFieldsAside(json) as z.input<typeof setupShape>,
  encode: withLaterFieldsBack,
})

export function setupText(setup: Setup): string {
  return `${JSON.stringify(withLaterFieldsBack(setup), null, 1)}\n`
}

/** With the lowest version that can hold it, so that an older program refuses only what it would get wrong. */
export function withVersion(setup: Setup): Setup {
  const version = versionNeededBy(setup) as Setup['version']
  return version === setup.version ? setup : { ...setup, version }
}

/** Whether equal allocations are settled by the queue. */
export function hasQueue({ auction }: Pick<Setup, 'auction'>): boolean {
  return auction.ties === 'queue'
}

/** A building and its rules as a file holds them: euros, m² and millimetres. */
export type Setup = z.infer<typeof setupShape>
export type FloorPlan = Setup['floors'][number]
export type LotPlan = FloorPlan['lots'][number]
export type Shaft = Setup['shafts'][number]
export type Utility = Setup['utilities'][number]
export type BidderType = Setup['bidderTypes'][number]
export type Use = Setup['uses'][number]
export type AuctionRules = Setup['auction']
export type RentCap = NonNullable<Setup['rentCaps']>[number]
export type CommonArea = NonNullable<FloorPlan['common']>[number]
export type TakenRoom = z.infer<typeof importedRoom>
export type Underlay = NonNullable<FloorPlan['underlay']>

/** Fields that came after the first release, which took any field with a name like theirs. */
export const LATER_FIELDS: readonly string[] = [
  'label',
  'unitLabel',
  'shaftKindLabels',
  'occupied',
  'lottery',
  'lastImport',
]

export type Occupied = NonNullable<Setup['occupied']>[number]
