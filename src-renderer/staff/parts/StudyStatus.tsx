import { Square } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import type { Study } from '../state/studies'

/** A study's progress and its stop button while it runs, and its problems afterwards. */
export function StudyStatus({ study: { busy, progress, result, stop } }: { study: Study<unknown> }): ReactNode {
  const { t, say } = useWords()
  if (result?.ok === false) return <Callout tone="warning">{result.problems.map(say).join(' ')}</Callout>
  return (
    busy && (
      <div className="row">
        <progress aria-label={t('app.busy')} value={progress?.done} max={progress?.total} />
        <span className="grow soft">{progress ? t('study.progress', progress) : t('study.working')}</span>
        <Button icon={Square} onPress={stop}>
          {t('action.stop')}
        </Button>
      </div>
    )
  )
}
