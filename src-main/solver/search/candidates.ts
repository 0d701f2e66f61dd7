import type { Problem } from './problem'

/**
 * What can be branched on. Each is a question about a lot: whether it goes together with another lot, to a use, to a
 * bidder, or to one column. Every lot goes to exactly one column, so either answer only closes columns.
 */
const KINDS = ['together', 'use', 'bidder', 'column'] as const
type Kind = (typeof KINDS)[number]

/** A value this near to 0 or 1 counts as whole. */
export const WHOLE = 1e-5

export interface Candidate {
  readonly key: number
  /** How much the relaxation's solution says yes. */
  readonly share: number
  /** The same for candidates that the same columns of that solution say yes to. */
  readonly signature: number
}

export class Candidates {
  /** Columns looked at so far. */
  work = 0
  private readonly marks: Uint8Array
  private readonly kept: Int32Array
  private readonly labels: Record<Exclude<Kind, 'together'>, Int32Array>

  constructor(private readonly problem: Problem) {
    const { use, bidder, space } = problem
    this.marks = new Uint8Array(problem.spaces.length)
    this.kept = new Int32Array(space.length)
    this.labels = { use, bidder, column: space.map((_, column) => column) }
  }

  private keyOf(kind: Kind, lot: number, other: number): number {
    return (other * this.problem.lots + lot) * KINDS.length + KINDS.indexOf(kind)
  }

  /** Whether this column has its lots. */
  ofColumn(column: number, share: number): Candidate {
    const [lot] = this.problem.lotsOf[this.problem.space[column]!]!
    return { key: this.keyOf('column', lot!, column), share, signature: column }
  }

  /** Those to which a solution says neither yes nor no. `parts` are the columns that it chooses in part. */
  among(parts: readonly number[], solution: Float64Array): Candidate[] {
    const { lotsOf, space, use, bidder } = this.problem
    const asked = new Map<number, { key: number; share: number; signature: number }>()
    const add = (key: number, column: number): void => {
      const candidate = asked.get(key) ?? { key, share: 0, signature: 0 }
      candidate.share += solution[column]!
      candidate.signature ^= Math.imul(column + 1, 0x9e3779b1) >>> 2
      asked.set(key, candidate)
    }
    for (const column of parts) {
      const lots = lotsOf[space[column]!]!
      // In a space as large as a floor, lots that follow each other say as much as all pairs do.
      const reach = lots.length > 8 ? 2 : 8
      for (let i = 0; i < lots.length; i++) {
        for (let j = i + 1; j < Math.min(lots.length, i + reach); j++)
          add(this.keyOf('together', lots[i]!, lots[j]!), column)
        add(this.keyOf('use', lots[i]!, use[column]!), column)
      }
      if (bidder[column]! > 0) add(this.keyOf('bidder', lots[0]!, bidder[column]!), column)
    }
    // A bidder is asked about only at the first lot of a bid, but his other bids may hold that lot too.
    for (const column of parts) {
      const keys = lotsOf[space[column]!]!.slice(1).map((lot) => this.keyOf('bidder', lot, bidder[column]!))
      for (const key of keys) if (asked.has(key)) add(key, column)
    }
    return [...asked.values()].filter(({ share }) => share > WHOLE && share < 1 - WHOLE)
  }

  /** Whether each answer closes a column. */
  splits(candidate: Candidate, columns: Int32Array): boolean {
    return [true, false].every((isYes) => this.keptBy(candidate, isYes, columns).length < columns.length)
  }

  /** The columns that this answer leaves open. */
  keptBy({ key }: Candidate, isYes: boolean, columns: Int32Array): Int32Array {
    const { lots, space, spacesWith } = this.problem
    const { marks, kept } = this
    const kind = KINDS[key % KINDS.length]!
    const both = Math.floor(key / KINDS.length)
    const other = Math.floor(both / lots)
    let count = 0
    this.work += 4 * columns.length
    marks.fill(0)
    for (const own of spacesWith[both % lots]!) marks[own] = 1
    if (kind === 'together') {
      for (const own of spacesWith[other]!) marks[own]! += 1
      const closed = isYes ? 1 : 2
      for (let i = 0; i < columns.length; i++) if (marks[space[columns[i]!]!] !== closed) kept[count++] = columns[i]!
    } else {
      const label = this.labels[kind]
      for (let i = 0; i < columns.length; i++)
        if (!marks[space[columns[i]!]!] || (label[columns[i]!] === other) === isYes) kept[count++] = columns[i]!
    }
    return kept.slice(0, count)
  }
}
