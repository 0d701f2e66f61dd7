import type { ReactNode } from 'react'
import type { Building, Floor } from '../building/building'
import { outlineOf } from '../building/geometry'
import type { Words } from '../messages'
import { symbolMarks } from './floor-marks'
import type { Mark, Paint } from './marks'
import { MarksDrawing } from './MarksDrawing'
import { COMMON_FILLS, DOOR, INK, OCCUPIED_PAINT, paintOf, WINDOW } from './palette'
import type { Overlay } from './readers-plan'

/** A swatch is drawn as a room of this size, at a hundredth of its millimetres. */
const SWATCH = outlineOf({ left: 50, bottom: 50, right: 2150, top: 1150 })

export function Swatch({ paint, symbol = [] }: { paint: Paint; symbol?: readonly Mark[] }): ReactNode {
  const rings = [SWATCH]
  const marks: Mark[] = [{ kind: 'area', rings, ...paint }, ...symbol, { kind: 'area', rings, stroke: INK }]
  return (
    <svg className="swatch" width={22} height={12} viewBox="0 0 22 12">
      <MarksDrawing marks={marks} labels={[]} place={([x, y]) => [x / 100, y / 100]} />
    </svg>
  )
}

/** The common rooms that a plan may have no room to name. */
export function CommonSwatches({ floors, words: { t } }: { floors: readonly Floor[]; words: Words }): ReactNode {
  const kinds = new Set(floors.flatMap(({ plan }) => plan.common ?? []).map(({ kind }) => kind))
  return (['corridor', 'stairs', 'lift'] as const)
    .filter((kind) => kinds.has(kind))
    .map((kind) => (
      <span key={kind}>
        <Swatch paint={{ fill: COMMON_FILLS[kind] }} symbol={symbolMarks({ kind, outline: SWATCH })} />
        {t(`common.${kind}`)}
      </span>
    ))
}

/** The key to the plans of some floors. */
export function PlanKey({
  floors,
  words,
  children,
  hasShafts,
  isBare,
}: Pick<Overlay, 'hasShafts' | 'isBare'> & {
  floors: readonly Floor[]
  words: Words
  children?: ReactNode
}): ReactNode {
  const { t } = words
  const fixtures = [
    [t('plan.door'), DOOR, 9, 3],
    [t('plan.window'), WINDOW, 20, 2],
    ...(hasShafts ? [[t('column.shaft'), INK, 8, 8] as const] : []),
  ] as const
  return (
    <p className="key">
      {children}
      {floors.some(({ occupied }) => occupied.length > 0) && (
        <span>
          <Swatch paint={OCCUPIED_PAINT} />
          {t('word.occupied')}
        </span>
      )}
      {!isBare && <CommonSwatches floors={floors} words={words} />}
      {!isBare &&
        fixtures.map(([text, background, width, height]) => (
          <span key={text}>
            <i style={{ background, width, height }} />
            {text}
          </span>
        ))}
    </p>
  )
}

/** For the key of a plan that shows an allocation. */
export function TypeSwatches({ building, words: { t, say } }: { building: Building; words: Words }): ReactNode {
  return [...building.types.all, undefined].map((type, i) => (
    <span key={i}>
      <Swatch paint={paintOf(building, type)} />
      {type ? say(building.labels.type(type.id)) : t('word.vacant')}
    </span>
  ))
}
