import { assertDefined } from '@shared/basics/assert'
import type { Floor } from '@shared/building/building'
import { boxOf, outlineOf, shifted, type Box, type Outline, type Point } from '@shared/building/geometry'
import { arrangementOf, type Arrangement } from '@shared/plan/arrangement'
import { subjectOf, type Overlay } from '@shared/plan/readers-plan'

export interface FloorGrid {
  readonly extent: Box
  /** Each floor, how it is arranged, how far it is then moved, and where its name goes. */
  readonly cells: readonly {
    readonly floor: Floor
    readonly arrangement: Arrangement
    readonly offset: Point
    readonly title: Point
  }[]
  /** The ground under each floor, which holds its wings together to the eye. */
  readonly plate: Outline
  readonly titleRoom: { readonly width: number; readonly height: number }
}

const LEAST_ASPECT = 1.2
/** More floors than this are drawn so small that their names need a wider gap. */
const MANY_FLOORS = 8

/** An arrangement with its top left corner at that of a box, since two buildings may be drawn far apart. */
function movedTo({ left, top }: Box, { angle, strips, extent }: Arrangement): Arrangement {
  const move: Point = [left - extent.left, top - extent.top]
  return {
    angle,
    strips: strips.map(({ box, offset }) => ({ box, offset: shifted(offset, move) })),
    extent: boxOf(outlineOf(extent).map((corner) => shifted(corner, move))),
  }
}

/** Floors side by side, in the grid that shows them largest. `aspect` is the frame's width over its height. */
export function floorGridOf(floors: readonly Floor[], overlay: Overlay, aspect: number): FloorGrid {
  // A floor is not turned upright for a narrow frame, so that it lies the same way on each of the staff's screens.
  const frame = { width: Math.max(LEAST_ASPECT, aspect), height: 1 }
  const arrangementFor = (floor: Floor): Arrangement =>
    arrangementOf(
      subjectOf(
        floor,
        overlay,
        floors.filter(({ plan }) => plan.building === floor.plan.building),
      ),
      frame,
    )
  const apart = floors.map((floor) => ({ floor, arrangement: arrangementFor(floor) }))
  const arranged = apart.map(({ floor, arrangement }) => ({
    floor,
    arrangement: movedTo(assertDefined(apart[0]).arrangement.extent, arrangement),
  }))
  const { left, right, bottom, top } = boxOf(arranged.flatMap(({ arrangement }) => outlineOf(arrangement.extent)))
  const gap = Math.max(right - left, top - bottom) * (floors.length > MANY_FLOORS ? 0.14 : 0.075)
  const width = right - left + gap
  const height = top - bottom + gap * 1.8
  const sizeWith = (columns: number): number =>
    Math.max((columns * width) / aspect, Math.ceil(floors.length / columns) * height)
  const columns = floors
    .map((_, i) => i + 1)
    .reduce((best, count) => (sizeWith(count) < sizeWith(best) ? count : best), 1)
  const cells = arranged.map((cell, i) => {
    const offset: Point = [(i % columns) * width, -Math.floor(i / columns) * height]
    return { ...cell, offset, title: [left, top + gap * 0.55] as const }
  })
  const corners = cells.flatMap(({ offset: [x, y] }): Point[] => [
    [left + x, bottom + y],
    [right + x, top + gap * 0.6 + y],
  ])
  const rim = gap * 0.3
  const plate = outlineOf({ left: left - rim, right: right + rim, bottom: bottom - rim, top: top + gap * 1.1 })
  return { extent: boxOf(corners), cells, plate, titleRoom: { width, height: gap * 1.3 } }
}
