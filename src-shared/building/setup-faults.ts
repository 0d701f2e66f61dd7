import { directoryOf, idKey, LIST_SEPARATOR, sameId, type Directory } from '../basics/ids'
import { groupBy, sum, unique } from '../basics/lists'
import { message, type Message } from '../messages'
import { buildingOf, lotArea, wallGapOf } from './building'
import { commonPart } from './clipping'
import { isSimple, nearbyPairs, thicknessOf } from './geometry'
import { labelsOf } from './labels'
import { hasQueue, MAX_LOTS, type FloorPlan, type Setup } from './setup'

export type FieldPath = readonly PropertyKey[]

export interface SetupFault {
  readonly path: FieldPath
  readonly text: Message
}

type Identified = { readonly id: string }

/** Rounding the corners of a tilted wall to millimetres makes overlaps up to this thick. */
const ROUNDING_OVERLAP = 2

function* doubledIds(items: readonly (readonly [FieldPath, string])[]): Generator<SetupFault> {
  for (const [, ...others] of groupBy(items, ([, id]) => idKey(id)).values()) {
    for (const [path, id] of others) yield { path, text: message('setup.doubledId', { id }) }
  }
}

function idsAt(path: FieldPath, items: readonly Identified[]): [FieldPath, string][] {
  return items.map(({ id }, i) => [[...path, i, 'id'], id])
}

function* unknownIds(path: FieldPath, ids: readonly string[], known: Directory<Identified>): Generator<SetupFault> {
  for (const id of ids) if (!known.find(id)) yield { path, text: message('setup.unknownId', { id }) }
}

function* unknownKeys(path: FieldPath, amounts: object, known: Directory<Identified>): Generator<SetupFault> {
  yield* unknownIds(path, Object.keys(amounts), known)
  yield* doubledIds(Object.keys(amounts).map((id) => [path, id]))
}

function* crossedBounds(
  path: FieldPath,
  what: Message,
  min: number | undefined,
  max: number | undefined,
): Generator<SetupFault> {
  if (min !== undefined && max !== undefined && min > max)
    yield { path, text: message('setup.minAboveMax', { what, min, max }) }
}

function* floorFaults(setup: Setup, floor: FloorPlan, path: FieldPath): Generator<SetupFault> {
  const wings = directoryOf(floor.wings)
  const lots = directoryOf(floor.lots)
  const shafts = directoryOf(setup.shafts)
  const uses = directoryOf(setup.uses)
  yield* doubledIds(idsAt([...path, 'wings'], floor.wings))
  const soundLots = []
  for (const [i, lot] of floor.lots.entries()) {
    const at = [...path, 'lots', i]
    yield* unknownIds([...at, 'wing'], [lot.wing], wings)
    yield* unknownIds([...at, 'shafts'], lot.shafts, shafts)
    yield* unknownIds([...at, 'uses'], lot.uses ?? [], uses)
    const outlineAt = [...at, 'outline']
    if (!isSimple(lot.outline)) yield { path: outlineAt, text: message('setup.notSimple', { lot: lot.id }) }
    else if (lotArea(lot) === 0) yield { path: outlineAt, text: message('setup.noArea', { lot: lot.id }) }
    else soundLots.push({ id: lot.id, outline: lot.outline, path: outlineAt })
  }
  const allowedOverlap = Math.max(ROUNDING_OVERLAP, wallGapOf(setup))
  for (const [a, b] of nearbyPairs(soundLots, -allowedOverlap)) {
    if (commonPart(a.outline, b.outline).some(([outer = []]) => thicknessOf(outer) > allowedOverlap)) {
      yield { path: b.path, text: message('setup.overlap', { a: a.id, b: b.id }) }
    }
  }
  for (const field of ['joined', 'separated'] as const)
    yield* unknownIds([...path, field], floor[field]?.flat() ?? [], lots)
  const pairKey = (pair: readonly string[]): string => JSON.stringify(pair.map(idKey).sort())
  const joined = new Set(floor.joined?.map(pairKey))
  for (const [a, b] of floor.separated?.filter((pair) => joined.has(pairKey(pair))) ?? []) {
    yield { path: [...path, 'separated'], text: message('setup.joinedAndSeparated', { a, b }) }
  }
}

function* ruleFaults(setup: Setup): Generator<SetupFault> {
  const utilities = directoryOf(setup.utilities)
  const types = directoryOf(setup.bidderTypes)
  for (const [i, shaft] of setup.shafts.entries())
    yield* unknownKeys(['shafts', i, 'capacity'], shaft.capacity, utilities)
  yield* crossedBounds(
    ['spaceRules', 'minArea'],
    message('bounds.space'),
    setup.spaceRules.minArea,
    setup.spaceRules.maxArea,
  )
  for (const [i, type] of setup.bidderTypes.entries()) {
    for (const bound of ['Area', 'Share', 'Spaces'] as const) {
      yield* crossedBounds(
        ['bidderTypes', i, `min${bound}`],
        message(`bounds.${bound}`, { type: labelsOf(setup).type(type.id) }),
        type[`min${bound}`],
        type[`max${bound}`],
      )
    }
    if (type.vacantCounts && setup.bidderTypes.slice(0, i).some((other) => other.vacantCounts)) {
      yield { path: ['bidderTypes', i, 'vacantCounts'], text: message('setup.vacantCountsTwice') }
    }
  }
  for (const [i, use] of setup.uses.entries()) {
    yield* unknownIds(['uses', i, 'bidderTypes'], use.bidderTypes, types)
    yield* unknownKeys(['uses', i, 'needsPerM2'], use.needsPerM2, utilities)
  }
  yield* unknownKeys(['vacant', 'needsPerM2'], setup.vacant.needsPerM2, utilities)
  if (hasQueue(setup) && setup.auction.design !== 'solids')
    yield { path: ['auction', 'ties'], text: message('setup.queueNeedsSolids') }
  for (const [i, shares] of setup.auction.firstRoundFallbacks.entries()) {
    yield* unknownKeys(['auction', 'firstRoundFallbacks', i], shares, types)
  }
}

function* occupiedFaults(setup: Setup): Generator<SetupFault> {
  const building = buildingOf(setup)
  const occupiedLotKeys = new Set<string>()
  for (const [i, { lots, type, use, shaft, extras = [] }] of (setup.occupied ?? []).entries()) {
    const at = (field: string): FieldPath => ['occupied', i, field]
    yield* unknownIds(at('lots'), lots, building.lots)
    yield* unknownIds(at('type'), [type], directoryOf(setup.bidderTypes))
    yield* unknownIds(at('use'), [use], directoryOf(setup.uses))
    yield* unknownIds(at('shaft'), [shaft], building.shafts)
    yield* unknownIds(at('extras'), extras, directoryOf(setup.utilities))
    if (unique(lots.flatMap((id) => building.lots.find(id)?.floor ?? [])).length > 1)
      yield { path: at('lots'), text: message('space.severalFloors') }
    for (const id of lots) {
      if (occupiedLotKeys.has(idKey(id))) yield { path: at('lots'), text: message('setup.occupiedTwice', { lot: id }) }
      occupiedLotKeys.add(idKey(id))
    }
  }
}

function* capFaults(setup: Setup): Generator<SetupFault> {
  const uses = directoryOf(setup.uses)
  for (const [i, cap] of (setup.rentCaps ?? []).entries()) {
    yield* unknownIds(['rentCaps', i, 'lots'], cap.lots, buildingOf(setup).lots)
    yield* unknownIds(['rentCaps', i, 'uses'], cap.uses ?? [], uses)
  }
}

function* sharedShafts({ shafts, floors }: Setup): Generator<SetupFault> {
  for (const [i, { id }] of shafts.entries()) {
    const servedFloors = floors.filter(({ lots }) => lots.some((lot) => lot.shafts.some((each) => sameId(each, id))))
    const buildings = unique(servedFloors.map(({ building = '' }) => idKey(building)))
    if (buildings.length > 1) yield { path: ['shafts', i], text: message('setup.shaftShared', { shaft: id }) }
  }
}

/** What is wrong with a setup whose fields all have the right shape. */
export function* faultsOf(setup: Setup): Generator<SetupFault> {
  const count = sum(setup.floors, (floor) => floor.lots.length)
  if (count === 0) yield { path: ['floors'], text: message('setup.noLots') }
  if (count > MAX_LOTS) {
    yield { path: ['floors'], text: message('setup.tooManyLots', { count, limit: MAX_LOTS }) }
    return
  }
  for (const kind of ['utilities', 'shafts', 'floors', 'bidderTypes', 'uses'] as const) {
    yield* doubledIds(idsAt([kind], setup[kind]))
  }
  const lotIds = setup.floors.flatMap((floor, i) => idsAt(['floors', i, 'lots'], floor.lots))
  yield* doubledIds(lotIds)
  for (const [path, id] of [...lotIds, ...idsAt(['utilities'], setup.utilities)]) {
    if (LIST_SEPARATOR.test(id)) yield { path, text: message('setup.separatorInId', { id }) }
  }
  yield* ruleFaults(setup)
  yield* occupiedFaults(setup)
  yield* capFaults(setup)
  yield* sharedShafts(setup)
  for (const [i, floor] of setup.floors.entries()) yield* floorFaults(setup, floor, ['floors', i])
}
