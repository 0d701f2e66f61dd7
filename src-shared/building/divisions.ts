import { assertDefined } from '../basics/assert'

/** `divide` gives up after trying this many parts. */
const MAX_TRIES = 100_000

/** Taking a part leads from one set of free lots to a smaller one. Set 0 is the empty one. */
interface DivisionStep<Part> {
  readonly from: number
  readonly to: number
  readonly part: Part
}

/** Every complete division of some lots into parts, as the paths from the last set to set 0. */
export interface Divisions<Part> {
  readonly sets: number
  /** The steps from a set come after those from every set that it leads to. */
  readonly steps: readonly DivisionStep<Part>[]
}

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
  const positions = new Map(order.map((lot, i) => [lot, i]))
  const byFirst = order.map((): { part: Part; set: number[]; last: number }[] => [])
  for (const part of parts) {
    const set = part.lots.map((lot) => assertDefined(positions.get(lot)))
    byFirst[Math.min(...set)]?.push({ part, set, last: Math.max(...set) })
  }
  const isTaken = new Uint8Array(order.length)
  const steps: DivisionStep<Part>[] = []
  const setByFront = new Map<string, number | null>()
  let sets = 1
  let tries = 0
  const visit = (from: number, lastTaken: number): number | null => {
    while (isTaken[from]) from++
    if (from === order.length) return 0
    let front = String.fromCharCode(from)
    for (let i = from + 1; i <= lastTaken; i++) if (isTaken[i]) front += String.fromCharCode(i)
    const knownSet = setByFront.get(front)
    if (knownSet !== undefined) return knownSet
    const onwardSteps: Omit<DivisionStep<Part>, 'from'>[] = []
    for (const { part, set, last } of byFirst[from] ?? []) {
      if (++tries > maxTries) return null
      if (set.some((lot) => isTaken[lot])) continue
      for (const lot of set) isTaken[lot] = 1
      const to = visit(from + 1, Math.max(lastTaken, last))
      for (const lot of set) isTaken[lot] = 0
      if (to !== null) onwardSteps.push({ to, part })
    }
    const setIndex = onwardSteps.length > 0 ? sets++ : null
    for (const { to, part } of onwardSteps) steps.push({ from: sets - 1, to, part })
    setByFront.set(front, setIndex)
    return setIndex
  }
  return visit(0, -1) === null || tries > maxTries ? null : { sets, steps }
}

export interface BestDivision<Part> {
  readonly total: number
  /** How much less the best division that holds a part is worth. A part that is in none is absent. */
  readonly losses: ReadonlyMap<Part, number>
  /** The best division, or the best that holds this part. */
  readonly parts: (holding?: Part) => Part[]
}

/** Finds the most valuable division, by the longest path to and from every set of free lots. */
export function bestDivision<Part>(
  { sets, steps }: Divisions<Part>,
  worth: (part: Part) => number,
): BestDivision<Part> {
  const bestAfter = new Float64Array(sets).fill(-Infinity).fill(0, 0, 1)
  const bestBefore = new Float64Array(sets).fill(-Infinity).fill(0, -1)
  const next: DivisionStep<Part>[] = []
  const previous: DivisionStep<Part>[] = []
  for (const step of steps) {
    const value = worth(step.part) + assertDefined(bestAfter[step.to])
    if (value > assertDefined(bestAfter[step.from])) {
      bestAfter[step.from] = value
      next[step.from] = step
    }
  }
  const total = assertDefined(bestAfter.at(-1))
  const losses = new Map<Part, number>()
  const bestStepOf = new Map<Part | undefined, DivisionStep<Part>>()
  for (const step of steps.toReversed()) {
    const reached = assertDefined(bestBefore[step.from]) + worth(step.part)
    if (reached > assertDefined(bestBefore[step.to])) {
      bestBefore[step.to] = reached
      previous[step.to] = step
    }
    const loss = total - reached - assertDefined(bestAfter[step.to])
    if (!(loss < (losses.get(step.part) ?? Infinity))) continue
    losses.set(step.part, loss)
    bestStepOf.set(step.part, step)
  }
  const parts = (holding?: Part): Part[] => {
    const middle = bestStepOf.get(holding) ?? next[sets - 1]
    const division: Part[] = []
    for (let step = middle; step; step = next[step.to]) division.push(step.part)
    for (let step = middle && previous[middle.from]; step; step = previous[step.from]) division.push(step.part)
    return division
  }
  return { total, losses, parts }
}
