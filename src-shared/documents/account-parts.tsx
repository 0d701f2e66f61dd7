// What the report, the summary and the minutes share.
import type { ReactNode } from 'react'
import { describeLimit, describeMeter } from '../allocation/describe'
import { isLimitMet, type Meter } from '../allocation/limits'
import { historyLines, type HistoryLine } from '../auction/history'
import type { Auction } from '../auction/state'
import type { Message } from '../messages'
import { Table, type DocumentSource } from './parts'

export function LimitTable({
  source: { auction, words },
  title,
  meters,
}: {
  source: DocumentSource
  title: string
  meters: readonly Meter[]
}): ReactNode {
  const { t, say } = words
  const remark = ({ limit, used, tight }: Meter): string | false =>
    isLimitMet(limit, used) ? tight && t('meter.binds') : t('meter.broken')
  return (
    meters.length > 0 && (
      <>
        <h3>{title}</h3>
        <Table
          className="small"
          rows={meters}
          columns={[
            { title: t('report.limit'), cell: ({ limit }) => say(describeLimit(auction.building, limit)) },
            { title: '', kind: 'number', cell: remark },
            { title: t('report.used'), kind: 'number', cell: (meter) => say(describeMeter(auction.building, meter)) },
          ]}
        />
      </>
    )
  )
}

export function Corrections({
  source: { entries, words },
  reader,
}: {
  source: DocumentSource
  reader: keyof HistoryLine['corrections']
}): ReactNode {
  const { t, say, dateTime } = words
  // A reason ends as staff typed it, with or without a full stop.
  const sentence = (text: Message): string => say(text).replace(/[\p{L}\p{N}]$/u, '$&.')
  const corrections = historyLines(entries).filter((line) => line.corrections[reader].length > 0)
  return (
    <>
      <h2>{t('report.corrections')}</h2>
      {corrections.length === 0 ? (
        <p>{t('report.noCorrections')}</p>
      ) : (
        <Table
          className="small"
          rows={corrections}
          columns={[
            { title: t('column.time'), kind: 'time', cell: ({ at }) => dateTime(at) },
            {
              title: t('column.event'),
              cell: (line) => line.corrections[reader].map(sentence).join(' '),
            },
          ]}
        />
      )}
    </>
  )
}

export function countBidders({ rounds }: Auction): number {
  return new Set(rounds.flatMap(({ book }) => [...book.keys()])).size
}
