import type { ReactNode } from 'react'
import { ticketIn, type QueueEntry } from '../allocation/market'
import { describeReopening, lotterySealOf, shownCode } from '../auction/lottery-seal'
import { isDecided, winnersOf, type Round } from '../auction/state'
import { isPublicLottery, lotteryOf } from '../auction/state/lottery'
import { assertDefined } from '../basics/assert'
import { shownName, type Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'
import { bidderColumns } from './columns'
import { Facts, Table, type Column, type DocumentSource } from './parts'
import { QueueTable } from './queue-table'

export function originOfSeed({ auction, entries, words }: DocumentSource): Message {
  const { setup } = auction.building
  const drawn = entries.find(({ event }) => event.type === 'lottery-drawn')
  if (!drawn) return message(setup.auction.lotterySeed ? 'report.seedChosen' : 'report.seedDrawn')
  const seal = lotterySealOf(entries)
  return message('report.seedThrown', {
    time: words.dateTime(drawn.at),
    code: shownCode(seal.beforeDraw ?? seal),
  })
}

/** Every bidder with his ticket: in the order of the round's queue where it has one. */
function TicketTable({ source, round }: { source: DocumentSource; round: Round }): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const nameOf = (id: string): string => {
    const bidder = auction.bidders.find(id)
    return bidder ? shownName(bidder, words) : ''
  }
  const statusOf = (id: string): string | false =>
    winnersOf(round).has(id) ? t('status.winning') : auction.excluded.has(id) && t('status.excluded')
  if (round.queue) {
    const more: Column<QueueEntry>[] = [
      { title: t('column.name'), kind: 'name', cell: ({ bidder }) => nameOf(bidder) },
      { title: t('column.status'), cell: ({ bidder }) => statusOf(bidder) },
    ]
    return <QueueTable source={source} queue={round.queue} more={more} />
  }
  return (
    <Table
      className="small"
      rows={auction.bidders.all}
      columns={[
        ...bidderColumns<Bidder>(source, ({ id }) => id),
        { title: t('column.type'), cell: ({ type }) => say(auction.building.labels.type(type)) },
        { title: t('column.status'), cell: ({ id }) => statusOf(id) },
        { title: t('report.ticket'), kind: 'number', cell: ({ id }) => ticketIn(lotteryOf(auction), id) },
      ]}
    />
  )
}

/** Where the seed came from, and every ticket. */
export function LotteryAccount({ source }: { source: DocumentSource }): ReactNode {
  const { auction, words } = source
  const { t, say } = words
  const round = assertDefined(auction.rounds.findLast(isDecided))
  const reopening = describeReopening(lotterySealOf(source.entries))
  const lateBidders = auction.lateBidders.filter((id) => auction.bidders.find(id))
  return (
    <section className="sheet">
      <h2>{t('report.lottery')}</h2>
      <p>{t(round.queue ? 'queue.how' : 'report.lotteryHow')}</p>
      {reopening && <p className="box">{say(reopening)}</p>}
      <Facts
        facts={[
          [t('rule.seed'), auction.seed],
          [t('report.seedOrigin'), say(originOfSeed(source))],
          [
            t('report.late'),
            lateBidders.length > 0
              ? t(isPublicLottery(auction.building.setup) ? 'report.latePublic' : 'report.lateSeeded', {
                  bidders: lateBidders,
                })
              : t('report.nobodyLate'),
          ],
        ]}
      />
      <TicketTable source={source} round={round} />
    </section>
  )
}
