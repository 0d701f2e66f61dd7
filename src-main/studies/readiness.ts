import { describeObstacle } from '@shared/allocation/describe'
import type { Market } from '@shared/allocation/market'
import { designOf } from '@shared/auction/designs'
import { assertDefined } from '@shared/basics/assert'
import { directoryOf } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { buildingOf, type Building, type Lot } from '@shared/building/building'
import * as found from '@shared/building/findings'
import type { Finding, Readiness } from '@shared/building/findings'
import { placeableSpaces } from '@shared/building/placeable'
import type { Setup } from '@shared/building/setup'
import { connectedParts, spaceFault, spaceOf, type Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { unlettableLots, validSpaces } from '@shared/building/valid-spaces'
import { message, type Message } from '@shared/messages'
import { modelOf } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { isImpossible, isIndivisible, leftOver, obstaclesIn } from '../solver/obstacles'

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
  if (!reason) return { text: problem, place: found.placeOfLots(building, part) }
  const values = { problem, lots: found.namesOf(lots), reason }
  return {
    text: message(lots.length === 1 ? 'ready.leftOver' : 'ready.leftOvers', values),
    place: found.placeOfLots(building, lots),
  }
}

/** For a building whose every lot is in some valid space, be it only its whole floor. */
function divisionFindings(building: Building, all: readonly Space[], searchLimits: SearchLimits): Finding[] {
  const spaces = all.filter(({ area }) => area <= building.spaceArea.max)
  const stranded = new Set(unlettableLots(building, spaces))
  const lacks = found.unlettableFindings(building, spaces).map((finding): Finding => ({ ...finding, level: 'warning' }))
  const parts = building.floors.flatMap((floor) =>
    connectedParts(floor.freeLots)
      .filter((part) => isIndivisible(part, spaces, searchLimits))
      .map((part): Finding => {
        const where = { wings: unique(part.map((lot) => lot.plan.wing)), floor: floor.label }
        const asWhole = floor.occupied.length === 0 && !spaceFault(building, spaceOf(building, floor.lots))
        const problem = message(asWhole ? 'ready.wholeFloorOnly' : 'ready.indivisible', where)
        const level = asWhole ? 'warning' : 'error'
        const own = part.filter((lot) => stranded.has(lot))
        return own.length > 0
          ? { level, text: problem, place: found.placeOfLots(building, own) }
          : { level, ...leftOverFinding(building, problem, part, leftOver(part, spaces, searchLimits)) }
      }),
  )
  return [...lacks, ...parts]
}

/** The best turnout there can be: a bidder for every space, type and use. */
function fullTurnout(building: Building, spaces: readonly Space[]): Market {
  const wishes = spaces.flatMap((space) =>
    building.types.all.flatMap((type) => usesOpenTo(building, type, space).map((use) => ({ space, type, use }))),
  )
  return {
    building,
    bidders: directoryOf(
      wishes.map(({ type }, i) => ({ id: String(i), name: '', type: type.id, allOrNothing: false })),
    ),
    bids: wishes.map(({ space, use }, i) => ({ bidder: String(i), space, use, rent: 0, shaft: null, extras: [] })),
    seed: '',
    fallbacks: [],
  }
}

function quotaFindings(
  building: Building,
  spaces: readonly Space[],
  hasWholeFloors: boolean,
  searchLimits: SearchLimits,
): Finding[] {
  const model = modelOf(fullTurnout(building, spaces))
  if (!isImpossible(model.program, searchLimits)) return []
  const obstacles = obstaclesIn(model, searchLimits)
  const problems =
    obstacles.length > 0
      ? obstacles.map((obstacle) => describeObstacle(building, obstacle))
      : [message('outcome.infeasible')]
  const field = obstacles[0]?.kind !== 'capacity' ? 'bidderTypes' : obstacles[0].of === 'rescue' ? 'wings' : 'shafts'
  const remedy = message(`ready.remedy.${hasWholeFloors ? 'divide' : field}`)
  return problems.map((problem) => ({
    level: 'error',
    text: message('ready.never', { problem, remedy }),
    place: { field },
  }))
}

/** Whether an auction in this building can come to an allocation at all. */
export function readinessOf(
  setup: Setup,
  searchLimits: SearchLimits,
  onProgress: (soFar: Readiness) => void,
): Readiness {
  const faults = found.faultFindings(setup)
  if (faults.length > 0) return { findings: faults, spaces: null }
  if (setup.shafts.length === 0)
    return {
      findings: [{ level: 'error', text: message('ready.noShafts'), place: { floor: 0, lots: [] } }],
      spaces: null,
    }
  const building = buildingOf(setup)
  const valid = validSpaces(building)
  if (!valid.ok)
    return {
      findings: valid.problems.map((text) => ({ level: 'error', text, place: { field: 'spaceRules' } })),
      spaces: null,
    }

  const byType = found.countByType(building, valid.value)
  const idle = byType.filter(([, count]) => count === 0 && valid.value.length > 0)
  const unfit = designOf({ building }).unfitFor?.(building)
  const findings = [
    ...(unfit ? [{ level: 'error', text: unfit, place: { field: 'auction' } } as const] : []),
    ...found.unlettableFindings(building, valid.value),
    ...idle.map(([type]) => found.nothingToBidOn(building, assertDefined(building.types.find(type)))),
    ...found.sliverFindings(setup),
  ]
  const readiness = { findings, spaces: { all: valid.value.length, byType } }
  onProgress(readiness)
  if (!found.isReady(readiness)) return readiness
  const divisions = divisionFindings(building, valid.value, searchLimits)
  const divided = { ...readiness, findings: [...divisions, ...findings] }
  onProgress(divided)
  if (!found.isReady(divided)) return divided
  const quotas = quotaFindings(building, valid.value, divisions.length > 0, searchLimits)
  // Where a quota fails, a floor that can only be let whole is the likely cause, and the first thing to mend.
  const causes = divisions.map((finding): Finding => ({ ...finding, level: 'error' }))
  const checked = quotas.length === 0 ? divided : { ...readiness, findings: [...causes, ...quotas, ...findings] }
  if (mustStop(searchLimits)) return found.isReady(checked) ? found.undecided(checked) : checked
  onProgress(checked)
  const placeable = placeableSpaces(building)
  return { ...checked, toBidOn: { all: placeable.length, byType: found.countByType(building, placeable) } }
}
