import { useMemo, type ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import type { QueueEntry } from '@shared/allocation/market'
import { choiceIndexIn, turnsIn } from '@shared/allocation/queue'
import { marketOf } from '@shared/auction/designs/market'
import type { Auction, Round } from '@shared/auction/state'
import { presentQueue } from '@shared/auction/state/lottery'
import { priorityInWords } from '@shared/bids/bidder'

/** For each winner of a round: which of his choices he got, from 1. */
function choicesWon(auction: Auction, round: Round): Map<string, number> {
  const { outcome } = round
  if (!outcome) return new Map()
  const results = turnsIn(marketOf(auction, round)).map((turn) => ({ turn, index: choiceIndexIn(outcome, turn) }))
  const wins = results.filter(({ turn, index }) => index < turn.choices.length)
  return new Map(wins.map(({ turn, index }) => [turn.bidder, index + 1]))
}

/** The queue of a round, with what each turn gave. An open round shows the queue as it stands. */
export function QueueList({ auction, round }: { auction: Auction; round: Round }): ReactNode {
  const { t } = useWords()
  const queue = useMemo(() => round.queue ?? presentQueue(auction) ?? [], [auction, round])
  const choices = useMemo(() => choicesWon(auction, round), [auction, round])
  const bidderCell = ({ bidder, type, priority, placeInType: place, countOfType: count }: QueueEntry): ReactNode => {
    const facts = [
      t('queue.ofType', { place, count, type: auction.building.labels.type(type) }),
      priority > 0 && t('priority.is', { priority: priorityInWords(priority) }),
    ]
    return (
      <>
        <span className="clipped second-line">
          {[bidder, auction.bidders.find(bidder)?.name].filter(Boolean).join(' · ')}
        </span>
        <small>{facts.filter(Boolean).join(' · ')}</small>
      </>
    )
  }
  const choiceCell = ({ bidder }: QueueEntry): ReactNode => {
    const place = choices.get(bidder)
    return place && <span className="badge done">{t('queue.choice', { place })}</span>
  }
  return (
    <Table
      label={t('queue.title')}
      rows={queue}
      empty={t('queue.waitsForDraw')}
      columns={[
        { title: t('queue.place'), width: '56px', numeric: true, cell: ({ place }) => place },
        { title: t('column.bidder'), width: 'minmax(0, 1fr)', cell: bidderCell },
        { title: t('queue.gets'), width: '92px', cell: choiceCell },
      ]}
    />
  )
}
