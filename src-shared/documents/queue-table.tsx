import type { ReactNode } from 'react'
import type { Queue, QueueEntry } from '../allocation/market'
import { priorityInWords } from '../bids/bidder'
import { Table, type Column, type DocumentSource } from './parts'

/** A queue with all that it follows from. The columns in `more` stand after the bidder's id. */
export function QueueTable({
  source: { auction, words },
  queue,
  more = [],
}: {
  source: DocumentSource
  queue: Queue
  more?: readonly Column<QueueEntry>[]
}): ReactNode {
  const { t, say } = words
  return (
    <Table
      className="small"
      rows={queue}
      columns={[
        { title: t('queue.place'), kind: 'number', cell: ({ place }) => place },
        { title: t('column.bidder'), kind: 'id', cell: ({ bidder }) => bidder },
        ...more,
        { title: t('column.type'), cell: ({ type }) => say(auction.building.labels.type(type)) },
        {
          title: t('queue.placeInType'),
          kind: 'number',
          cell: ({ placeInType, countOfType }) => t('queue.placeOf', { place: placeInType, count: countOfType }),
        },
        { title: t('column.priority'), kind: 'number', cell: ({ priority }) => say(priorityInWords(priority)) },
        { title: t('report.ticket'), kind: 'number', cell: ({ ticket }) => ticket },
      ]}
    />
  )
}
