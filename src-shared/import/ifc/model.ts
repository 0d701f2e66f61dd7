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
import { openedRound } from '../rooms/holes'
import { withoutCovers, type Sorted } from '../rooms/overlaps'
import { middleOf, movedStorey, originFor, roomOf, type ImportWarning, type Room, type Storey } from '../rooms/storey'
import { simplified } from '../rooms/topology'
import { axisOf, footprintOf, solidOf, type Solid } from './meshes'
import { shapeMender } from './shapes'
import { modelIn } from './unpack'

export interface Model {
  /** From the lowest up. */
  readonly storeys: readonly Storey[]
  /** Degrees clockwise from the top of the plan. */
  readonly north: number
  readonly warnings: readonly ImportWarning[]
}

interface Value<T> {
  readonly value: T
}

/** The attributes that are read here, of whatever entity. */
interface Line {
  readonly expressID: number
  readonly Name?: Value<string> | null
  readonly LongName?: Value<string> | null
  readonly PredefinedType?: Value<string> | null
  readonly InteriorOrExteriorSpace?: Value<string> | null
  readonly RelatingObject?: Value<number>
  readonly RelatedObjects?: readonly Value<number>[]
  readonly RelatingStructure?: Value<number>
  readonly RelatedElements?: readonly Value<number>[]
  readonly TrueNorth?: Value<number> | null
  readonly DirectionRatios?: readonly (number | Value<number>)[]
  readonly XAxisAbscissa?: Value<number> | null
  readonly XAxisOrdinate?: Value<number> | null
}

/** An opening counts for the storey in which it is at the height of a person. */
const KNEE: Length = 400
const HEAD: Length = 2100

/** With fewer, a round room loses over 0.1% of its area. */
const CIRCLE_SEGMENTS = 100
/** How far from a room an opening in its wall can be. */
const IN_WALL: Length = 700
const THICKEST_GLASS_WALL: Length = 400

interface Reader {
  readonly line: (id: number) => Line
  readonly all: (type: number, withSubtypes?: boolean) => Line[]
  readonly solid: (id: number) => Solid | null
}

function northOf({ line, all }: Reader, ifc: typeof WebIfc): number {
  const [map] = all(ifc.IFCMAPCONVERSION)
  const direction = all(ifc.IFCGEOMETRICREPRESENTATIONCONTEXT).find(({ TrueNorth }) => TrueNorth)?.TrueNorth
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
function storeyFinder({ all }: Reader, ifc: typeof WebIfc): (id: number) => Line | undefined {
  const storeys = new Map(all(ifc.IFCBUILDINGSTOREY).map((storey) => [storey.expressID, storey]))
  const relations = [...all(ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE), ...all(ifc.IFCRELAGGREGATES)]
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
function sortedRooms({ all }: Reader, ifc: typeof WebIfc, spaces: readonly { line: Line; region: Region }[]): Sorted {
  const rooms = roomsFrom(spaces)
  const lineOf = new Map(rooms.map((room, i) => [room, assertDefined(spaces[i]).line]))
  const ids = new Set(spaces.map(({ line }) => line.expressID))
  const parents = new Set(
    all(ifc.IFCRELAGGREGATES)
      .filter(({ RelatedObjects = [] }) => RelatedObjects.some(({ value }) => ids.has(value)))
      .map(({ RelatingObject }) => RelatingObject?.value),
  )
  const isSum = (room: Room): boolean => {
    const { expressID, PredefinedType } = assertDefined(lineOf.get(room))
    return parents.has(expressID) || PredefinedType?.value === 'GFA' || GROSS.test(`${room.id} ${room.name}`)
  }
  return withoutCovers(rooms, isSum)
}

/** A hole is a column, and only comes off the area, unless another room lies in it. */
function roomsFrom(spaces: readonly { line: Line; region: Region }[]): Room[] {
  const spots = spaces.map(({ region: [outer = []] }) => spotIn(outer).at)
  return spaces.map(({ line: { Name, LongName, PredefinedType, InteriorOrExteriorSpace }, region }, i) => {
    const [outer = [], ...holes] = region
    const around = holes.filter((hole) =>
      spots.some(
        (spot, j) => j !== i && contains(hole, spot) && areaOf(spaces[j]?.region[0] ?? []) <= 1.01 * areaOf(hole),
      ),
    )
    return {
      id: Name?.value.trim(),
      name: (LongName?.value || Name?.value)?.trim(),
      outline: unlessItFails(() => openedRound(simplified(outer), around)) ?? simplified(outer),
      isOutdoor: [PredefinedType, InteriorOrExteriorSpace].some((type) => type?.value === 'EXTERNAL'),
      area: roomOf(region).area,
    }
  })
}

function modelOf(reader: Reader, ifc: typeof WebIfc, onProgress: (done: number, total: number) => void): Result<Model> {
  const { all, solid } = reader
  const spaces = all(ifc.IFCSPACE, true)
  const doors = all(ifc.IFCDOOR, true)
  const windows = all(ifc.IFCWINDOW, true)
  const plates = all(ifc.IFCPLATE, true)
  if (spaces.length > MAX_LOTS) return fail(message('setup.tooManyLots', { count: spaces.length, limit: MAX_LOTS }))
  const glassWalls = [
    ...all(ifc.IFCCURTAINWALL, true),
    ...all(ifc.IFCWALL, true).filter(({ Name }) => /glas|glaz/i.test(Name?.value ?? '')),
  ]
  const total = spaces.length + doors.length + windows.length + plates.length + glassWalls.length
  let done = 0
  const read = <T>(
    lines: readonly Line[],
    make: (body: Solid, line: Line) => T | null,
  ): (T & Pick<Solid, 'low' | 'high'>)[] =>
    lines.flatMap((line) => {
      onProgress(done++, total)
      const body = unlessItFails(() => solid(line.expressID))
      const made = body && unlessItFails(() => make(body, line))
      return body && made ? { ...made, low: body.low, high: body.high } : []
    })
  const rooms = read(spaces, (body, line) => {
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
  const doorways = read(doors, opening)
  // A wall may turn corners, so each of its sides is a pane.
  const sides = read(glassWalls, (body) => ({
    walls: footprintOf(body).flat().map(simplified).flatMap(wallsOf),
  })).flatMap(({ walls, ...height }) =>
    walls.filter((wall) => distance(...wall) > THICKEST_GLASS_WALL).map((axis) => ({ axis, ...height })),
  )
  const panes = [...read(windows, opening), ...read(plates, (body) => (body.hasGlass ? opening(body) : null)), ...sides]

  const storeyOf = storeyFinder(reader, ifc)
  const origin = shifted([0, 0], originFor(rooms.flatMap(({ region }) => region.flat())), -1)
  const dropped: Room[] = []
  const overlapping: [Room, Room][] = []
  const storeys = [...groupBy(rooms, ({ line, low }) => storeyOf(line.expressID) ?? Math.round(low / 1000))]
    .map(([storey, own]) => ({ storey, own, level: middleOf(own.map(({ low }) => [low, 0]))[0] }))
    .sort((a, b) => a.level - b.level)
    .map(({ storey, own, level }) => {
      const sorted = sortedRooms(reader, ifc, own)
      dropped.push(...sorted.dropped)
      overlapping.push(...sorted.overlapping)
      // On a split level a room has a floor of its own.
      const stepped = own.filter(({ low }) => Math.abs(low - level) > KNEE / 2)
      const isHere = ({ axis, low, high }: (typeof panes)[number]): boolean => {
        const middle = pointAt(axis, 0.5)
        const isAt = (floor: Length): boolean => low < floor + HEAD && high > floor + KNEE
        const isNear = ({ region: [outer = []] }: (typeof own)[number]): boolean =>
          distanceTo(nearestWall(outer, middle), middle) < IN_WALL
        if (stepped.some((room) => isAt(room.low) && isNear(room))) return true
        return isAt(level) && (!stepped.some(isNear) || own.some((room) => !stepped.includes(room) && isNear(room)))
      }
      const here = (all: typeof panes): Segment[] => all.filter(isHere).map(({ axis }) => axis)
      const name = typeof storey === 'number' ? undefined : (storey.Name ?? storey.LongName)?.value
      return movedStorey(
        {
          name,
          rooms: sorted.rooms,
          doors: here(doorways).map((axis) => [axis]),
          windows: here(panes),
          lines: [],
          notes: [],
        },
        origin,
      )
    })
  const names = (lines: readonly Line[]): string[] =>
    lines.slice(0, 10).map(({ Name, expressID }) => Name?.value ?? `#${expressID}`)
  const bodiless = spaces.filter((line) => !rooms.some((room) => room.line === line))
  const split = rooms.flatMap(({ line, isSplit }) => (isSplit ? line : []))
  const called = ({ id, name }: Room): string => id || name || '?'
  const pairs = overlapping.slice(0, 10).map(([a, b]) => message('ifc.overlap', { a: called(a), b: called(b) }))
  const warnings = [
    {
      code: 'covering',
      count: dropped.length,
      text: message('ifc.warning.covering', { count: dropped.length, names: dropped.slice(0, 10).map(called) }),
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
      count: split.length,
      text: message('ifc.warning.inParts', { count: split.length, names: names(split) }),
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
): Promise<Result<Model>> {
  const text = await modelIn(bytes)
  if (!text.ok) return text
  const api = new ifc.IfcAPI()
  await api.Init(wasm ? () => wasm : undefined, true)
  api.SetLogLevel(ifc.LogLevel.LOG_LEVEL_OFF)
  try {
    const model = api.OpenModel(text.value, { CIRCLE_SEGMENTS })
    if (model < 0) return fail(message('ifc.schema'))
    const line = (id: number): Line => api.GetLine(model, id) as Line
    const all: Reader['all'] = (type, withSubtypes) => {
      const ids = api.GetLineIDsWithType(model, type, withSubtypes)
      return Array.from({ length: ids.size() }, (_, i) => line(ids.get(i))).filter(Boolean)
    }
    const mend = shapeMender(ifc, api, model)
    const solid = (id: number): Solid | null => {
      mend(id)
      return solidOf(api, model, id)
    }
    return modelOf({ line, all, solid }, ifc, onProgress)
  } catch (error) {
    return fail(message('ifc.unreadable', { cause: String(error).slice(0, 100) }))
  }
}
