import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { database, ignoringFailure } from '@renderer/state/database'
import { ReasonField } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { describeUnreachable, wasMissed, type CopyReport } from '@shared/api/copy-report'
import { cutsIn, type Cut } from '@shared/auction/erasure'
import { erasable, hasAuctionEnded, holdsSpace, losersIn } from '@shared/auction/personal-details'
import { bidderLine } from '@shared/bids/bidder'
import { message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { TitledTable } from '../parts/TitledTable'
import { storedDraftOf } from '../state/stored-drafts'
import { dismissProblems, notify, valueOrNotify } from '../state/notices'
import { catchUp, headHash, useOpenAuction } from '../state/session'
import './privacy.css'

/** What a clerk was typing, and the first rows of files whose columns staff chose, may hold a name. */
function dropDrafts(): void {
  for (const kind of ['desk', 'bid']) storedDraftOf(kind).drop()
  void ignoringFailure(database.mappings.clear())
}

/** Waits for the record and its copies to be rewritten, and says which could not be. */
export async function awaitRewrite(request: Promise<Result<CopyReport>>): Promise<boolean> {
  dismissProblems()
  const report = valueOrNotify(await request)
  await catchUp()
  if (!report) return false
  const missedCopies = report.unreachableCopies.filter(wasMissed)
  if (missedCopies.length > 0) notify('problem', ...missedCopies.map(describeUnreachable))
  return true
}

function CopyLists(): ReactNode {
  const { t, say } = useWords()
  const { path } = useOpenAuction()
  const [report, setReport] = useState<CopyReport>()
  useEffect(() => void api.reachOfDetails().then((result) => setReport(valueOrNotify(result))), [])
  return (
    <div className="pair reach">
      <section>
        <h3>{t('privacy.rewritten')}</h3>
        <ul>
          {[path, ...(report?.copies ?? []), t('privacy.drafts')].map((text) => (
            <li key={text}>{text}</li>
          ))}
        </ul>
      </section>
      <section>
        <h3>{t('privacy.beyond')}</h3>
        <ul>
          {report?.unreachableCopies.map((copy, i) => (
            <li key={i}>{say(describeUnreachable(copy))}</li>
          ))}
        </ul>
      </section>
    </div>
  )
}

function Cuts({ cuts }: { cuts: readonly Cut[] }): ReactNode {
  const { t, say } = useWords()
  const title = t('privacy.cuts', { count: cuts.length })
  const placeOf = ({ bidder, place }: Cut): string =>
    [bidder, typeof place === 'string' ? place : say(place)].filter(Boolean).join(' · ')
  return (
    <TitledTable
      title={title}
      rows={cuts}
      columns={[
        { title: t('privacy.where'), width: '1fr', cell: placeOf },
        { title: t('privacy.before'), width: '2fr', cell: ({ before }) => <span>{before}</span> },
        { title: t('privacy.after'), width: '2fr', cell: ({ after }) => <span>{after ?? t('privacy.stays')}</span> },
      ]}
    />
  )
}

function EraseDialog({ initialBidder, done }: { initialBidder: string | undefined; done: () => void }): ReactNode {
  const { t } = useWords()
  const { auction, entries } = useOpenAuction()
  const erasableBidders = useMemo(() => erasable(auction, entries), [auction, entries])
  const isOver = hasAuctionEnded(auction)
  const [chosenId, setChosenId] = useState(initialBidder)
  const [reason, setReason] = useState('')
  const bidders = useMemo(() => {
    if (chosenId !== undefined) return erasableBidders.filter(({ id }) => id === chosenId)
    return isOver ? losersIn(auction, entries) : []
  }, [auction, entries, erasableBidders, chosenId, isOver])
  const ids = useMemo(() => bidders.map(({ id }) => id), [bidders])
  const cuts = useMemo(() => cutsIn(entries, ids), [entries, ids])
  const areDetailsNeeded = bidders.some(
    (bidder) => holdsSpace(auction, bidder) || (!isOver && auction.bidders.find(bidder.id)),
  )
  const erase = async (): Promise<void> => {
    if (!(await awaitRewrite(api.eraseDetails(headHash(), ids, reason)))) return
    dropDrafts()
    done()
    notify('done', message('privacy.erased', { count: ids.length }))
  }
  return (
    <Dialog
      title={t('privacy.erase')}
      size="wide"
      onClose={() => done()}
      action={{
        text: t('privacy.eraseCount', { count: bidders.length }),
        run: erase,
        danger: true,
        disabled: bidders.length === 0 || reason.trim() === '',
      }}
    >
      <Field label={t('privacy.who')} help={t('privacy.eraseHelp')}>
        <Select<string | undefined>
          value={chosenId}
          options={[
            [undefined, t(isOver ? 'privacy.losers' : 'privacy.choose')],
            ...erasableBidders.map((bidder) => [bidder.id, bidderLine(bidder)] as const),
          ]}
          onChange={setChosenId}
        />
      </Field>
      {chosenId === undefined && isOver && (
        <div className="framed to-erase">
          <Table
            label={t('privacy.losers')}
            rows={bidders}
            empty={t('privacy.nobodyLeft')}
            columns={[
              { title: t('column.bidder'), width: '110px', cell: ({ id }) => id },
              { title: t('column.name'), width: '1fr', cell: ({ name }) => name },
            ]}
          />
        </div>
      )}
      {areDetailsNeeded && <Callout tone="warning">{t('privacy.stillNeeded')}</Callout>}
      <Cuts cuts={cuts} />
      <CopyLists />
      <ReasonField value={reason} onChange={setReason} />
    </Dialog>
  )
}

/** Without a bidder, the dialog starts with all who hold no space. */
export function askErasure(bidder?: string): void {
  void showDialog((done) => <EraseDialog initialBidder={bidder} done={done} />)
}
