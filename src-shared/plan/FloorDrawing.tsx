import type { ReactNode } from 'react'
import type { Building, Floor } from '../building/building'
import type { Outline, Point } from '../building/geometry'
import type { Words } from '../messages'
import { extentOf, floorMarks, type Overlay } from './floor-marks'
import type { Paint } from './marks'
import { MarksDrawing, PaintedArea, pathOf } from './MarksDrawing'
import { DOOR, INK, OCCUPIED_PAINT, paintOf, WINDOW } from './palette'

/** The width of a page's text, in CSS pixels. */
export const PAGE_WIDTH = 657
const RIM = 8
const SCALE_BAR_ROOM = 22
const SMALLEST_TEXT = 5

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay: Overlay
  readonly words: Words
  /** The greatest height of the drawing, in CSS pixels. The default is higher for a floor of many lots. */
  readonly height?: number
  readonly width?: number
  /** One of several small plans, which share a scale and have no scale bar. */
  readonly isThumbnail?: boolean
  /** Draws on top of the plan, given a function that turns an outline into SVG path data. */
  readonly children?: (path: (outline: Outline) => string) => ReactNode
}

export function usualPlanHeight({ lots }: Floor): number {
  return lots.length > 60 ? 720 : 350
}

/** A floor as a vector drawing, with a scale bar and a north arrow. */
export function FloorDrawing({
  building,
  floor,
  overlay,
  words,
  height = usualPlanHeight(floor),
  width = PAGE_WIDTH,
  isThumbnail,
  children,
}: Props): ReactNode {
  const { left, right, bottom, top } = extentOf([floor])
  const buildingBox = extentOf(building.floors)
  // On paper, floors of much the same size are drawn to one scale.
  const isAlike = (isThumbnail || width === PAGE_WIDTH) && right - left > (buildingBox.right - buildingBox.left) / 2
  const shownBox = isAlike ? buildingBox : { left, right, bottom, top }
  const scale = Math.min((width - 2 * RIM) / (shownBox.right - shownBox.left), height / (top - bottom))
  const toPixel = ([x, y]: Point): Point => [RIM + (x - shownBox.left) * scale, RIM + (top - y) * scale]
  const foot = 2 * RIM + (top - bottom) * scale + 8
  const metres = [100, 50, 20, 10, 5].find((length) => length * 1000 * scale < 150) ?? 1
  const bar = RIM + metres * 1000 * scale
  return (
    <svg className="floor-drawing" width={width} height={foot + (isThumbnail ? 0 : SCALE_BAR_ROOM) - 8}>
      <MarksDrawing
        marks={floorMarks(floor, overlay, words)}
        projection={{
          scale,
          place: toPixel,
          smallest: SMALLEST_TEXT,
          bounds: { left: 0, right: width, bottom: 0, top: foot - 4 },
        }}
        largest={10}
      />
      {children?.((outline) => `${pathOf(outline.map(toPixel))}Z`)}
      {!isThumbnail && (
        <>
          <path d={`M${RIM} ${foot - 3}v4H${bar}v-4`} fill="none" stroke={INK} strokeWidth={0.7} />
          <text x={bar + 5} y={foot + 2} fontSize={9}>{`${metres} m`}</text>
          <path
            d="M0-7L3.5 5L0 3L-3.5 5Z"
            transform={`translate(${bar + 52} ${foot}) rotate(${building.setup.north ?? 0})`}
            fill={INK}
          />
          <text x={bar + 61} y={foot + 2} fontSize={9}>
            N
          </text>
        </>
      )}
    </svg>
  )
}

export function Swatch({ paint }: { paint: Paint }): ReactNode {
  return (
    <svg className="swatch" width={22} height={12}>
      <PaintedArea
        rings={[
          [
            [0.5, 0.5],
            [21.5, 0.5],
            [21.5, 11.5],
            [0.5, 11.5],
          ],
        ]}
        paint={paint}
      />
      <rect x={0.5} y={0.5} width={21} height={11} fill="none" stroke={INK} strokeWidth={0.8} />
    </svg>
  )
}

export function PlanKey({
  building,
  words: { t },
  children,
  bare,
}: {
  building: Building
  words: Words
  /** For plans without doors, windows and shafts. */
  bare?: boolean
  children?: ReactNode
}): ReactNode {
  return (
    <p className="key">
      {children}
      {building.freeLots.length < building.lots.all.length && (
        <span>
          <Swatch paint={OCCUPIED_PAINT} />
          {t('word.occupied')}
        </span>
      )}
      {!bare &&
        (
          [
            [t('plan.door'), DOOR, 9, 3],
            [t('plan.window'), WINDOW, 20, 2],
            [t('column.shaft'), INK, 8, 8],
          ] as const
        ).map(([text, background, width, height]) => (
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
