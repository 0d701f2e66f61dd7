import { useId, type ReactNode } from 'react'
import { boxOf, type Box, type Outline, type Point } from '../building/geometry'
import { LINE_HEIGHT, placeLabels, type PlacedLabel, type Projection } from './labels'
import { HATCH_PATHS, HATCH_TILE, type Hatch, type Mark, type Paint } from './marks'
import { INK, PAPER, SOFT_INK } from './palette'

export function pathOf(points: readonly Point[]): string {
  return points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`).join('')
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
        fillOpacity={stroke || fill === PAPER ? 1 : 0.6}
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
  if (mark.kind === 'area') return <PaintedArea rings={mark.rings.map((ring) => ring.map(place))} paint={mark} />
  return (
    mark.kind === 'line' && (
      <path d={pathOf(mark.points.map(place))} stroke={mark.stroke} strokeWidth={(mark.width ?? 1) * 0.8} fill="none" />
    )
  )
}

function LabelText({
  label: { mark, lines, size, at, box, leader },
  backed,
}: {
  label: PlacedLabel
  backed: boolean
}): ReactNode {
  const onDark = mark.colour === PAPER
  // A label that fills its space must leave the walls in sight.
  const inset = leader ? 0 : size / 6
  return (
    <g className={mark.needed ? 'caption' : undefined}>
      {leader && <path d={pathOf([at, leader])} stroke={INK} strokeWidth={size / 12} />}
      {leader && <circle cx={leader[0]} cy={leader[1]} r={size / 5} fill={INK} />}
      {(leader || (backed && !onDark)) && (
        <rect
          x={box.left + inset}
          y={box.bottom}
          width={box.right - box.left - 2 * inset}
          height={box.top - box.bottom}
          rx={2}
          fill={PAPER}
          fillOpacity={leader ? 1 : 0.8}
          stroke={leader && INK}
          strokeWidth={size / 20}
        />
      )}
      {lines.map((line, i) => (
        <text
          key={i}
          x={at[0]}
          y={box.bottom + (i + 0.78) * size * LINE_HEIGHT}
          fontSize={size}
          fontWeight={i === 0 && !mark.faint ? 600 : 400}
          textAnchor="middle"
          fill={onDark ? PAPER : INK}
        >
          {line}
        </text>
      ))}
    </g>
  )
}

/** Marks as SVG. No label is larger than `largest`, in pixels. */
export function MarksDrawing({
  marks,
  projection,
  largest,
}: {
  marks: readonly Mark[]
  projection: Projection
  largest: number
}): ReactNode {
  const sized = marks.map((mark) =>
    mark.kind === 'label'
      ? { ...mark, largest: Math.max(projection.smallest, mark.faint ? 0.85 * largest : largest) }
      : mark,
  )
  const hatched = marks.some((mark) => mark.kind === 'area' && mark.hatch)
  return (
    <>
      {marks.map((mark, i) => (
        <MarkShape key={i} mark={mark} place={projection.place} />
      ))}
      {placeLabels(sized, projection).map((label, i) => (
        <LabelText key={i} label={label} backed={hatched} />
      ))}
    </>
  )
}
