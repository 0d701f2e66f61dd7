import type { ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { usePreferences } from '@renderer/state/preferences'
import { withReason } from '@renderer/ui/ask'
import { Callout } from '@renderer/ui/Callout'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { words } from '@renderer/ui/language'
import { amendmentsOfCeilingRaises } from '@shared/auction/ceilings'
import { replay } from '@shared/auction/evolve'
import { outdatedNotices } from '@shared/auction/issues'
import { reopeningFault } from '@shared/auction/letting/faults'
import { contractedIn } from '@shared/auction/letting/lease-terms'
import { openingOf } from '@shared/auction/opening'
import { phaseOf } from '@shared/auction/phase'
import { isTrainingEvening } from '@shared/auction/robots'
import { currentRound, type Round } from '@shared/auction/state'
import { awaitsDraw } from '@shared/auction/state/lottery'
import { suspectBids } from '@shared/auction/state/round-facts'
import { missingTypeFaults } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { isReady, type Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { CAP_OF_2011, hasStartingRules } from '@shared/building/starting-setup'
import { message, type Message } from '@shared/messages'
import { currentSetup, saveDraft } from '../setup/draft'
import { checkReadiness, showPlace } from '../setup/readiness'
import { notify, valueOrNotify } from '../state/notices'
import { attempt, getOpenAuction, record } from '../state/session'
import { DrawDialog } from './DrawDialog'
import { LastCall, needsLastCall } from './LastCall'
import { bidderWithUnrecordedBids } from './StaffDesk'
import { SuspectBids } from './SuspectBids'

function leftAsIn2011(setup: Setup): Message[] {
  if (hasStartingRules(setup)) return [message('open.startingRules')]
  return setup.bidderTypes.some(({ maxRent }) => maxRent === CAP_OF_2011) ? [message('open.capOf2011')] : []
}

/** Repeats every warning, since what they are about is fixed from then on. */
function confirmOpening({ findings }: Readiness): Promise<true | undefined> {
  const { t, say } = words()
  const { auction } = getOpenAuction()
  const warnings = [
    ...(auction.sample ? [] : leftAsIn2011(currentSetup())),
    ...outdatedNotices(auction, currentSetup()),
    ...findings.map(({ text }) => text),
  ]
  return showDialog<true>((done) => (
    <Dialog
      title={t('open.title')}
      onClose={() => done()}
      action={{ text: t('step.open', { round: 1 }), run: () => done(true) }}
    >
      <p>{t('open.locks')}</p>
      {warnings.map((text, i) => (
        <Callout key={i} tone="warning">
          {say(text)}
        </Callout>
      ))}
    </Dialog>
  ))
}

async function mayOpenFirstRound(): Promise<boolean> {
  const readiness = (await saveDraft()) ? await checkReadiness(currentSetup()) : undefined
  if (!readiness) return false
  if (isReady(readiness) && missingTypeFaults(getOpenAuction().auction).length === 0)
    return (await confirmOpening(readiness)) === true
  showPlace(readiness.findings.find(({ level }) => level === 'error')?.place ?? { field: 'bidderTypes' })
  notify('problem', message('ready.blocks'))
  return false
}

export async function openRound(): Promise<void> {
  if (getOpenAuction().auction.rounds.length > 0 || (await mayOpenFirstRound()))
    await record(openingOf(getOpenAuction().auction))
}

export function solve(): Promise<boolean> {
  return attempt(api.solve(usePreferences.getState().timeLimit))
}

/**
 * Closes the round and solves it. It asks first where a bidder stands to lose by the closing. On a training evening the
 * robots bid last, since only then is it known who has come.
 */
export async function closeAndSolve(): Promise<void> {
  const robotsEntry = isTrainingEvening(getOpenAuction().auction) ? valueOrNotify(await api.robotsEntry()) : null
  if (robotsEntry === undefined) return
  const lastBids =
    robotsEntry && [...robotsEntry.bids, ...(robotsEntry.unchanged ?? [])].length > 0 ? [robotsEntry] : []
  const auction = replay(lastBids, getOpenAuction().auction)
  const round = assertDefined(currentRound(auction))
  const unrecordedBidder = await bidderWithUnrecordedBids(round.number)
  const agreed =
    (!unrecordedBidder && !needsLastCall(auction, round)) ||
    (await showDialog<true>((done) => <LastCall {...{ auction, round, unrecordedBidder, done }} />))
  const isClosed = agreed && (await record(...lastBids, { type: 'round-closed', round: round.number }))
  if (isClosed && !awaitsDraw(auction)) await solve()
}

export async function drawAndSolve(): Promise<void> {
  if (await showDialog<true>((done) => <DrawDialog done={done} />)) await solve()
}

/** Lists suspect amounts once more, since what is published cannot be taken back. */
export async function publish(): Promise<void> {
  const { auction } = getOpenAuction()
  const { t } = words()
  const round = assertDefined(currentRound(auction))
  const ask = (done: (agreed?: true) => void): ReactNode => (
    <Dialog
      title={`${t('step.publish', { round: round.number })}?`}
      size="wide"
      onClose={() => done()}
      action={{ text: t('suspect.publish'), run: () => done(true) }}
    >
      <SuspectBids auction={auction} round={round} />
      <p>{t('suspect.beforePublishing')}</p>
    </Dialog>
  )
  if (suspectBids(auction, round).length === 0 || (await showDialog<true>(ask)))
    await record({ type: 'round-published', round: round.number })
}

export function reopen(closedRound: Round): void {
  const round = closedRound.number
  const { t } = words()
  const { auction } = getOpenAuction()
  const fault = reopeningFault(auction)
  if (fault) return notify('problem', fault)
  const amendedBidders = unique(amendmentsOfCeilingRaises(auction, closedRound).map(({ bidder }) => bidder))
  const text = [
    t('reopen.text'),
    amendedBidders.length > 0 && t('reopen.ceilings', { bidders: amendedBidders }),
    contractedIn(auction).length > 0 && t('reopen.contracts', { count: contractedIn(auction).length }),
    phaseOf(auction) === 'finished' && t('reopen.useLetting'),
    auction.lettingSteps.length > 0 && t('reopen.letting'),
  ]
    .filter(Boolean)
    .join(' ')
  const question = {
    title: t('reopen.title', { round }),
    text,
    danger: phaseOf(auction) === 'finished',
    action: t('reopen.action'),
  }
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
