/** A reduced cost may have the wrong sign by this much, which lets a larger pivot be chosen (Harris). */
const TOLERANCE = 1e-9

/**
 * The dual ratio test with bound flipping. The duals move on past each variable that can go to its other bound, for as
 * long as the leaving variable stays outside its own bounds.
 */
export class RatioTest {
  /** The candidates to enter. After `choose`, the first `flips` of them must go to their other bound. */
  readonly variables: Int32Array
  flips = 0
  /** How far the duals move, and how far that lowers the objective. */
  step = 0
  fall = 0
  /** What is left of the leaving variable's infeasibility. */
  slope = 0

  private readonly ratios: Float64Array
  private readonly pivotSizes: Float64Array
  private count = 0

  constructor(private readonly ranges: Float64Array) {
    this.variables = new Int32Array(ranges.length)
    this.ratios = new Float64Array(ranges.length)
    this.pivotSizes = new Float64Array(ranges.length)
  }

  clear(): void {
    this.count = 0
  }

  /**
   * Adds a candidate whose reduced cost is `room` from changing sign, and moves by `size` for each unit of the step.
   */
  add(variable: number, room: number, size: number): void {
    this.variables[this.count] = variable
    this.ratios[this.count] = room > 0 ? room / size : 0
    this.pivotSizes[this.count++] = size
  }

  private swap(a: number, b: number): void {
    const { variables, ratios, pivotSizes } = this
    const variable = variables[a]!
    const ratio = ratios[a]!
    const size = pivotSizes[a]!
    variables[a] = variables[b]!
    ratios[a] = ratios[b]!
    pivotSizes[a] = pivotSizes[b]!
    variables[b] = variable
    ratios[b] = ratio
    pivotSizes[b] = size
  }

  /** Among the candidates from `flips` to `end` whose ratios are about the lowest, the one with the largest pivot. */
  private nearest(end: number): number {
    const { ratios, pivotSizes, flips } = this
    let limit = Infinity
    for (let i = flips; i < end; i++)
      if (ratios[i]! < limit) limit = Math.min(limit, ratios[i]! + TOLERANCE / pivotSizes[i]!)
    let best = -1
    for (let i = flips; i < end; i++)
      if (ratios[i]! <= limit && (best < 0 || pivotSizes[i]! > pivotSizes[best]!)) best = i
    return best
  }

  /**
   * Moves the next few candidates forward, so that many flips need few passes over all candidates. Returns where the
   * moved ones end.
   */
  private gather(): number {
    const { ratios, count } = this
    let lowest = Infinity
    for (let i = this.flips; i < count; i++) if (ratios[i]! < lowest) lowest = ratios[i]!
    const limit = 1.5 * lowest + 1000 * TOLERANCE
    let end = this.flips
    for (let i = end; i < count; i++) if (ratios[i]! <= limit) this.swap(i, end++)
    return end
  }

  /** The variable that enters; −1 where none does, so that the duals can move for ever. */
  choose(infeasibility: number): number {
    this.flips = 0
    this.step = 0
    this.fall = 0
    this.slope = infeasibility
    for (let end = 0; this.flips < this.count; this.flips++) {
      if (end === this.flips) end = this.gather()
      this.swap(this.nearest(end), this.flips)
      const variable = this.variables[this.flips]!
      this.fall += this.slope * (this.ratios[this.flips]! - this.step)
      this.step = this.ratios[this.flips]!
      const slopeAfterFlip = this.slope - this.pivotSizes[this.flips]! * this.ranges[variable]!
      if (slopeAfterFlip < 1e-6) return variable
      this.slope = slopeAfterFlip
    }
    return -1
  }
}
