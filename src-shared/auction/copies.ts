import { assertDefined } from '../basics/assert'
import { unique } from '../basics/lists'
import { message, type Message } from '../messages'
import { describeEvent } from './describe-event'
import { replay } from './evolve'
import { markOf, type AuctionEvent, type Entry } from './state/events'
import { describePhase } from './validation'

function isSameEntry(a: Entry, b: Entry | undefined): boolean {
  return b !== undefined && markOf(a) === markOf(b)
}

/** How many entries two copies have in common. Copies are compared by these alone: no clock can be trusted. */
export function sharedCount(a: readonly Entry[], b: readonly Entry[]): number {
  const differing = a.findIndex((entry, i) => !isSameEntry(entry, b[i]))
  return differing < 0 ? a.length : differing
}

export function headOf(entries: readonly Entry[]): string {
  return assertDefined(entries.at(-1)).hash
}

/** Whether `a` is the start of `b`, or the same. */
export function isStartOf(a: readonly Entry[], b: readonly Entry[]): boolean {
  return isSameEntry(assertDefined(a.at(-1)), b[a.length - 1])
}

/** Whether staff chose these events over the copy that ends in this hash, of which the start will do. */
export function isChosenOver(events: readonly AuctionEvent[], head: string): boolean {
  return events.some((event) => event.type === 'copy-chosen' && event.over.some((each) => each.startsWith(head)))
}

export interface Copy {
  readonly file: string
  readonly entries: readonly Entry[]
}

/** The copies that have an entry which this record lacks, and that staff have not set aside. */
export function rivalsAmong(copies: readonly Copy[], own: readonly Entry[]): Copy[] {
  const events = own.map(({ event }) => event)
  return copies.filter(
    ({ entries }) =>
      sharedCount(entries, own) > 0 &&
      !isStartOf(entries, own) &&
      ![headOf(entries), markOf(assertDefined(entries.at(-1)))].some((head) => isChosenOver(events, head)),
  )
}

/** The copies that no other among them holds whole. */
export function furthestAmong(copies: readonly Copy[]): Copy[] {
  const longestFirst = copies.toSorted((a, b) => b.entries.length - a.entries.length)
  return longestFirst.filter(
    ({ entries }, i) => !longestFirst.slice(0, i).some((other) => isStartOf(entries, other.entries)),
  )
}

const MOST_STEPS = 30

/** What one copy has that another lacks. */
export interface Branch {
  readonly phase: Message
  readonly count: number
  readonly hasErased?: boolean
  /** The last of those steps. */
  readonly steps: readonly Message[]
}

function branchOf(entries: readonly Entry[], shared: number): Branch {
  const events = entries.map(({ event }) => event)
  const own = events.slice(shared)
  return {
    phase: describePhase(replay(events)),
    count: own.length,
    hasErased: own.some(({ type }) => type === 'details-erased'),
    steps: own.slice(-MOST_STEPS).map(describeEvent),
  }
}

/** What staff must choose between before a file takes another entry. */
export interface Conflict {
  /** The last hashes of all the other copies, for the entry that chooses this file. */
  readonly over: readonly string[]
  readonly copies: readonly { readonly file: string; readonly here: Branch; readonly there: Branch }[]
}

export function conflictOf(rivals: readonly Copy[], own: readonly Entry[]): Conflict | null {
  const copies = furthestAmong(rivals).map(({ file, entries }) => {
    const shared = sharedCount(entries, own)
    return { file, here: branchOf(own, shared), there: branchOf(entries, shared) }
  })
  return rivals.length > 0 ? { over: unique(rivals.map(({ entries }) => headOf(entries))), copies } : null
}

export function describeConflict({ copies }: Conflict): Message {
  const { file, here, there } = assertDefined(copies[0])
  const conflict =
    here.count === 0
      ? message('copies.behind', { file, count: there.count })
      : message('copies.diverged', { file, here: here.count, there: there.count })
  return copies.some((copy) => copy.there.hasErased) ? message('copies.withErasure', { conflict }) : conflict
}
