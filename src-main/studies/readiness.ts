import { describeObstacle } from '@shared/allocation/describe'
import type { Market } from '@shared/allocation/market'
import { designOf } from '@shared/auction/designs'
import { directoryOf } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { buildingOf, type Building } from '@shared/building/building'
import * as found from '@shared/building/findings'
import type { Finding, Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { connectedParts, spaceFault, spaceOf, type Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { validSpaces } from '@shared/building/valid-spaces'
import { message } from '@shared/messages'
import { modelOf } from '../solver/model'
import { mustStop, type SearchLimits } from '../solver/model/search-limits'
import { isImpossible, isIndivisible, obstaclesIn } from '../solver/obstacles'

function divisionFindings(building: Building, spaces: readonly Space[], searchLimits: SearchLimits): Finding[] {
  return building.floors.flatMap((floor) =>
    connectedParts(floor.freeLots)
      .filter((part) => isIndivisible(part, spaces, searchLimits))
      .map((part): Finding => {
        const where = { wings: unique(part.map((lot) => lot.plan.wing)), floor: floor.label }
        const asWhole = floor.occupied.length === 0 && !spaceFault(building, spaceOf(building, floor.lots))
        const text = message(asWhole ? 'ready.wholeFloorOnly' : 'ready.indivisible', where)
        return { level: asWhole ? 'warning' : 'error', text, place: found.placeOfLots(building, part) }
      }),
  )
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

function quotaFindings(building: Building, spaces: readonly Space[], searchLimits: SearchLimits): Finding[] {
  const model = modelOf(fullTurnout(building, spaces))
  if (!isImpossible(model.program, searchLimits)) return []
  const obstacles = obstaclesIn(model, searchLimits)
  const problems =
    obstacles.length > 0
      ? obstacles.map((obstacle) => describeObstacle(building, obstacle))
      : [message('outcome.infeasible')]
  const field = obstacles[0]?.kind !== 'capacity' ? 'bidderTypes' : obstacles[0].of === 'rescue' ? 'wings' : 'shafts'
  return problems.map((problem) => ({ level: 'error', text: message('ready.never', { problem }), place: { field } }))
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
    ...idle.map(([type]): Finding => ({
      level: 'warning',
      text: message('ready.nothingToBidOn', { type: building.labels.type(type) }),
      place: { field: 'bidderTypes' },
    })),
    ...found.sliverFindings(setup),
  ]
  const readiness = { findings, spaces: { all: valid.value.length, byType } }
  for (const check of [divisionFindings, quotaFindings]) {
    onProgress(readiness)
    if (found.isReady(readiness)) findings.unshift(...check(building, valid.value, searchLimits))
  }
  return mustStop(searchLimits) && found.isReady(readiness) ? found.undecided(readiness) : readiness
}
