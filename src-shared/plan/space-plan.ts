// One space, drawn large, with its sizes, its windows and its doors, and a little of what lies round it.
import { turningCorners } from '../building/corners'
import { doorsOf } from '../building/doors'
import { counterClockwise, distance, leftOf, nearestWall, shifted, wallsOf, type Segment } from '../building/geometry'
import { outerWindowsOf, tiltOf, turned, turnedBox } from '../building/orientation'
import type { Shaft } from '../building/setup'
import type { Space } from '../building/space'
import type { Length } from '../basics/units'
import type { Words } from '../messages'
import type { Subject } from './arrangement'
import { doorMark, groundMarks, lotWallMarks, ringsOf, windowMark } from './floor-marks'
import { layOutPlan, type Frame, type PlanLayout } from './layout'
import type { Mark } from './marks'
import { DOOR, INK, NEIGHBOUR_FILL, SPACE_FILL, WALL } from './palette'
import { roomNameMarks, shaftSymbolMarks } from './readers-plan'

/** A corner that lies this near to the line between its neighbours is none: two lots meet there in a straight wall. */
const STRAIGHT: Length = 30
const ARROW: Length = 500
const SHAFT_SIDE: Length = 600
/** The surroundings that are shown, as a part of the root of the space's area, and at the least. */
const MARGIN = { part: 0.16, least: 1700 }

/** With more walls, as between piers or along a curve, their lengths say nothing of the room. */
const MOST_MEASURED_WALLS = 10

function marginOf({ area }: Space): Length {
  return Math.max(MARGIN.least, MARGIN.part * 100 * Math.sqrt(area))
}

/** A dimension line below a space and one to its left, with its whole length and width. */
function overallMarks(space: Space, { metres }: Words): Mark[] {
  const tilt = tiltOf(space.floor)
  const { left, right, bottom, top } = turnedBox(ringsOf(space).flat(), -tilt)
  const gap = marginOf(space) / 3
  const lines: Segment[] = [
    [
      [left, bottom - gap],
      [right, bottom - gap],
    ],
    [
      [left - gap, top],
      [left - gap, bottom],
    ],
  ]
  return lines.flatMap(([from, to]): Mark[] => {
    const wall: Segment = [turned(from, tilt), turned(to, tilt)]
    const ticks = wall.map((end) => [-1, 1].map((side) => shifted(end, leftOf(wall), (side * gap) / 4)))
    return [
      ...[wall, ...ticks].map((points): Mark => ({ kind: 'line', points, stroke: INK })),
      { kind: 'measure', wall, text: metres(distance(...wall)) },
    ]
  })
}

function measureMarks(space: Space, words: Words): Mark[] {
  const walls = ringsOf(space).flatMap((ring) => wallsOf(counterClockwise(turningCorners(ring, STRAIGHT))))
  if (walls.length > MOST_MEASURED_WALLS) return overallMarks(space, words)
  const longestFirst = walls.sort((a, b) => distance(...b) - distance(...a))
  return longestFirst.map((wall) => ({ kind: 'measure', wall, text: words.metres(distance(...wall)) }))
}

/** Each door, with an arrow that points in. */
function wayInMarks(space: Space): Mark[] {
  return doorsOf(space).flatMap(({ lot, at }): Mark[] => {
    const inward = leftOf(nearestWall(counterClockwise(lot.outline), at))
    const tip = shifted(at, inward, -0.4 * ARROW)
    const base = shifted(tip, inward, -ARROW)
    const wings = [-0.6, 0.6].map((side) => shifted(base, [inward[1], -inward[0]], side * ARROW))
    return [doorMark(lot.outline, at, DOOR, 6), { kind: 'area', rings: [[tip, ...wings]], fill: DOOR, isSymbol: true }]
  })
}

function spaceMarks(space: Space, shafts: readonly Shaft[], words: Words): Mark[] {
  const { floor, lots } = space
  const rings = ringsOf(space)
  return [
    ...groundMarks(floor, () => NEIGHBOUR_FILL),
    ...lotWallMarks(
      floor.lots.filter((lot) => !lots.includes(lot)),
      WALL,
    ),
    { kind: 'area', rings, fill: SPACE_FILL, stroke: INK, width: 4 },
    // These lines are not seen. They keep the measures off the walls.
    ...rings.flatMap(wallsOf).map((points): Mark => ({ kind: 'line', points, width: 4, isSymbol: true })),
    ...outerWindowsOf(space).map(({ window }) => windowMark(window, 6)),
    ...wayInMarks(space),
    ...shafts.flatMap((shaft) => shaftSymbolMarks(shaft, SHAFT_SIDE)),
    ...measureMarks(space, words),
    { kind: 'name', rank: 'space', rings, wordings: [[words.area(space.area)]] },
    ...roomNameMarks(floor, words),
  ]
}

export function layOutSpace(space: Space, shafts: readonly Shaft[], frame: Frame, words: Words): PlanLayout {
  const subject: Subject = {
    corners: ringsOf(space).flat(),
    tilt: tiltOf(space.floor),
    wholes: [],
    margin: marginOf(space),
  }
  return layOutPlan(subject, spaceMarks(space, shafts, words), frame, words)
}
