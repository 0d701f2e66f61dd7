import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { describeObstacle } from '@shared/allocation/describe'
import type { Measures } from '@shared/explanation/simulation'
import { useAuction } from '../state/session'

/** Runs that ended with no allocation: why, and what to try. */
export function CancelledRuns({ name, runs }: { name: string; runs: readonly Measures[] }): ReactNode {
  const { t, say } = useWords()
  const { building } = useAuction()
  const cancelled = runs.filter((run) => run.cancelled)
  const [obstacle] = cancelled.flatMap(({ obstacles }) => obstacles)
  if (cancelled.length === 0) return null
  return (
    <Callout tone="warning">
      <p>
        {t('compare.cancelled', { name, count: cancelled.length })}{' '}
        {obstacle && t('compare.cause', { cause: describeObstacle(building, obstacle) })}
      </p>
      <p>
        {obstacle && 'type' in obstacle
          ? t('compare.moreBidders', { type: say(building.labels.type(obstacle.type)) })
          : t('compare.checkBuilding')}
      </p>
    </Callout>
  )
}
