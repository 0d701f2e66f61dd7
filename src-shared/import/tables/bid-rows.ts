import { admit } from '@shared/auction/admission'
import { evolve } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import type { EventOf, Source } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { splitIds, type Directory } from '@shared/basics/ids'
import { changesIn, type Verdict } from '@shared/bids/admission'
import type { BidTerms } from '@shared/bids/bid'
import { idsReadingAs } from '@shared/bids/converted-ids'
import { refusal, type Refusal } from '@shared/bids/refusal'
import { message, say, type Language, type Message } from '@shared/messages'
import { decimalSignOf, readAmount, type DecimalSign } from '@shared/bids/amount'
import { BID_COLUMNS, type BidField, type MappedRow } from './columns'
import { textOf, type Cell } from './table'

export type BidRow = MappedRow<BidField>

/** A cell that a workbook holds as a number no longer shows which of `2.1` and `2.10` was typed. */
function numberDoubt(cell: Cell, directory: Directory<{ id: string }>): Message | null {
  const meant = typeof cell === 'number' ? idsReadingAs(cell, directory) : []
  return meant.length > 1 ? message('bid.becameNumber', { text: textOf(cell), meant: meant.join(', ') }) : null
}

function readBidRow(
  { building, bidders }: Auction,
  { cells, overflows }: BidRow,
  sign: DecimalSign | null,
): BidTerms | Refusal {
  if (overflows) return refusal('unreadable', message('table.overflow'))
  const lots = splitIds(textOf(cells.lots))
  const empty = BID_COLUMNS.needed.find((field) => (field === 'lots' ? lots.length === 0 : textOf(cells[field]) === ''))
  if (empty) return refusal('unreadable', message('table.emptyCell', { column: message(`column.${empty}`) }))
  const rent = readAmount(cells.rent, sign)
  if (!rent.ok) return refusal('unreadable', assertDefined(rent.problems[0]))
  const doubt =
    numberDoubt(cells.bidder, bidders) ??
    numberDoubt(cells.lots, building.lots) ??
    numberDoubt(cells.shaft, building.shafts)
  if (doubt) return refusal('unreadable', doubt)
  const [bidder, use, shaft] = [textOf(cells.bidder), textOf(cells.use), textOf(cells.shaft)]
  return { bidder, lots, rent: rent.value, use, shaft, extras: splitIds(textOf(cells.extras)) }
}

export function signOfRows(rows: readonly BidRow[]): DecimalSign | null {
  return decimalSignOf(rows.map(({ cells }) => cells.rent))
}

export interface BidFile {
  readonly name: string
  readonly sha256: string
  readonly rows: readonly BidRow[]
  /** Chosen by staff, where the amounts do not settle it. */
  readonly sign?: DecimalSign | null
}

export interface JudgedFile {
  readonly file: BidFile
  /** One for each row. */
  readonly verdicts: readonly Verdict[]
}

/** Judges files in the current round, each after the bids of those before it. */
export function judgeFiles(auction: Auction, files: readonly BidFile[]): JudgedFile[] {
  let soFar = auction
  return files.map((file, i) => {
    const { rows } = file
    const sign = file.sign ?? signOfRows(rows)
    const verdicts = admit(
      soFar,
      rows.map((row) => readBidRow(auction, row, sign)),
    )
    if (i < files.length - 1) soFar = evolve(soFar, { type: 'bids-entered', bids: changesIn(verdicts) })
    return { file, verdicts }
  })
}

export type FileEntered = EventOf<'bids-entered'> & { readonly file: Source }

/** What to record of a file: its new and raised bids, and why its refused rows were left out. */
export function entryOf({ file: { name, sha256, rows }, verdicts }: JudgedFile, language: Language): FileEntered {
  const refused = verdicts.flatMap((verdict, i) => {
    if (verdict.outcome !== 'refused') return []
    const { sheet, row } = assertDefined(rows[i])
    return { ...(sheet === '' ? {} : { sheet }), row, code: verdict.code, message: say(language, verdict.reason) }
  })
  return { type: 'bids-entered', file: { name, sha256, refused }, bids: changesIn(verdicts) }
}
