import * as WebIfc from 'web-ifc'
import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import type { Length } from '@shared/basics/units'
import {
  areaOf,
  contains,
  distance,
  distanceTo,
  nearestWall,
  pointAt,
  shifted,
  wallsOf,
  type Region,
  type Segment,
} from '@shared/building/geometry'
import { MAX_LOTS } from '@shared/building/setup'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { spotIn } from '@shared/plan/spots'
import { withSlitsTo } from '../rooms/holes'
import { withoutCovers, type SeparatedRooms } from '../rooms/overlaps'
import { middleOf, movedStorey, originFor, roomOf, type ImportWarning, type Room, type Storey } from '../rooms/storey'
import { simplified } from '../rooms/topology'
import { axisOf, footprintOf, solidOf, type Solid } from './meshes'
import { shapeMender } from './shapes'
import { ifcTextIn } from './unpack'

export interface IfcModel {
  /** The storeys, from the lowest up. */
  readonly storeys: readonly Storey[]
  /** Degrees clockwise from the top of the plan. */
  readonly north: number
  readonly warnings: readonly ImportWarning[]
}

interface IfcValue<T> {
  readonly value: T
}

/**
 * A line of an IFC file, which is one entity. These are the attributes that are read here, of whatever type of entity.
 */
interface IfcLine {
  readonly expressID: number
  readonly Name?: IfcValue<string> | null
  readonly LongName?: IfcValue<string> | null
  readonly PredefinedType?: IfcValue<string> | null
  readonly InteriorOrExteriorSpace?: IfcValue<string> | null
  readonly RelatingObject?: IfcValue<number>
  readonly RelatedObjects?: readonly IfcValue<number>[]
  readonly RelatingStructure?: IfcValue<number>
  readonly RelatedElements?: readonly IfcValue<number>[]
  readonly TrueNorth?: IfcValue<number> | null
  readonly DirectionRatios?: readonly (number | IfcValue<number>)[]
  readonly XAxisAbscissa?: IfcValue<number> | null
  readonly XAxisOrdinate?: IfcValue<number> | null
}

/** An opening belongs to the storey in which it reaches between a person's knee and head. */
const KNEE: Length = 400
const HEAD: Length = 2100

/** With fewer segments, a round room loses over 0.1% of its area. */
const CIRCLE_SEGMENTS = 100
/** How far from a room an opening in its wall can be. */
const IN_WALL: Length = 700
const THICKEST_GLASS_WALL: Length = 400

interface IfcReader {
  readonly line: (id: number) => IfcLine
  readonly linesOfType: (type: number, withSubtypes?: boolean) => IfcLine[]
  readonly solid: (id: number) => Solid | null
}

function northOf({ line, linesOfType }: IfcReader, ifc: typeof WebIfc): number {
  const [map] = linesOfType(ifc.IFCMAPCONVERSION)
  const direction = linesOfType(ifc.IFCGEOMETRICREPRESENTATIONCONTEXT).find(({ TrueNorth }) => TrueNorth)?.TrueNorth
  const [x = 0, y = 1] = direction
    ? (line(direction.value).DirectionRatios ?? []).map((each) => (typeof each === 'number' ? each : each.value))
    : []
  const angle =
    map?.XAxisAbscissa && map.XAxisOrdinate && (map.XAxisOrdinate.value !== 0 || map.XAxisAbscissa.value < 0)
      ? Math.atan2(map.XAxisOrdinate.value, map.XAxisAbscissa.value)
      : Math.atan2(x, y)
  return Math.round((angle * 1800) / Math.PI) / 10 + 0
}

/** The storey that each room is part of, directly or through a larger room. */
function storeyFinder({ linesOfType }: IfcReader, ifc: typeof WebIfc): (id: number) => IfcLine | undefined {
  const storeys = new Map(linesOfType(ifc.IFCBUILDINGSTOREY).map((storey) => [storey.expressID, storey]))
  const relations = [...linesOfType(ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE), ...linesOfType(ifc.IFCRELAGGREGATES)]
  const parents = new Map(
    relations.flatMap((each) =>
      (each.RelatedObjects ?? each.RelatedElements ?? []).map(
        ({ value }) => [value, (each.RelatingObject ?? each.RelatingStructure)?.value] as const,
      ),
    ),
  )
  return (id) => {
    let at: number | undefined = id
    for (let steps = 0; at !== undefined && !storeys.has(at) && steps < 10; steps++) at = parents.get(at)
    return storeys.get(at ?? 0)
  }
}

/** One element that defeats the geometry is named in a warning, and never refuses the model. */
function unlessItFails<T>(make: () => T): T | null {
  try {
    return make()
  } catch {
    return null
  }
}

const GROSS = /\b(gfa|bvo|bgf|gross|bruto|vvo|gbo)\b/i

/** The rooms of one storey, without the spaces that sum up others. */
function separatedRooms(
  { linesOfType }: IfcReader,
  ifc: typeof WebIfc,
  spaces: readonly { line: IfcLine; region: Region }[],
): SeparatedRooms {
  const rooms = roomsFrom(spaces)
  const lineOf = new Map(rooms.map((room, i) => [room, assertDefined(spaces[i]).line]))
  const ids = new Set(spaces.map(({ line }) => line.expressID))
  const parents = new Set(
    linesOfType(ifc.IFCRELAGGREGATES)
      .filter(({ RelatedObjects = [] }) => RelatedObjects.some(({ value }) => ids.has(value)))
      .map(({ RelatingObject }) => RelatingObject?.value),
  )
  const isSummary = (room: Room): boolean => {
    const { expressID, PredefinedType } = assertDefined(lineOf.get(room))
    return parents.has(expressID) || PredefinedType?.value === 'GFA' || GROSS.test(`${room.id} ${room.name}`)
  }
  return withoutCovers(rooms, isSummary)
}

/** A hole in a space is a column and only comes off the area, unless another room lies in the hole. */
function roomsFrom(spaces: readonly { line: IfcLine; region: Region }[]): Room[] {
  const spots = spaces.map(({ region: [outer = []] }) => spotIn(outer).at)
  return spaces.map(({ line: { Name, LongName, PredefinedType, InteriorOrExteriorSpace }, region }, i) => {
    const [outer = [], ...holes] = region
    const holesWithRooms = holes.filter((hole) =>
      spots.some(
        (spot, j) => j !== i && contains(hole, spot) && areaOf(spaces[j]?.region[0] ?? []) <= 1.01 * areaOf(hole),
      ),
    )
    return {
      id: Name?.value.trim(),
      name: (LongName?.value || Name?.value)?.trim(),
      outline: unlessItFails(() => withSlitsTo(simplified(outer), holesWithRooms)) ?? simplified(outer),
      isOutdoor: [PredefinedType, InteriorOrExteriorSpace].some((type) => type?.value === 'EXTERNAL'),
      area: roomOf(region).area,
    }
  })
}

function ifcModelOf(
  reader: IfcReader,
  ifc: typeof WebIfc,
  onProgress: (done: number, total: number) => void,
): Result<IfcModel> {
  const { linesOfType, solid } = reader
  const spaces = linesOfType(ifc.IFCSPACE, true)
  const doors = linesOfType(ifc.IFCDOOR, true)
  const windows = linesOfType(ifc.IFCWINDOW, true)
  const plates = linesOfType(ifc.IFCPLATE, true)
  if (spaces.length > MAX_LOTS) return fail(message('setup.tooManyLots', { count: spaces.length, limit: MAX_LOTS }))
  const glassWalls = [
    ...linesOfType(ifc.IFCCURTAINWALL, true),
    ...linesOfType(ifc.IFCWALL, true).filter(({ Name }) => /glas|glaz/i.test(Name?.value ?? '')),
  ]
  const total = spaces.length + doors.length + windows.length + plates.length + glassWalls.length
  let done = 0
  const readBodies = <T>(
    lines: readonly IfcLine[],
    make: (body: Solid, line: IfcLine) => T | null,
  ): (T & Pick<Solid, 'low' | 'high'>)[] =>
    lines.flatMap((line) => {
      onProgress(done++, total)
      const body = unlessItFails(() => solid(line.expressID))
      const shape = body && unlessItFails(() => make(body, line))
      return body && shape ? { ...shape, low: body.low, high: body.high } : []
    })
  const rooms = readBodies(spaces, (body, line) => {
    const [region, ...rest] = footprintOf(body)
    return region && roomOf(region).area > 0
      ? { line, region, isSplit: rest.some((part) => roomOf(part).area > 10) }
      : null
  })
  if (rooms.length === 0) return fail(message(spaces.length > 0 ? 'ifc.noBodies' : 'ifc.noRooms'))
  const opening = (body: Solid): { axis: Segment } | null => {
    const axis = axisOf(body)
    return axis && { axis }
  }
  const doorways = readBodies(doors, opening)
  // A wall may turn corners, so each of its sides is a pane.
  const sides = readBodies(glassWalls, (body) => ({
    walls: footprintOf(body).flat().map(simplified).flatMap(wallsOf),
  })).flatMap(({ walls, ...height }) =>
    walls.filter((wall) => distance(...wall) > THICKEST_GLASS_WALL).map((axis) => ({ axis, ...height })),
  )
  const panes = [
    ...readBodies(windows, opening),
    ...readBodies(plates, (body) => (body.hasGlass ? opening(body) : null)),
    ...sides,
  ]

  const storeyOf = storeyFinder(reader, ifc)
  const origin = shifted([0, 0], originFor(rooms.flatMap(({ region }) => region.flat())), -1)
  const dropped: Room[] = []
  const overlapping: [Room, Room][] = []
  const storeys = [...groupBy(rooms, ({ line, low }) => storeyOf(line.expressID) ?? Math.round(low / 1000))]
    .map(([storey, storeyRooms]) => ({
      storey,
      storeyRooms,
      level: middleOf(storeyRooms.map(({ low }) => [low, 0]))[0],
    }))
    .sort((a, b) => a.level - b.level)
    .map(({ storey, storeyRooms, level }) => {
      const separated = separatedRooms(reader, ifc, storeyRooms)
      dropped.push(...separated.dropped)
      overlapping.push(...separated.overlapping)
      // On a split level a room has a floor of its own.
      const steppedRooms = storeyRooms.filter(({ low }) => Math.abs(low - level) > KNEE / 2)
      const isHere = ({ axis, low, high }: (typeof panes)[number]): boolean => {
        const middle = pointAt(axis, 0.5)
        const isAt = (floor: Length): boolean => low < floor + HEAD && high > floor + KNEE
        const isNear = ({ region: [outer = []] }: (typeof storeyRooms)[number]): boolean =>
          distanceTo(nearestWall(outer, middle), middle) < IN_WALL
        if (steppedRooms.some((room) => isAt(room.low) && isNear(room))) return true
        return (
          isAt(level) &&
          (!steppedRooms.some(isNear) || storeyRooms.some((room) => !steppedRooms.includes(room) && isNear(room)))
        )
      }
      const axesHere = (openings: typeof panes): Segment[] => openings.filter(isHere).map(({ axis }) => axis)
      const name = typeof storey === 'number' ? undefined : (storey.Name ?? storey.LongName)?.value
      return movedStorey(
        {
          name,
          rooms: separated.rooms,
          doors: axesHere(doorways).map((axis) => [axis]),
          windows: axesHere(panes),
          lines: [],
          notes: [],
        },
        origin,
      )
    })
  const names = (lines: readonly IfcLine[]): string[] =>
    lines.slice(0, 10).map(({ Name, expressID }) => Name?.value ?? `#${expressID}`)
  const bodiless = spaces.filter((line) => !rooms.some((room) => room.line === line))
  const inSeveralParts = rooms.flatMap(({ line, isSplit }) => (isSplit ? line : []))
  const nameOf = ({ id, name }: Room): string => id || name || '?'
  const pairs = overlapping.slice(0, 10).map(([a, b]) => message('ifc.overlap', { a: nameOf(a), b: nameOf(b) }))
  const warnings = [
    {
      code: 'covering',
      count: dropped.length,
      text: message('ifc.warning.covering', { count: dropped.length, names: dropped.slice(0, 10).map(nameOf) }),
    },
    {
      code: 'overlap',
      count: overlapping.length,
      text: message('ifc.warning.overlap', { count: overlapping.length, pairs }),
    },
    {
      code: 'no-shape',
      count: bodiless.length,
      text: message('ifc.warning.noShape', { count: bodiless.length, names: names(bodiless) }),
    },
    {
      code: 'in-parts',
      count: inSeveralParts.length,
      text: message('ifc.warning.inParts', { count: inSeveralParts.length, names: names(inSeveralParts) }),
    },
  ]
  return ok({ storeys, north: northOf(reader, ifc), warnings: warnings.filter(({ count }) => count > 0) })
}

/** The rooms, doors and windows of an IFC model. `ifc` is web-ifc, which is large, and so is loaded by whoever needs it. */
export async function readIfc(
  ifc: typeof WebIfc,
  bytes: Uint8Array,
  onProgress: (done: number, total: number) => void,
  wasm?: string,
): Promise<Result<IfcModel>> {
  const text = await ifcTextIn(bytes)
  if (!text.ok) return text
  const api = new ifc.IfcAPI()
  await api.Init(wasm ? () => wasm : undefined, true)
  api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF)
  try {
    const model = api.OpenModel(text.value, { CIRCLE_SEGMENTS })
    if (model < 0) return fail(message('ifc.schema'))
    const line = (id: number): IfcLine => api.GetLine(model, id) as IfcLine
    const linesOfType: IfcReader['linesOfType'] = (type, withSubtypes) => {
      const ids = api.GetLineIDsWithType(model, type, withSubtypes)
      return Array.from({ length: ids.size() }, (_, i) => line(ids.get(i))).filter(Boolean)
    }
    const mend = shapeMender(ifc, api, model)
    const solid = (id: number): Solid | null => {
      mend(id)
      return solidOf(api, model, id)
    }
    return ifcModelOf({ line, linesOfType, solid }, ifc, onProgress)
  } catch (error) {
    return fail(message('ifc.unreadable', { cause: String(error).slice(0, 100) }))
  }
}
