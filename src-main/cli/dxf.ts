import { directoryOf } from '@shared/basics/ids'
import { sum } from '@shared/basics/lists'
import { fromHundredths } from '@shared/basics/units'
import { areaOf } from '@shared/building/geometry'
import { readDxf } from '@shared/import/dxf/drawing'
import { declaredUnit, isPlausible, layersOf, likelyUnit, outlinesOn, sizeIn, type Unit } from '@shared/import/dxf/lots'
import { formatsFor, message } from '@shared/messages'
import { about, readInput } from '../system/disk'
import { answer, EXIT, language, must, Refused, t, tabulate, tell } from './terminal'

export async function dxf(path: string, flags: { layers?: string; unit?: Unit }): Promise<number> {
  const drawing = must(about(path, readDxf(must(readInput(path)))))
  const known = directoryOf(layersOf(drawing))
  const layers = (flags.layers ?? '').split(',').filter((name) => name.trim() !== '')
  const unknown = layers.find((name) => !known.find(name))
  if (unknown !== undefined || layers.length === 0) {
    const choices = message('dxf.layers', { layers: known.all.map(({ id, outlines }) => `${id} (${outlines})`) })
    throw new Refused([
      unknown === undefined ? message('dxf.nameLayers') : message('dxf.noSuchLayer', { layer: unknown }),
      choices,
    ])
  }
  const unit = flags.unit ?? declaredUnit(drawing)
  const likely = likelyUnit(drawing)
  if (!unit) throw new Refused([message('dxf.nameUnit', { likely })])
  if (!flags.unit && !isPlausible(drawing, unit)) tell(t('dxf.oddUnit', { unit, likely, ...sizeIn(drawing, unit) }))

  const outlines = outlinesOn(drawing, layers, unit)
  const lots = outlines.map((outline) => ({ outline, area: fromHundredths(areaOf(outline)) }))
  await answer({ lots }, () => [
    ...tabulate(
      outlines.map((outline, i) => [
        String(i + 1),
        formatsFor(language).area(areaOf(outline)),
        t('dxf.corners', { count: outline.length }),
      ]),
      [0, 1],
    ),
    t('dxf.total', { count: lots.length, area: sum(outlines, areaOf) }),
  ])
  return EXIT.done
}
