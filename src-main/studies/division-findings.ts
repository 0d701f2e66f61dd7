import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import type { Building, Lot } from '@shared/building/building'
import { namesOf, placeOfLots, unlettableFindings, type Finding } from '@shared/building/findings'
import { indivisibleSets } from '@shared/building/indivisible'
import { floorLayouts, lotsAt, setOf, spaceAt, type FloorLayout } from '@shared/building/layout'
import { divisionOfLots, isTooIntricate } from '@shared/building/placeable'
import { connectedParts, spaceFault, spaceOf } from '@shared/building/space'
import { unlettableLots, wholeFloorOf } from '@shared/building/valid-spaces'
import { message, type Message } from '@shared/messages'
import { maximise } from '../solver/highs/maximise'
import type { SearchLimits } from '../solver/model/search-limits'

/** The lots that are left by the division that holds the most of them; none where the search ran out of time. */
function leftOver(floor: FloorLayout, part: readonly Lot[], searchLimits: SearchLimits): Lot[] {
  const own = new Set(setOf(floor, part))
  const sets = indivisibleSets(floor.layout).filter((set) => set.every((lot) => own.has(lot)))
  const program = {
    rows: floor.lots.map(() => ({ min: -Infinity, max: 1 })),
    columns: sets.map((rows) => ({ rows, amounts: rows.map(() => 1) })),
  }
  const sizes = sets.map(({ length }) => length)
  const { choice, proven } = maximise(program, sizes, searchLimits, { start: [] })
  const held = new Set(choice?.flatMap((column) => lotsAt(floor, assertDefined(sets[column]))))
  return proven ? part.filter((lot) => !held.has(lot)) : []
}

/** Which lots the best division leaves over, and why they are no space. */
function leftOverFinding(
  building: Building,
  problem: Message,
  part: readonly Lot[],
  left: readonly Lot[],
): Omit<Finding, 'level'> {
  const [group] = connectedParts(left)
  const lots = group && spaceOf(building, group).area > building.spaceArea.max ? group.slice(0, 1) : group
  const reason = lots && spaceFault(building, spaceOf(building, lots))
  if (!reason) return { text: problem, place: placeOfLots(building, part) }
  const values = { problem, lots: namesOf(lots), reason }
  return {
    text: message(lots.length === 1 ? 'ready.leftOver' : 'ready.leftOvers', values),
    place: placeOfLots(building, lots),
  }
}

/** For a building whose every lot is in some valid space, be it only its whole floor. */
export function divisionFindings(building: Building, searchLimits: SearchLimits): Finding[] {
  const floors = [...floorLayouts(building).values()]
  const spaces = floors.flatMap((own) => indivisibleSets(own.layout).map((set) => spaceAt(building, own, set)))
  const stranded = new Set(unlettableLots(building, spaces))
  const lacks = unlettableFindings(building, spaces).map((finding): Finding => ({ ...finding, level: 'warning' }))
  const parts = floors.flatMap((own) =>
    connectedParts(own.floor.freeLots)
      // What a stranded lot lacks is the first cause, and is said already.
      .filter((part) => !part.some((lot) => stranded.has(lot)) && divisionOfLots(own, part) === null)
      .map((part): Finding => {
        const where = { wings: unique(part.map((lot) => lot.plan.wing)), floor: own.floor.label }
        const asWhole = wholeFloorOf(building, own.floor) !== null
        const problem = message(asWhole ? 'ready.wholeFloorOnly' : 'ready.indivisible', where)
        const level = asWhole ? 'warning' : 'error'
        return { level, ...leftOverFinding(building, problem, part, leftOver(own, part, searchLimits)) }
      }),
  )
  return [...lacks, ...parts]
}

/** The first floor on which it takes too long to find out which spaces can win. */
export function intricacyFindings(building: Building): Finding[] {
  const own = [...floorLayouts(building).values()].find(({ layout }) => isTooIntricate(layout))
  if (!own) return []
  const place = { floor: building.floors.indexOf(own.floor), lots: [] }
  return [{ level: 'error', text: message('ready.tooIntricate', { floor: own.floor.label }), place, offersMerge: true }]
}
