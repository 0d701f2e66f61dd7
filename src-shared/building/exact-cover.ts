import { minBy } from '../basics/lists'
import type { LotSet } from './layout'

/** The sets that were chosen; null where no cover exists, and `undecided` where the search ran out of steps. */
export type Cover = readonly LotSet[] | null | 'undecided'

/** Divides lots into given sets, by backtracking. A step is one look at whether a set fits. */
export class ExactCover {
  private readonly byFirst: LotSet[][]
  private readonly byLot: LotSet[][]
  private readonly isFree: Uint8Array
  /** The steps of all searches so far. */
  stepsTaken = 0
  private stepsLeft = 0

  constructor(lots: number, sets: readonly LotSet[] = []) {
    this.byFirst = Array.from({ length: lots }, () => [])
    this.byLot = Array.from({ length: lots }, () => [])
    this.isFree = new Uint8Array(lots)
    for (const set of sets) this.add(set)
  }

  add(set: LotSet): void {
    this.byFirst[set[0]!]!.push(set)
    for (const lot of set) this.byLot[lot]!.push(set)
  }

  private fits(set: LotSet): boolean {
    this.stepsLeft--
    this.stepsTaken++
    for (let i = set.length - 1; i >= 0; i--) if (!this.isFree[set[i]!]) return false
    return true
  }

  private mark(lots: LotSet, isFree: 0 | 1): void {
    for (let i = 0; i < lots.length; i++) this.isFree[lots[i]!] = isFree
  }

  private failure(): Cover {
    return this.stepsLeft < 0 ? 'undecided' : null
  }

  /** Divides exactly these lots. The first free lot is covered next, and each front that failed is remembered. */
  divide(lots: LotSet, steps = Infinity): Cover {
    const chosen: LotSet[] = []
    let failedFronts: Set<string> | undefined
    const frontFrom = (from: number, lastTaken: number): string => {
      let front = String.fromCharCode(from)
      for (let i = from + 1; i < lots.length && lots[i]! <= lastTaken; i++)
        if (!this.isFree[lots[i]!]) front += String.fromCharCode(i)
      return front
    }
    const search = (from: number, lastTaken: number): boolean => {
      while (from < lots.length && !this.isFree[lots[from]!]) from++
      if (from === lots.length) return true
      if (this.stepsLeft < 0 || failedFronts?.has(frontFrom(from, lastTaken))) return false
      for (const set of this.byFirst[lots[from]!]!) {
        if (!this.fits(set)) continue
        this.mark(set, 0)
        chosen.push(set)
        if (search(from + 1, Math.max(lastTaken, set[set.length - 1]!))) return true
        chosen.pop()
        this.mark(set, 1)
      }
      failedFronts ??= new Set()
      failedFronts.add(frontFrom(from, lastTaken))
      return false
    }
    this.stepsLeft = steps
    this.mark(lots, 1)
    const isFound = search(0, -1)
    this.mark(lots, 0)
    return isFound ? chosen : this.failure()
  }

  /**
   * Sets of `allowed` lots that hold each of the `needed` ones once. The lot with the fewest sets left goes first, so a
   * dead end shows at once, however wide the floor is.
   */
  cover(needed: LotSet, allowed: LotSet, steps: number): Cover {
    const chosen: LotSet[] = []
    const counts = new Int32Array(this.isFree.length)
    const search = (candidates: readonly LotSet[]): boolean => {
      const uncovered = needed.filter((lot) => this.isFree[lot])
      if (uncovered.length === 0) return true
      const sets = candidates.filter((set) => this.fits(set))
      for (const lot of uncovered) counts[lot] = 0
      for (const set of sets) for (let i = 0; i < set.length; i++) counts[set[i]!]!++
      const next = minBy(uncovered, (lot) => counts[lot]!)!
      for (const set of sets.filter((each) => each.includes(next))) {
        if (this.stepsLeft < 0) return false
        this.mark(set, 0)
        chosen.push(set)
        if (search(sets)) return true
        chosen.pop()
        this.mark(set, 1)
      }
      return false
    }
    this.stepsLeft = steps
    this.mark(allowed, 1)
    const isFound = search(this.setsWith(needed))
    this.mark(allowed, 0)
    return isFound ? chosen : this.failure()
  }

  /** Whether every set that holds this lot also holds one of the `taken` lots. */
  isStranded(lot: number, taken: LotSet): boolean {
    this.mark(taken, 1)
    const isStranded = this.byLot[lot]!.every((set) => set.some((each) => this.isFree[each]))
    this.mark(taken, 0)
    return isStranded
  }

  /** The sets that fit and hold any of these lots, each once. */
  private setsWith(lots: LotSet): LotSet[] {
    const sets: LotSet[] = []
    for (const lot of lots) {
      for (const set of this.byLot[lot]!) if (this.fits(set)) sets.push(set)
      this.isFree[lot] = 0
    }
    this.mark(lots, 1)
    return sets
  }
}
