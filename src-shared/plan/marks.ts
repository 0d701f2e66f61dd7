import type { Length } from '../basics/units'
import type { Outline, Point, Segment } from '../building/geometry'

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

interface Shape extends Paint {
  /** No name or measure may touch a symbol. */
  readonly isSymbol?: boolean
}

/** The kinds of name on a plan, the most important first. */
export const NAME_RANKS = ['space', 'lot', 'room', 'shaft'] as const

/** A name that finds its own place, as on a map: inside its rings, or beside them if it is a shaft's. */
export interface NameMark {
  readonly kind: 'name'
  readonly rank: (typeof NAME_RANKS)[number]
  readonly rings: readonly Outline[]
  /** The ways to write it, each as lines, the fullest first. */
  readonly wordings: readonly (readonly string[])[]
  /** The lines that a reader must be able to find. Where they do not fit, they are listed beside the plan. */
  readonly needed?: readonly string[]
}

/** A plan is a list of marks, which the window paints on its canvas and a document writes as SVG. */
export type Mark =
  | ({ readonly kind: 'area'; readonly rings: readonly Outline[] } & Shape)
  | ({ readonly kind: 'line'; readonly points: readonly Point[] } & Shape)
  | NameMark
  /** The length of a wall. It is written to the right of the wall's direction if there is room. */
  | { readonly kind: 'measure'; readonly wall: Segment; readonly text: string }
  | ({ readonly kind: 'dot'; readonly at: Point; readonly radius: number } & Paint)
  /** A text of the working drawing, which stays at its spot and shrinks to fit. */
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
