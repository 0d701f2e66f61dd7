import { admit } from '@shared/auction/admission'
import { evolve } from '@shared/auction/evolve'
import { bidsOf, currentRound, type Auction } from '@shared/auction/state'
import type { EventOf, ImportedBidFile } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { eurosToCents } from '@shared/basics/cents'
import { idKey, type Directory } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { changedAmong, changesIn, type Verdict } from '@shared/bids/admission'
import { decimalSignOf, type DecimalSign } from '@shared/bids/amount'
import type { HandedTerms } from '@shared/bids/bid'
import { idsReadingAs } from '@shared/bids/converted-ids'
import { isRefusal, refusal, type Refusal } from '@shared/bids/refusal'
import { usualRate } from '@shared/bids/suspect-amounts'
import { readTypedBid } from '@shared/bids/typed-bid'
import { warningsAbout, type InputWarning } from '@shared/bids/warnings'
import { message, say, type Language, type Message } from '@shared/messages'
import { textOf, valueIn, type Cell, type RowWarning } from '../table'
import { rowsOfCodes, type BidRow } from './code-rows'
import { instructionWarnings } from './instruction-warnings'
import { faultOf } from './rows'

/** A cell that a workbook holds as a number no longer shows which of `2.1` and `2.10` was typed. */
function numberDoubt(cell: Cell, directory: Directory<{ id: string }>): Message | null {
  const possibleIds = typeof cell === 'number' ? idsReadingAs(cell, directory) : []
  return possibleIds.length > 1
    ? message('bid.becameNumber', { text: textOf(cell), meant: possibleIds.join(', ') })
    : null
}

function readBidRow({ building, bidders }: Auction, row: BidRow, sign: DecimalSign | null): HandedTerms | Refusal {
  const { cells } = row
  const fault = faultOf(row)
  if (fault) return refusal('unreadable', fault)
  const bidder = textOf(cells.bidder)
  const lots = textOf(cells.lots)
  const use = textOf(cells.use)
  const shaft = textOf(cells.shaft)
  const extras = textOf(cells.extras)
  const instructions = { preference: textOf(cells.preference), ceiling: valueIn(cells.ceiling) }
  const terms = readTypedBid(
    building,
    { bidder, lots, rent: valueIn(cells.rent), use, shaft, extras, ...instructions },
    sign,
  )
  const doubt =
    numberDoubt(cells.bidder, bidders) ??
    numberDoubt(cells.lots, building.lots) ??
    numberDoubt(cells.shaft, building.shafts)
  return doubt && !isRefusal(terms) ? refusal('unreadable', doubt) : { ...terms, madeFrom: row.madeFrom }
}

function roundingOf(amount: Cell): InputWarning[] {
  if (typeof amount !== 'object' || !('shown' in amount)) return []
  return [
    {
      code: 'rounded',
      reason: message('table.rounded', { number: String(amount.number), shown: eurosToCents(amount.shown) }),
    },
  ]
}

export interface BidFile {
  readonly name: string
  readonly sha256: string
  readonly rows: readonly BidRow[]
  /** Warnings about cells that are in none of the rows. */
  readonly warnings?: readonly RowWarning[]
  /** A file of bid codes has these lines instead of rows. */
  readonly codes?: readonly string[]
}

export interface JudgedFile {
  readonly file: BidFile
  /** There is a verdict, and a list of warnings, for each row. */
  readonly verdicts: readonly Verdict[]
  readonly warnings: readonly (readonly InputWarning[])[]
  /** The registered bidders who handed in only what stood already. */
  readonly unchanged: readonly string[]
  /** The desk copies whose last file this is. */
  readonly desks: readonly string[]
}

/** Judges files in the current round, each after the bids of those before it. A file of codes comes back with rows. */
export function judgeFiles(auction: Auction, files: readonly BidFile[]): JudgedFile[] {
  const { building, bidders } = auction
  const round = assertDefined(currentRound(auction), 'a round')
  let soFar = auction
  const judged = files.map((file, i) => {
    const { rows, unchanged, desks, warnings } = file.codes
      ? rowsOfCodes(auction, file.codes)
      : { ...file, unchanged: [], desks: [] }
    const sign = decimalSignOf(
      rows.flatMap(({ cells }) => (cells.ceiling === '' ? [cells.rent] : [cells.rent, cells.ceiling])).map(valueIn),
    )
    const verdicts = admit(
      soFar,
      rows.map((row) => readBidRow(auction, row, row.sign ?? sign)),
    )
    const rowWarnings = instructionWarnings(assertDefined(currentRound(soFar)), verdicts)
    if (i < files.length - 1) soFar = evolve(soFar, { type: 'bids-entered', bids: changesIn(verdicts) })
    const changedBidders = new Set(changedAmong(verdicts).map(({ bid }) => bid.bidder))
    const repeatingBidders = unique([
      ...unchanged.flatMap((id) => bidders.find(id)?.id ?? []),
      ...verdicts.flatMap((verdict) => (verdict.outcome === 'unchanged' ? verdict.bid.bidder : [])),
    ])
    return {
      file: { ...file, rows, warnings },
      verdicts,
      warnings: rowWarnings,
      desks,
      unchanged: repeatingBidders.filter((id) => !changedBidders.has(id) && !round.handedIn.has(id)),
    }
  })
  const newBids = judged.flatMap(({ verdicts }) =>
    verdicts.flatMap((verdict) => (verdict.outcome === 'new' ? verdict.bid : [])),
  )
  const usualRentRate = usualRate([...bidsOf(round), ...newBids])
  return judged.map((judgedFile) => ({
    ...judgedFile,
    warnings: judgedFile.verdicts.map((verdict, i) =>
      verdict.outcome === 'refused'
        ? []
        : [
            ...roundingOf(assertDefined(judgedFile.file.rows[i]).cells.rent),
            ...roundingOf(assertDefined(judgedFile.file.rows[i]).cells.ceiling),
            ...warningsAbout(building, verdict, usualRentRate),
            ...assertDefined(judgedFile.warnings[i]),
          ],
    ),
  }))
}

export type FileEntered = EventOf<'bids-entered'> & { readonly file: ImportedBidFile }

/** A bid that is frozen, or higher already, stands as it is whatever its bidder does. */
const BEYOND_MENDING: readonly Refusal['code'][] = ['frozen', 'lowered']

/** The bidders who would count as handed in, though a row of theirs was refused that they can still mend. */
function sentBackIn({ file, verdicts, unchanged }: JudgedFile): string[] {
  const refusedKeys = new Set(
    verdicts.flatMap((verdict, i) =>
      verdict.outcome === 'refused' && !BEYOND_MENDING.includes(verdict.code)
        ? idKey(textOf(assertDefined(file.rows[i]).cells.bidder))
        : [],
    ),
  )
  const deliverers = unique([...changesIn(verdicts).map(({ bidder }) => bidder), ...unchanged])
  return deliverers.filter((id) => refusedKeys.has(idKey(id)))
}

/** What to record of a file: its new, raised and changed bids, why its refused rows were left out, and its warnings. */
export function entryOf(judged: JudgedFile, language: Language): FileEntered {
  const { file, verdicts, warnings, unchanged, desks } = judged
  const { name, sha256, rows, warnings: fileWarnings = [], codes: lines } = file
  const sentBack = sentBackIn(judged)
  const remark = (
    { sheet, row }: Pick<BidRow, 'sheet' | 'row'>,
    { code, reason }: Refusal | InputWarning,
  ): ImportedBidFile['refused'][number] => ({
    ...(sheet === '' ? {} : { sheet }),
    row,
    code,
    message: say(language, reason),
  })
  const refused = verdicts.flatMap((verdict, i) =>
    verdict.outcome === 'refused' ? remark(assertDefined(rows[i]), verdict) : [],
  )
  const refusedCodes = new Set(rows.filter((_, i) => verdicts[i]?.outcome === 'refused').map(({ code }) => code))
  const rowRemarks = warnings.flatMap((rowWarnings, i) =>
    rowWarnings.map((warning) => remark(assertDefined(rows[i]), warning)),
  )
  return {
    type: 'bids-entered',
    file: {
      name,
      sha256,
      refused,
      warnings: [...fileWarnings.map((warning) => remark(warning, warning)), ...rowRemarks],
    },
    bids: changesIn(verdicts),
    ...(lines && { codes: unique(rows.flatMap(({ code }) => code ?? [])).filter((code) => !refusedCodes.has(code)) }),
    ...(desks.length > 0 && { desks: [...desks] }),
    ...(unchanged.length > 0 && { unchanged: [...unchanged] }),
    ...(sentBack.length > 0 && { sentBack }),
  }
}

export function isSuspect(warnings: readonly InputWarning[]): boolean {
  return warnings.some(({ code }) => code === 'unusual-rent')
}

/** The file without its suspect amounts, which then count as refused. */
export function withoutSuspects(judged: JudgedFile): JudgedFile {
  const verdicts = judged.verdicts.map((verdict, i) =>
    isSuspect(judged.warnings[i] ?? []) ? refusal('left-out', message('import.leftOut')) : verdict,
  )
  return {
    ...judged,
    verdicts,
    warnings: judged.warnings.map((rowWarnings) => (isSuspect(rowWarnings) ? [] : rowWarnings)),
  }
}

/** Whether the event would add anything to the record. */
export function isWorthRecording({ bids, unchanged, desks }: FileEntered): boolean {
  return bids.length > 0 || unchanged !== undefined || desks !== undefined
}
