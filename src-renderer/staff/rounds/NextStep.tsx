import { ArrowRight, FileUp, Presentation, Printer, ScanLine, Square } from 'lucide-react'
import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { minutesAndSeconds, useNow } from '@renderer/ui/clock'
import { useWords } from '@renderer/ui/language'
import { describeProgress } from '@shared/allocation/describe'
import type { SolverWork } from '@shared/api'
import { countsAsHandedIn } from '@shared/auction/attendance'
import { phaseOf } from '@shared/auction/phase'
import { expectedBidders, isRobot, isTrainingEvening } from '@shared/auction/robots'
import { currentRound, type Auction, type Round } from '@shared/auction/state'
import { awaitsDraw } from '@shared/auction/state/lottery'
import { enteredIn } from '@shared/auction/state/round-facts'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import type { DocumentKind } from '@shared/documents/request'
import { importBids, importSampleBids } from '../import/start-import'
import { openHall } from '../parts/hall'
import { goTo, showDocument } from '../state/navigation'
import { useAuction, useLocked, useSession } from '../state/session'
import { acceptStopped, cancelAuction, closeAndSolve, drawAndSolve, openRound, publish, reopen, solve } from './actions'
import { MoreMenu } from './MoreMenu'
import { Countdown } from './timing'

export const DESK_BUTTON = 'desk-button'

interface DeskProps {
  readonly isAtDesk: boolean
  readonly onEnter: () => void
}

function PrimaryButton({ text, run }: { text: string; run: () => unknown }): ReactNode {
  return (
    <Button tone="primary" onPress={run}>
      {text}
      <ArrowRight size={16} aria-hidden />
    </Button>
  )
}

function DocumentButton({ kind }: { kind: DocumentKind }): ReactNode {
  const { t } = useWords()
  return (
    <Button icon={Printer} onPress={() => showDocument(kind)}>
      {t(`document.${kind}`)}
    </Button>
  )
}

function OpenRoundActions({
  auction,
  round,
  onEnter,
  isAtDesk,
}: DeskProps & {
  auction: Auction
  round: Round
}): ReactNode {
  const { t } = useWords()
  const closeText = t(awaitsDraw(auction) ? 'step.closeForDraw' : 'step.close')
  const hasNobodyHandedIn = round.handedIn.size === 0
  const isCountingDown = Date.parse(round.endsAt ?? '') > useNow()
  const isTakingBids =
    hasNobodyHandedIn ||
    isAtDesk ||
    (isCountingDown && !expectedBidders(auction).every(({ id }) => countsAsHandedIn(auction, round, id)))
  const robots = auction.bidders.all.filter(({ id }) => isRobot(auction, id))
  const awaitsRobots =
    !isTrainingEvening(auction) && robots.length > 0 && !robots.some(({ id }) => round.handedIn.has(id))
  const offerSample = auction.sample ? hasNobodyHandedIn : awaitsRobots
  const closeButton = isTakingBids ? (
    <Button onPress={closeAndSolve}>{closeText}</Button>
  ) : (
    <PrimaryButton text={closeText} run={closeAndSolve} />
  )
  return (
    <>
      {auction.rehearsal?.hasRoleCards && round.number === 1 && <DocumentButton kind="cards" />}
      <Countdown endsAt={round.endsAt} />
      <Button
        id={DESK_BUTTON}
        icon={ScanLine}
        aria-pressed={isAtDesk}
        tone={isTakingBids && !isAtDesk && !offerSample ? 'primary' : undefined}
        onPress={onEnter}
      >
        {t('desk.title')}
      </Button>
      <Button icon={FileUp} onPress={() => importBids()}>
        {t('step.import')}
      </Button>
      {offerSample ? (
        <>
          {auction.rehearsal && (round.number > 1 || !hasNobodyHandedIn) && (
            <Button onPress={closeAndSolve}>{closeText}</Button>
          )}
          <PrimaryButton
            text={t(auction.sample ? 'step.sampleBids' : 'step.simulatedBids')}
            run={() => importSampleBids(round.number)}
          />
        </>
      ) : (
        closeButton
      )}
    </>
  )
}

function PhaseActions({ auction, ...desk }: DeskProps & { auction: Auction }): ReactNode {
  const { t } = useWords()
  const round = auction.rounds.length
  const current = currentRound(auction)
  switch (phaseOf(auction)) {
    case 'preparing':
      if (auction.bidders.all.length === 0)
        return <PrimaryButton text={t('step.register')} run={() => goTo('bidders')} />
      return <PrimaryButton text={t('step.open', { round: 1 })} run={openRound} />
    case 'open':
      return <OpenRoundActions auction={auction} round={assertDefined(current)} {...desk} />
    case 'drawing':
      return (
        <>
          <Button icon={Presentation} onPress={openHall}>
            {t('hall.show')}
          </Button>
          <PrimaryButton text={t('step.draw')} run={drawAndSolve} />
        </>
      )
    case 'closed':
      return <PrimaryButton text={t('step.solve')} run={solve} />
    case 'stopped':
      return (
        <>
          {current?.outcome?.objective !== null && (
            <Button onPress={() => acceptStopped(round)}>{t('step.accept')}</Button>
          )}
          <PrimaryButton text={t('step.solveAgain')} run={solve} />
        </>
      )
    case 'infeasible':
      return (
        <>
          <Button onPress={() => reopen(assertDefined(current))}>{t('step.reopen', { round })}</Button>
          <Button tone="danger" onPress={cancelAuction}>
            {t('step.cancel')}
          </Button>
        </>
      )
    case 'solved':
      return <PrimaryButton text={t('step.publish', { round })} run={publish} />
    case 'published':
      return (
        <>
          <DocumentButton kind="handout" />
          <DocumentButton kind="slips" />
          <PrimaryButton text={t('step.open', { round: round + 1 })} run={openRound} />
        </>
      )
    case 'finished':
      return (
        <>
          <DocumentButton kind="handout" />
          <DocumentButton kind="slips" />
          <DocumentButton kind={auction.rehearsal?.hasRoleCards ? 'earnings' : 'contracts'} />
          <PrimaryButton text={t('step.letting')} run={() => goTo('letting')} />
        </>
      )
    case 'cancelled':
      return <DocumentButton kind="report" />
  }
}

function WorkInProgress({ work, round }: { work: SolverWork; round: number }): ReactNode {
  const { t, say } = useWords()
  const now = useNow()
  const solving = work.kind === 'solving'
  return (
    <>
      <div className="grow">
        <h2>{solving ? t('step.solving', { round }) : t('history.verifying')}</h2>
        <p className="soft">{solving ? say(describeProgress(work.progress)) : t('progress.verifying', work)}</p>
      </div>
      <progress aria-label={t('app.busy')} />
      {solving && <span className="numeric soft">{minutesAndSeconds(now - work.startedAt)}</span>}
      <Button icon={Square} onPress={() => api.stopWork()}>
        {t('action.stop')}
      </Button>
    </>
  )
}

/** The next step's button comes where the last one was, and a double click must not take both. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation()
}

/** Where the auction stands, and the one thing to do next. */
export function NextStep(desk: DeskProps): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const locked = useLocked()
  const work = useSession((state) => state.work)
  const phase = phaseOf(auction)
  const round = currentRound(auction)
  const entered = round ? enteredIn(round) : []
  const hint =
    phase === 'open' && entered.length > 0
      ? t('hint.entered', { bids: entered.length, bidders: round?.handedIn.size ?? 0 })
      : t(phase === 'open' && isTrainingEvening(auction) ? 'hint.training' : `hint.${phase}`)
  const bar = useRef<HTMLElement>(null)
  const isWorking = work !== null
  useEffect(() => {
    // Taking a step removes its button, and the focus with it. The focus goes to the bar and not to the next button, so
    // that another Enter takes no further step.
    const timer = setTimeout(() => document.activeElement === document.body && bar.current?.focus(), 50)
    return () => clearTimeout(timer)
  }, [phase, isWorking])
  return (
    <section ref={bar} tabIndex={-1} className="bar next-step" aria-label={t('step.label')}>
      {work ? (
        <WorkInProgress work={work} round={auction.rounds.length} />
      ) : (
        <>
          <div className="grow" role="status">
            <h2>{say(describePhase(auction))}</h2>
            <p className="soft">{hint}</p>
          </div>
          <MoreMenu />
          <fieldset className="row" disabled={locked} key={phase} onClickCapture={ignoreSecondClick}>
            <PhaseActions auction={auction} {...desk} />
          </fieldset>
        </>
      )}
    </section>
  )
}
