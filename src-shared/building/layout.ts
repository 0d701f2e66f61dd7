import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import type { Area, Length } from '../basics/units'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { windowNeeded, type Building, type Floor, type Lot } from './building'
import { inSweepOrder } from './lot-order'
import { doorsNeeded, spaceOf, type Space } from './space'

const MAX_SPACES = 250_000
/** Bounds the time for a plan with countless connected sets of which few are valid. */
const MAX_SETS_TRIED = 80_000_000
/** Bounds the memory for a plan whose spaces each hold very many lots. */
const MAX_LOTS_IN_SPACES = 10_000_000

/** Free lots of one floor by their positions in its sweep order, ascending. */
export type LotSet = readonly number[]

/** All of a lot that decides which spaces are valid. */
interface LotFacts {
  readonly area: Area
  readonly doors: number
  readonly light: Length
  readonly hasShaft: boolean
  readonly neighbours: LotSet
}

/** The connected valid spaces of a floor, in numbers. Floors that are alike share one layout, and all work on it. */
export interface Layout {
  readonly lots: readonly LotFacts[]
  readonly sets: readonly LotSet[]
  /** How many sets of lots were tried to find the valid ones. */
  readonly tried: number
  /** The sum of the sizes of `sets`. */
  readonly lotsInSets: number
}

export interface FloorLayout {
  readonly floor: Floor
  /** The floor's free lots, in sweep order. */
  readonly lots: readonly Lot[]
  readonly positions: ReadonlyMap<Lot, number>
  readonly layout: Layout
}

export const ascending = (a: number, b: number): number => a - b

/** A copy in ascending order. For lists this short, inserting is several times as fast as `sort`. */
function sorted(members: LotSet): LotSet {
  const set = members.slice()
  for (let i = 1; i < set.length; i++) {
    const lot = set[i] as number
    let at = i
    for (; at > 0 && (set[at - 1] as number) > lot; at--) set[at] = set[at - 1] as number
    set[at] = lot
  }
  return set
}

/** Visits every connected set that holds a lot with a shaft, each once, and keeps the valid ones. It stops at any limit. */
function layoutOf(building: Building, lots: readonly LotFacts[], maxTries: number): Layout {
  const { min, max } = building.spaceArea
  const sets: LotSet[] = []
  let tried = 0
  let lotsInSets = 0
  const members: number[] = []
  const frontier: number[] = []
  // Marks each lot that is in the set, waits in the frontier, or has been tried.
  const seen = new Uint8Array(lots.length)

  const extend = (from: number, area: Area, doors: number, light: Length): void => {
    const end = frontier.length
    for (let i = from; i < end; i++) {
      if (++tried > maxTries || sets.length > MAX_SPACES || lotsInSets > MAX_LOTS_IN_SPACES) return
      const position = frontier[i] as number
      const lot = lots[position] as LotFacts
      const grownArea = area + lot.area
      if (grownArea > max) continue
      const moreDoors = doors + lot.doors
      const moreLight = light + lot.light
      members.push(position)
      if (
        grownArea >= min &&
        moreLight >= windowNeeded(grownArea, building.setup.spaceRules.windowPerM2) &&
        moreDoors >= doorsNeeded(building, grownArea)
      ) {
        sets.push(sorted(members))
        lotsInSets += members.length
      }
      for (const next of lot.neighbours) {
        if (!seen[next]) frontier.push(next)
        seen[next] = 1
      }
      extend(i + 1, grownArea, moreDoors, moreLight)
      while (frontier.length > end) seen[frontier.pop() as number] = 0
      members.pop()
    }
  }

  lots.forEach(({ hasShaft }, root) => {
    if (!hasShaft) return
    seen[root] = 1
    frontier[0] = root
    extend(0, 0, 0, 0)
  })
  return { lots, sets, tried, lotsInSets }
}

function factsOf(lot: Lot, positions: ReadonlyMap<Lot, number>): LotFacts {
  return {
    area: lot.area,
    doors: lot.plan.doors.length,
    light: lot.windowLength,
    hasShaft: lot.shafts.length > 0,
    neighbours: [...lot.neighbours()].flatMap((next) => positions.get(next) ?? []).sort(ascending),
  }
}

/** The layout of each floor that has free lots. It fails where the building has more spaces than the limits allow. */
export const layoutsOf = memoized((building: Building): Result<ReadonlyMap<Floor, FloorLayout>> => {
  const layoutsByFacts = new Map<string, Layout>()
  const floors = new Map<Floor, FloorLayout>()
  const total = { spaces: 0, tried: 0, lotsInSets: 0 }
  for (const floor of building.floors.filter(({ freeLots }) => freeLots.length > 0)) {
    const lots = inSweepOrder(floor.freeLots)
    const positions = new Map(lots.map((lot, i) => [lot, i]))
    const facts = lots.map((lot) => factsOf(lot, positions))
    const key = JSON.stringify(facts)
    const layout = layoutsByFacts.get(key) ?? layoutOf(building, facts, MAX_SETS_TRIED - total.tried)
    if (!layoutsByFacts.has(key)) total.tried += layout.tried
    layoutsByFacts.set(key, layout)
    floors.set(floor, { floor, lots, positions, layout })
    total.spaces += layout.sets.length
    total.lotsInSets += layout.lotsInSets
    if (total.spaces > MAX_SPACES) return fail(message('space.tooMany', { limit: MAX_SPACES, floor: floor.label }))
    if (total.tried > MAX_SETS_TRIED || total.lotsInSets > MAX_LOTS_IN_SPACES)
      return fail(message('space.tooManySets', { floor: floor.label }))
  }
  return ok(floors)
})

/** As {@link layoutsOf}, for a building that passed its checks. It throws for any other. */
export function floorLayouts(building: Building): ReadonlyMap<Floor, FloorLayout> {
  const floors = layoutsOf(building)
  if (!floors.ok) throw new Error('The building was not checked')
  return floors.value
}

export function lotsAt({ lots }: FloorLayout, set: LotSet): Lot[] {
  return set.map((position) => lots[position] as Lot)
}

export function spaceAt(building: Building, floor: FloorLayout, set: LotSet): Space {
  return spaceOf(building, lotsAt(floor, set))
}

export function setOf({ positions }: FloorLayout, lots: readonly Lot[]): LotSet {
  return sorted(lots.map((lot) => assertDefined(positions.get(lot))))
}
