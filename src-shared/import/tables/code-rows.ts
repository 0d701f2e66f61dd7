import type { Round } from '@shared/auction/state'
import { fromHundredths } from '@shared/basics/units'
import { digestOfCode, looksLikeCode, readCode } from '@shared/bids/bid-code'
import { asTyped } from '@shared/bids/typed-bid'
import type { Building } from '@shared/building/building'
import { formatsFor, message } from '@shared/messages'
import { MAX_ROWS } from '../table'
import { HEADER_SEARCH_DEPTH, type BidField } from './columns'
import type { MappedRow, MappedRows } from './rows'

const LINES_LOOKED_AT = 10
const NO_CELLS = { bidder: '', lots: '', rent: '', use: '', shaft: '', extras: '' }

/** The lines of a text that is a list of bid codes; null where it is something else. */
export function codeLines(text: string): string[] | null {
  const lines = text.split('\n', MAX_ROWS + 2).map((line) => line.replace(/^[\s"]+|[\s",;]{1,50}$/g, ''))
  const first = lines
    .slice(0, HEADER_SEARCH_DEPTH)
    .filter((line) => line !== '')
    .slice(0, LINES_LOOKED_AT)
  const count = first.filter((line) => looksLikeCode(line) && !/[,;\t]/.test(line)).length
  return count > 0 && 2 * count >= first.length ? lines : null
}

export interface CodeRows extends MappedRows<BidField> {
  /** The bidders whose code holds no bid. */
  readonly unchanged: readonly string[]
}

/** A row for each bid in these codes, and for each code that is refused. One that the round has taken gives none. */
export function rowsOfCodes(building: Building, round: Round, lines: readonly string[]): CodeRows {
  const [unchanged, taken]: [string[], number[]] = [[], []]
  const rows = lines.flatMap((line, index): MappedRow<BidField>[] => {
    if (line === '') return []
    const [place, code] = [{ sheet: '', row: index + 1 }, readCode(building, line, round.number)]
    if (!code.ok) return [{ ...place, cells: NO_CELLS, fault: code.problems[0] }]
    const { kind, bidder, bids } = code.value
    if (kind === 'standing') return [{ ...place, cells: { ...NO_CELLS, bidder }, fault: message('code.noBids') }]
    // Taken again, it would undo what staff have corrected since.
    if (round.codes.has(digestOfCode(line))) return (taken.push(place.row), [])
    if (bids.length === 0) unchanged.push(bidder)
    return bids.map((bid, part) => ({
      ...place,
      part,
      cells: { ...asTyped(bid, formatsFor('en')), rent: fromHundredths(bid.rent) },
    }))
  })
  const reason = message('code.takenBefore', { count: taken.length })
  return {
    rows,
    unchanged,
    warnings: taken.slice(0, 1).map((row) => ({ sheet: '', row, code: 'skipped-row', reason })),
  }
}
