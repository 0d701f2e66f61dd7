import type { Problem } from './problem'

/**
 * What can be branched on. Each is a question about a lot: whether it goes together with another lot, to a use, to a
 * bidder, or to one column. Every lot goes to exactly one column, so either answer only closes columns.
 */
const QUESTION_KINDS = ['together', 'use', 'bidder', 'column'] as const
type QuestionKind = (typeof QUESTION_KINDS)[number]

/** A value this near to 0 or 1 counts as whole. */
export const INTEGRALITY_TOLERANCE = 1e-5

export interface Candidate {
  /** The kind of question, its lot, and the other lot, use, bidder or column that it asks about, in one number. */
  readonly key: number
  /** How far the relaxation's solution answers yes, from 0 to 1. */
  readonly share: number
  /** Two candidates have the same signature where the same columns of the relaxation's solution answer yes to both. */
  readonly signature: number
}

export class Candidates {
  /** Columns looked at so far. */
  work = 0
  /** By space: how many of the question's lots the space holds. */
  private readonly lotsHeld: Uint8Array
  /** Room to gather the columns that an answer leaves open. */
  private readonly survivors: Int32Array
  /** By column: the number of its use, of its bidder, and of the column itself. */
  private readonly labels: Record<Exclude<QuestionKind, 'together'>, Int32Array>

  constructor(private readonly problem: Problem) {
    const { use, bidder, space } = problem
    this.lotsHeld = new Uint8Array(problem.spaces.length)
    this.survivors = new Int32Array(space.length)
    this.labels = { use, bidder, column: space.map((_, column) => column) }
  }

  private keyOf(kind: QuestionKind, lot: number, other: number): number {
    return (other * this.problem.lots + lot) * QUESTION_KINDS.length + QUESTION_KINDS.indexOf(kind)
  }

  /** The question whether this column is chosen. */
  ofColumn(column: number, share: number): Candidate {
    const [lot] = this.problem.lotsOf[this.problem.space[column]!]!
    return { key: this.keyOf('column', lot!, column), share, signature: column }
  }

  /**
   * The candidates to which a solution answers neither yes nor no. `fractional` are the columns that it chooses in
   * part.
   */
  among(fractional: readonly number[], solution: Float64Array): Candidate[] {
    const { lotsOf, space, use, bidder } = this.problem
    const candidatesByKey = new Map<number, { key: number; share: number; signature: number }>()
    const add = (key: number, column: number): void => {
      const candidate = candidatesByKey.get(key) ?? { key, share: 0, signature: 0 }
      candidate.share += solution[column]!
      candidate.signature ^= Math.imul(column + 1, 0x9e3779b1) >>> 2
      candidatesByKey.set(key, candidate)
    }
    for (const column of fractional) {
      const lots = lotsOf[space[column]!]!
      // In a space as large as a floor, lots that follow each other say as much as all pairs do.
      const pairingDistance = lots.length > 8 ? 2 : 8
      for (let i = 0; i < lots.length; i++) {
        for (let j = i + 1; j < Math.min(lots.length, i + pairingDistance); j++)
          add(this.keyOf('together', lots[i]!, lots[j]!), column)
        add(this.keyOf('use', lots[i]!, use[column]!), column)
      }
      if (bidder[column]! > 0) add(this.keyOf('bidder', lots[0]!, bidder[column]!), column)
    }
    // A bidder is asked about only at the first lot of a bid, but the bidder's other bids may hold that lot too.
    for (const column of fractional) {
      const keys = lotsOf[space[column]!]!.slice(1).map((lot) => this.keyOf('bidder', lot, bidder[column]!))
      for (const key of keys) if (candidatesByKey.has(key)) add(key, column)
    }
    return [...candidatesByKey.values()].filter(
      ({ share }) => share > INTEGRALITY_TOLERANCE && share < 1 - INTEGRALITY_TOLERANCE,
    )
  }

  /** Whether each answer closes a column. */
  splits(candidate: Candidate, columns: Int32Array): boolean {
    return [true, false].every((isYes) => this.leftOpenBy(candidate, isYes, columns).length < columns.length)
  }

  /** The columns that this answer leaves open. */
  leftOpenBy({ key }: Candidate, isYes: boolean, columns: Int32Array): Int32Array {
    const { lots, space, spacesWith } = this.problem
    const { lotsHeld, survivors } = this
    const kind = QUESTION_KINDS[key % QUESTION_KINDS.length]!
    const lotAndOther = Math.floor(key / QUESTION_KINDS.length)
    const other = Math.floor(lotAndOther / lots)
    let count = 0
    this.work += 4 * columns.length
    lotsHeld.fill(0)
    for (const spaceIndex of spacesWith[lotAndOther % lots]!) lotsHeld[spaceIndex] = 1
    if (kind === 'together') {
      for (const spaceIndex of spacesWith[other]!) lotsHeld[spaceIndex]! += 1
      const closingCount = isYes ? 1 : 2
      for (let i = 0; i < columns.length; i++)
        if (lotsHeld[space[columns[i]!]!] !== closingCount) survivors[count++] = columns[i]!
    } else {
      const label = this.labels[kind]
      for (let i = 0; i < columns.length; i++)
        if (!lotsHeld[space[columns[i]!]!] || (label[columns[i]!] === other) === isYes) survivors[count++] = columns[i]!
    }
    return survivors.slice(0, count)
  }
}
