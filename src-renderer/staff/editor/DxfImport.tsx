import { useMemo, useState, type ReactNode } from 'react'
import { Canvas, type Painter } from '@renderer/plan/Canvas'
import { paintMarks } from '@renderer/plan/paint'
import { Callout } from '@renderer/ui/Callout'
import { Dialog } from '@renderer/ui/Dialog'
import { Check, Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { sum } from '@shared/basics/lists'
import { wallGapOf } from '@shared/building/building'
import { areaOf, boxOf, nearbyPairs, type Outline } from '@shared/building/geometry'
import { areNeighbours } from '@shared/building/neighbours'
import { MAX_CORNERS, MAX_LOTS } from '@shared/building/setup'
import { addLots, floorOf, withFloor } from '@shared/drawing/lots'
import type { Drawing } from '@shared/import/dxf/drawing'
import {
  declaredUnit,
  isPlausible,
  layersOf,
  likelyUnit,
  outlinesOn,
  placerOf,
  sizeIn,
  UNIT_NAMES,
} from '@shared/import/dxf/lots'
import type { Mark } from '@shared/plan/marks'
import { ACCENT, INK, WALL } from '@shared/plan/palette'
import { spotIn } from '@shared/plan/spots'
import { edit } from '../setup/draft'
import { fitView, usePicked } from './editor-state'
import { underlayOf } from './pictures'

const USUAL_WALL = 300

export function DxfImport({ name, drawing, done }: { name: string; drawing: Drawing; done: () => void }): ReactNode {
  const { t, area } = useWords()
  const on = usePicked()
  const { spaceRules } = on.setup
  const layers = useMemo(() => layersOf(drawing).filter(({ outlines }) => outlines > 0), [drawing])
  const [chosen, setChosen] = useState<readonly string[]>([])
  const [unit, setUnit] = useState(() => likelyUnit(drawing))
  const [typedGap, setGap] = useState<number>()
  const [traced, setTraced] = useState(true)

  const lines = useMemo(() => {
    const place = placerOf(drawing, unit)
    return drawing.strokes.map(({ points, closed }): Outline =>
      [...points, ...(closed ? points.slice(0, 1) : [])].map(place),
    )
  }, [drawing, unit])
  const found = useMemo(() => outlinesOn(drawing, chosen, unit), [drawing, chosen, unit])
  const outlines = useMemo(() => found.filter(({ length }) => length <= MAX_CORNERS), [found])
  const tooMany = outlines.length > MAX_LOTS
  const [gap, pairs] = useMemo(() => {
    const pairsAt = (apart: number): number =>
      nearbyPairs(tooMany ? [] : outlines.map((outline) => ({ outline })), apart).filter(([a, b]) =>
        areNeighbours(a.outline, b.outline, apart, spaceRules.minSharedWall),
      ).length
    const present = wallGapOf(on.setup)
    const best = typedGap ?? (present < USUAL_WALL && pairsAt(USUAL_WALL) > 2 * pairsAt(present) ? USUAL_WALL : present)
    return [best, pairsAt(best)]
  }, [outlines, tooMany, typedGap, on.setup, spaceRules])
  const paint = useMemo<Painter>(() => {
    const marks: Mark[] = [
      ...lines.map((points): Mark => ({ kind: 'line', points, stroke: WALL, width: 0.8 })),
      ...outlines.map((outline): Mark => ({ kind: 'area', rings: [outline], fill: `${ACCENT}30`, stroke: ACCENT })),
      ...(tooMany ? [] : outlines).map((outline): Mark => ({
        kind: 'label',
        ...spotIn(outline),
        lines: [area(areaOf(outline))],
        colour: INK,
      })),
    ]
    return (context, view) => paintMarks(context, view, marks)
  }, [lines, outlines, tooMany, area])
  const extent = useMemo(() => boxOf(lines.flat()), [lines])

  const take = (): void => {
    const { wings, underlay } = floorOf(on)
    const wing = wings[0] ?? { id: 'A' }
    const prepared = withFloor(on, {
      wings: wings.length > 0 ? wings : [wing],
      underlay: traced ? underlayOf(lines) : underlay,
    })
    if (
      !edit({ ...addLots({ ...on, setup: prepared }, outlines, wing.id), spaceRules: { ...spaceRules, wallGap: gap } })
    )
      return
    done()
    fitView()
  }
  const declared = declaredUnit(drawing)
  const text = outlines.length > 0 ? t('dxf.take', { count: outlines.length }) : t('dxf.takeUnderlay')
  return (
    <Dialog
      title={name}
      size="full"
      onClose={() => done()}
      action={{ text, run: take, disabled: tooMany || (outlines.length === 0 && !traced) }}
    >
      <div className="screen dxf">
        <div className="stack scrolls">
          <Field
            label={t('dxf.unit')}
            help={declared ? t('dxf.declares', { unit: t(`unit.${declared}`) }) : t('dxf.declaresNone')}
          >
            <Select value={unit} options={UNIT_NAMES.map((each) => [each, t(`unit.${each}`)])} onChange={setUnit} />
          </Field>
          <Callout tone={isPlausible(drawing, unit) && unit === declared ? 'info' : 'warning'}>
            {t('dxf.size', sizeIn(drawing, unit))}
          </Callout>
          <fieldset className="stack tight">
            <legend>
              <h3>{t('dxf.layersAsLots')}</h3>
            </legend>
            {layers.length === 0 && <p className="soft">{t('dxf.noOutlines')}</p>}
            {layers.map(({ id, outlines: count }) => (
              <Check
                key={id}
                label={`${id} (${count})`}
                value={chosen.includes(id)}
                onChange={(wanted) => setChosen(wanted ? [...chosen, id] : chosen.filter((other) => other !== id))}
              />
            ))}
          </fieldset>
          {outlines.length > 0 && (
            <>
              <strong>{t('dxf.total', { count: outlines.length, area: sum(outlines, areaOf) })}</strong>
              <NumberField
                label={t('rule.wallGap')}
                unit="mm"
                help={t('dxf.pairs', { pairs })}
                max={10_000}
                value={gap}
                onChange={setGap}
              />
            </>
          )}
          {tooMany && (
            <Callout tone="problem">{t('setup.tooManyLots', { count: outlines.length, limit: MAX_LOTS })}</Callout>
          )}
          {found.length > outlines.length && (
            <Callout tone="warning">
              {t('dxf.tooManyCorners', { count: found.length - outlines.length, limit: MAX_CORNERS })}
            </Callout>
          )}
          <Check label={t('dxf.asUnderlay')} value={traced} onChange={setTraced} />
        </div>
        <Canvas label={t('plan.label')} extent={extent} subject={unit} layers={[paint]} cursor="grab" />
      </div>
    </Dialog>
  )
}
