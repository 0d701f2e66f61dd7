import { CircleAlert, TriangleAlert } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { missingTypeFaults } from '@shared/auction/validation'
import { isReady, type Finding, type FindingPlace, type Readiness } from '@shared/building/findings'
import { labelsOf } from '@shared/building/labels'
import { message, type Message } from '@shared/messages'
import { useSetup } from './draft'
import { showRules } from './sections'
import { goTo } from '../state/navigation'
import { useAuction } from '../state/session'
import { fitView, putToolAway, showFloor } from './editor-state'
import { mergeSmallLots } from './merge-small'
import { checkReadiness, useLastCheck } from './readiness'
import { retypeBidders } from './RetypeDialog'
import './ready-check.css'

const PAUSE_MILLISECONDS = 400
const MOST_SHOWN = 100

function showPlace(place: FindingPlace): void {
  if ('field' in place) {
    flushSync(() => showRules(place.field))
    // That section may be in view already, so the cursor shows where to begin.
    return document.querySelector<HTMLElement>('.rules input')?.focus()
  }
  goTo('building')
  putToolAway()
  showFloor(place.floor, place.lots)
  fitView()
}

function verdictOf(readiness: Readiness | undefined, errors: number): [tone: string, text: Message] {
  if (!readiness) return ['', message('ready.checking')]
  if (readiness.isUndecided && isReady(readiness)) return ['warning', message('ready.unfinished')]
  return isReady(readiness) ? ['done', message('ready.ready')] : ['problem', message('ready.errors', { errors })]
}

export function ReadyCheck(): ReactNode {
  const { t, say, number } = useWords()
  const setup = useSetup()
  const { setup: checkedSetup, readiness: setupReadiness } = useLastCheck()
  const missingTypeFindings = missingTypeFaults(useAuction(), setup).map((text): Finding => ({
    level: 'error',
    text,
    place: { field: 'bidderTypes' },
  }))
  const readiness = setupReadiness && {
    ...setupReadiness,
    findings: [...missingTypeFindings, ...setupReadiness.findings],
  }
  useEffect(() => {
    const timer = setTimeout(() => void checkReadiness(setup), PAUSE_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [setup])
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => void list.current?.scrollTo(0, 0), [checkedSetup])
  const errors = readiness?.findings.filter(({ level }) => level === 'error').length ?? 0
  const [tone, verdict] = verdictOf(checkedSetup === setup ? readiness : undefined, errors)
  return (
    <section className="ready-check stack tight" aria-label={t('ready.title')}>
      <div className="row">
        <h3 className="grow">{t('ready.title')}</h3>
        <span className={`badge ${tone}`} role="status">
          {say(verdict)}
        </span>
      </div>
      {readiness?.spaces && (
        <small>
          {[
            readiness.toBidOn
              ? t('finder.count', { count: readiness.toBidOn.all })
              : t('cli.spaces', { count: readiness.spaces.all }),
            ...(readiness.toBidOn ?? readiness.spaces).byType.map(
              ([type, count]) => `${say(labelsOf(setup).type(type))} ${number(count)}`,
            ),
          ].join(' · ')}
        </small>
      )}
      {readiness?.findings.some(({ offersMerge }) => offersMerge) && (
        <Button tone={errors > 0 ? 'primary' : undefined} onPress={mergeSmallLots}>
          {t('draw.mergeSmall')}
        </Button>
      )}
      {readiness?.isUndecided && checkedSetup === setup && (
        <Button onPress={() => checkReadiness(setup, true)}>{t('ready.again')}</Button>
      )}
      {missingTypeFindings.length > 0 && (
        <Button tone="primary" onPress={retypeBidders}>
          {t('ready.retype')}
        </Button>
      )}
      <div ref={list} className="scrolls list">
        {readiness?.findings.slice(0, MOST_SHOWN).map(({ level, text, place }, i) => (
          <button key={i} type="button" className={`finding ${level}`} onClick={() => showPlace(place)}>
            {level === 'error' ? (
              <CircleAlert size={15} aria-label={t('ready.error')} />
            ) : (
              <TriangleAlert size={15} aria-label={t('ready.warning')} />
            )}
            {say(text)}
          </button>
        ))}
      </div>
    </section>
  )
}
