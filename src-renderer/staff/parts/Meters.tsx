import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { describeLimit, describeMeter, shareOf } from '@shared/allocation/describe'
import { metersWorthShowing, type Meter } from '@shared/allocation/limits'
import { groupBy } from '@shared/basics/lists'
import type { Building } from '@shared/building/building'

const GROUPS = { share: 'quotas', count: 'quotas', use: 'quotas', rescue: 'rescue', shaft: 'shafts' } as const

function Gauge({ building, meter }: { building: Building; meter: Meter }): ReactNode {
  const { t, say } = useWords()
  const { limit, used, tight } = meter
  const barWidthOf = (amount: number): string =>
    `${limit.kind === 'share' ? shareOf(building, amount) : (100 * amount) / Math.max(used, limit.amount, 1)}%`
  const name = say(describeLimit(building, limit))
  const figures = say(describeMeter(building, meter))
  return (
    <div className="gauge">
      <div className="row">
        <span className="grow">
          {name} {tight && <span className="badge warning">{t('meter.binds')}</span>}
        </span>
        <span className="numeric soft">{figures}</span>
      </div>
      <div
        className={`gauge-track ${tight ? 'tight' : ''}`}
        role="meter"
        aria-label={name}
        aria-valuenow={used}
        aria-valuemax={Math.max(used, limit.amount)}
        aria-valuetext={figures}
      >
        <i style={{ width: barWidthOf(used) }} />
        <b style={{ left: barWidthOf(limit.amount) }} />
      </div>
    </div>
  )
}

export function Meters({ building, meters }: { building: Building; meters: readonly Meter[] }): ReactNode {
  const { t } = useWords()
  const shown = metersWorthShowing(meters)
  if (shown.length === 0) return <p className="empty">{t('meter.empty')}</p>
  return (
    <div className="padded stack scrolls" tabIndex={0} role="group" aria-label={t('tab.limits')}>
      <small>{t('meter.help')}</small>
      {[...groupBy(shown, ({ limit }) => GROUPS[limit.kind])].map(([group, groupMeters]) => (
        <section key={group} className="stack">
          <h3>{t(`meter.${group}`)}</h3>
          {groupMeters.map((meter, i) => (
            <Gauge key={i} building={building} meter={meter} />
          ))}
        </section>
      ))}
    </div>
  )
}
