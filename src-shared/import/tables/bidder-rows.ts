import type { Auction } from '@shared/auction/state'
import { bidderFault } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { z } from '@shared/basics/schema'
import { idKey } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { decimalSignOf, readAmount, type DecimalSign } from '@shared/bids/amount'
import { bidderSchema, MAX_TEXT, type Bidder } from '@shared/bids/bidder'
import { message, type Language, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf, valueIn } from '../table'
import { BIDDER_COLUMNS, type BidderField } from './columns'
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

function readBidder(auction: Auction, row: MappedRow<BidderField>, sign: DecimalSign | null): Bidder | Message {
  const { cells } = row
  const fault = faultOf(row)
  const text = (field: BidderField): string => textOf(cells[field])
  if (fault) return fault
  const empty = BIDDER_COLUMNS.needed.find((field) => text(field) === '')
  if (empty) return message('table.emptyCell', { column: message(`column.${empty}`) })
  if (typeof cells.bidder === 'object' && 'date' in cells.bidder)
    return message('bid.becameDate', { text: text('bidder') })
  const answer = text('allOrNothing')
  if (!YES.test(answer) && !NO.test(answer)) return message('bidder.notYesOrNo', { text: answer })
  const language = LANGUAGE_NAMES.find(([, names]) => names.test(text('language')))?.[0]
  if (!language && text('language') !== '') return message('bidder.unknownLanguage', { text: text('language') })
  const admission = text('admitted')
  if (!YES.test(admission) && !NO.test(admission)) return message('bidder.admittedUnclear', { text: admission })
  const limit = text('limit') === '' ? undefined : readAmount(valueIn(cells.limit), sign)
  if (limit && !limit.ok)
    return message('problem.at', { place: message('column.limit'), problem: assertDefined(limit.problems[0]) })

  const known = auction.bidders.find(text('bidder'))
  // An empty cell leaves a registered bidder's detail as it is.
  const isAdmitted = admission === '' ? known?.admitted !== false : YES.test(admission)
  const bidder: Bidder = {
    ...known,
    id: known?.id ?? text('bidder'),
    name: text('name') || (known?.name ?? ''),
    type: auction.building.types.find(text('type'))?.id ?? text('type'),
    allOrNothing: answer === '' ? (known?.allOrNothing ?? false) : YES.test(answer),
    address: text('address') || known?.address,
    email: text('email') || known?.email,
    language: language ?? known?.language,
    limit: limit?.value ?? known?.limit,
    admitted: isAdmitted ? undefined : false,
    representedBy: text('representedBy') || known?.representedBy,
    kept: row.kept ? { ...known?.kept, ...row.kept } : known?.kept,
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
  const sign = decimalSignOf(rows.map(({ cells }) => valueIn(cells.limit)))
  return rows.map((source) => {
    const read = readBidder(auction, source, source.sign ?? sign)
    const twin = byId.get(keyOf(source))?.find((other) => other !== source)
    if ('key' in read) return { source, bidder: fail(read) }
    const bidder = twin ? fail(message('bidder.twice', { bidder: read.id, row: twin.row })) : ok(read)
    return { source, bidder }
  })
}
