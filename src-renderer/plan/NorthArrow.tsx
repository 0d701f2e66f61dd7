import type { ReactNode } from 'react'
import { INK, PAPER } from '@shared/plan/palette'
import { useWords } from '../ui/language'

export function NorthArrow({ degrees = 0 }: { degrees?: number }): ReactNode {
  const { t } = useWords()
  return (
    <svg
      className="north-arrow"
      viewBox="-20 -20 40 40"
      width={40}
      height={40}
      role="img"
      aria-label={t('compass.north')}
      style={{ rotate: `${degrees}deg` }}
    >
      <circle r={19} fill={PAPER} />
      <path d="M0-6L6 14L0 10L-6 14Z" fill={INK} />
      <text y={-8} textAnchor="middle" fontSize={11} fontWeight={700} fill={INK}>
        N
      </text>
    </svg>
  )
}
