import { CircleAlert, TriangleAlert } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { type Readiness } from '@shared/building/findings'
import { labelsOf } from '@shared/building/labels'
import { message, type Message } from '@shared/messages'
import { useSetup } from './draft'
import { mergeSmallLots } from './merge-small'
import { checkReadiness, showPlace, useLastCheck, useReadiness } from './readiness'
import { retypeBidders } from './RetypeDialog'
import './ready-check.css'

const MOST_SHOWN = 100

function verdictOf(readiness: Readiness | undefined, errors: number): [tone: string, text: Message] {
  if (!readiness) return ['', message('ready.checking')]
  if (errors > 0) return ['problem', message('ready.errors', { errors })]
  if (readiness.isUndecided) return ['warning', message('ready.unfinished')]
  return readiness.findings.length > 0 ? ['warning', message('ready.withWarnings')] : ['done', message('ready.ready')]
}

export function ReadyCheck(): ReactNode {
  const { t, say, number } = useWords()
  const setup = useSetup()
  const { readiness, isStale, lacksTypes } = useReadiness()
  const checkedSetup = useLastCheck((check) => check.setup)
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => void list.current?.scrollTo(0, 0), [checkedSetup])
  const errors = readiness?.findings.filter(({ level }) => level === 'error').length ?? 0
  const [tone, verdict] = verdictOf(isStale ? undefined : readiness, errors)
  return (
    <section className="ready-check stack tight" aria-label={t('ready.title')}>
      <div className="row wrap">
        <h3 className="grow">{t('ready.title')}</h3>
        <span className={`badge ${tone}`} role="status">
          {say(verdict)}
        </span>
      </div>
      {readiness?.toBidOn && (
        <small>
          {[
            t('finder.count', { count: readiness.toBidOn.all }),
            ...readiness.toBidOn.byType.map(([type, count]) => `${say(labelsOf(setup).type(type))}: ${number(count)}`),
          ].join(' · ')}
        </small>
      )}
      {readiness?.findings.some(({ offersMerge }) => offersMerge) && (
        <Button tone={errors > 0 ? 'primary' : undefined} onPress={mergeSmallLots}>
          {t('draw.mergeSmall')}
        </Button>
      )}
      {readiness?.isUndecided && !isStale && (
        <Button onPress={() => checkReadiness(setup, true)}>{t('ready.again')}</Button>
      )}
      {lacksTypes && (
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
