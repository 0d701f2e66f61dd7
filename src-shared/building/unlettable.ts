import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import { groupBy, minBy, sum, unique } from '../basics/lists'
import { windowNeeded, type Building, type Lot } from './building'
import { doorsNeeded, type Space } from './space'
import { unlettableLots } from './valid-spaces'

/** What keeps a lot out of every valid space, in the order in which staff best mend it. */
const LACKS = ['tooLarge', 'size', 'shaft', 'doors', 'windows'] as const
export type Lack = (typeof LACKS)[number]

/** How many sets of lots are grown, for all lots together and for each. */
const MOST_GROWN = { all: 20_000, each: 100 }

/** For each rule of a valid space, by what fraction these lots fall short of it. */
function shortfalls(building: Building, lots: readonly Lot[]): [Lack, number][] {
  const area = sum(lots, (lot) => lot.area)
  const shortfall = (has: number, needed: number): number => (has >= needed ? 0 : 1 - has / needed)
  return [
    ['size', shortfall(area, building.spaceArea.min)],
    [
      'doors',
      shortfall(
        sum(lots, (lot) => lot.plan.doors.length),
        doorsNeeded(building, area),
      ),
    ],
    [
      'windows',
      shortfall(
        sum(lots, (lot) => lot.windowLength),
        windowNeeded(area, building.setup.spaceRules.windowPerM2),
      ),
    ],
    ['shaft', Number(lots.every((lot) => lot.shafts.length === 0))],
  ]
}

/**
 * What is lacking in the set of lots round this lot that comes nearest to a valid space. The nearest set is grown
 * first.
 */
function lacksAround(building: Building, lot: Lot, tries: number): Lack[] {
  const { max } = building.spaceArea
  if (lot.area > max) return ['tooLarge']
  const setOf = (lots: readonly Lot[]): { lots: readonly Lot[]; lacks: Lack[]; distance: number } => {
    const unmet = shortfalls(building, lots).filter(([, part]) => part > 0)
    // Too small a set is the furthest off: no door, window or shaft can mend it.
    const distance = sum(unmet, ([lack, part]) => (lack === 'size' ? 10 : 1) * (1 + part))
    return { lots, lacks: unmet.map(([lack]) => lack), distance }
  }
  let nearest = setOf([lot])
  const open = new Set([nearest])
  const seen = new Set<string>()
  for (let triesLeft = tries; triesLeft > 0 && open.size > 0; triesLeft--) {
    const from = assertDefined(minBy(open, ({ distance }) => distance))
    open.delete(from)
    const areaLeft = max - sum(from.lots, ({ area }) => area)
    for (const next of unique(from.lots.flatMap((each) => [...each.neighbours()]))) {
      const lots = [...from.lots, next]
      const key = joinIds(lots.map(({ id }) => id).sort())
      if (next.isOccupied || next.area > areaLeft || from.lots.includes(next) || seen.has(key)) continue
      const grown = setOf(lots)
      seen.add(key)
      open.add(grown)
      if (grown.distance < nearest.distance) nearest = grown
    }
  }
  return nearest.lacks.includes('size') ? ['size'] : nearest.lacks
}

/** The lots that are in no valid space, each under the first thing that it lacks, and in that order. */
export function lotsByLack(building: Building, spaces: readonly Space[]): [Lack, Lot[]][] {
  const lots = unlettableLots(building, spaces)
  const tries = Math.min(MOST_GROWN.each, Math.ceil(MOST_GROWN.all / lots.length))
  const byLack = groupBy(lots, (lot) => minBy(lacksAround(building, lot, tries), (lack) => LACKS.indexOf(lack)))
  return LACKS.flatMap((lack): [Lack, Lot[]][] => {
    const lackingLots = byLack.get(lack)
    return lackingLots ? [[lack, lackingLots]] : []
  })
}
