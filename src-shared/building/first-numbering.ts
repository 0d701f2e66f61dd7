// The first releases gave a space a number where their search for a division ran out of steps, though it could not be
// placed. That search is kept here, step for step, only to tell whether their papers have other numbers than ours.
import { assertDefined } from '../basics/assert'
import { groupBy, minBy, memoized, unique } from '../basics/lists'
import type { Building, Lot } from './building'
import { divide } from './divisions'
import { layoutsOf } from './layout'
import { isPlaceable } from './placeable-list'
import { connectedParts, type Space } from './space'
import { spacesOf } from './valid-spaces'

/** A try is one look at a space whose first lot is the first free one. */
const TRIES_FOR_ALL_DIVISIONS = 100_000
const STEPS_FOR_A_SPACE = 200_000
/** After this many steps for the whole building the numbers are taken to have moved, which at worst costs a reprint. */
const STEPS_IN_ALL = 30_000_000

type Division = readonly Space[]

class FirstReleaseSearch {
  stepsTaken = 0
  private stepsLeft = 0
  private readonly byLot = new Map<Lot, Space[]>()

  constructor(spaces: readonly Space[]) {
    const pairs = spaces.flatMap((space) => space.lots.map((lot) => ({ lot, space })))
    for (const [lot, lotPairs] of groupBy(pairs, (pair) => pair.lot))
      this.byLot.set(
        lot,
        lotPairs.map(({ space }) => space),
      )
  }

  within(lots: readonly Lot[]): Space[] {
    const lotSet = new Set(lots)
    return unique(lots.flatMap((lot) => this.byLot.get(lot) ?? [])).filter((space) =>
      space.lots.every((lot) => lotSet.has(lot)),
    )
  }

  private divisionOf(lots: readonly Lot[]): Division | null | 'gaveUp' {
    const free = new Set(lots)
    const chosen: Space[] = []
    const fits = (space: Space): boolean => {
      this.stepsLeft--
      this.stepsTaken++
      return space.lots.every((lot) => free.has(lot))
    }
    const cover = (near: readonly Lot[]): boolean => {
      const [first] = free
      if (!first) return true
      const tried = (near.length > 0 ? near : [first]).map((lot) => this.byLot.get(lot)?.filter(fits) ?? [])
      for (const space of minBy(tried, ({ length }) => length) ?? []) {
        if (this.stepsLeft < 0) return false
        chosen.push(space)
        for (const lot of space.lots) free.delete(lot)
        if (cover(unique(space.lots.flatMap((lot) => [...lot.neighbours()])).filter((lot) => free.has(lot))))
          return true
        for (const lot of assertDefined(chosen.pop()).lots) free.add(lot)
      }
      return false
    }
    if (cover(lots)) return chosen
    return this.stepsLeft < 0 ? 'gaveUp' : null
  }

  private fitsInto(division: Division, space: Space): boolean {
    this.stepsLeft = STEPS_FOR_A_SPACE
    let reach = new Set(space.lots)
    for (let disturbed = 0; ;) {
      const parts = division.filter(({ lots }) => lots.some((lot) => reach.has(lot)))
      if (parts.length === disturbed) return false
      disturbed = parts.length
      const lots = parts.flatMap((part) => part.lots)
      if (this.divisionOf(lots.filter((lot) => !space.lots.includes(lot)))) return true
      reach = new Set(lots.flatMap((lot) => [lot, ...lot.neighbours()]))
    }
  }

  /**
   * A test of whether the first releases numbered a space within these connected lots; null where they found no
   * division.
   */
  testFor(lots: readonly Lot[]): ((unplaceable: Space) => boolean) | null {
    // Where the first releases could list all divisions, their answer was exact.
    const usedSpaces = divide(lots, this.within(lots), TRIES_FOR_ALL_DIVISIONS)?.steps.map(({ part }) => part)
    if (usedSpaces) {
      const numbered = new Set(usedSpaces)
      return (space) => numbered.has(space)
    }
    this.stepsLeft = 10 * STEPS_FOR_A_SPACE
    const division = this.divisionOf(lots)
    if (division === 'gaveUp') return () => true
    return division && ((space) => this.fitsInto(division, space))
  }
}

export const haveNumbersMoved = memoized((building: Building): boolean => {
  if (!layoutsOf(building).ok) return false
  const search = new FirstReleaseSearch(spacesOf(building))
  return building.floors.some((floor) => {
    const parts = connectedParts(floor.freeLots).map((lots) => ({ lots, test: search.testFor(lots) }))
    if (parts.some(({ test }) => !test)) return false
    return parts.some(({ lots, test }) =>
      search
        .within(lots)
        .some((space) => !isPlaceable(building, space) && (search.stepsTaken > STEPS_IN_ALL || test?.(space))),
    )
  })
})
