import { useId, type ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { HATCH_PATHS, HATCH_TILE, type Paint } from '@shared/plan/marks'
import { DOOR, heat, INK, paintOf, VACANT_PAINT, WINDOW } from '@shared/plan/palette'
import { useWords } from '../ui/language'
import { HATCH_COLOUR } from './paint'

export function Swatch({ paint: { fill, hatch }, label }: { paint: Paint; label?: string }): ReactNode {
  const id = useId()
  const box = { x: 0.5, y: 0.5, width: 13, height: 13, rx: 2 }
  return (
    <svg width={14} height={14} viewBox="0 0 14 14" role="img" aria-label={label} aria-hidden={!label}>
      <pattern id={id} width={HATCH_TILE} height={HATCH_TILE} patternUnits="userSpaceOnUse">
        {hatch && <path d={`M0 0${HATCH_PATHS[hatch]}`} stroke={HATCH_COLOUR} />}
      </pattern>
      <rect {...box} fill={fill} />
      <rect {...box} fill={`url(#${id})`} stroke={INK} />
    </svg>
  )
}

export function LegendKey({ paint, text }: { paint: Paint; text: string }): ReactNode {
  return (
    <span>
      <Swatch paint={paint} />
      {text}
    </span>
  )
}

export function TypeKeys({ building }: { building: Building }): ReactNode {
  const { t, say } = useWords()
  return (
    <>
      {building.types.all.map((type) => (
        <LegendKey key={type.id} paint={paintOf(building, type)} text={say(building.labels.type(type.id))} />
      ))}
      <LegendKey paint={VACANT_PAINT} text={t('word.vacant')} />
    </>
  )
}

export function HeatKey({ text, low, high }: { text: string; low: string; high: string }): ReactNode {
  return (
    <span>
      {text}: {low}
      <i
        style={{
          width: 90,
          height: 10,
          background: `linear-gradient(to right, ${heat(0)}, ${heat(1)})`,
          outline: '1px solid var(--edge)',
        }}
      />
      {high}
    </span>
  )
}

export function Legend({ children, hasShafts }: { children?: ReactNode; hasShafts?: boolean }): ReactNode {
  const { t } = useWords()
  const fixtures = [
    [t('plan.door'), { width: 9, height: 4, background: DOOR }],
    [t('plan.window'), { width: 18, height: 3, background: WINDOW }],
    ...(hasShafts ? [[t('column.shaft'), { width: 9, height: 9, background: INK }] as const] : []),
  ] as const
  return (
    <div className="legend">
      {children}
      <span className="grow" />
      {fixtures.map(([text, style]) => (
        <span key={text}>
          <i style={style} />
          {text}
        </span>
      ))}
    </div>
  )
}
