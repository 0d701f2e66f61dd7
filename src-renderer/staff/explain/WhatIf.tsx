import { X } from 'lucide-react'
import { useMemo, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { useWords } from '@renderer/ui/language'
import { Menu } from '@renderer/ui/Menu'
import { NumberField } from '@renderer/ui/NumberField'
import { checkAllocation } from '@shared/allocation/check'
import { describeLimit, describeObstacle, describeStatus } from '@shared/allocation/describe'
import { limitsOf, type Limit } from '@shared/allocation/limits'
import { revenueOf, type Outcome } from '@shared/allocation/outcome'
import { checkedAllocationOf, marketOf } from '@shared/auction/designs/market'
import { assertDefined } from '@shared/basics/assert'
import { winnersOnlyIn } from '@shared/explanation/explanation'
import { marketIf, valueOfLimit, type WhatIf as Changes } from '@shared/explanation/what-if'
import { StudyStatus } from '../parts/StudyStatus'
import { useStudy } from '../state/studies'
import { SideBySide } from './SideBySide'
import type { ExplainedRound } from './explained-round'
import { useExplainView } from '../state/explain-view'

function RuleCosts({ auction, round, version }: ExplainedRound): ReactNode {
  const { t, say, money } = useWords()
  const study = useStudy('ruleCosts', { round: round.number }, version)
  return (
    <section className="stack rule-costs" aria-label={t('costs.title')}>
      <h3>{t('costs.title')}</h3>
      <small>{t(study.answer?.length === 0 ? 'costs.none' : 'costs.help')}</small>
      <StudyStatus study={study} />
      {!study.busy && !study.answer && <Button onPress={study.start}>{t('costs.start')}</Button>}
      {study.answer?.map(({ limit, cost }, i) => (
        <p key={i} className="row">
          <span className="grow">{say(describeLimit(auction.building, limit))}</span>
          <strong className="numeric">{money(cost)}</strong>
        </p>
      ))}
    </section>
  )
}

function Comparison({
  auction,
  round,
  changes,
  other,
}: ExplainedRound & { changes: Changes; other: Outcome }): ReactNode {
  const { t, say } = useWords()
  const { building } = auction
  const outcome = assertDefined(round.outcome)
  const actual = useMemo(() => checkedAllocationOf(auction, round), [auction, round])
  const changed = useMemo(
    () => checkAllocation(marketIf(marketOf(auction, round), outcome.fallback, changes), other, 0),
    [auction, round, outcome, changes, other],
  )
  if (other.totalRent === null)
    return (
      <p className="empty">
        {[describeStatus(other), ...other.obstacles.map((obstacle) => describeObstacle(building, obstacle))]
          .map(say)
          .join(' ')}
      </p>
    )
  const gain = revenueOf(other) - revenueOf(outcome)
  const figures = { amount: Math.abs(gain), count: winnersOnlyIn(outcome, other).length }
  const difference = gain > 0 ? 'whatIf.more' : 'whatIf.less'
  return (
    <>
      <p className="padded verdict" role="status">
        {t(gain === 0 ? 'whatIf.same' : difference, figures)}
      </p>
      <SideBySide
        building={building}
        actual={actual ?? { ...changed, placements: [] }}
        other={changed}
        title={t('explain.changed')}
      />
    </>
  )
}

export function WhatIf(subject: ExplainedRound): ReactNode {
  const { auction, round, version } = subject
  const { t, say } = useWords()
  const { building } = auction
  const changes = useExplainView((view) => view.changes)
  const setChanges = (next: Changes): void => useExplainView.setState({ changes: next })
  const { limits, without } = changes
  const hasChanges = limits.length + without.length > 0
  const study = useStudy('whatIf', hasChanges ? { round: round.number, ...changes } : null, version, true)
  const nameOf = (limit: Limit): string => say(describeLimit(building, limit))
  const unchangedLimits = limitsOf(
    building,
    marketOf(auction, round).fallbacks[assertDefined(round.outcome).fallback - 1],
  ).all.filter((limit) => !limits.some((change) => nameOf(change.limit) === nameOf(limit)))
  const bidders = auction.bidders.all.filter(({ id }) => round.closed?.has(id) && !without.includes(id))
  const undoButton = (next: Partial<Changes>): ReactNode => (
    <Button tone="quiet" icon={X} label={t('whatIf.undo')} onPress={() => setChanges({ ...changes, ...next })} />
  )
  return (
    <div className="screen">
      <aside className="side explaining">
        <div className="padded stack scrolls">
          <Menu
            text={t('whatIf.limit')}
            items={unchangedLimits.map((limit) => ({
              text: nameOf(limit),
              run: () => setChanges({ without, limits: [...limits, { limit, value: null }] }),
            }))}
          />
          {limits.map(({ limit, value }, i) => (
            <div key={nameOf(limit)} className="row change">
              <NumberField
                label={nameOf(limit)}
                help={t('whatIf.now', { value: valueOfLimit(building, limit) })}
                {...(limit.kind === 'share' ? { unit: '%', max: 100 } : { whole: true })}
                blank={t('limit.none')}
                value={value ?? undefined}
                onChange={(next?: number) =>
                  setChanges({ without, limits: limits.with(i, { limit, value: next ?? null }) })
                }
              />
              {undoButton({ limits: limits.toSpliced(i, 1) })}
            </div>
          ))}
          <Menu
            text={t('whatIf.without')}
            items={bidders.map(({ id, name }) => ({
              text: `${id} ${name}`,
              run: () => setChanges({ limits, without: [...without, id] }),
            }))}
          />
          {without.map((bidder, i) => (
            <div key={bidder} className="row change">
              <span>{t('whatIf.left', { bidder })}</span>
              {undoButton({ without: without.toSpliced(i, 1) })}
            </div>
          ))}
          <RuleCosts {...subject} />
        </div>
      </aside>
      <div className="column">
        {study.answer ? (
          <Comparison {...subject} changes={changes} other={study.answer} />
        ) : (
          <div className="empty">{hasChanges ? <StudyStatus study={study} /> : t('whatIf.empty')}</div>
        )}
      </div>
    </div>
  )
}
