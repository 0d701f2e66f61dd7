import { directoryOf } from '@shared/basics/ids'
import { COARSE_ANGLE } from '@shared/import/dxf/curves'
import { readDxf, type Drawing } from '@shared/import/dxf/drawing'
import { contentOf, layersOf, type LayerRoles } from '@shared/import/dxf/layers'
import { pointsOf, sheetOf } from '@shared/import/dxf/sheet'
import { declaredUnit, extentAround, likelyUnit, sizeIn, sizesOf, type Unit } from '@shared/import/dxf/units'
import { withOpenings, strayDoorsWarning } from '@shared/import/rooms/furnish'
import { withIds } from '@shared/import/rooms/into-setup'
import { message } from '@shared/messages'
import { withPlace, readInput } from '../system/disk'
import { lotJson, lotsInWords, namesIn, reportWarnings } from './lots'
import { answer, EXIT, must, Refused } from './terminal'

type DxfFlags = Partial<Record<'layers' | 'labels' | 'doors' | 'windows', string>> & { unit?: Unit }

function rolesFrom(drawing: Drawing, flags: DxfFlags): LayerRoles {
  const layers = directoryOf(layersOf(drawing))
  const roles = {
    rooms: namesIn(flags.layers),
    labels: namesIn(flags.labels),
    doors: namesIn(flags.doors),
    windows: namesIn(flags.windows),
  }
  const unknownLayer = Object.values(roles)
    .flat()
    .find((name) => !layers.find(name))
  if (unknownLayer === undefined && roles.rooms.length > 0) return roles
  throw new Refused([
    unknownLayer === undefined ? message('dxf.nameLayers') : message('dxf.noSuchLayer', { layer: unknownLayer }),
    message('dxf.layers', { layers: layers.all.map(({ id, outlines }) => `${id} (${outlines})`) }),
  ])
}

export async function dxf(path: string, flags: DxfFlags): Promise<number> {
  const drawing = must(withPlace(path, readDxf(must(readInput(path)))))
  const roles = rolesFrom(drawing, flags)
  const rooms = must(withPlace(path, contentOf(drawing, roles.rooms, COARSE_ANGLE)))
  const doors = must(withPlace(path, contentOf(drawing, roles.doors, COARSE_ANGLE)))
  const extent = extentAround(pointsOf(rooms))
  const sizes = sizesOf(rooms.shapes, doors.shapes, extent)
  const unit = flags.unit ?? declaredUnit(drawing)
  const likeliestUnit = likelyUnit(sizes, declaredUnit(drawing))
  if (!unit) throw new Refused([message('dxf.nameUnit', { likely: likeliestUnit })])
  const isUnitOdd = !flags.unit && likeliestUnit !== unit
  const unitWarnings = isUnitOdd
    ? [
        {
          code: 'odd-unit',
          count: 1,
          text: message('dxf.oddUnit', { unit, likely: likeliestUnit, ...sizeIn(extent, unit) }),
        },
      ]
    : []

  const sheet = must(withPlace(path, sheetOf(drawing, roles, unit)))
  const furnishedRooms = withOpenings(sheet, () => true)
  const lots = withIds(furnishedRooms.lots, new Set(), String)
  const warnings = reportWarnings([...unitWarnings, ...sheet.warnings, ...strayDoorsWarning(furnishedRooms.strayDoors)])
  await answer({ lots: lots.map(lotJson), warnings }, () => lotsInWords(lots))
  return EXIT.done
}
