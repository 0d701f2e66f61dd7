import type { Auction } from '@shared/auction/state'
import { bidderFault } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { z } from '@shared/basics/schema'
import { idKey } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { decimalSignOf, isAmbiguous, readAmount, readNumber, type DecimalSign } from '@shared/bids/amount'
import { bidderSchema, MAX_PRIORITY, MAX_TEXT, type Bidder } from '@shared/bids/bidder'
import { message, type Language, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf, valueIn, type Cell } from '../table'
import { BIDDER_COLUMNS, type BidderField } from './column-sets'
import { faultOf, type MappedRow } from './rows'

const YES = /^(yes|y|ja|j|true|waar|1|x)$/i
const NO = /^(no|n|nee|false|onwaar|0|)$/i
const LANGUAGE_NAMES: [Language, RegExp][] = [
  ['en', /^(en([-_]\w+)?|english|engels)$/i],
  ['nl', /^(nl([-_]\w+)?|dutch|nederlands)$/i],
]

export interface BidderRow {
  readonly source: MappedRow<BidderField>
  readonly bidder: Result<Bidder>
}

/** Unlike an amount, a priority may have any number of decimals, and none of them is rounded away. */
function readPriority(cell: Cell, sign: DecimalSign | null): number | Message {
  const text = textOf(cell)
  const isNumber = typeof cell === 'number' || (typeof cell === 'object' && 'number' in cell)
  if (!isNumber && !sign && isAmbiguous(text)) return message('priority.ambiguous', { text })
  const priority = isNumber ? Number(text) : readNumber(text, sign)
  return priority !== null && priority >= 0 && priority <= MAX_PRIORITY
    ? priority
    : message('priority.unreadable', { text })
}

function readBidder(
  auction: Auction,
  row: MappedRow<BidderField>,
  signOf: (field: 'limit' | 'priority') => DecimalSign | null,
): Bidder | Message {
  const { cells } = row
  const fault = faultOf(row)
  const text = (field: BidderField): string => textOf(cells[field])
  if (fault) return fault
  const emptyField = BIDDER_COLUMNS.needed.find((field) => text(field) === '')
  if (emptyField) return message('table.emptyCell', { column: message(`column.${emptyField}`) })
  if (typeof cells.bidder === 'object' && 'date' in cells.bidder)
    return message('bid.becameDate', { text: text('bidder') })
  const allOrNothingText = text('allOrNothing')
  if (!YES.test(allOrNothingText) && !NO.test(allOrNothingText))
    return message('bidder.notYesOrNo', { text: allOrNothingText })
  const language = LANGUAGE_NAMES.find(([, names]) => names.test(text('language')))?.[0]
  if (!language && text('language') !== '') return message('bidder.unknownLanguage', { text: text('language') })
  const admittedText = text('admitted')
  if (!YES.test(admittedText) && !NO.test(admittedText))
    return message('bidder.admittedUnclear', { text: admittedText })
  const limit = text('limit') === '' ? undefined : readAmount(valueIn(cells.limit), signOf('limit'))
  if (limit && !limit.ok)
    return message('problem.at', { place: message('column.limit'), problem: assertDefined(limit.problems[0]) })
  const priority = text('priority') === '' ? undefined : readPriority(cells.priority, signOf('priority'))
  if (typeof priority === 'object') return priority

  const registered = auction.bidders.find(text('bidder'))
  // An empty cell leaves a registered bidder's detail as it is.
  const isAdmitted = admittedText === '' ? registered?.admitted !== false : YES.test(admittedText)
  const bidder: Bidder = {
    ...registered,
    id: registered?.id ?? text('bidder'),
    name: text('name') || (registered?.name ?? ''),
    type: auction.building.types.find(text('type'))?.id ?? text('type'),
    allOrNothing: allOrNothingText === '' ? (registered?.allOrNothing ?? false) : YES.test(allOrNothingText),
    address: text('address') || registered?.address,
    email: text('email') || registered?.email,
    language: language ?? registered?.language,
    limit: limit?.value ?? registered?.limit,
    admitted: isAdmitted ? undefined : false,
    priority: (priority ?? registered?.priority) || undefined,
    representedBy: text('representedBy') || registered?.representedBy,
    kept: row.kept ? { ...registered?.kept, ...row.kept } : registered?.kept,
  }
  if (!z.safeEncode(bidderSchema, bidder).success) return message('bidder.tooLong', { limit: MAX_TEXT })
  return bidderFault(auction, bidder) ?? bidder
}

export function readBidderRows(auction: Auction, rows: readonly MappedRow<BidderField>[]): BidderRow[] {
  const keyOf = ({ cells }: MappedRow<BidderField>): string => idKey(textOf(cells.bidder))
  const byId = groupBy(
    rows.filter(({ setAside }) => !setAside),
    keyOf,
  )
  const limitSign = decimalSignOf(rows.map(({ cells }) => valueIn(cells.limit)))
  const signs = {
    limit: limitSign,
    priority: decimalSignOf(rows.map(({ cells }) => valueIn(cells.priority))) ?? limitSign,
  }
  return rows.map((source) => {
    const bidderOrFault = readBidder(auction, source, (field) => source.sign ?? signs[field])
    const twin = byId.get(keyOf(source))?.find((other) => other !== source)
    if ('key' in bidderOrFault) return { source, bidder: fail(bidderOrFault) }
    const bidder = twin ? fail(message('bidder.twice', { bidder: bidderOrFault.id, row: twin.row })) : ok(bidderOrFault)
    return { source, bidder }
  })
}
