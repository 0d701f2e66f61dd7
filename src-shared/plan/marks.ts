import type { Length } from '../basics/units'
import type { Outline, Point } from '../building/geometry'

export type Hatch = 'diagonal' | 'dots' | 'level' | 'cross' | 'upright' | 'backward'

export interface Paint {
  readonly fill?: string
  /** Tells fills apart without colour. */
  readonly hatch?: Hatch
  readonly stroke?: string
  /** In pixels, whatever the zoom. */
  readonly width?: number
  readonly dashed?: boolean
}

/** Where a label goes, and the room that it has there. */
export interface Spot {
  readonly at: Point
  readonly width: Length
  readonly height: Length
}

/** A plan is a list of marks, which the window paints on its canvas and a document writes as SVG. */
export type Mark =
  | ({ readonly kind: 'area'; readonly rings: readonly Outline[] } & Paint)
  | ({ readonly kind: 'line'; readonly points: readonly Point[] } & Paint)
  | ({ readonly kind: 'dot'; readonly at: Point; readonly radius: number } & Paint)
  | ({
      readonly kind: 'label'
      /** The first is bold. The last ones are dropped where there is no room. */
      readonly lines: readonly string[]
      readonly colour: string
      readonly halo?: string
      readonly align?: 'left'
      /** In pixels; where absent, the size grows with the zoom. */
      readonly largest?: number
      /** Not bold, and left out of an overview. */
      readonly faint?: boolean
    } & Spot)

export type LabelMark = Extract<Mark, { kind: 'label' }>

export const HATCH_TILE = 8

/** SVG path data for one tile of each hatch, relative to the tile's corner. */
export const HATCH_PATHS: Record<Hatch, string> = {
  diagonal: 'm0 8l8-8',
  backward: 'l8 8',
  dots: 'm1.3 2h1.4m-.7-.7v1.4m3.3 3.3h1.4m-.7-.7v1.4',
  level: 'm0 4h8',
  upright: 'm4 0v8',
  cross: 'm0 4h8m-4-4v8',
}

const TEXT_HEIGHT: Length = 1200
export const LINE_HEIGHT = 1.2
/** The mean width of a character, as a part of its height. */
const CHARACTER_WIDTH = 0.63

/** The lines of a label that fit at this scale in pixels per millimetre, and their size. */
export function fitLabel(
  { lines, width, height, largest, faint }: LabelMark,
  scale: number,
  smallest: number,
): { lines: readonly string[]; size: number } | null {
  if (faint && TEXT_HEIGHT * scale < smallest * 1.25) return null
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
