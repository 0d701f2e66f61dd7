import type { ReactNode } from 'react'
import type { Building } from '../building/building'
import { RIM, type PlanLayout } from './layout'
import { LabelText, MarksDrawing } from './MarksDrawing'
import type { TextSizes } from './names'
import { INK } from './palette'

/** The width of a page's text, in CSS pixels. */
export const PAGE_WIDTH = 657
/** Every plan on paper has these, so that the plans on one sheet agree. */
export const PAPER_TEXT: readonly TextSizes[] = [{ main: 10, minor: 8 }]

const FOOT_HEIGHT = 22

/** A scale bar and a north arrow. */
function Foot({
  building,
  layout: { scale, height, arrangement },
}: {
  building: Building
  layout: PlanLayout
}): ReactNode {
  const metres = [100, 50, 20, 10, 5, 2].find((length) => length * 1000 * scale < 130) ?? 1
  const bar = RIM + metres * 1000 * scale
  const north = (building.setup.north ?? 0) - arrangement.angle
  return (
    <g transform={`translate(0 ${height + FOOT_HEIGHT / 2})`} fill={INK} fontSize={9}>
      <path d={`M${RIM} -3v4H${bar}v-4`} fill="none" stroke={INK} strokeWidth={0.7} />
      <text x={bar + 5} y={2}>{`${metres} m`}</text>
      <path d="M0-7L3.5 5L0 3L-3.5 5Z" transform={`translate(${bar + 52} 0) rotate(${north})`} />
      <text x={bar + 62} y={2}>
        N
      </text>
    </g>
  )
}

export function drawnHeight({ height }: PlanLayout, hasFoot: boolean): number {
  return height + (hasFoot ? FOOT_HEIGHT : 0)
}

/** A plan as a vector drawing. With `hasFoot` it has a scale bar and a north arrow. */
export function PlanDrawing({
  building,
  layout,
  hasFoot = true,
  children,
}: {
  building: Building
  layout: PlanLayout
  hasFoot?: boolean
  /** What is drawn on top of the plan. */
  children?: ReactNode
}): ReactNode {
  return (
    <svg className="floor-drawing" width={layout.width} height={drawnHeight(layout, hasFoot)}>
      <MarksDrawing marks={layout.marks} labels={layout.labels} place={layout.place} />
      {layout.notes.map((note, i) => (
        <LabelText key={i} label={note} />
      ))}
      {hasFoot && <Foot building={building} layout={layout} />}
      {children}
    </svg>
  )
}
