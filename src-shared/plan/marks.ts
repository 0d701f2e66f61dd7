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
  | ({
      readonly kind: 'area'
      readonly rings: readonly Outline[]
      /** The area lies under the lots, so labels may cover it. */
      readonly isGround?: boolean
    } & Paint)
  | ({ readonly kind: 'line'; readonly points: readonly Point[] } & Paint)
  | ({ readonly kind: 'dot'; readonly at: Point; readonly radius: number } & Paint)
  | ({
      readonly kind: 'label'
      /** The first line is bold. The last lines are dropped where there is no room. */
      readonly lines: readonly string[]
      readonly colour: string
      readonly halo?: string
      readonly align?: 'left'
      /** In pixels; where absent, the size grows with the zoom. */
      readonly largest?: number
      /** Not bold, and left out of an overview. */
      readonly faint?: boolean
      /** Never left out: where it does not fit, it goes beside its place with a leader line. */
      readonly needed?: boolean
      /** A larger spot, which is used where more lines fit in it. */
      readonly wider?: Spot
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
