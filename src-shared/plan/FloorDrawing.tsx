import { useId, type ReactNode } from 'react'
import type { Building, Floor } from '../building/building'
import { boxOf, type Box, type Outline, type Point } from '../building/geometry'
import type { Words } from '../messages'
import { extentOf, floorMarks, type Overlay } from './floor-marks'
import { fitLabel, HATCH_PATHS, HATCH_TILE, LINE_HEIGHT, type Hatch, type Mark, type Paint } from './marks'
import { DOOR, INK, OCCUPIED_PAINT, PAPER, SOFT_INK, WINDOW } from './palette'

/** The width of a page's text, in CSS pixels. */
const PAGE_WIDTH = 657
const RIM = 8
const SCALE_BAR_ROOM = 22
const SMALLEST_TEXT = 5

function pathOf(points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')
}

/** Tile by tile, since Chromium would turn an SVG pattern into a bitmap. */
function Hatching({ hatch, outline, box }: { hatch: Hatch; outline: string; box: Box }): ReactNode {
  const id = useId()
  const tiles = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.ceil((to - from) / HATCH_TILE) + 1 },
      (_, i) => (Math.floor(from / HATCH_TILE) + i) * HATCH_TILE,
    )
  const d = tiles(box.left, box.right).flatMap((x) =>
    tiles(box.bottom, box.top).map((y) => `M${x} ${y}${HATCH_PATHS[hatch]}`),
  )
  return (
    <>
      <clipPath id={id}>
        <path d={outline} clipRule="evenodd" />
      </clipPath>
      <path d={d.join('')} clipPath={`url(#${id})`} stroke={SOFT_INK} strokeWidth={0.3} fill="none" />
    </>
  )
}

function Area({
  rings,
  paint: { fill = 'none', hatch, stroke, width = 1, dashed },
}: {
  rings: readonly Outline[]
  paint: Paint
}): ReactNode {
  const outline = rings.map((ring) => `${pathOf(ring)}Z`).join('')
  return (
    <>
      <path
        d={outline}
        fill={fill}
        fillRule="evenodd"
        fillOpacity={stroke ? 1 : 0.6}
        stroke={stroke}
        strokeWidth={width * 0.8}
        strokeDasharray={dashed ? '4 3' : undefined}
        strokeLinejoin="round"
      />
      {hatch && <Hatching hatch={hatch} outline={outline} box={boxOf(rings.flat())} />}
    </>
  )
}

function Drawn({
  mark,
  place,
  scale,
  backed,
}: {
  backed: boolean
  mark: Mark
  place: (point: Point) => Point
  scale: number
}): ReactNode {
  if (mark.kind === 'area') return <Area rings={mark.rings.map((ring) => ring.map(place))} paint={mark} />
  if (mark.kind === 'line')
    return (
      <path d={pathOf(mark.points.map(place))} stroke={mark.stroke} strokeWidth={(mark.width ?? 1) * 0.8} fill="none" />
    )
  if (mark.kind === 'dot') return null
  const fit = fitLabel({ ...mark, largest: mark.faint ? 8.5 : 10, faint: false }, scale, SMALLEST_TEXT)
  const [x, y] = place(mark.at)
  if (!fit) return null
  const [width, height] = [
    Math.max(...fit.lines.map(({ length }) => length)) * fit.size * 0.56 + 3,
    fit.lines.length * fit.size * LINE_HEIGHT,
  ]
  const onDark = mark.colour === PAPER
  return (
    <>
      {backed && !onDark && (
        <rect
          x={x - width / 2}
          y={y - height / 2}
          width={width}
          height={height}
          rx={2}
          fill={PAPER}
          fillOpacity={0.8}
        />
      )}
      {fit.lines.map((line, i) => (
        <text
          key={i}
          x={x}
          y={y - height / 2 + (i + 0.78) * fit.size * LINE_HEIGHT}
          fontSize={fit.size}
          fontWeight={i === 0 && !mark.faint ? 600 : 400}
          textAnchor="middle"
          fill={onDark ? PAPER : INK}
        >
          {line}
        </text>
      ))}
    </>
  )
}

interface Props {
  readonly building: Building
  readonly floor: Floor
  readonly overlay: Overlay
  /** The most that it may take, in CSS pixels. A floor of many lots takes more. */
  readonly height?: number
  readonly width?: number
  /** Drawn on top. It is given the way from an outline to a path. */
  readonly children?: (path: (outline: Outline) => string) => ReactNode
}

/** A floor as a vector drawing, with a scale bar and a north arrow. */
export function FloorDrawing({
  building,
  floor,
  overlay,
  height = floor.lots.length > 60 ? 720 : 350,
  width = PAGE_WIDTH,
  children,
}: Props): ReactNode {
  const { left, right, bottom, top } = extentOf([floor])
  const whole = extentOf(building.floors)
  // On paper, floors of much the same size are drawn to one scale.
  const shown =
    width === PAGE_WIDTH && right - left > (whole.right - whole.left) / 2 ? whole : { left, right, bottom, top }
  const scale = Math.min((width - 2 * RIM) / (shown.right - shown.left), height / (top - bottom))
  const place = ([x, y]: Point): Point => [RIM + (x - shown.left) * scale, RIM + (top - y) * scale]
  const foot = 2 * RIM + (top - bottom) * scale + 8
  const metres = [100, 50, 20, 10, 5].find((length) => length * 1000 * scale < 150) ?? 1
  const hatched = overlay.spaces?.some(({ paint }) => paint.hatch) ?? false
  const bar = RIM + metres * 1000 * scale
  return (
    <svg className="floor-drawing" width={width} height={foot + SCALE_BAR_ROOM - 8}>
      {floorMarks(floor, overlay).map((mark, i) => (
        <Drawn key={i} mark={mark} place={place} scale={scale} backed={hatched} />
      ))}
      {children?.((outline) => `${pathOf(outline.map(place))}Z`)}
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
    </svg>
  )
}

export function Swatch({ paint }: { paint: Paint }): ReactNode {
  return (
    <svg className="swatch" width={22} height={12}>
      <Area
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
}: {
  building: Building
  words: Words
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
      {(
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
