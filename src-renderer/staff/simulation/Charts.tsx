import type { ReactNode } from 'react'
import { Bar, BarChart, CartesianGrid, ErrorBar, ResponsiveContainer, XAxis, YAxis } from 'recharts'
import { useWords } from '@renderer/ui/language'
import { mean } from '@shared/basics/lists'
import { valuesIn } from '@shared/basics/statistics'
import { letterOf, seriesOf, type Measures } from '@shared/explanation/simulation'
import { INK } from '@shared/plan/palette'

const CHARTED = ['efficiency', 'revenueShare', 'rounds', 'winnerChanges'] as const
type Results = readonly (readonly Measures[])[]

function Chart({ measure, results }: { measure: (typeof CHARTED)[number]; results: Results }): ReactNode {
  const { t, number } = useWords()
  const formatted = (value: number): string => number(Math.round(value))
  const data = results.flatMap((runs, i) => {
    const values = valuesIn(seriesOf(runs, (run) => run[measure]))
    const average = mean(values)
    if (average === null) return []
    const low = Math.min(...values)
    const high = Math.max(...values)
    return { name: letterOf(i), average, low, high, spread: [average - low, high - average] }
  })
  return (
    <figure className="card chart">
      <figcaption>{t(`measure.${measure}`)}</figcaption>
      <div aria-hidden>
        <ResponsiveContainer height={140}>
          <BarChart data={data} margin={{ top: 8, right: 0, bottom: 0, left: 0 }} accessibilityLayer={false}>
            <CartesianGrid vertical={false} stroke="#e3e7ec" />
            <XAxis dataKey="name" tickLine={false} height={20} />
            <YAxis width="auto" tickFormatter={formatted} tickLine={false} axisLine={false} />
            <Bar dataKey="average" fill="#7c9fd6" maxBarSize={44} isAnimationActive={false}>
              <ErrorBar dataKey="spread" stroke={INK} isAnimationActive={false} />
            </Bar>
          </BarChart>
        </ResponsiveContainer>
      </div>
      {data.map(({ name, average, low, high }) => (
        <p key={name}>
          <strong>{`${name}: ${formatted(average)}`}</strong> <small>{`(${formatted(low)}–${formatted(high)})`}</small>
        </p>
      ))}
    </figure>
  )
}

export function Charts({ results }: { results: Results }): ReactNode {
  const { t } = useWords()
  return (
    <>
      <h3>{t('compare.researchers')}</h3>
      <small>{t('compare.charts')}</small>
      <div className="charts">
        {CHARTED.map((measure) => (
          <Chart key={measure} measure={measure} results={results} />
        ))}
      </div>
    </>
  )
}
