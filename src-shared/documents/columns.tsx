// The columns by which every paper names a bidder and a space.
import { bidderOf, shownName } from '../bids/bidder'
import type { Space } from '../building/space'
import { numberOfSpace } from '../building/space-numbers'
import { LotList } from './LotList'
import type { Column, DocumentSource } from './parts'

/** A row without a bidder is a vacant space. */
export function bidderColumns<Row>(
  { auction, words }: DocumentSource,
  idOf: (row: Row) => string | undefined,
): Column<Row>[] {
  const nameOf = (id: string | undefined): string =>
    id === undefined ? words.t('word.vacant') : shownName(bidderOf(auction, id), words)
  return [
    { title: words.t('column.bidder'), kind: 'id', cell: idOf },
    { title: words.t('column.name'), kind: 'name', cell: (row) => nameOf(idOf(row)) },
  ]
}

export function spaceColumns<Row extends { readonly space: Space }>({ auction, words }: DocumentSource): Column<Row>[] {
  return [
    { title: words.t('column.space'), kind: 'id', cell: ({ space }) => numberOfSpace(auction.building, space) ?? '–' },
    { title: words.t('column.lots'), kind: 'lots', cell: ({ space }) => <LotList space={space} words={words} /> },
  ]
}
