import { currentRound, type Auction } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { fromHundredths, type Cents } from '@shared/basics/units'
import { codesIn, digestOfCode, looksLikeCode, readCode } from '@shared/bids/bid-code'
import { readDeskLine } from '@shared/bids/desk-file'
import { asTypedWithInstructions } from '@shared/bids/typed-bid'
import { formatsFor, message } from '@shared/messages'
import { MAX_ROWS, type RowWarning } from '../table'
import type { BidField } from './column-sets'
import { HEADER_SEARCH_DEPTH } from './columns'
import type { MappedRow, MappedRows } from './rows'

const LINES_LOOKED_AT = 10
const NO_CELLS = { bidder: '', lots: '', rent: '', use: '', shaft: '', extras: '', preference: '', ceiling: '' }

/** The lines of a text that is a list of bid codes; null where it is something else. */
export function codeLines(text: string): string[] | null {
  const lines = text.split(/\r\n?|\n/, MAX_ROWS + 2).map((line) => line.replace(/^[\s"]+|[\s",;]{1,50}$/g, ''))
  const firstLines = lines
    .slice(0, HEADER_SEARCH_DEPTH)
    .filter((line) => line !== '')
    .slice(0, LINES_LOOKED_AT)
  const isOfCodes = (line: string): boolean =>
    line.split(/[,;\t]+/).every((cell) => looksLikeCode(cell.replaceAll('"', '')))
  const count = firstLines.filter((line) => readDeskLine(line) ?? isOfCodes(line)).length
  return count > 0 && 2 * count >= firstLines.length ? lines : null
}

/** A row of a table, or a bid in a code. */
export interface BidRow extends MappedRow<BidField> {
  /** The digest of the code that the bid is in. */
  readonly code?: string
  readonly madeFrom?: Cents
}

export interface CodeRows extends MappedRows<BidField> {
  readonly rows: readonly BidRow[]
  /** The bidders whose code holds no bid. */
  readonly unchanged: readonly string[]
  /** The desk copies that were out, and whose last file this is. */
  readonly desks: readonly string[]
}

/**
 * A row for each bid in these codes, and for each code that is refused. A code that the round has already taken gives
 * no row.
 */
export function rowsOfCodes(auction: Auction, lines: readonly string[]): CodeRows {
  const round = assertDefined(currentRound(auction))
  const unchanged: string[] = []
  const rowsTakenBefore: number[] = []
  const desks: string[] = []
  const warnings: RowWarning[] = []
  const rowsOfCode = (text: string, row: number): Omit<BidRow, 'sheet' | 'row'>[] => {
    const decoded = readCode(auction.building, text, round.number)
    if (!decoded.ok) return [{ cells: NO_CELLS, fault: decoded.problems[0] }]
    const { bidder } = decoded.value
    if (decoded.value.kind === 'standing') return [{ cells: { ...NO_CELLS, bidder }, fault: message('code.noBids') }]
    const code = digestOfCode(text)
    // Taking a code again would undo what staff have corrected since.
    if (round.codes.has(code)) {
      rowsTakenBefore.push(row)
      return []
    }
    if (decoded.value.bids.length === 0) unchanged.push(bidder)
    return decoded.value.bids.map((bid) => ({
      code,
      madeFrom: bid.madeFrom,
      cells: { ...NO_CELLS, ...asTypedWithInstructions(bid, formatsFor('en')), rent: fromHundredths(bid.rent) },
    }))
  }
  const rows = lines.flatMap((line, index): BidRow[] => {
    const place = { sheet: '', row: index + 1 }
    const deskLine = readDeskLine(line)
    if (!deskLine)
      return codesIn(line)
        .flatMap((text) => rowsOfCode(text, place.row))
        .map((row, part) => ({ ...place, part, ...row }))
    const copy = auction.deskCopies.find(({ id }) => id === deskLine.id)
    if (!copy) warnings.push({ ...place, code: 'other-record', reason: message('code.unknownDesk') })
    else if (deskLine.isLast && !copy.isIn && copy.round === round.number) desks.push(copy.id)
    return []
  })
  const [firstTakenRow] = rowsTakenBefore
  if (firstTakenRow)
    warnings.push({
      sheet: '',
      row: firstTakenRow,
      code: 'skipped-row',
      reason: message('code.takenBefore', { count: rowsTakenBefore.length }),
    })
  return { rows, unchanged, desks, warnings }
}
