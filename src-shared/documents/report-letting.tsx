import type { ReactNode } from 'react'
import { rentDue } from '../allocation/check'
import { describeEvent } from '../auction/describe-event'
import { describeLetting, holderOf, lettingOf } from '../auction/letting/letting'
import { describeShortfall, shortfallsOf } from '../auction/letting/limits'
import type { AuctionEvent } from '../auction/state/events'
import { sortedByFloorAndLots } from '../building/space'
import { bidderColumns, spaceColumns } from './columns'
import { Lines, Table, type DocumentSource } from './parts'

const STEPS: readonly AuctionEvent['type'][] = [
  'offer-signed',
  'offer-declined',
  'answer-withdrawn',
  'offers-made',
  'let-directly',
  'terms-set',
]

/** The report's account of what happened after the last round. */
export function LettingAccount({ source }: { source: DocumentSource }): ReactNode {
  const { auction, entries, words } = source
  const { t, say, money, area, dateTime } = words
  const letting = lettingOf(auction)
  const steps = entries.filter(({ event }) => STEPS.includes(event.type))
  return (
    <section className="sheet">
      <h2>{t('screen.letting')}</h2>
      <p className="lead">{say(describeLetting(auction, letting))}</p>
      <Lines
        lines={shortfallsOf(auction, letting).map((meter) =>
          t('letting.shortfall', { shortfall: describeShortfall(auction.building, meter) }),
        )}
      />
      <Table
        className="small"
        rows={sortedByFloorAndLots(auction.building, letting.holdings)}
        columns={[
          ...bidderColumns(source, holderOf),
          ...spaceColumns(source),
          { title: t('letting.by'), cell: ({ by }) => t(`letting.by.${by}`) },
          {
            title: t('column.status'),
            cell: (each) => t(letting.signed.has(holderOf(each)) ? 'letting.signed' : 'letting.offered'),
          },
          { title: t('column.area'), kind: 'number', cell: ({ space }) => area(space.area) },
          { title: t('column.rent'), kind: 'number', cell: (each) => money(rentDue(each)) },
        ]}
      />
      {steps.length > 0 && (
        <Table
          className="small"
          rows={steps}
          columns={[
            { title: t('column.time'), kind: 'number', cell: ({ at }) => dateTime(at) },
            { title: t('column.event'), cell: ({ event }) => say(describeEvent(event)) },
          ]}
        />
      )}
    </section>
  )
}
