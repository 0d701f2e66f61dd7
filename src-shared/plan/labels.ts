import { assertDefined } from '../basics/assert'
import { sum } from '../basics/lists'
import type { Length } from '../basics/units'
import { boxOf, outlineOf, sharedArea, type Box, type Point } from '../building/geometry'
import type { LabelMark, Mark } from './marks'

const TEXT_HEIGHT: Length = 1200

export const LINE_HEIGHT = 1.2

/** The mean width of a character, as a part of its height. */
const CHARACTER_WIDTH = 0.63

/** The lines of a label that fit at this scale in pixels per millimetre, and their size. */
function fitLabel(
  { lines, width, height, largest, faint }: LabelMark,
  scale: number,
  smallest: number,
): { lines: readonly string[]; size: number } | null {
  if (faint && !largest && TEXT_HEIGHT * scale < smallest * 1.25) return null
  const usual = largest ?? Math.min(13, Math.max(smallest + 1, TEXT_HEIGHT * scale))
  for (let count = lines.length; count > 0; count--) {
    const shown = lines.slice(0, count)
    const longest = Math.max(...shown.map((line) => line.length))
    const size = Math.min(
      usual,
      (width * scale - 3) / (longest * CHARACTER_WIDTH),
      (height * scale - 4) / (count * LINE_HEIGHT),
    )
    if (size >= smallest) return { lines: shown, size }
  }
  return null
}

/** A label as it is drawn, in pixels. */
export interface PlacedLabel {
  readonly mark: LabelMark
  readonly lines: readonly string[]
  readonly size: number
  readonly at: Point
  readonly box: Box
  /** For a label that stands beside what it names: the point that its leader line goes to. */
  readonly leader?: Point
}

/**
 * How a plan is shown: its pixels per millimetre, the function from a point to a pixel, and the smallest text in
 * pixels.
 */
export interface Projection {
  readonly scale: number
  readonly place: (point: Point) => Point
  readonly smallest: number
  /** Labels with a leader line stay inside this, in pixels. By default that is just round the plan. */
  readonly bounds?: Box
}

function labelAt(mark: LabelMark, { lines, size }: Pick<PlacedLabel, 'lines' | 'size'>, at: Point): PlacedLabel {
  const [x, y] = at
  const across = (Math.max(...lines.map(({ length }) => length)) * size * CHARACTER_WIDTH) / 2
  const up = (lines.length * size * LINE_HEIGHT) / 2
  return { mark, lines, size, at, box: { left: x - across, right: x + across, bottom: y - up, top: y + up } }
}

const DIRECTIONS = Array.from({ length: 16 }, (_, i): Point => [
  Math.sin((i * Math.PI) / 8),
  -Math.cos((i * Math.PI) / 8),
])
/** The lengths of leader line to try, in heights of the text. */
const LEADER_LENGTHS = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 13]

/** Puts a label on a leader line: near its point, over no other label, and over as little of the plan as it can. */
function labelWithLeader(
  mark: LabelMark,
  { place, smallest }: Projection,
  bounds: Box,
  labelBoxes: readonly Box[],
  areas: readonly Box[],
): PlacedLabel {
  const leader = place(mark.at)
  const text = { lines: mark.lines.slice(0, 1), size: smallest }
  const tries = LEADER_LENGTHS.flatMap((length) =>
    DIRECTIONS.map(([dx, dy]) => {
      const label = labelAt(mark, text, [leader[0] + dx * length * smallest, leader[1] + dy * length * smallest])
      const covered = (boxes: readonly Box[]): number =>
        sum(boxes, (box) => sharedArea(box, label.box)) / sharedArea(label.box, label.box)
      return {
        label,
        cost: length + 6 * Math.min(1, covered(areas)) + 1e4 * (covered(labelBoxes) + 1 - covered([bounds])),
      }
    }),
  )
  return { ...tries.reduce((best, each) => (each.cost < best.cost ? each : best)).label, leader }
}

/** Decides which labels of a plan are drawn, how large and where. The canvas and the paper both draw from this. */
export function placeLabels(marks: readonly Mark[], projection: Projection): PlacedLabel[] {
  const { scale, place, smallest } = projection
  const labels: PlacedLabel[] = []
  const unfitted: LabelMark[] = []
  let reachesOver = false
  for (const mark of marks) {
    if (mark.kind !== 'label' || mark.lines.length === 0) continue
    const fitted = fitLabel(mark, scale, smallest)
    const fitting = fitted?.lines.length ?? 0
    const wider =
      fitting < mark.lines.length && mark.wider ? fitLabel({ ...mark, ...mark.wider }, scale, smallest) : null
    const isWider = wider !== null && wider.lines.length > fitting
    if (isWider) labels.push(labelAt(mark, wider, place(assertDefined(mark.wider).at)))
    else if (fitted) labels.push(labelAt(mark, fitted, place(mark.at)))
    else if (mark.needed) unfitted.push(mark)
    reachesOver ||= (isWider || !fitted) && mark.needed === true
  }
  if (!reachesOver) return labels

  const areas = marks.flatMap((mark) =>
    mark.kind === 'area' && mark.fill && !mark.isGround && mark.rings.length > 0
      ? boxOf(mark.rings.flat().map(place))
      : [],
  )
  const planBox = boxOf(areas.flatMap(outlineOf))
  const rim = 1.6 * smallest
  const bounds = projection.bounds ?? {
    left: planBox.left - rim,
    right: planBox.right + rim,
    bottom: planBox.bottom - rim,
    top: planBox.top + rim,
  }
  const neededLabels = labels.filter(({ mark }) => mark.needed)
  const dots = unfitted.map((mark) => labelAt(mark, { lines: ['.'], size: smallest }, place(mark.at)).box)
  for (const mark of unfitted)
    neededLabels.push(
      labelWithLeader(mark, projection, bounds, [...dots, ...neededLabels.map(({ box }) => box)], areas),
    )
  const isFree = ({ mark, box }: PlacedLabel): boolean =>
    !mark.needed && neededLabels.every((other) => sharedArea(other.box, box) === 0)
  return [...labels.filter(isFree), ...neededLabels]
}
