import type { ReactNode } from 'react'
import { SpaceVerdict } from '@renderer/plan/SpaceVerdict'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Check, Field, optionsOf, Select } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { unique } from '@shared/basics/lists'
import { buildingOf, hasAreaMismatch, lotArea } from '@shared/building/building'
import { areaOf, type Point } from '@shared/building/geometry'
import { freeLabel } from '@shared/building/labels'
import type { LotPlan } from '@shared/building/setup'
import { spaceOf } from '@shared/building/space'
import { mayServe } from '@shared/drawing/buildings'
import { lotsMadeCommon } from '@shared/drawing/common'
import { lossesOfSpaces } from '@shared/drawing/losses'
import {
  bondOf,
  boxOfPicked,
  changeLots,
  floorOf,
  lotsOf,
  renameLots,
  touches,
  transformLots,
  withBond,
  type PickedLots,
} from '@shared/drawing/lots'
import { textOrNone, type Name } from '@shared/drawing/names'
import { linked, reaches } from '@shared/drawing/shafts'
import { edit, setValue } from '../setup/draft'
import { selectLastCommon } from '../setup/editor-state'
import { NameFields } from '../setup/NameFields'
import { LotRules } from './LotRules'

function Sizes({ selection }: { selection: PickedLots }): ReactNode {
  const { t } = useWords()
  const { left, right, bottom, top } = boxOfPicked(selection)
  const field = (
    name: 'width' | 'depth' | 'left' | 'bottom',
    length: number,
    move: (point: Point, to: number) => Point,
  ): ReactNode => (
    <NumberField
      label={t(`lot.${name}`)}
      unit="m"
      min={name === 'width' || name === 'depth' ? 0.1 : -10_000}
      max={10_000}
      value={length / 1000}
      onChange={(metres) => edit(transformLots(selection, (point) => move(point, metres * 1000)))}
    />
  )
  return (
    <div className="pair">
      {field('width', right - left, ([x, y], to) => [left + ((x - left) * to) / (right - left), y])}
      {field('depth', top - bottom, ([x, y], to) => [x, bottom + ((y - bottom) * to) / (top - bottom)])}
      {field('left', left, ([x, y], to) => [x + to - left, y])}
      {field('bottom', bottom, ([x, y], to) => [x, y + to - bottom])}
    </div>
  )
}

export function LotInspector({ selection }: { selection: PickedLots }): ReactNode {
  const { t, area } = useWords()
  const { setup } = selection
  const plans = lotsOf(selection)
  const singleLot = plans.length === 1 ? plans[0] : undefined
  const building = buildingOf(setup)
  const lots = building.lots.all.filter(({ plan }) => plans.includes(plan))
  const change = (next: (lot: LotPlan) => LotPlan): boolean => setValue(changeLots(selection, next))
  const shafts = setup.shafts.filter(
    (shaft) => mayServe(setup, shaft, floorOf(selection)) || plans.some((lot) => reaches(lot, shaft)),
  )
  const setArea = (surveyed?: number): void => {
    const next = changeLots(selection, (lot) => ({ ...lot, area: surveyed }))
    edit(next, undefined, lossesOfSpaces(setup, next))
  }
  const haveOneNote = unique(plans.map(({ note }) => JSON.stringify(freeLabel(note)))).length === 1
  const setNote = (note: Name): void => {
    const next = changeLots(selection, (lot) => ({ ...lot, note: textOrNone(note) }))
    // The field cannot show notes that differ, so those are named before they are replaced.
    if (haveOneNote) setValue(next)
    else edit(next)
  }
  const wings = unique(plans.map(({ wing }) => wing))
  return (
    <>
      <h3>{singleLot ? t('lot.title', { lot: singleLot.id }) : t('word.lots', { count: plans.length })}</h3>
      <SpaceVerdict building={building} space={spaceOf(building, lots)} />
      <div className="pair">
        {singleLot && (
          <IdField
            label={t('lot.id')}
            item={singleLot}
            among={setup.floors.flatMap((floor) => floor.lots)}
            onChange={(id) => edit(renameLots(selection, new Map([[singleLot, id]])))}
          />
        )}
        <Field label={t('lot.wing')}>
          <Select
            value={wings.length === 1 ? wings[0] : undefined}
            options={optionsOf(floorOf(selection).wings)}
            onChange={(wing = '') => change((lot) => ({ ...lot, wing }))}
          />
        </Field>
      </div>
      <Sizes selection={selection} />
      {singleLot && (
        <NumberField
          label={t('lot.surveyed')}
          unit="m²"
          blank={t('lot.asDrawn', { area: area(areaOf(singleLot.outline)) })}
          help={singleLot.area === undefined ? undefined : t('lot.asDrawn', { area: area(areaOf(singleLot.outline)) })}
          min={0.01}
          max={1e6}
          value={singleLot.area}
          onChange={setArea}
        />
      )}
      {singleLot && hasAreaMismatch(singleLot) && (
        <Callout tone="warning">
          <p>
            {t('ready.areaParted', {
              lot: singleLot.id,
              surveyed: lotArea(singleLot),
              drawn: areaOf(singleLot.outline),
            })}
          </p>
          <Button onPress={() => setArea(undefined)}>{t('lot.useDrawn')}</Button>
        </Callout>
      )}
      {plans.length === 2 && (
        <Field label={t('lot.bond')}>
          <Select
            value={bondOf(selection)}
            options={(['drawn', 'joined', 'separated'] as const).map((bond) => [bond, t(`bond.${bond}`)])}
            onChange={(bond) => setValue(withBond(selection, bond))}
          />
        </Field>
      )}
      {shafts.length > 0 && (
        <fieldset className="row wrap">
          <legend>{t('lot.shafts')}</legend>
          {shafts.map((shaft, i) => (
            <Check
              key={i}
              label={plans.every((lot) => touches(lot.outline, shaft)) ? <strong>{shaft.id}</strong> : shaft.id}
              value={plans.every((lot) => reaches(lot, shaft))}
              onChange={(isTicked) => change((lot) => linked(lot, shaft, isTicked))}
            />
          ))}
        </fieldset>
      )}
      {singleLot && (
        <small>
          {t('lot.neighbours', {
            lots: [...(lots[0]?.neighbours() ?? [])].map(({ id }) => id).join(', ') || t('word.none'),
          })}
        </small>
      )}
      <LotRules selection={selection} title={t('place.title')} />
      <details open={plans.some(({ note }) => note !== undefined) || undefined}>
        <summary>{t('lot.more')}</summary>
        <div className="stack">
          <NameFields
            label={t('lot.note')}
            kind="text"
            value={haveOneNote ? freeLabel(plans[0]?.note) : undefined}
            stored={haveOneNote && plans[0]?.note}
            placeholder={haveOneNote ? '' : t('place.varies')}
            onChange={setNote}
          />
          <Button onPress={() => edit(lotsMadeCommon(selection), selectLastCommon)}>{t('lot.makeCommon')}</Button>
        </div>
      </details>
    </>
  )
}
