import type { Building, Floor, Lot } from '../../src-shared/building/building'
import { connectedParts, type Space } from '../../src-shared/building/space'
import { spacesOf } from '../../src-shared/building/valid-spaces'
import { groupBy, memoized } from '../../src-shared/lists'
import { sure } from '../../src-shared/result'

/** A floor with more ways to divide it than this allows is left to the solver. */
const MAX_TRIES = 100_000

/** Taking a space leads from one set of free lots to a smaller one. Set 0 is the empty one. */
interface Step {
  readonly from: number
  readonly to: number
  readonly space: Space
}

/** Every complete division of a floor into valid spaces, as the paths from the last set to set 0. */
export interface Divisions {
  readonly floor: Floor
  readonly sets: number
  /** The steps from a set come after those from every set that it leads to. */
  readonly steps: readonly Step[]
}

const lowest = (mask: bigint): number => (mask & -mask).toString(2).length

function divide(floor: Floor, spaces: readonly Space[]): Divisions | null {
  // Neighbours get nearby bits, and the lowest free lot is taken first, so that few sets of free lots occur.
  const order = connectedParts(floor.lots).flat()
  const bits = new Map<Lot, bigint>(order.map((lot, i) => [lot, 1n << BigInt(i)]))
  const maskOf = (lots: readonly Lot[]): bigint => lots.reduce((mask, lot) => mask | sure(bits.get(lot)), 0n)
  const byLowest = groupBy(
    spaces.map((space) => ({ space, mask: maskOf(space.lots) })),
    ({ mask }) => lowest(mask),
  )
  const steps: Step[] = []
  // Keyed by text: V8 hashes a bigint by its lowest 64 bits alone.
  const known = new Map<string, number | null>([['0', 0]])
  let [sets, tries] = [1, 0]
  const visit = (free: bigint): number | null => {
    const key = free.toString(32)
    let set = known.get(key)
    if (set !== undefined) return set
    const onward: Omit<Step, 'from'>[] = []
    for (const { space, mask } of byLowest.get(lowest(free)) ?? []) {
      if (++tries > MAX_TRIES) return null
      const to = (free & mask) === mask ? visit(free ^ mask) : null
      if (to !== null) onward.push({ to, space })
    }
    set = onward.length > 0 ? sets++ : null
    for (const step of onward) steps.push({ ...step, from: sets - 1 })
    known.set(key, set)
    return set
  }
  return visit(maskOf(order)) === null || tries > MAX_TRIES ? null : { floor, sets, steps }
}

export const divisionsOf = memoized((building: Building): readonly Divisions[] => {
  const byFloor = groupBy(spacesOf(building), (space) => space.floor)
  return [...byFloor].flatMap(([floor, own]) => divide(floor, own) ?? [])
})

export interface BestDivision {
  readonly total: number
  /** How much less the best division that holds a space is worth. A space that is in none is absent. */
  readonly losses: ReadonlyMap<Space, number>
}

export function bestDivision({ sets, steps }: Divisions, worth: (space: Space) => number): BestDivision {
  const after = new Float64Array(sets).fill(-Infinity).fill(0, 0, 1)
  for (const { from, to, space } of steps) after[from] = Math.max(sure(after[from]), worth(space) + sure(after[to]))
  const total = sure(after.at(-1))
  const before = new Float64Array(sets).fill(-Infinity).fill(0, -1)
  const losses = new Map<Space, number>()
  for (const { from, to, space } of steps.toReversed()) {
    const reached = sure(before[from]) + worth(space)
    before[to] = Math.max(sure(before[to]), reached)
    const loss = total - reached - sure(after[to])
    if (loss < (losses.get(space) ?? Infinity)) losses.set(space, loss)
  }
  return { total, losses }
}
