import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import type { Limit } from '@shared/allocation/limits'
import { limitCosts } from '@shared/explanation/limit-costs'
import type { ComparisonResult } from '@shared/explanation/simulation'

interface Props {
  readonly compared: ComparisonResult
  /** Absent where no variant can be added. */
  readonly onLift?: (limit: Limit) => void
}

/** The limits that may cost rent. What one costs is what the variant without it gains, so there is one answer. */
export function LimitCosts({ compared, onLift }: Props): ReactNode {
  const { t, say } = useWords()
  const costs = limitCosts(compared)
  if (costs.length === 0) return null
  return (
    <section className="card stack tight" aria-label={t('costs.title')}>
      <h3>{t('costs.title')}</h3>
      <small>{t(onLift ? 'limitCost.help' : 'limitCost.full')}</small>
      {costs.map(({ limit, name, reached, cost }) => (
        <div key={say(name)} className="row limit-cost" role="group" aria-label={say(name)}>
          <p className="grow">
            {say(name)} <small>{say(reached)}</small>
          </p>
          {cost && <strong>{say(cost)}</strong>}
          {!cost && onLift && <Button onPress={() => onLift(limit)}>{t('costs.start')}</Button>}
        </div>
      ))}
    </section>
  )
}
