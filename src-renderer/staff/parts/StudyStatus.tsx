import { Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { useWords } from '@renderer/state/preferences'
import type { Study } from '../state/studies'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'

/** A study's progress and its stop button while it runs, and its problems afterwards. */
export function StudyStatus({ study: { busy, headway, result, stop } }: { study: Study<unknown> }): ReactNode {
  const { t, say } = useWords()
  if (result?.ok === false) return <Callout tone="warning">{result.problems.map(say).join(' ')}</Callout>
  return (
    busy && (
      <div className="row">
        <progress aria-label={t('app.busy')} value={headway?.done} max={headway?.total} />
        <span className="grow soft">{headway ? t('study.headway', headway) : t('study.working')}</span>
        <Button icon={Square} onPress={stop}>
          {t('action.stop')}
        </Button>
      </div>
    )
  )
}
