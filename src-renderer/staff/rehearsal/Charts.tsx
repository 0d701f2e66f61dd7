import type { ReactNode } from 'react'
import { Bar, BarChart, CartesianGrid, ErrorBar, ResponsiveContainer, XAxis, YAxis } from 'recharts'
import { Callout } from '@renderer/ui/Callout'
import { useWords } from '@renderer/ui/language'
import { describeObstacle } from '@shared/allocation/describe'
import { mean } from '@shared/basics/lists'
import { letterOf } from '@shared/explanation/comparison-table'
import type { Measures } from '@shared/explanation/simulation'
import { INK } from '@shared/plan/palette'
import { useAuction } from '../state/session'

const CHARTED = ['rent', 'vacancy', 'efficiency', 'rounds', 'winnerChanges'] as const
type Results = readonly (readonly Measures[])[]

function Chart({ measure, results }: { measure: (typeof CHARTED)[number]; results: Results }): ReactNode {
  const { t, number } = useWords()
  const shown = (value: number): string => number(measure === 'rent' ? Math.round(value) : Math.round(10 * value) / 10)
  const data = results.map((runs, i) => {
    const values = runs.map((run) => run[measure])
    const middle = mean(values) ?? 0
    const low = Math.min(...values)
    const high = Math.max(...values)
    return { name: letterOf(i), middle, low, high, spread: [middle - low, high - middle] }
  })
  return (
    <figure className="card chart">
      <figcaption>{t(`measure.${measure}`)}</figcaption>
      <div aria-hidden>
        <ResponsiveContainer height={140}>
          <BarChart data={data} margin={{ top: 8, right: 0, bottom: 0, left: 0 }} accessibilityLayer={false}>
            <CartesianGrid vertical={false} stroke="#e3e7ec" />
            <XAxis dataKey="name" tickLine={false} height={20} />
            <YAxis width="auto" tickFormatter={shown} tickLine={false} axisLine={false} />
            <Bar dataKey="middle" fill="#7c9fd6" maxBarSize={44} isAnimationActive={false}>
              <ErrorBar dataKey="spread" stroke={INK} isAnimationActive={false} />
            </Bar>
          </BarChart>
        </ResponsiveContainer>
      </div>
      {data.map(({ name, middle, low, high }) => (
        <p key={name}>
          <strong>{`${name}: ${shown(middle)}`}</strong> <small>{`(${shown(low)}–${shown(high)})`}</small>
        </p>
      ))}
    </figure>
  )
}

/** Runs that ended with no allocation: why, and what to try. */
export function Cancelled({ name, runs }: { name: string; runs: Results[number] }): ReactNode {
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

export function Charts({ results }: { results: Results }): ReactNode {
  const { t } = useWords()
  return (
    <>
      <small>{t('compare.charts')}</small>
      <div className="charts">
        {CHARTED.map((measure) => (
          <Chart key={measure} measure={measure} results={results} />
        ))}
      </div>
    </>
  )
}
