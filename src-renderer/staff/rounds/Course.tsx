import type { ReactNode } from 'react'
import { Bar, BarChart, LabelList, XAxis } from 'recharts'
import { useWords } from '@renderer/ui/language'
import type { Auction } from '@shared/auction/state'
import { courseOf } from '@shared/auction/state/round-facts'
import { asCents } from '@shared/basics/cents'
import { ACCENT, INK, SOFT_INK } from '@shared/plan/palette'

export function Course({ auction }: { auction: Auction }): ReactNode {
  const { t, number, money } = useWords()
  const course = courseOf(auction)
  if (course.length === 0) return <p className="empty">{t('course.empty')}</p>
  const columns = ['round', 'bids', 'winners', 'newWinners', 'index', 'seconds'] as const
  return (
    <div className="padded stack scrolls" tabIndex={0} role="group" aria-label={t('tab.course')}>
      <h3>{t('course.chart')}</h3>
      <BarChart responsive width="100%" height={170} data={course} margin={{ top: 18 }} accessibilityLayer={false}>
        <XAxis dataKey="round" tickLine={false} stroke={SOFT_INK} fontSize={12} height={22} />
        <Bar dataKey="totalRent" fill={ACCENT} maxBarSize={48} isAnimationActive={false}>
          {course.length <= 5 && (
            <LabelList
              dataKey="totalRent"
              position="top"
              fill={INK}
              fontSize={11}
              formatter={(rent) => money(asCents(Number(rent)))}
            />
          )}
        </Bar>
      </BarChart>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} className="numeric">
                {t(`course.${column}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {course.map((figures) => (
            <tr key={figures.round}>
              {columns.map((column) => (
                <td key={column} className="numeric">
                  {figures[column] === null ? '–' : number(figures[column])}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <small>{t('course.help')}</small>
    </div>
  )
}
