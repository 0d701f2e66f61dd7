import type { Problem } from './problem'

/** The first target lies this part of a usual column's value below the root's bound. */
const FIRST_DEPTH = 0.25
/** After a miss, the next target lies so many times as far below the root's bound. */
const DEPTH_GROWTH = 1.4
/** Runs on one problem have much the same gap, so a later run starts most of the way down. */
const PART_OF_USUAL_GAP = 0.8

export interface ValueRange {
  /** Choices that are worth less are of no interest. */
  readonly atLeast?: number
  /** The caller knows that no choice is worth more. */
  readonly atMost?: number
}

/**
 * The values that one run aims at, from high to low. Against a high target most columns close and a miss is soon
 * proven, and each miss lowers the upper bound. The bounds and targets are multiples of the problem's `valueStep`.
 */
export class Targets {
  /** What the relaxation proves before any branching. */
  readonly rootBound: number
  /** Choices that are worth less are of no interest, so no target is lower. */
  readonly leastWanted: number
  /** No choice is worth more, by all that is proven so far. */
  upperBound: number
  /** How far below the root's bound the next target lies. */
  private depth: number

  /** `usualGap` is how far the best choices of earlier runs were below their roots' bounds. */
  constructor(
    private readonly problem: Problem,
    relaxationBound: number,
    { atLeast = 0, atMost = Infinity }: ValueRange,
    usualGap: number,
  ) {
    this.rootBound = this.roundedDown(relaxationBound)
    this.leastWanted = problem.valueStep * Math.ceil(Math.max(0, atLeast) / problem.valueStep)
    this.upperBound = Math.min(this.rootBound, this.roundedDown(atMost))
    this.depth = Math.max(FIRST_DEPTH * problem.unit, this.rootBound - this.upperBound, PART_OF_USUAL_GAP * usualGap)
  }

  private roundedDown(value: number): number {
    return this.problem.valueStep * Math.floor(value / this.problem.valueStep)
  }

  /** Whether a choice that is of interest may still exist. */
  get hasNext(): boolean {
    return this.upperBound >= this.leastWanted
  }

  /** Below this value there is nothing to seek, when the best choice so far is worth `bestValue`. */
  lowestTarget(bestValue: number): number {
    return Math.max(this.leastWanted, bestValue)
  }

  next(bestValue: number): number {
    const lowestTarget = this.lowestTarget(bestValue)
    // A target just above the lowest one costs as much work as the lowest, and only the lowest ends the run.
    if (lowestTarget >= this.rootBound - this.depth * DEPTH_GROWTH) return lowestTarget
    return Math.min(this.upperBound, this.roundedDown(this.rootBound - this.depth))
  }

  /** Takes in the proof that no choice is worth `target` or more. */
  recordMiss(target: number): void {
    this.upperBound = target - this.problem.valueStep
    this.depth *= DEPTH_GROWTH
  }
}
