import type { Pointer } from '@renderer/plan/Canvas'
import { minBy } from '@shared/basics/lists'
import {
  contains,
  distance,
  distanceTo,
  nearestWall,
  rounded,
  type Outline,
  type Point,
} from '@shared/building/geometry'
import { mayServe } from '@shared/drawing/buildings'
import { floorBelow } from '@shared/drawing/floors'
import { floorOf, type PickedLots } from '@shared/drawing/lots'
import { REACH_PIXELS, snap, type Snap } from '@shared/drawing/snap'
import { wallAt, type Handle } from '@shared/drawing/walls'
import { SHAFT_SIDE } from '@shared/plan/floor-marks'
import type { PlanElement } from '../setup/editor-state'

export type Hit = PlanElement | ({ readonly kind: 'wall' } & Handle) | { readonly kind: 'lot'; readonly lot: number }

/** A wall or a window is hit within this many pixels, whatever the zoom. */
const THIN_PIXELS = 5

function commonAt(picked: PickedLots, at: Point): Hit | null {
  const index = floorOf(picked).common?.findLastIndex(({ outline }) => contains(outline, at)) ?? -1
  return index < 0 ? null : { kind: 'common', index }
}

/** What is under the pointer: the smallest kind of thing first. */
export function hitAt(picked: PickedLots, { at, pixel }: Pointer): Hit | null {
  const { lots } = floorOf(picked)
  const reach = THIN_PIXELS * pixel
  const nearest = <T extends Hit>(options: [T, number][], within = reach): T | undefined =>
    minBy(options, ([, gap]) => gap, within)?.[0]
  const overLots = <T extends Hit>(list: (lot: (typeof lots)[number], i: number) => [T, number][]): [T, number][] =>
    lots.flatMap(list)
  const containingLot = lots.findLastIndex(({ outline }) => contains(outline, at))
  const singleLot = picked.lots.length === 1 ? picked.lots[0] : undefined
  return (
    nearest(
      overLots(({ outline }, lot) =>
        lot === singleLot ? outline.map((corner, index) => [{ kind: 'corner', lot, index }, distance(corner, at)]) : [],
      ),
      1.5 * reach,
    ) ??
    nearest(
      picked.setup.shafts.map((shaft, index) => [
        { kind: 'shaft', index },
        mayServe(picked.setup, shaft, floorOf(picked)) ? distance(shaft.at, at) : Infinity,
      ]),
      Math.max(reach, SHAFT_SIDE * 0.6),
    ) ??
    nearest(
      overLots(({ doors }, lot) => doors.map((door, index) => [{ kind: 'doors', lot, index }, distance(door, at)])),
      Math.max(reach, 450),
    ) ??
    nearest(
      overLots(({ windows }, lot) =>
        windows.map((window, index) => [{ kind: 'windows', lot, index }, distanceTo(window, at)]),
      ),
    ) ??
    nearest(
      overLots(({ outline }, lot) =>
        outline.map((_, corner) => [{ kind: 'wall', lot, corner }, distanceTo(wallAt(outline, corner), at)]),
      ),
    ) ??
    (containingLot < 0 ? commonAt(picked, at) : { kind: 'lot', lot: containingLot })
  )
}

/** The lot on whose wall a door or window at this point belongs. Between two lots, that is the one the pointer is in. */
export function lotWithWallAt(
  picked: Omit<PickedLots, 'lots'>,
  { at, pixel }: Pick<Pointer, 'at' | 'pixel'>,
): number | undefined {
  const { lots } = floorOf(picked)
  const gap = (outline: Outline): number => distanceTo(nearestWall(outline, at), at) - (contains(outline, at) ? 1 : 0)
  return minBy(lots.keys(), (i) => gap(lots[i]?.outline ?? []), Math.max(3 * REACH_PIXELS * pixel, 600))
}

/** Snaps to this floor's common areas and unselected lots, and to the floor below. Alt turns snapping off. */
export function snapped(
  picked: PickedLots,
  { at, pixel, alt }: Pointer,
  from?: Point,
  moreOutlines: readonly Outline[] = [],
): Snap {
  if (alt) return { at: rounded(at), kind: 'free' }
  const lots = [
    ...floorOf(picked).lots.filter((_, i) => !picked.lots.includes(i)),
    ...(floorOf(picked).common ?? []),
    ...(floorBelow(picked)?.lots ?? []),
  ]
  return snap(at, [...moreOutlines, ...lots.map(({ outline }) => outline)], pixel, from)
}
