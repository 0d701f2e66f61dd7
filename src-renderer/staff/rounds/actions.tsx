import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { usePreferences } from '@renderer/state/preferences'
import { confirm, withReason } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { useWords, words } from '@renderer/ui/language'
import { Table } from '@renderer/ui/Table'
import { aboutToFreeze, isAboveCap, rentToReach } from '@shared/auction/activity'
import { designOf } from '@shared/auction/designs'
import { openingOf } from '@shared/auction/opening'
import { currentRound, type Auction, type Round } from '@shared/auction/state'
import { enteredIn, silentBidders } from '@shared/auction/state/round-facts'
import { assertDefined } from '@shared/basics/assert'
import { bidderOf } from '@shared/bids/bidder'
import { isReady } from '@shared/building/findings'
import { message } from '@shared/messages'
import { check } from '../editor/ReadyCheck'
import { currentSetup, saveDraft } from '../setup/draft'
import { goTo } from '../state/navigation'
import { notify } from '../state/notices'
import { attempt, opened, record } from '../state/session'

async function mayOpenFirstRound(): Promise<boolean> {
  const { t } = words()
  const readiness = (await saveDraft()) ? await check(currentSetup()) : undefined
  if (!readiness) return false
  if (isReady(readiness))
    return confirm({ title: t('open.title'), text: t('open.locks'), action: t('step.open', { round: 1 }) })
  notify('problem', message('ready.blocks'))
  goTo('building')
  return false
}

export async function openRound(): Promise<void> {
  if (opened().auction.rounds.length > 0 || (await mayOpenFirstRound())) await record(openingOf(opened().auction))
}

export function solve(): Promise<boolean> {
  return attempt(api.solve(usePreferences.getState().timeLimit))
}

/** Where the bidding itself ends the auction, silence is how a bidder drops out. */
function silentIn(auction: Auction, round: Round): string[] {
  return designOf(auction).openEnded ? [] : silentBidders(auction, round)
}

function LastCall({
  auction,
  round,
  done,
}: {
  auction: Auction
  round: Round
  done: (close?: true) => void
}): ReactNode {
  const { t, money } = useWords()
  const [silent, freezing] = [silentIn(auction, round), aboutToFreeze(auction, round)]
  return (
    <Dialog
      title={t('close.title', { round: round.number })}
      size="wide"
      onClose={() => done()}
      action={{ text: t('step.close'), run: () => done(true) }}
    >
      {enteredIn(round).length === 0 && <Callout tone="warning">{t('close.noBids')}</Callout>}
      {designOf(auction).openEnded ? (
        <p>{t('close.mayEnd')}</p>
      ) : (
        <h3>{t(round.number === 1 ? 'close.silentFirst' : 'close.silent', { count: silent.length })}</h3>
      )}
      {silent.length > 0 && (
        <div className="framed last-call">
          <Table
            label={t('screen.bidders')}
            rows={silent}
            empty=""
            columns={[
              { title: t('column.bidder'), width: '110px', cell: (id) => id },
              { title: t('column.name'), width: '1fr', cell: (id) => bidderOf(auction, id).name },
            ]}
          />
        </div>
      )}
      {freezing.length > 0 && (
        <>
          <h3>{t('close.freezing', { count: freezing.length })}</h3>
          <div className="framed last-call">
            <Table
              label={t('tab.bids')}
              rows={freezing}
              empty=""
              columns={[
                { title: t('column.bidder'), width: '110px', cell: (bid) => bid.bidder },
                { title: t('column.lots'), width: '1fr', cell: (bid) => bid.space.key },
                { title: t('column.rent'), width: '110px', numeric: true, cell: (bid) => money(bid.rent) },
                {
                  title: t('column.keepsAlive'),
                  width: '150px',
                  numeric: true,
                  cell: (bid) =>
                    isAboveCap(auction, bid, rentToReach(auction, round, bid))
                      ? t('bidders.aboveCap')
                      : money(rentToReach(auction, round, bid) ?? 0),
                },
              ]}
            />
          </div>
        </>
      )}
    </Dialog>
  )
}

/** Asks first where someone stands to lose by it. */
export async function closeAndSolve(): Promise<void> {
  const { auction } = opened()
  const round = assertDefined(currentRound(auction))
  const harmless =
    enteredIn(round).length > 0 && silentIn(auction, round).length + aboutToFreeze(auction, round).length === 0
  const agreed =
    harmless || (await showDialog<true>((done) => <LastCall auction={auction} round={round} done={done} />))
  if (agreed && (await record({ type: 'round-closed', round: round.number }))) await solve()
}

export function reopen({ number: round }: Round): void {
  const { t } = words()
  const question = { title: t('reopen.title', { round }), text: t('reopen.text'), action: t('reopen.action') }
  withReason(question, (reason) => record({ type: 'round-reopened', round, reason }))
}

export function acceptStopped(round: number): void {
  const { t } = words()
  const question = { title: t('accept.title'), text: t('accept.text'), action: t('accept.action') }
  withReason(question, (reason) => record({ type: 'stopped-solve-accepted', round, reason }))
}

export function cancelAuction(): void {
  const { t } = words()
  const question = { title: t('cancel.title'), text: t('cancel.text'), action: t('cancel.action'), danger: true }
  withReason(question, (reason) => record({ type: 'auction-cancelled', reason }))
}
