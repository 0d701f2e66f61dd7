import { directoryOf } from '@shared/basics/ids'
import { COARSE } from '@shared/import/dxf/curves'
import { readDxf, type Drawing } from '@shared/import/dxf/drawing'
import { contentOf, layersOf, type Roles } from '@shared/import/dxf/layers'
import { pointsOf, sheetOf } from '@shared/import/dxf/sheet'
import { declaredUnit, extentAround, likelyUnit, sizeIn, sizesOf, type Unit } from '@shared/import/dxf/units'
import { furnished, strayDoorsWarning } from '@shared/import/rooms/furnish'
import { withIds } from '@shared/import/rooms/into-setup'
import { message } from '@shared/messages'
import { about, readInput } from '../system/disk'
import { lotResult, lotsInWords, namesIn, warningResults } from './lots'
import { answer, EXIT, must, Refused } from './terminal'

type Flags = Partial<Record<'layers' | 'labels' | 'doors' | 'windows', string>> & { unit?: Unit }

function rolesFrom(drawing: Drawing, flags: Flags): Roles {
  const known = directoryOf(layersOf(drawing))
  const roles = {
    rooms: namesIn(flags.layers),
    labels: namesIn(flags.labels),
    doors: namesIn(flags.doors),
    windows: namesIn(flags.windows),
  }
  const unknown = Object.values(roles)
    .flat()
    .find((name) => !known.find(name))
  if (unknown === undefined && roles.rooms.length > 0) return roles
  throw new Refused([
    unknown === undefined ? message('dxf.nameLayers') : message('dxf.noSuchLayer', { layer: unknown }),
    message('dxf.layers', { layers: known.all.map(({ id, outlines }) => `${id} (${outlines})`) }),
  ])
}

export async function dxf(path: string, flags: Flags): Promise<number> {
  const drawing = must(about(path, readDxf(must(readInput(path)))))
  const roles = rolesFrom(drawing, flags)
  const rooms = must(about(path, contentOf(drawing, roles.rooms, COARSE)))
  const doors = must(about(path, contentOf(drawing, roles.doors, COARSE)))
  const extent = extentAround(pointsOf(rooms))
  const sizes = sizesOf(rooms.shapes, doors.shapes, extent)
  const unit = flags.unit ?? declaredUnit(drawing)
  const likely = likelyUnit(sizes, declaredUnit(drawing))
  if (!unit) throw new Refused([message('dxf.nameUnit', { likely })])
  const isOdd = !flags.unit && likely !== unit
  const odd = isOdd
    ? [{ code: 'odd-unit', count: 1, text: message('dxf.oddUnit', { unit, likely, ...sizeIn(extent, unit) }) }]
    : []

  const sheet = must(about(path, sheetOf(drawing, roles, unit)))
  const found = furnished(sheet, () => true)
  const lots = withIds(found.lots, new Set(), String)
  const warnings = warningResults([...odd, ...sheet.warnings, ...strayDoorsWarning(found.strayDoors)])
  await answer({ lots: lots.map(lotResult), warnings }, () => lotsInWords(lots))
  return EXIT.done
}
