import { minBy } from '@shared/basics/lists'
import { regionMinus } from '@shared/building/clipping'
import {
  areaOf,
  distanceTo,
  isSimple,
  nearestOn,
  nearestWall,
  shifted,
  type Outline,
  type Region,
} from '@shared/building/geometry'
import { aroundLines, coverOf, simplified } from './topology'

/**
 * A lot's outline cannot have holes. So an outline that lies round other rooms is cut open toward each, by a slit too
 * thin to see.
 */
export function withSlitsTo(outline: Outline, inner: readonly Outline[]): Outline {
  let ring = outline
  for (const hole of inner) {
    const from = minBy(hole, (corner) => distanceTo(nearestWall(ring, corner), corner))
    if (!from) continue
    const slit = aroundLines([[from, shifted(nearestOn(nearestWall(ring, from), from), [0.01, 0.01])]], 3)
    const cut = coverOf([hole, ...slit.map(([outerRing = []]) => outerRing)]).reduce(
      (regions, [outerRing = []]) => regions.flatMap((region) => regionMinus(region, [outerRing])),
      [[ring]] as Region[],
    )
    const next = simplified(minBy(cut, ([outer = []]) => -areaOf(outer))?.[0] ?? ring)
    if (isSimple(next)) ring = next
  }
  return ring
}
