import type { Auction } from '@shared/auction/state'
import { bidderFault } from '@shared/auction/validation'
import { idKey } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { bidderSchema, MAX_TEXT, type Bidder } from '@shared/bids/bidder'
import { message, type Language, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { textOf } from '../table'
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

function readBidder(auction: Auction, row: MappedRow<BidderField>): Bidder | Message {
  const [{ cells }, fault] = [row, faultOf(row)]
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

  const known = auction.bidders.find(text('bidder'))
  // An empty cell leaves a registered bidder's detail as it is.
  const { data: bidder } = bidderSchema.safeParse({
    id: known?.id ?? text('bidder'),
    name: text('name') || (known?.name ?? ''),
    type: auction.building.types.find(text('type'))?.id ?? text('type'),
    allOrNothing: answer === '' ? (known?.allOrNothing ?? false) : YES.test(answer),
    address: text('address') || known?.address,
    email: text('email') || known?.email,
    language: language ?? known?.language,
  })
  if (!bidder) return message('bidder.tooLong', { limit: MAX_TEXT })
  return bidderFault(auction, bidder) ?? bidder
}

export function readBidderRows(auction: Auction, rows: readonly MappedRow<BidderField>[]): BidderRow[] {
  const keyOf = ({ cells }: MappedRow<BidderField>): string => idKey(textOf(cells.bidder))
  const byId = groupBy(
    rows.filter(({ setAside }) => !setAside),
    keyOf,
  )
  return rows.map((source) => {
    const read = readBidder(auction, source)
    const twin = byId.get(keyOf(source))?.find((other) => other !== source)
    const bidder =
      'key' in read ? fail(read) : twin ? fail(message('bidder.twice', { bidder: read.id, row: twin.row })) : ok(read)
    return { source, bidder }
  })
}
