import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { distance, pointAt, rounded } from '@shared/building/geometry'
import { freeLabel, labelOf } from '@shared/building/labels'
import { COMMON_KINDS } from '@shared/building/setup'
import { inOneBuilding } from '@shared/drawing/buildings'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { changeCommon } from '@shared/drawing/common'
import { otherFloorNames } from '@shared/drawing/floors'
import { changeLots, floorOf, touches, withFloor, type PickedLots } from '@shared/drawing/lots'
import { textOrNone } from '@shared/drawing/names'
import { renumber } from '@shared/drawing/numbering'
import { windowNear } from '@shared/drawing/openings'
import { linkShaft, reaches } from '@shared/drawing/shafts'
import { moveCorner } from '@shared/drawing/walls'
import { edit, editOrTell } from '../setup/draft'
import { useEditorState, usePicked, type PlanElement } from '../setup/editor-state'
import { mergeSmallLots } from '../setup/merge-small'
import { NameFields } from '../setup/NameFields'
import { ShaftFields } from '../setup/ShaftFields'
import { WingFields } from '../setup/WingFields'
import { BuildingField } from './BuildingField'
import { LotInspector } from './LotInspector'
import { LotRules } from './LotRules'
import { chooseTool } from './tools'

function FloorInspector({ selection }: { selection: PickedLots }): ReactNode {
  const { t, language } = useWords()
  const { name, label, underlay, lots } = floorOf(selection)
  return (
    <>
      <div className="pair">
        <NameFields
          label={t('draw.floorTitle')}
          kind="floor"
          value={labelOf('floor', name, label)}
          stored={label}
          taken={otherFloorNames(selection)}
          onChange={(next) => edit(withFloor(selection, { name: next[language], label: next }))}
        />
        <NumberField
          label={t('draw.north')}
          unit="°"
          min={-360}
          max={360}
          value={selection.setup.north ?? 0}
          onChange={(north) => edit({ ...selection.setup, north })}
        />
      </div>
      <WingFields setup={selection.setup} floor={selection.floor} />
      {lots.length > 0 && (
        <div className="row wrap">
          <Button onPress={() => editOrTell(renumber(selection))}>{t('draw.renumber')}</Button>
          <Button onPress={() => editOrTell(withSuggestedWings(selection))}>{t('draw.suggestWings')}</Button>
          <Button onPress={mergeSmallLots}>{t('draw.mergeSmall')}</Button>
        </div>
      )}
      {lots.length > 0 && (
        <LotRules selection={{ ...selection, lots: [...lots.keys()] }} title={t('place.titleFloor')} />
      )}
      <BuildingField selection={selection} />
      {underlay && (
        <fieldset className="row wrap">
          <legend>{t('underlay.title')}</legend>
          <Button onPress={() => chooseTool('scale')}>{t('underlay.scaleIt')}</Button>
          <Button onPress={() => chooseTool('align')}>{t('underlay.move')}</Button>
          <Button onPress={() => edit(withFloor(selection, { underlay: undefined }))}>{t('action.remove')}</Button>
        </fieldset>
      )}
    </>
  )
}

function ShaftInspector({
  selection: { setup, floor: at },
  index,
}: {
  selection: PickedLots
  index: number
}): ReactNode {
  const { t } = useWords()
  const shaft = setup.shafts[index]
  if (!shaft) return null
  const lots = setup.floors
    .filter((floor) => inOneBuilding(floor, floorOf({ setup, floor: at })))
    .flatMap((floor) => floor.lots)
  const touchingLots = lots.filter((lot) => touches(lot.outline, shaft) && !reaches(lot, shaft))
  return (
    <>
      <h3>{t('shaft.title', { shaft: shaft.id })}</h3>
      <div className="pair">
        <ShaftFields setup={setup} index={index} />
      </div>
      <small>
        {t('shaft.serves', {
          lots:
            lots
              .filter((lot) => reaches(lot, shaft))
              .map(({ id }) => id)
              .join(', ') || t('word.none'),
        })}
      </small>
      {touchingLots.length > 0 && (
        <Callout tone="info">
          <p>{t('shaft.touches', { lots: touchingLots.map(({ id }) => id) })}</p>
          <Button
            onPress={() =>
              edit(linkShaft(setup, at, shaft, (lot) => reaches(lot, shaft) || touchingLots.includes(lot)))
            }
          >
            {t('shaft.link')}
          </Button>
        </Callout>
      )}
    </>
  )
}

function CommonInspector({ selection, index }: { selection: PickedLots; index: number }): ReactNode {
  const { t } = useWords()
  const area = floorOf(selection).common?.[index]
  if (!area) return null
  return (
    <>
      <h3>{t('common.title')}</h3>
      <Field label={t('common.kind')}>
        <Select
          value={area.kind}
          options={COMMON_KINDS.map((kind) => [kind, t(`common.${kind}`)])}
          onChange={(kind) => edit(changeCommon(selection, index, { ...area, kind }))}
        />
      </Field>
      <NameFields
        label={t('column.name')}
        kind="text"
        value={freeLabel(area.label)}
        stored={area.label}
        placeholder={t(`common.${area.kind}`)}
        onChange={(name) => edit(changeCommon(selection, index, { ...area, label: textOrNone(name) }))}
      />
      <small>{t('common.help')}</small>
    </>
  )
}

function ElementInspector({
  selection,
  element,
}: {
  selection: PickedLots
  element: Exclude<PlanElement, { kind: 'shaft' | 'common' }>
}): ReactNode {
  const { t } = useWords()
  const lot = floorOf(selection).lots[element.lot]
  if (!lot) return null
  const window = lot.windows[element.index]
  const corner = lot.outline[element.index]
  const stretch = (metres: number): unknown => {
    const next = window && windowNear(lot, [window[0], pointAt(window, (metres * 1000) / distance(...window))])
    return (
      next &&
      edit(
        changeLots({ ...selection, lots: [element.lot] }, () => ({
          ...lot,
          windows: lot.windows.with(element.index, next),
        })),
      )
    )
  }
  return (
    <>
      <h3>{t(`part.${element.kind}`, { lot: lot.id })}</h3>
      {element.kind === 'windows' && window && (
        <NumberField
          label={t('part.length')}
          unit="m"
          min={0.05}
          value={Math.round(distance(...window)) / 1000}
          onChange={stretch}
        />
      )}
      {element.kind === 'corner' && corner && (
        <div className="pair">
          {(['left', 'bottom'] as const).map((side, axis) => (
            <NumberField
              key={side}
              label={t(`lot.${side}`)}
              unit="m"
              min={-10_000}
              max={10_000}
              value={(corner[axis] ?? 0) / 1000}
              onChange={(metres) =>
                edit(
                  moveCorner(
                    selection,
                    corner,
                    rounded(axis === 0 ? [metres * 1000, corner[1]] : [corner[0], metres * 1000]),
                  ) ?? selection.setup,
                )
              }
            />
          ))}
        </div>
      )}
      <small>{t('part.help')}</small>
    </>
  )
}

/** The properties of what is selected, or else of the floor. */
export function Inspector(): ReactNode {
  const selection = usePicked()
  const element = useEditorState((state) => state.element)
  const content = (): ReactNode => {
    if (element?.kind === 'shaft') return <ShaftInspector selection={selection} index={element.index} />
    if (element?.kind === 'common') return <CommonInspector selection={selection} index={element.index} />
    if (element) return <ElementInspector selection={selection} element={element} />
    return selection.lots.length > 0 ? <LotInspector selection={selection} /> : <FloorInspector selection={selection} />
  }
  return (
    <div className="padded stack scrolls grow" key={JSON.stringify([selection.floor, selection.lots, element])}>
      {content()}
    </div>
  )
}
