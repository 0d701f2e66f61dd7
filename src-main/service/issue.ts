import { replay } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry } from '@shared/auction/state/events'
import { message, type Message } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import type { AuctionFile } from '../record/auction-file'

/** The record that a paper is issued from. */
export type IssuingRecord = Pick<AuctionFile, 'auction' | 'entries' | 'append' | 'viewOnly'>

export interface Paper {
  readonly warnings: readonly Message[]
  /** What the record must note before the paper is handed out. */
  readonly issued?: readonly AuctionEvent[]
}

export interface PaperSource<P extends Paper> {
  /** Changes that are recorded together with the issue, and that the paper is made with. */
  readonly changes?: (auction: Auction) => readonly AuctionEvent[]
  /** Settles all that the paper says, without waiting for anything. */
  readonly compose: (auction: Auction, entries: readonly Entry[]) => Result<P>
  /** What is given out where the record takes no entry, and the paper states terms that it does not have yet. */
  readonly withoutRecord: (paper: P, why: Message) => Result<P>
}

/** The paper as it would be issued now. Nothing is recorded. */
export function draftOf<P extends Paper>(
  record: Pick<IssuingRecord, 'auction' | 'entries'>,
  { changes, compose }: PaperSource<P>,
): Result<P & Required<Paper>> {
  const changeEvents = changes?.(record.auction()) ?? []
  const draft = compose(replay(changeEvents, record.auction()), record.entries())
  if (!draft.ok) return draft
  return ok({ ...draft.value, issued: [...changeEvents, ...(draft.value.issued ?? [])] })
}

/**
 * Records that a paper is issued, and then composes it from the record, so that it comes out the same ever after.
 * Rendering follows, and nothing that happens meanwhile can reach it.
 */
export function issue<P extends Paper>(record: IssuingRecord, source: PaperSource<P>): Result<P> {
  const draft = draftOf(record, source)
  if (!draft.ok || draft.value.issued.length === 0) return draft
  const { issued, warnings } = draft.value
  if (record.viewOnly) {
    const notNoted = message('paper.notNoted', { problem: record.viewOnly })
    const paper = { ...draft.value, warnings: [...warnings, notNoted] }
    return issued.every(({ type }) => type === 'edition-issued')
      ? ok(paper)
      : source.withoutRecord(paper, record.viewOnly)
  }
  const recorded = record.append(issued)
  if (!recorded.ok) return recorded
  const paper = source.compose(record.auction(), record.entries())
  if (!paper.ok) return paper
  return ok({ ...paper.value, warnings })
}
