import { ArrowRight, Circle, CircleAlert, CircleCheck, CircleDashed, CircleMinus, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { stageOf, STAGES } from '@shared/auction/phase'
import { describePhase } from '@shared/auction/validation'
import { askNewPassword } from '../privacy/Password'
import { useEditable } from '../setup/draft'
import { goTo } from '../state/navigation'
import { useOpenAuction } from '../state/session'
import { takeStep, type Step } from './step'
import { useSteps } from './use-steps'
import './overview.css'

const SIGNS = {
  todo: Circle,
  done: CircleCheck,
  warning: TriangleAlert,
  problem: CircleAlert,
  later: CircleDashed,
  skipped: CircleMinus,
}

function StepRow({ step, isNext }: { step: Step; isNext: boolean }): ReactNode {
  const { t, say } = useWords()
  const { title, status, lines } = step
  const Sign = SIGNS[status]
  const content = (
    <>
      <Sign size={20} role="img" aria-label={t(`overview.${status}`)} />
      <span className="grow">
        <strong className="second-line">{say(title)}</strong>
        <small>{lines.map(say).join(' ')}</small>
      </span>
    </>
  )
  const className = `step ${status} ${isNext ? 'next' : ''}`
  if (status === 'later') return <div className={className}>{content}</div>
  return (
    <button type="button" className={className} onClick={() => void takeStep(step)}>
      {content}
    </button>
  )
}

/** What can be done while preparing, and need not be. */
function Extras(): ReactNode {
  const { t } = useWords()
  const { auction, password } = useOpenAuction()
  const hasLots = auction.building.lots.all.length > 0
  const link = (text: string, go: () => void): ReactNode => (
    <button type="button" className="link" onClick={go}>
      {text}
    </button>
  )
  if (!useEditable() || (!hasLots && password !== 'none')) return null
  return (
    <p className="row wrap extras">
      {password === 'none' && link(t('overview.password'), () => askNewPassword())}
      {hasLots && link(t('overview.spaces'), () => goTo('spaces'))}
      {hasLots && link(t('overview.simulate'), () => goTo('simulation'))}
      {hasLots && link(t('overview.rehearse'), () => goTo('rehearsal'))}
    </p>
  )
}

/** The whole job in its three stages: what is done, what is wrong, and what comes next. */
export function OverviewScreen(): ReactNode {
  const { t, say } = useWords()
  const { auction, viewOnly } = useOpenAuction()
  const { byStage, next, isChecking } = useSteps()
  const present = stageOf(auction)
  const hint = next || viewOnly ? 'overview.howTo' : 'overview.allDone'
  return (
    <>
      <section className="bar next-step" aria-label={t('step.label')}>
        <div className="grow" role="status">
          <h2>{say(describePhase(auction))}</h2>
          <p className="soft">{t(isChecking ? 'overview.checking' : hint)}</p>
        </div>
        {next && (
          <Button tone="primary" onPress={() => takeStep(next)}>
            {t('overview.next', { step: next.title })}
            <ArrowRight size={16} aria-hidden />
          </Button>
        )}
      </section>
      <div className="grow scrolls overview" aria-busy={isChecking}>
        {STAGES.map((stage, i) => (
          <section key={stage} aria-label={t(`stage.${stage}`)} aria-current={stage === present ? 'step' : undefined}>
            <header>
              <h2>{`${i + 1}. ${t(`stage.${stage}`)}`}</h2>
              <small>{t(`stage.${stage}.help`)}</small>
            </header>
            {byStage[stage].map((step, at) => (
              <StepRow key={at} step={step} isNext={step === next} />
            ))}
            {stage === 'preparing' && <Extras />}
          </section>
        ))}
      </div>
    </>
  )
}
