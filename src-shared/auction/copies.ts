import { assertDefined } from '../basics/assert'
import { unique } from '../basics/lists'
import { message, type Message } from '../messages'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { fingerprintDigitsOf, type AuctionEvent, type Entry } from './state/events'
import { describePhase } from './validation'

function isSameEntry(a: Entry, b: Entry | undefined): boolean {
  if (!b) return false
  // Only a conversion leaves no more than the fingerprint to go by.
  return (a.was ?? b.was) ? fingerprintDigitsOf(a) === fingerprintDigitsOf(b) : a.hash === b.hash
}

/**
 * How many entries two copies share from their start. Copies are compared by entries alone, since no clock can be
 * trusted.
 */
export function sharedEntryCount(a: readonly Entry[], b: readonly Entry[]): number {
  const firstDifference = a.findIndex((entry, i) => !isSameEntry(entry, b[i]))
  return firstDifference < 0 ? a.length : firstDifference
}

/** The hash of the last entry, which stands for the whole record. */
export function headOf(entries: readonly Entry[]): string {
  return assertDefined(entries.at(-1)).hash
}

/** Whether `a` is the start of `b`, or the same. */
export function isStartOf(a: readonly Entry[], b: readonly Entry[]): boolean {
  return isSameEntry(assertDefined(a.at(-1)), b[a.length - 1])
}

/** Whether these events hold staff's choice over the copy whose last hash is, or starts with, `head`. */
export function isChosenOver(events: readonly AuctionEvent[], head: string): boolean {
  return events.some((event) => event.type === 'copy-chosen' && event.over.some((each) => each.startsWith(head)))
}

export interface RecordCopy {
  readonly file: string
  readonly entries: readonly Entry[]
}

/** The copies that have an entry which this record lacks, and that staff have not set aside. */
export function rivalsAmong(copies: readonly RecordCopy[], recordEntries: readonly Entry[]): RecordCopy[] {
  const events = recordEntries.map(({ event }) => event)
  return copies.filter(
    ({ entries }) =>
      sharedEntryCount(entries, recordEntries) > 0 &&
      !isStartOf(entries, recordEntries) &&
      ![headOf(entries), fingerprintDigitsOf(assertDefined(entries.at(-1)))].some((head) => isChosenOver(events, head)),
  )
}

/** The copies that are not merely the start of another among them. */
export function furthestAmong(copies: readonly RecordCopy[]): RecordCopy[] {
  const longestFirst = copies.toSorted((a, b) => b.entries.length - a.entries.length)
  return longestFirst.filter(
    ({ entries }, i) => !longestFirst.slice(0, i).some((other) => isStartOf(entries, other.entries)),
  )
}

const MOST_STEPS = 30

/** What one copy has that another lacks. */
export interface CopyBranch {
  readonly phase: Message
  /** How many steps the other copy lacks. */
  readonly count: number
  /** One of those steps erased personal details. */
  readonly hasErased?: boolean
  /** The last steps of the branch, in words. */
  readonly steps: readonly Message[]
}

function branchOf(entries: readonly Entry[], shared: number): CopyBranch {
  const events = entries.map(({ event }) => event)
  const branchEvents = events.slice(shared)
  return {
    phase: describePhase(replay(events)),
    count: branchEvents.length,
    hasErased: branchEvents.some(({ type }) => type === 'details-erased'),
    steps: branchEvents.slice(-MOST_STEPS).map(describeEvent),
  }
}

/** What staff must choose between before a file takes another entry. */
export interface CopyConflict {
  /** The last hashes of all the other copies, for the entry that chooses this file. */
  readonly over: readonly string[]
  /** For each other copy, `here` is what only this file has, and `there` what only that copy has. */
  readonly copies: readonly { readonly file: string; readonly here: CopyBranch; readonly there: CopyBranch }[]
}

export function conflictOf(rivals: readonly RecordCopy[], recordEntries: readonly Entry[]): CopyConflict | null {
  const copies = furthestAmong(rivals).map(({ file, entries }) => {
    const shared = sharedEntryCount(entries, recordEntries)
    return { file, here: branchOf(recordEntries, shared), there: branchOf(entries, shared) }
  })
  return rivals.length > 0 ? { over: unique(rivals.map(({ entries }) => headOf(entries))), copies } : null
}

export function describeConflict({ copies }: CopyConflict): Message {
  const { file, here, there } = assertDefined(copies[0])
  const conflict =
    here.count === 0
      ? message('copies.behind', { file, count: there.count })
      : message('copies.diverged', { file, here: here.count, there: there.count })
  return copies.some((copy) => copy.there.hasErased) ? message('copies.withErasure', { conflict }) : conflict
}
