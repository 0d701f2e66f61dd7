import { describeObstacle } from '@shared/allocation/describe'
import type { Market } from '@shared/allocation/market'
import { designOf } from '@shared/auction/designs'
import { assertDefined } from '@shared/basics/assert'
import { ZERO_CENTS } from '@shared/basics/cents'
import { directoryOf } from '@shared/basics/ids'
import { groupBy } from '@shared/basics/lists'
import { plainBidder } from '@shared/bids/bidder'
import { buildingOf, type Building } from '@shared/building/building'
import {
  countByType,
  doubtFindings,
  faultFindings,
  isReady,
  nothingToBidOn,
  sliverFindings,
  surveyFindings,
  withUndecidedWarning,
  unlettableFindings,
  type Finding,
  type Readiness,
} from '@shared/building/findings'
import { placeableSpaces } from '@shared/building/placeable-list'
import { darkHomeFindings, placeRuleFindings, ruleFindings, sumOfLeastShares } from '@shared/building/rule-findings'
import type { Setup } from '@shared/building/setup'
import type { Space } from '@shared/building/space'
import { spacesToBidOn, usesOpenTo } from '@shared/building/suitability'
import { validSpaces } from '@shared/building/valid-spaces'
import { message } from '@shared/messages'
import { modelOf, NOTHING } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { isImpossible, obstaclesIn } from '../solver/obstacles'
import { optimise } from '../solver/optimiser'
import { divisionFindings, intricacyFindings } from './division-findings'

/** A sample of so many spaces for each type and use nearly always shows, and soon, that the quotas can be met. */
const SAMPLE_SIZE = 600
const WORK_FOR_THE_SAMPLE = 2e8

/**
 * The best turnout there can be: a bid for every space, type and use. For each type and use, an even spread of at most
 * `mostPerUse` spaces is taken.
 */
function bestTurnout(building: Building, spaces: readonly Space[], mostPerUse: number): Market {
  const wishes = building.types.all.flatMap((type) => {
    const typeWishes = spaces.flatMap((space) => usesOpenTo(building, type, space).map((use) => ({ space, type, use })))
    return [...groupBy(typeWishes, ({ use }) => use).values()].flatMap((useWishes) =>
      useWishes.filter((_, i) => i % Math.max(1, Math.ceil(useWishes.length / mostPerUse)) === 0),
    )
  })
  return {
    building,
    bidders: directoryOf(building.types.all.map(({ id }) => plainBidder(id, id))),
    bids: wishes.map(({ space, type, use }) => ({
      bidder: type.id,
      space,
      use,
      rent: ZERO_CENTS,
      shaft: null,
      extras: [],
    })),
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
  const sampleModel = modelOf(bestTurnout(building, spaces, SAMPLE_SIZE))
  if (optimise(sampleModel, NOTHING, searchLimits, { work: WORK_FOR_THE_SAMPLE }).solution) return []
  const model = modelOf(bestTurnout(building, spaces, Infinity))
  if (!isImpossible(model, searchLimits)) return []
  const obstacles = obstaclesIn(model, searchLimits)
  const problems =
    obstacles.length > 0
      ? obstacles.map((obstacle) => describeObstacle(building, obstacle))
      : [message('outcome.infeasible')]
  const [firstObstacle] = obstacles
  const capacity = firstObstacle?.kind === 'capacity' && firstObstacle.of === 'rescue' ? 'wings' : 'shafts'
  const field = firstObstacle?.kind === 'capacity' ? capacity : 'bidderTypes'
  const remedy = message(`ready.remedy.${hasWholeFloors ? 'divide' : field}`)
  return problems.map((problem) => ({
    level: 'error',
    text: message('ready.never', { problem, remedy }),
    place: { field },
  }))
}

function readinessOfBuilding(
  setup: Setup,
  searchLimits: SearchLimits,
  onProgress: (soFar: Readiness) => void,
): Readiness {
  const faults = faultFindings(setup)
  if (faults.length > 0) return { findings: faults, spaces: null }
  if (setup.shafts.length === 0)
    return {
      findings: [
        { level: 'error', text: message('ready.noShafts'), place: { floor: 0, lots: [] } },
        ...doubtFindings(buildingOf(setup)),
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

  const byType = countByType(building, valid.value)
  const typesWithoutSpaces = byType.filter(([, count]) => count === 0 && valid.value.length > 0)
  const designProblem = designOf({ building }).unfitFor?.(building)
  const findings = [
    ...(designProblem ? [{ level: 'error', text: designProblem, place: { field: 'auction' } } as const] : []),
    ...unlettableFindings(building, valid.value),
    ...typesWithoutSpaces.map(([type]) => nothingToBidOn(building, assertDefined(building.types.find(type)))),
    ...placeRuleFindings(building, valid.value),
    ...doubtFindings(building),
    ...sliverFindings(setup),
  ]
  const readiness = { findings, spaces: { all: valid.value.length, byType } }
  onProgress(readiness)
  if (!isReady(readiness)) return readiness
  const divisions = divisionFindings(building, searchLimits)
  const afterDividing = { ...readiness, findings: [...intricacyFindings(building), ...divisions, ...findings] }
  onProgress(afterDividing)
  if (!isReady(afterDividing)) return afterDividing

  const biddable = spacesToBidOn(building)
  const otherFindings = [...darkHomeFindings(building, biddable), ...surveyFindings(biddable.length), ...findings]
  const toBidOn = { all: biddable.length, byType: countByType(building, biddable) }
  const afterCounting = { ...readiness, findings: [...divisions, ...otherFindings], toBidOn }
  onProgress(afterCounting)
  // Shares that add up to more than the building have a finding of their own, and no single type is to blame.
  if (sumOfLeastShares(setup) > 100) return afterCounting
  const quotas = quotaFindings(building, placeableSpaces(building), divisions.length > 0, searchLimits)
  // Where a quota fails, a floor that can only be let whole is the likely cause, and the first thing to mend.
  const causes = divisions.map((finding): Finding => ({ ...finding, level: 'error' }))
  if (quotas.length > 0) return { ...afterCounting, findings: [...causes, ...quotas, ...otherFindings] }
  return mustStop(searchLimits) ? withUndecidedWarning(afterCounting) : afterCounting
}

/** Whether an auction in this building can come to an allocation at all. */
export function readinessOf(
  setup: Setup,
  searchLimits: SearchLimits,
  onProgress: (soFar: Readiness) => void,
): Readiness {
  const withRules = (ofBuilding: Readiness): Readiness => {
    const findings = [...ruleFindings(setup), ...ofBuilding.findings]
    return {
      ...ofBuilding,
      findings: findings.sort((a, b) => Number(b.level === 'error') - Number(a.level === 'error')),
    }
  }
  return withRules(readinessOfBuilding(setup, searchLimits, (soFar) => onProgress(withRules(soFar))))
}
