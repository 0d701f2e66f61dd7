import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import type { Building, Lot } from '@shared/building/building'
import { lotListInWords, placeOfLots, unlettableFindings, type Finding } from '@shared/building/findings'
import { indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts, lotsAt, setOf, spaceAt, type FloorLayout } from '@shared/building/layout'
import { divisionOfLots, isTooIntricate } from '@shared/building/placeable'
import { connectedParts, spaceFault, spaceOf } from '@shared/building/space'
import { unlettableLots, wholeFloorOf } from '@shared/building/valid-spaces'
import { message, type Message } from '@shared/messages'
import { maximise } from '../solver/highs/maximise'
import type { SearchLimits } from '../solver/model/search-limits'

/** The lots that stay outside the division that covers the most lots; none where the search ran out of time. */
function leftOverLots(floor: FloorLayout, part: readonly Lot[], searchLimits: SearchLimits): Lot[] {
  const partPositions = new Set(setOf(floor, part))
  const sets = indivisibleSets(floor.layout).filter((set) => set.every((lot) => partPositions.has(lot)))
  const program = {
    rows: floor.lots.map(() => ({ min: -Infinity, max: 1 })),
    columns: sets.map((rows) => ({ rows, amounts: rows.map(() => 1) })),
  }
  const sizes = sets.map(({ length }) => length)
  const { choice, proven } = maximise(program, sizes, searchLimits, { start: [] })
  const coveredLots = new Set(choice?.flatMap((column) => lotsAt(floor, assertDefined(sets[column]))))
  return proven ? part.filter((lot) => !coveredLots.has(lot)) : []
}

/** Which lots the best division leaves over, and why they are no space. */
function leftOverFinding(
  building: Building,
  problem: Message,
  part: readonly Lot[],
  uncoveredLots: readonly Lot[],
): Omit<Finding, 'level'> {
  const [group] = connectedParts(uncoveredLots)
  const lots = group && spaceOf(building, group).area > building.spaceArea.max ? group.slice(0, 1) : group
  const reason = lots && spaceFault(building, spaceOf(building, lots))
  if (!reason) return { text: problem, place: placeOfLots(building, part) }
  const values = { problem, lots: lotListInWords(lots), reason }
  return {
    text: message(lots.length === 1 ? 'ready.leftOver' : 'ready.leftOvers', values),
    place: placeOfLots(building, lots),
  }
}

/**
 * The parts of floors that cannot be divided into valid spaces. Every lot must be in some valid space, if only that of
 * its whole floor.
 */
export function divisionFindings(building: Building, searchLimits: SearchLimits): Finding[] {
  const floors = [...floorLayouts(building).values()]
  const spaces = floors.flatMap((floorLayout) =>
    indivisibleSets(floorLayout.layout).map((set) => spaceAt(building, floorLayout, set)),
  )
  const strandedLots = new Set(unlettableLots(building, spaces))
  const strandedFindings = unlettableFindings(building, spaces).map((finding): Finding => ({
    ...finding,
    level: 'warning',
  }))
  const partFindings = floors.flatMap((floorLayout) =>
    connectedParts(floorLayout.floor.freeLots)
      // A part with a stranded lot is skipped, since the finding about that lot already gives the cause.
      .filter((part) => !part.some((lot) => strandedLots.has(lot)) && divisionOfLots(floorLayout, part) === null)
      .map((part): Finding => {
        const where = { wings: unique(part.map((lot) => lot.plan.wing)), floor: floorLayout.floor.label }
        const canBeLetWhole = wholeFloorOf(building, floorLayout.floor) !== null
        const problem = message(canBeLetWhole ? 'ready.wholeFloorOnly' : 'ready.indivisible', where)
        const level = canBeLetWhole ? 'warning' : 'error'
        return { level, ...leftOverFinding(building, problem, part, leftOverLots(floorLayout, part, searchLimits)) }
      }),
  )
  return [...strandedFindings, ...partFindings]
}

/** The first floor on which it takes too long to find out which spaces can win. */
export function intricacyFindings(building: Building): Finding[] {
  const floorLayout = [...floorLayouts(building).values()].find(({ layout }) => isTooIntricate(layout))
  if (!floorLayout) return []
  const place = { floor: building.floors.indexOf(floorLayout.floor), lots: [] }
  return [
    {
      level: 'error',
      text: message('ready.tooIntricate', { floor: floorLayout.floor.label }),
      place,
      offersMerge: true,
    },
  ]
}
