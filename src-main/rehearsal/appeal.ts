// What every simulated tenant likes in a space, whatever its size and place: daylight, and a compact shape.
import { memoized, sum } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import type { Building, Lot } from '@shared/building/building'
import { distance, pointAt, turn, wallsOf, type Point } from '@shared/building/geometry'
import type { Space } from '@shared/building/space'

/** A lot without a window is worth this part less than one with ample daylight. */
const COST_OF_DARKNESS = 0.3
/** In millimetres of window for each m². */
const AMPLE_WINDOW = 200
/** An endless strip would be worth this part less than a square. */
const COST_OF_SPRAWL = 0.2

/** A lot's area, less what it lacks in daylight. In a drawing without any window, daylight plays no part. */
export const lotWorthIn = memoized((building: Building) => {
  const areWindowsDrawn = building.lots.all.some(({ windowLength }) => windowLength > 0)
  return ({ windowLength, area }: Lot): number => {
    const light = Math.min(1, Math.sqrt(windowLength / fromHundredths(area) / AMPLE_WINDOW))
    return areWindowsDrawn ? area * (1 - COST_OF_DARKNESS * (1 - light)) : area
  }
})

/** A shape as a weight: its size in mm², its centre, and the mean squared distance of its points from that centre. */
interface Mass {
  readonly size: number
  readonly centre: Point
  readonly spread: number
}

function combined(parts: readonly Mass[]): Mass {
  const size = sum(parts, (part) => part.size)
  const meanOf = (measure: (part: Mass) => number): number => sum(parts, (part) => part.size * measure(part)) / size
  const centre: Point = [meanOf((part) => part.centre[0]), meanOf((part) => part.centre[1])]
  return { size, centre, spread: meanOf((part) => part.spread + distance(part.centre, centre) ** 2) }
}

/** The sum of the triangles from one corner to each wall. Those that lie outside the lot have a negative size. */
const massOf = memoized(({ outline }: Lot): Mass => {
  const [corner = [0, 0]] = outline
  const mass = combined(
    wallsOf(outline).map(([a, b]) => ({
      size: turn(corner, a, b) / 2,
      centre: pointAt([corner, pointAt([a, b], 0.5)], 2 / 3),
      spread: (distance(corner, a) ** 2 + distance(a, b) ** 2 + distance(b, corner) ** 2) / 36,
    })),
  )
  return { ...mass, size: Math.abs(mass.size) }
})

/** 1 for a square, 0.8 for a rectangle of 2 by 1, and less for a longer or more crooked shape. */
export function compactnessOf({ lots }: Space): number {
  const { size, spread } = combined(lots.map(massOf))
  return Math.min(1, size / 6 / spread)
}

/** What a space is worth, as a part of what a square one with ample daylight is. */
export const appealIn = memoized((building: Building) => {
  const lotWorth = lotWorthIn(building)
  return memoized(
    (space: Space): number =>
      (sum(space.lots, lotWorth) / space.area) * (1 - COST_OF_SPRAWL * (1 - compactnessOf(space))),
  )
})
