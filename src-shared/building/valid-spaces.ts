import { compareText, memoized } from '../basics/lists'
import type { Area, Length } from '../basics/units'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import type { Building, Floor, Lot } from './building'
import { doorsNeeded, spaceFault, spaceOf, windowNeeded, type Space } from './space'

export const MAX_SPACES = 250_000
/** Bounds the time for a plan with countless connected sets of which few are valid. */
export const MAX_SETS_TRIED = 40_000_000
/** Bounds the memory for a plan whose spaces each hold very many lots. */
const MAX_LOTS_IN_SPACES = 10_000_000

interface Node {
  readonly lot: Lot
  next: Node[]
  /** In the set, waiting to be tried, or already tried. */
  seen: boolean
}

interface Budget {
  spaces: number
  sets: number
  lots: number
}

function isSpent(budget: Budget): boolean {
  return budget.spaces < 0 || budget.sets < 0 || budget.lots < 0
}

/** Visits every connected set that holds a lot with a shaft, each once, and keeps the valid ones. */
function connectedSpaces(building: Building, floor: Floor, budget: Budget): Lot[][] {
  const nodes = new Map(floor.freeLots.map((lot): [Lot, Node] => [lot, { lot, next: [], seen: false }]))
  for (const node of nodes.values()) node.next = [...node.lot.neighbours()].flatMap((lot) => nodes.get(lot) ?? [])
  const { min, max } = building.spaceArea
  const doorsByArea = new Map<Area, number>()
  const enoughDoors = (area: Area, doors: number): boolean => {
    const needed = doorsByArea.get(area) ?? doorsNeeded(building, area)
    doorsByArea.set(area, needed)
    return doors >= needed
  }
  const found: Lot[][] = []
  const members: Lot[] = []
  const frontier: Node[] = []

  const extend = (from: number, area: Area, doors: number, light: Length): void => {
    const end = frontier.length
    for (let i = from; i < end && !isSpent(budget); i++) {
      const { lot, next } = frontier[i] as Node
      budget.sets--
      const grown = area + lot.area
      if (grown > max) continue
      const [moreDoors, moreLight] = [doors + lot.plan.doors.length, light + lot.windowLength]
      members.push(lot)
      if (grown >= min && moreLight >= windowNeeded(building, grown) && enoughDoors(grown, moreDoors)) {
        found.push([...members])
        budget.spaces--
        budget.lots -= members.length
      }
      for (const node of next) {
        if (!node.seen) frontier.push(node)
        node.seen = true
      }
      extend(i + 1, grown, moreDoors, moreLight)
      while (frontier.length > end) (frontier.pop() as Node).seen = false
      members.pop()
    }
  }

  for (const root of nodes.values()) {
    if (root.lot.shafts.length === 0) continue
    root.seen = true
    frontier[0] = root
    extend(0, 0, 0, 0)
  }
  return found
}

/** Every valid space that is free, by floor and then by key. */
export const validSpaces = memoized((building: Building): Result<readonly Space[]> => {
  const budget: Budget = { spaces: MAX_SPACES, sets: MAX_SETS_TRIED, lots: MAX_LOTS_IN_SPACES }
  const setsByFloor = new Map<Floor, Lot[][]>()
  for (const floor of building.floors.filter(({ lots }) => lots.length > 0)) {
    setsByFloor.set(floor, connectedSpaces(building, floor, budget))
    if (budget.spaces < 0) return fail(message('space.tooMany', { limit: MAX_SPACES, floor: floor.label }))
    if (isSpent(budget)) return fail(message('space.tooManySets', { floor: floor.label }))
  }
  return ok(
    [...setsByFloor].flatMap(([floor, sets]) => {
      const spaces = new Set(sets.map((lots) => spaceOf(building, lots)))
      const whole = spaceOf(building, floor.lots)
      if (floor.occupied.length === 0 && !spaceFault(building, whole)) spaces.add(whole)
      return [...spaces].sort((a, b) => compareText(a.key, b.key))
    }),
  )
})

export function unlettableLots(building: Building, spaces: readonly Space[]): Lot[] {
  const held = new Set(spaces.flatMap((space) => space.lots))
  return building.freeLots.filter((lot) => !held.has(lot))
}

/** For a building that passed its checks. */
export function spacesOf(building: Building): readonly Space[] {
  const spaces = validSpaces(building)
  if (!spaces.ok) throw new Error('The building was not checked')
  return spaces.value
}
