import { CircleAlert, TriangleAlert } from 'lucide-react'
import { useEffect, useRef, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { isReady, type Place } from '@shared/building/findings'
import { labelsOf } from '@shared/building/labels'
import { useSetup } from '../setup/draft'
import { showRules } from '../setup/sections'
import { goTo } from '../state/navigation'
import { fitView, showFloor, takeTool } from './editor-state'
import { mergeSmallLots } from './merge-small'
import { check, useChecked } from './readiness'

const PAUSE_MILLISECONDS = 400
const MOST_SHOWN = 100

function show(place: Place): void {
  if ('field' in place) return showRules(place.field)
  goTo('building')
  takeTool('select')
  showFloor(place.floor, place.lots)
  fitView()
}

export function ReadyCheck(): ReactNode {
  const { t, say, number } = useWords()
  const setup = useSetup()
  const { setup: checked, readiness } = useChecked()
  useEffect(() => {
    const timer = setTimeout(() => void check(setup), PAUSE_MILLISECONDS)
    return () => clearTimeout(timer)
  }, [setup])
  const list = useRef<HTMLDivElement>(null)
  useEffect(() => void list.current?.scrollTo(0, 0), [checked])
  const errors = readiness?.findings.filter(({ level }) => level === 'error').length ?? 0
  const [tone, verdict] =
    !readiness || checked !== setup
      ? ['', t('ready.checking')]
      : isReady(readiness)
        ? ['done', t('ready.ready')]
        : ['problem', t('ready.errors', { errors })]
  return (
    <section className="ready-check stack tight" aria-label={t('ready.title')}>
      <div className="row">
        <h3 className="grow">{t('ready.title')}</h3>
        <span className={`badge ${tone}`} role="status">
          {verdict}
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
      <div ref={list} className="scrolls list">
        {readiness?.findings.slice(0, MOST_SHOWN).map(({ level, text, place }, i) => (
          <button key={i} type="button" className={`finding ${level}`} onClick={() => show(place)}>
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
