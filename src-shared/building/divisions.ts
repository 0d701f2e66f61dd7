import { assertDefined } from '../basics/assert'
import { groupBy, memoized } from '../basics/lists'
import type { Building, Floor } from './building'
import { connectedParts, type Space } from './space'
import { spacesOf } from './valid-spaces'

/** Lots that can be divided in more ways than this allows get no graph. */
const MAX_TRIES = 100_000

/** Taking a part leads from one set of free lots to a smaller one. Set 0 is the empty one. */
interface Step<Part> {
  readonly from: number
  readonly to: number
  readonly part: Part
}

/** Every complete division of some lots into parts, as the paths from the last set to set 0. */
export interface Divisions<Part> {
  readonly sets: number
  /** The steps from a set come after those from every set that it leads to. */
  readonly steps: readonly Step<Part>[]
}

const lowest = (mask: bigint): number => (mask & -mask).toString(2).length

/**
 * The first free lot in `order` is always taken next. For lots in rows, ordered from left to right, a set of free lots
 * is then a front across the rows, as in the thesis's dynamic program, and what a gap leaves open stays in the set.
 * Null where there is no division, or there are too many sets.
 */
export function divide<Lot, Part extends { readonly lots: readonly Lot[] }>(
  order: readonly Lot[],
  parts: readonly Part[],
  maxTries = MAX_TRIES,
): Divisions<Part> | null {
  const bits = new Map(order.map((lot, i) => [lot, 1n << BigInt(i)]))
  const maskOf = (lots: readonly Lot[]): bigint => lots.reduce((mask, lot) => mask | assertDefined(bits.get(lot)), 0n)
  const byLowest = groupBy(
    parts.map((part) => ({ part, mask: maskOf(part.lots) })),
    ({ mask }) => lowest(mask),
  )
  const steps: Step<Part>[] = []
  // Keyed by text: V8 hashes a bigint by its lowest 64 bits alone.
  const known = new Map<string, number | null>([['0', 0]])
  let [sets, tries] = [1, 0]
  const visit = (free: bigint): number | null => {
    const key = free.toString(32)
    let set = known.get(key)
    if (set !== undefined) return set
    const onward: Omit<Step<Part>, 'from'>[] = []
    for (const { part, mask } of byLowest.get(lowest(free)) ?? []) {
      if (++tries > maxTries) return null
      const to = (free & mask) === mask ? visit(free ^ mask) : null
      if (to !== null) onward.push({ to, part })
    }
    set = onward.length > 0 ? sets++ : null
    for (const { to, part } of onward) steps.push({ from: sets - 1, to, part })
    known.set(key, set)
    return set
  }
  return visit(maskOf(order)) === null || tries > maxTries ? null : { sets, steps }
}

/** The floors that can be divided in few enough ways. Lots are ordered outward from a first one, wing by wing. */
export const divisionsOf = memoized((building: Building): readonly (Divisions<Space> & { readonly floor: Floor })[] =>
  [...groupBy(spacesOf(building), (space) => space.floor)].flatMap(([floor, spaces]) => {
    const divisions = divide(connectedParts(floor.freeLots).flat(), spaces)
    return divisions ? { ...divisions, floor } : []
  }),
)

export interface BestDivision<Part> {
  readonly total: number
  /** How much less the best division that holds a part is worth. A part that is in none is absent. */
  readonly losses: ReadonlyMap<Part, number>
  /** The best division, or the best that holds this part. */
  readonly parts: (holding?: Part) => Part[]
}

/** The longest path to and from every set. */
export function bestDivision<Part>(
  { sets, steps }: Divisions<Part>,
  worth: (part: Part) => number,
): BestDivision<Part> {
  const after = new Float64Array(sets).fill(-Infinity).fill(0, 0, 1)
  const before = new Float64Array(sets).fill(-Infinity).fill(0, -1)
  const [next, previous]: [Step<Part>[], Step<Part>[]] = [[], []]
  for (const step of steps) {
    const value = worth(step.part) + assertDefined(after[step.to])
    if (value > assertDefined(after[step.from])) [after[step.from], next[step.from]] = [value, step]
  }
  const total = assertDefined(after.at(-1))
  const [losses, through] = [new Map<Part, number>(), new Map<Part | undefined, Step<Part>>()]
  for (const step of steps.toReversed()) {
    const reached = assertDefined(before[step.from]) + worth(step.part)
    if (reached > assertDefined(before[step.to])) [before[step.to], previous[step.to]] = [reached, step]
    const loss = total - reached - assertDefined(after[step.to])
    if (!(loss < (losses.get(step.part) ?? Infinity))) continue
    losses.set(step.part, loss)
    through.set(step.part, step)
  }
  const parts = (holding?: Part): Part[] => {
    const middle = through.get(holding) ?? next[sets - 1]
    const found: Part[] = []
    for (let step = middle; step; step = next[step.to]) found.push(step.part)
    for (let step = middle && previous[middle.from]; step; step = previous[step.from]) found.push(step.part)
    return found
  }
  return { total, losses, parts }
}
