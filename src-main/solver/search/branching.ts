import type { Problem, Subproblem } from './problem'

/** A question whose two answers split a subproblem. `a` and `b` are lots, a lot and a type, a bidder, or a column. */
interface Question {
  readonly kind: (typeof KINDS)[number]
  readonly a: number
  readonly b: number
}

const KINDS = ['together', 'lotToType', 'allOrNothing', 'bidWins', 'column'] as const
/** How a question ranks before it was ever asked. A bidder who takes all or nothing moves the bound the most. */
const FIRST_RANK = { together: 8, lotToType: 2, allOrNothing: 30, bidWins: 0.1, column: 0.02 }
/** Asking the same questions in every branch keeps the tree from drifting into floors that do not matter. */
const KNOWN_RANK = 6
/** Leaves room for every lot, bidder and column in a key. */
const SPAN = 2 ** 23
/** A share this near to 0 or 1 counts as settled. */
const SETTLED = 0.015
const UNKNOWN_FALL = 1e4

const keyOf = (kind: number, a: number, b = 0): number => (b * SPAN + a) * KINDS.length + kind

function questionOf(key: number): Question {
  const both = Math.floor(key / KINDS.length)
  return { kind: KINDS[key % KINDS.length]!, a: both % SPAN, b: Math.floor(both / SPAN) }
}

export interface Split {
  readonly key: number
  /** How much the recent paths said yes. */
  readonly share: number
  readonly answers: readonly [yes: Subproblem, no: Subproblem]
}

/** Chooses what to branch on, by pseudocosts: how far each answer lowered the bound when it was given before. */
export class Brancher {
  /** A fall that is not measured yet is a guess, and is kept negative. */
  private readonly falls = new Map<number, [yes: number, no: number]>()
  private readonly usualFall: [yes: number, no: number] = [UNKNOWN_FALL, UNKNOWN_FALL]
  private readonly marks: Uint8Array

  constructor(private readonly problem: Problem) {
    this.marks = new Uint8Array(problem.graph.lotsOf.length)
  }

  /** Marks each space that holds any of these lots. */
  private mark(lots: Iterable<number>, bit: number): void {
    for (const lot of lots) for (const space of this.problem.graph.spacesWith[lot]!) this.marks[space]! |= bit
  }

  /** For yes and for no, whether a column goes. */
  private ruledOut(
    { kind, a, b }: Question,
    columns: Int32Array,
  ): readonly [(column: number) => boolean, (column: number) => boolean] {
    const { space, type, bidder, winsOne, graph } = this.problem
    const marks = this.marks.fill(0)
    if (kind === 'together' || kind === 'lotToType') this.mark([a], 1)
    if (kind === 'together') {
      this.mark([b], 2)
      return [(each) => marks[space[each]!] === 1 || marks[space[each]!] === 2, (each) => marks[space[each]!] === 3]
    }
    if (kind === 'lotToType')
      return [
        (each) => marks[space[each]!] === 1 && type[each] !== b,
        (each) => marks[space[each]!] === 1 && type[each] === b,
      ]
    const isMeant = (each: number): boolean =>
      kind === 'allOrNothing'
        ? bidder[each] === a
        : kind === 'bidWins'
          ? bidder[each] === a && space[each] === b
          : each === a
    for (const each of columns) if (isMeant(each)) this.mark(graph.lotsOf[space[each]!]!, 1)
    const winner = kind === 'column' ? bidder[a]! : a
    return [
      (each) => !isMeant(each) && (marks[space[each]!] === 1 || (bidder[each] === winner && winsOne[winner]!)),
      isMeant,
    ]
  }

  private splitBy(key: number, share: number, subproblem: Subproblem): Split | null {
    const { columns } = subproblem
    const [yes, no] = this.ruledOut(questionOf(key), columns).map((goes) => {
      const kept = new Int32Array(columns.length)
      let count = 0
      for (let i = 0; i < columns.length; i++) if (!goes(columns[i]!)) kept[count++] = columns[i]!
      return { ...subproblem, columns: kept.subarray(0, count) }
    }) as [Subproblem, Subproblem]
    return Math.max(yes.columns.length, no.columns.length) < columns.length ? { key, share, answers: [yes, no] } : null
  }

  /** For each question, how much the recent paths said yes. */
  private sharesOfQuestions({ columns }: Subproblem, shares: Float64Array): Map<number, number> {
    const { space, type, bidder, isAllOrNothing, graph } = this.problem
    const [asked, bySpace, linked] = [
      new Map<number, number>(),
      new Map<number, number>(),
      new Map<number, Set<number>>(),
    ]
    const add = (to: Map<number, number>, key: number, share: number): unknown =>
      to.set(key, (to.get(key) ?? 0) + share)
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!
      const [share, own] = [shares[column]!, bidder[column]!]
      if (isAllOrNothing[own]) {
        linked.set(own, (linked.get(own) ?? new Set()).add(space[column]!))
        add(asked, keyOf(2, own), share)
      }
      if (share < 0.01) continue
      add(bySpace, space[column]!, share)
      add(asked, keyOf(4, column), share)
      if (own > 0) add(asked, keyOf(3, own, space[column]), share)
      for (const lot of graph.lotsOf[space[column]!]!) add(asked, keyOf(1, lot, type[column]), share)
    }
    for (const [own, share] of bySpace) {
      const lots = graph.lotsOf[own]!
      // In a space as large as a floor, lots that follow each other say as much as all pairs do.
      for (let i = 0; i < lots.length; i++)
        for (let j = i + 1; j < Math.min(lots.length, i + (lots.length > 8 ? 2 : 8)); j++)
          add(asked, keyOf(0, lots[i]!, lots[j]), share)
    }
    for (const [own, { size }] of linked)
      asked.set(keyOf(2, own), Math.min(0.98, Math.max(0.02, asked.get(keyOf(2, own))! / size)))
    return asked
  }

  /** Null where no two open columns exclude each other, so that the subproblem has one choice at most. */
  split(subproblem: Subproblem, shares: Float64Array): Split | null {
    const { graph } = this.problem
    const ranked: { key: number; share: number; score: number }[] = []
    for (const [key, share] of this.sharesOfQuestions(subproblem, shares)) {
      if (share < SETTLED || share > 1 - SETTLED) continue
      const known = this.falls.get(key)
      const [yes, no] = known ?? this.usualFall
      const { kind, b } = questionOf(key)
      const rank = known
        ? KNOWN_RANK
        : FIRST_RANK[kind] * (kind === 'bidWins' ? Math.max(1, graph.lotsOf[b]!.length / 3) : 1)
      ranked.push({
        key,
        share,
        score: rank * Math.max(1, Math.abs(yes) * (1 - share)) * Math.max(1, Math.abs(no) * share),
      })
    }
    for (const { key, share } of ranked.sort((a, b) => b.score - a.score).slice(0, 8)) {
      const split = this.splitBy(key, share, subproblem)
      if (split) return split
    }
    for (const column of Array.from(subproblem.columns).sort((a, b) => shares[b]! - shares[a]!)) {
      const split = this.splitBy(keyOf(4, column), 0.5, subproblem)
      if (split) return split
    }
    return null
  }

  /** Notes how far an answer lowered the bound, for each unit by which it moved the share. */
  learn({ key, share }: Split, answer: 0 | 1, fall: number): void {
    const perUnit = fall / Math.max(0.05, answer === 0 ? 1 - share : share)
    const known = this.falls.get(key) ?? [-UNKNOWN_FALL, -UNKNOWN_FALL]
    known[answer] = known[answer] < 0 ? perUnit : known[answer] + 0.25 * (perUnit - known[answer])
    this.falls.set(key, known)
    this.usualFall[answer] += 0.02 * (perUnit - this.usualFall[answer])
  }
}
