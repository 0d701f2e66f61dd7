import { useState, type ReactNode } from 'react'
import { useScannerField } from '@renderer/desk/scanner'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { biddersRepresentedBy } from '@shared/auction/attendance'
import { expectedBidders } from '@shared/auction/robots'
import { bidderLine, isBidderFound, type Bidder } from '@shared/bids/bidder'
import { bidderNamed } from '@shared/bids/desk'
import type { Message } from '@shared/messages'
import { record, useAuction } from '../state/session'
import { CodeReaders } from './CodeReaders'

/** Where staff check bidders in as they arrive. */
function Door({ done }: { done: () => void }): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const { bidders, checkedIn } = auction
  const [typed, setTyped] = useState('')
  const [problem, setProblem] = useState<Message>()
  const [lastCheckIn, setLastCheckIn] = useState<{ bidder: Bidder; wasIn: boolean }>()
  const field = useScannerField()
  const matchingBidders = expectedBidders(auction).filter((bidder) => isBidderFound(bidder, typed))
  const checkIn = async (bidder: Bidder): Promise<void> => {
    const wasIn = checkedIn.has(bidder.id)
    setTyped('')
    setProblem(undefined)
    if (wasIn || (await record({ type: 'checked-in', bidder: bidder.id }))) setLastCheckIn({ bidder, wasIn })
  }
  const take = (text: string): void => {
    const [only, second] = bidders.find(text)
      ? []
      : expectedBidders(auction).filter((bidder) => isBidderFound(bidder, text))
    if (second) return
    const named = bidderNamed(auction, only?.id ?? text)
    setTyped('')
    setLastCheckIn(undefined)
    setProblem(named.ok ? undefined : named.problems[0])
    if (named.ok) void checkIn(named.value.bidder)
  }
  const alsoRepresented = lastCheckIn
    ? biddersRepresentedBy(auction, lastCheckIn.bidder).filter(({ id }) => !checkedIn.has(id))
    : []
  const action = (bidder: Bidder): ReactNode =>
    checkedIn.has(bidder.id) ? (
      <Button tone="quiet" onPress={() => record({ type: 'checked-in', bidder: bidder.id, isUndone: true })}>
        {t('door.undo')}
      </Button>
    ) : (
      <Button onPress={() => checkIn(bidder)}>{t('door.checkIn')}</Button>
    )
  const status = ({ id, admitted }: Bidder): ReactNode => {
    if (admitted === false) return <span className="badge problem">{t('status.notAdmitted')}</span>
    return checkedIn.has(id) && <span className="badge done">{t('door.present')}</span>
  }
  return (
    <Dialog
      title={t('door.title')}
      size="full"
      onClose={() => done()}
      footer={
        <strong role="status">
          {t('door.count', { count: checkedIn.size, total: expectedBidders(auction).length })}
        </strong>
      }
    >
      <div className="row door">
        <Field label={t('desk.who')} help={t('door.help')}>
          <TextInput
            ref={field}
            autoFocus
            value={typed}
            onChange={setTyped}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return
              event.preventDefault()
              if (typed.trim() !== '') take(typed)
            }}
          />
        </Field>
        <CodeReaders take={take} />
      </div>
      {problem && <Callout tone="problem">{say(problem)}</Callout>}
      {lastCheckIn && checkedIn.has(lastCheckIn.bidder.id) && (
        <Callout tone={lastCheckIn.bidder.admitted === false ? 'warning' : 'done'}>
          <div className="row wrap">
            <span>
              {t(lastCheckIn.wasIn ? 'door.wasIn' : 'door.isIn', { bidder: bidderLine(lastCheckIn.bidder) })}{' '}
              {lastCheckIn.bidder.admitted === false && t('bid.notAdmitted', { bidder: lastCheckIn.bidder.id })}
            </span>
            {alsoRepresented.map((other) => (
              <Button key={other.id} onPress={() => record({ type: 'checked-in', bidder: other.id })}>
                {t('door.alsoFor', { bidder: bidderLine(other) })}
              </Button>
            ))}
          </div>
        </Callout>
      )}
      <div className="framed grow">
        <Table
          label={t('screen.bidders')}
          rows={matchingBidders}
          empty={t('search.nothing')}
          columns={[
            { title: t('column.bidder'), width: '110px', cell: ({ id }) => id },
            { title: t('column.name'), width: '3fr', cell: ({ name }) => name },
            {
              title: t('column.representedBy'),
              width: '2fr',
              cell: ({ representedBy: named = '' }) => bidders.find(named)?.name || named,
            },
            { title: t('column.status'), width: '130px', cell: status },
            { title: t('door.checkIn'), width: '160px', cell: action },
          ]}
        />
      </div>
    </Dialog>
  )
}

export function showDoor(): void {
  void showDialog((done) => <Door done={done} />)
}
