import { assertDefined } from '../basics/assert'
import { groupBy } from '../basics/lists'
import type { Length } from '../basics/units'
import { wallGapOf } from '../building/building'
import {
  along,
  crossing,
  distance,
  isSimple,
  leftOf,
  rounded,
  samePoint,
  shifted,
  signedArea,
  turn,
  type Outline,
  type Point,
  type Segment,
} from '../building/geometry'
import type { LotPlan, Setup } from '../building/setup'
import { changeLots, floorOf, withShaftsUpdated, type OnFloor } from './lots'
import { distributeOpenings, withCorners } from './openings'

/** A corner of a lot, or the wall that starts there, by position. */
export interface Handle {
  readonly lot: number
  readonly corner: number
}

export function wallAt(outline: Outline, corner: number): Segment {
  return [assertDefined(outline.at(corner % outline.length)), assertDefined(outline.at((corner + 1) % outline.length))]
}

function keepsShape(before: Outline, after: Outline): boolean {
  return !isSimple(before) || (isSimple(after) && Math.sign(signedArea(before)) === Math.sign(signedArea(after)))
}

/** The walls that must move together with this one: those that share a stretch with it, and with those in turn. */
export function runOf(on: OnFloor, { lot, corner }: Handle): Handle[] {
  const { lots } = floorOf(on)
  const wall = wallAt(assertDefined(lots[lot]).outline, corner)
  const length = distance(...wall)
  const reach = wallGapOf(on.setup) + 2
  const inLine = lots.flatMap(({ outline }, i) =>
    [...outline.keys()].flatMap((j) => {
      const ends = wallAt(outline, j)
      if (ends.some((end) => Math.abs(turn(...wall, end)) / length > reach)) return []
      const [from = 0, to = 0] = ends.map((end) => along(wall, end) * length).sort((a, b) => a - b)
      return to - from > distance(...ends) / 2 ? { lot: i, corner: j, from, to } : []
    }),
  )
  const run = new Set(inLine.filter((each) => each.lot === lot && each.corner === corner))
  for (const member of run) {
    for (const other of inLine)
      if (Math.min(member.to, other.to) - Math.max(member.from, other.from) > (other.lot === member.lot ? -1 : 2))
        run.add(other)
  }
  return [...run]
}

function pushed(outline: Outline, walls: ReadonlySet<number>, push: Point): Outline {
  return outline.map((corner, i) => {
    const previous = (i + outline.length - 1) % outline.length
    if (!walls.has(i) && !walls.has(previous)) return corner
    const [moving, resting] = (walls.has(i) ? [i, previous] : [previous, i]).map((at) => wallAt(outline, at)) as [
      Segment,
      Segment,
    ]
    // The corner slides along the wall that stays, so that a slanting facade stays straight.
    const slid = samePoint(...resting) ? null : crossing(resting, [shifted(moving[0], push), shifted(moving[1], push)])
    return rounded(slid ?? shifted(corner, push))
  })
}

/** Moves a run of walls sideways, to the left of its first. Null where a lot would fold over. */
export function pushWalls(on: OnFloor, run: readonly Handle[], by: Length): Setup | null {
  const { lots } = floorOf(on)
  const first = assertDefined(run[0])
  const push = shifted([0, 0], leftOf(wallAt(assertDefined(lots[first.lot]).outline, first.corner)), by)
  const changes = [...groupBy(run, ({ lot }) => lot)].map(([at, handles]) => {
    const lot = assertDefined(lots[at])
    const walls = new Set(handles.map(({ corner }) => corner))
    return { at, lot, walls, moved: withCorners(lot, pushed(lot.outline, walls, push), (wall) => walls.has(wall)) }
  })
  if (!changes.every(({ lot, moved }) => keepsShape(lot.outline, moved.outline))) return null
  // A door or window on a wall that does not move stays where it is, and may so pass to the neighbour.
  const outlines = changes.map(({ moved }) => moved.outline)
  const openings = distributeOpenings(
    changes.map(({ lot, moved }) => ({ ...moved, outline: lot.outline })),
    outlines,
  )
  const next = new Map(
    changes.map(({ at, lot, moved }, i): [number, LotPlan] => [
      at,
      withShaftsUpdated(on, lot.outline, { ...moved, ...openings[i] }),
    ]),
  )
  return changeLots({ ...on, lots: [...next.keys()] }, (_, at) => assertDefined(next.get(at)))
}

/** Moves a corner in every lot that has one there. Null where a lot would cross itself. */
export function moveCorner(on: OnFloor, from: Point, to: Point): Setup | null {
  const { lots } = floorOf(on)
  const moved = ({ outline }: LotPlan): Outline => outline.map((corner) => (samePoint(corner, from) ? to : corner))
  const lotsAtCorner = [...lots.keys()].filter((at) => lots[at]?.outline.some((corner) => samePoint(corner, from)))
  if (!lotsAtCorner.every((at) => keepsShape(assertDefined(lots[at]).outline, moved(assertDefined(lots[at])))))
    return null
  return changeLots({ ...on, lots: lotsAtCorner }, (lot) =>
    withShaftsUpdated(on, lot.outline, withCorners(lot, moved(lot))),
  )
}

/** Adds a corner on the wall that starts at the handle, or with no point removes the handle's corner. */
export function changeCorners(on: OnFloor, { lot: at, corner }: Handle, added: Point | null): Setup | null {
  const lot = assertDefined(floorOf(on).lots[at])
  const outline = added ? lot.outline.toSpliced(corner + 1, 0, added) : lot.outline.toSpliced(corner, 1)
  if (outline.length < 3 || !keepsShape(lot.outline, outline)) return null
  return changeLots({ ...on, lots: [at] }, () => ({ ...lot, ...distributeOpenings([lot], [outline])[0], outline }))
}
