import { sum } from '../basics/lists'
import type { Length } from '../basics/units'
import type { Box, Point } from '../building/geometry'
import type { LabelMark, Mark, NameMark } from './marks'

export const LINE_HEIGHT = 1.2

/** A text as it is drawn, in pixels. */
export interface PlacedLabel {
  readonly lines: readonly string[]
  readonly size: number
  readonly at: Point
  readonly box: Box
  readonly colour: string
  /** Only the first line is ever bold. */
  readonly isBold?: boolean
  /** It reads from the bottom up. */
  readonly isUpright?: boolean
  /** It stands for an item of the list beside the plan, and has a frame. */
  readonly isKey?: boolean
  readonly rank?: NameMark['rank'] | 'measure'
  readonly halo?: string
  readonly align?: 'left'
}

/** How a plan is shown: its pixels per millimetre, and the function from a point to a pixel. */
export interface Projection {
  readonly scale: number
  readonly place: (point: Point) => Point
}

/** As parts of the height of the text. They err on the wide side, since the same plan is set in several fonts. */
const CHARACTER_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\s.,:;·’'ijlI]/, 0.33],
  [/[MWmw@%…\u2e80-\u{10ffff}]/u, 1.02],
  [/\p{Lu}/u, 0.76],
  [/[\d€+]/, 0.68],
]
const USUAL_CHARACTER_WIDTH = 0.61

/** The editor measures every label at each frame of a drag. */
const knownWidths = new Map<string, number>()

function widthOf(character: string): number {
  const width =
    knownWidths.get(character) ?? CHARACTER_WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? USUAL_CHARACTER_WIDTH
  knownWidths.set(character, width)
  return width
}

export function textWidth(text: string, size: number): number {
  return size * sum(text, widthOf)
}

export function blockOf(lines: readonly string[], size: number): [width: number, height: number] {
  return [Math.max(...lines.map((line) => textWidth(line, size))), lines.length * size * LINE_HEIGHT]
}

export function boxAround([x, y]: Point, [width, height]: Point): Box {
  return { left: x - width / 2, right: x + width / 2, bottom: y - height / 2, top: y + height / 2 }
}

const TEXT_HEIGHT: Length = 1200

/** The size in pixels of a text that grows with the zoom. */
export function sizeAtZoom(scale: number, smallest: number): number {
  return Math.min(13, Math.max(smallest + 1, TEXT_HEIGHT * scale))
}

function fitLabel(mark: LabelMark, { scale, place }: Projection, smallest: number): PlacedLabel | null {
  const { width, height, largest, faint, colour, halo, align } = mark
  if (faint && !largest && TEXT_HEIGHT * scale < smallest * 1.25) return null
  for (let count = mark.lines.length; count > 0; count--) {
    const lines = mark.lines.slice(0, count)
    const [across, up] = blockOf(lines, 1)
    const size = Math.min(
      largest ?? sizeAtZoom(scale, smallest),
      (width * scale - 2) / across,
      (height * scale - 4) / up,
    )
    const at = place(mark.at)
    if (size >= smallest)
      return { lines, size, at, box: boxAround(at, [across * size, up * size]), colour, halo, align, isBold: !faint }
  }
  return null
}

/** The labels of a working drawing: each at its own spot, with as many of its lines as fit there. */
export function fitLabels(marks: readonly Mark[], projection: Projection, smallest: number): PlacedLabel[] {
  return marks.flatMap((mark) => (mark.kind === 'label' && fitLabel(mark, projection, smallest)) || [])
}
