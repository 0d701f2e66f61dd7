import { describeObstacle } from '@shared/allocation/describe'
import type { Market } from '@shared/allocation/market'
import { designOf } from '@shared/auction/designs'
import { assertDefined } from '@shared/basics/assert'
import { directoryOf } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { plainBidder } from '@shared/bids/bidder'
import { buildingOf, type Building } from '@shared/building/building'
import * as found from '@shared/building/findings'
import type { Finding, Readiness } from '@shared/building/findings'
import { placeableSpaces } from '@shared/building/placeable-list'
import { placeRuleFindings } from '@shared/building/rule-findings'
import type { Setup } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { validSpaces } from '@shared/building/valid-spaces'
import { message } from '@shared/messages'
import { modelOf, NOTHING } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { isImpossible, obstaclesIn } from '../solver/obstacles'
import { optimise } from '../solver/optimiser'
import { divisionFindings, intricacyFindings } from './division-findings'

/** So many spaces for each type and use nearly always show that the quotas can be met, and soon. */
const FIRST_TRIED = 600
const WORK_FOR_THOSE = 2e8

/** The best turnout there can be: a bidder for every space, type and use; or for an even spread of at most so many each. */
function turnout(building: Building, spaces: readonly Space[], most: number): Market {
  const wishes = building.types.all.flatMap((type) => {
    const own = spaces.flatMap((space) => usesOpenTo(building, type, space).map((use) => ({ space, type, use })))
    return [...groupBy(own, ({ use }) => use).values()].flatMap((all) =>
      all.filter((_, i) => i % Math.max(1, Math.ceil(all.length / most)) === 0),
    )
  })
  return {
    building,
    bidders: directoryOf(building.types.all.map(({ id }) => plainBidder(id, id))),
    bids: wishes.map(({ space, type, use }) => ({ bidder: type.id, space, use, rent: 0, shaft: null, extras: [] })),
    several: true,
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
  const some = modelOf(turnout(building, spaces, FIRST_TRIED))
  if (optimise(some, NOTHING, searchLimits, { work: WORK_FOR_THOSE }).solution) return []
  const model = modelOf(turnout(building, spaces, Infinity))
  if (!isImpossible(model, searchLimits)) return []
  const obstacles = obstaclesIn(model, searchLimits)
  const problems =
    obstacles.length > 0
      ? obstacles.map((obstacle) => describeObstacle(building, obstacle))
      : [message('outcome.infeasible')]
  const [first] = obstacles
  const capacity = first?.kind === 'capacity' && first.of === 'rescue' ? 'wings' : 'shafts'
  const field = first?.kind === 'capacity' ? capacity : 'bidderTypes'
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
      findings: [
        { level: 'error', text: message('ready.noShafts'), place: { floor: 0, lots: [] } },
        ...found.doubtFindings(buildingOf(setup)),
      ],
      spaces: null,
    }
  const building = buildingOf(setup)
  const valid = validSpaces(building)
  if (!valid.ok)
    return {
      findings: valid.problems.map((text) => ({
        level: 'error',
        text,
        place: { field: 'spaceRules' },
        offersMerge: true,
      })),
      spaces: null,
    }

  const byType = found.countByType(building, valid.value)
  const idle = byType.filter(([, count]) => count === 0 && valid.value.length > 0)
  const unfit = designOf({ building }).unfitFor?.(building)
  const findings = [
    ...(unfit ? [{ level: 'error', text: unfit, place: { field: 'auction' } } as const] : []),
    ...found.unlettableFindings(building, valid.value),
    ...idle.map(([type]) => found.nothingToBidOn(building, assertDefined(building.types.find(type)))),
    ...placeRuleFindings(building, valid.value),
    ...found.doubtFindings(building),
    ...found.sliverFindings(setup),
  ]
  const readiness = { findings, spaces: { all: valid.value.length, byType } }
  onProgress(readiness)
  if (!found.isReady(readiness)) return readiness
  const divisions = divisionFindings(building, searchLimits)
  const divided = { ...readiness, findings: [...intricacyFindings(building), ...divisions, ...findings] }
  onProgress(divided)
  if (!found.isReady(divided)) return divided

  const placeable = placeableSpaces(building)
  const others = [...found.surveyFindings(placeable.length), ...findings]
  const toBidOn = { all: placeable.length, byType: found.countByType(building, placeable) }
  const counted = { ...readiness, findings: [...divisions, ...others], toBidOn }
  onProgress(counted)
  const quotas = quotaFindings(building, placeable, divisions.length > 0, searchLimits)
  // Where a quota fails, a floor that can only be let whole is the likely cause, and the first thing to mend.
  const causes = divisions.map((finding): Finding => ({ ...finding, level: 'error' }))
  if (quotas.length > 0) return { ...counted, findings: [...causes, ...quotas, ...others] }
  return mustStop(searchLimits) ? found.undecided(counted) : counted
}
