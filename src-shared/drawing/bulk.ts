import { idKey, sameId } from '../basics/ids'
import { minBy, linkedGroups } from '../basics/lists'
import type { Area, Length } from '../basics/units'
import { lotArea, wallGapOf } from '../building/building'
import { boxOf, nearbyPairs } from '../building/geometry'
import { areNeighbours, sharedWall } from '../building/neighbours'
import type { LotPlan, Setup } from '../building/setup'
import { haveSameRules } from './lot-rules'
import { floorOf, withFloor, type OnFloor } from './lots'
import { mergeLots } from './split-merge'

function neighboursAmong(setup: Setup, lots: readonly LotPlan[]): [LotPlan, LotPlan][] {
  const gap = wallGapOf(setup)
  return nearbyPairs(lots, gap).filter(([a, b]) =>
    areNeighbours(a.outline, b.outline, gap, setup.spaceRules.minSharedWall),
  )
}

/** Makes a wing of each group of lots that hang together. A wing keeps its rescue capacity if it keeps its letter. */
export function withSuggestedWings(on: OnFloor): Setup {
  const { lots, wings: oldWings } = floorOf(on)
  const groups = linkedGroups(lots, neighboursAmong(on.setup, lots))
    .map((wingLots) => ({ wingLots, box: boxOf(wingLots.flatMap(({ outline }) => outline)) }))
    .sort((a, b) => b.box.top - a.box.top || a.box.left - b.box.left)
  const letter = (i: number): string => String.fromCharCode(65 + (i % 26)) + (i < 26 ? '' : Math.floor(i / 26) + 1)
  const wingOf = new Map(groups.flatMap(({ wingLots }, i) => wingLots.map((lot) => [lot, letter(i)] as const)))
  const wings = groups.map((_, i) => oldWings.find(({ id }) => sameId(id, letter(i))) ?? { id: letter(i) })
  return groups.length === 0
    ? on.setup
    : withFloor(on, { wings, lots: lots.map((lot) => ({ ...lot, wing: wingOf.get(lot) ?? lot.wing })) })
}

/** Joins neighbours of one wing into lots of at most `largest`: the smallest lot first, across its longest wall. */
export function withSmallLotsMerged(original: Setup, largest: Area): Setup {
  let setup = original
  const occupied = new Set(original.occupied?.flatMap(({ lots }) => lots.map(idKey)))
  for (const floor of original.floors.keys()) {
    const triedLots = new Set<LotPlan>()
    for (;;) {
      const { lots, separated = [] } = floorOf({ setup, floor })
      const free = lots.filter(({ id }) => !occupied.has(idKey(id)))
      const smallLot = minBy(
        free.filter((lot) => !triedLots.has(lot)),
        lotArea,
        largest,
      )
      if (!smallLot) break
      triedLots.add(smallLot)
      const fits = (lot: LotPlan): boolean =>
        lot !== smallLot &&
        lot.wing === smallLot.wing &&
        haveSameRules(lot, smallLot) &&
        lotArea(lot) + lotArea(smallLot) <= largest &&
        !separated.some((pair) => pair.includes(lot.id) && pair.includes(smallLot.id))
      const sharedLength = (lot: LotPlan): Length => sharedWall(smallLot.outline, lot.outline, wallGapOf(setup))
      const partners = free
        .filter((lot) => fits(lot) && neighboursAmong(setup, [lot, smallLot]).length > 0)
        .sort((a, b) => sharedLength(b) - sharedLength(a))
      for (const partner of partners) {
        const merged = mergeLots({ setup, floor, lots: [partner, smallLot].map((lot) => lots.indexOf(lot)) })
        if (!merged.ok) continue
        setup = merged.value
        break
      }
    }
  }
  return setup
}
