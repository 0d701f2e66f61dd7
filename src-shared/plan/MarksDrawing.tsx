import { useId, type ReactNode } from 'react'
import { boxOf, type Box, type Outline, type Point } from '../building/geometry'
import { blockOf, LINE_HEIGHT, type PlacedLabel } from './labels'
import { HATCH_PATHS, HATCH_TILE, type Hatch, type Mark, type Paint } from './marks'
import { INK, PAPER, SOFT_INK } from './palette'

function pathOf(points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')
}

export function pathOfRings(rings: readonly Outline[]): string {
  return rings.map((ring) => `${pathOf(ring)}Z`).join('')
}

/** Hatching is drawn tile by tile, since Chromium would turn an SVG pattern into a bitmap. */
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

export function PaintedArea({
  rings,
  paint: { fill = 'none', hatch, stroke, width = 1, dashed },
  isSymbol,
}: {
  rings: readonly Outline[]
  paint: Paint
  isSymbol?: boolean
}): ReactNode {
  const outline = pathOfRings(rings)
  return (
    <>
      <path
        className={isSymbol ? 'symbol' : undefined}
        d={outline}
        fill={fill}
        fillRule="evenodd"
        stroke={stroke}
        strokeWidth={width * 0.8}
        strokeDasharray={dashed ? '4 3' : undefined}
        strokeLinejoin="round"
      />
      {hatch && <Hatching hatch={hatch} outline={outline} box={boxOf(rings.flat())} />}
    </>
  )
}

function MarkShape({ mark, place }: { mark: Mark; place: (point: Point) => Point }): ReactNode {
  if (mark.kind === 'area')
    return <PaintedArea rings={mark.rings.map((ring) => ring.map(place))} paint={mark} isSymbol={mark.isSymbol} />
  if (mark.kind !== 'line') return null
  const { points, stroke, width = 1, dashed, isSymbol } = mark
  return (
    <path
      className={isSymbol ? 'symbol' : undefined}
      d={pathOf(points.map(place))}
      stroke={stroke}
      strokeWidth={width * 0.8}
      strokeDasharray={dashed ? '4 3' : undefined}
      fill="none"
    />
  )
}

/** With `isBacked` it stands on a pale patch, which sets it off from hatching and faint lines. */
export function LabelText({ label, isBacked }: { label: PlacedLabel; isBacked?: boolean }): ReactNode {
  const { lines, size, at, box, colour, rank, align, isBold, isUpright, isKey } = label
  const top = at[1] - blockOf(lines, size)[1] / 2
  return (
    <g className={rank && `name-of-${rank}`}>
      {(isKey || isBacked) && (
        <rect
          x={box.left}
          y={box.bottom}
          width={box.right - box.left}
          height={box.top - box.bottom}
          rx={isKey ? size : 2}
          fill={PAPER}
          fillOpacity={isKey ? 1 : 0.8}
          stroke={isKey ? INK : undefined}
          strokeWidth={size / 16}
        />
      )}
      {lines.map((line, i) => (
        <text
          key={i}
          x={at[0]}
          y={top + (i + 0.78) * size * LINE_HEIGHT}
          transform={isUpright ? `rotate(-90 ${at.join(' ')})` : undefined}
          fontSize={size}
          fontWeight={i === 0 && isBold ? 600 : 400}
          textAnchor={align ? 'start' : 'middle'}
          fill={colour}
        >
          {line}
        </text>
      ))}
    </g>
  )
}

/** Marks as SVG, with their names where those have been placed. */
export function MarksDrawing({
  marks,
  labels,
  place,
}: {
  marks: readonly Mark[]
  labels: readonly PlacedLabel[]
  place: (point: Point) => Point
}): ReactNode {
  const isHatched = marks.some((mark) => mark.kind === 'area' && mark.hatch)
  return (
    <>
      {marks.map((mark, i) => (
        <MarkShape key={i} mark={mark} place={place} />
      ))}
      {labels.map((label, i) => (
        <LabelText key={i} label={label} isBacked={label.rank === 'measure' || (isHatched && label.isBold)} />
      ))}
    </>
  )
}
