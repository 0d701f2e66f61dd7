import { CircleAlert, TriangleAlert } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { create } from 'zustand'
import { api } from '@renderer/state/api'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { isReady, type Place, type Readiness } from '@shared/building/findings'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { useSetup } from '../setup/draft'
import { showRules } from '../setup/sections'
import { goTo } from '../state/navigation'
import { valueOrNotify } from '../state/notices'
import { fitView, showFloor, takeTool } from './editor-state'
import { mergeSmallLots } from './merge-small'

const PAUSE_MILLISECONDS = 400
const MOST_SHOWN = 100

const useChecked = create<{ setup?: Setup; readiness?: Readiness }>(() => ({}))

/** Checks a setup in the main process's solver thread, unless that was just done. */
export async function check(setup: Setup): Promise<Readiness | undefined> {
  if (useChecked.getState().setup === setup) return useChecked.getState().readiness
  const result = await api.checkReadiness(setup)
  const readiness = result ? valueOrNotify(result) : undefined
  if (readiness) useChecked.setState({ setup, readiness })
  return readiness
}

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
            t('cli.spaces', { count: readiness.spaces.all }),
            ...readiness.spaces.byType.map(([type, count]) => `${say(labelsOf(setup).type(type))} ${number(count)}`),
          ].join(' · ')}
        </small>
      )}
      {readiness?.findings.some(({ text }) => text.key.startsWith('space.tooMany')) && (
        <Button tone="primary" onPress={mergeSmallLots}>
          {t('draw.mergeSmall')}
        </Button>
      )}
      <div className="scrolls list">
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
