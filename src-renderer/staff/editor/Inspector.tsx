import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NameField } from '@renderer/ui/NameField'
import { NumberField } from '@renderer/ui/NumberField'
import { distance, pointAt, rounded } from '@shared/building/geometry'
import { COMMON_KINDS } from '@shared/building/setup'
import { inOneBuilding } from '@shared/drawing/buildings'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { changeCommon } from '@shared/drawing/common'
import { otherFloorNames } from '@shared/drawing/floors'
import { changeLots, floorOf, renumber, touches, withFloor, type Picked } from '@shared/drawing/lots'
import { windowNear } from '@shared/drawing/openings'
import { linkShaft, reaches } from '@shared/drawing/shafts'
import { moveCorner } from '@shared/drawing/walls'
import { message, say } from '@shared/messages'
import { edit } from '../setup/draft'
import { useEditorState, usePicked, type Part } from '../setup/editor-state'
import { LabelFields } from '../setup/LabelFields'
import { mergeSmallLots } from '../setup/merge-small'
import { ShaftFields } from '../setup/ShaftFields'
import { WingFields } from '../setup/WingFields'
import { BuildingField } from './BuildingField'
import { LotInspector } from './LotInspector'
import { LotRules } from './LotRules'
import { takeTool } from './tools'

function FloorInspector({ on }: { on: Picked }): ReactNode {
  const { t } = useWords()
  const { name, underlay, lots } = floorOf(on)
  return (
    <>
      <div className="pair">
        <NameField
          label={t('draw.floorTitle')}
          value={name}
          taken={otherFloorNames(on).flatMap((label) => Object.values(label))}
          onChange={(text) => edit(withFloor(on, { name: text, label: undefined }))}
        />
        <NumberField
          label={t('draw.north')}
          unit="°"
          min={-360}
          max={360}
          value={on.setup.north ?? 0}
          onChange={(north) => edit({ ...on.setup, north })}
        />
      </div>
      <WingFields setup={on.setup} floor={on.floor} />
      {lots.length > 0 && (
        <div className="row wrap">
          <Button onPress={() => edit(renumber(on))}>{t('draw.renumber')}</Button>
          <Button onPress={() => edit(withSuggestedWings(on))}>{t('draw.suggestWings')}</Button>
          <Button onPress={mergeSmallLots}>{t('draw.mergeSmall')}</Button>
        </div>
      )}
      {lots.length > 0 && <LotRules on={{ ...on, lots: [...lots.keys()] }} title={t('place.titleFloor')} />}
      <BuildingField on={on} />
      {underlay && (
        <fieldset className="row wrap">
          <legend>{t('underlay.title')}</legend>
          <Button onPress={() => takeTool('scale')}>{t('underlay.scaleIt')}</Button>
          <Button onPress={() => takeTool('align')}>{t('underlay.move')}</Button>
          <Button onPress={() => edit(withFloor(on, { underlay: undefined }))}>{t('action.remove')}</Button>
        </fieldset>
      )}
    </>
  )
}

function ShaftInspector({ on: { setup, floor: at }, index }: { on: Picked; index: number }): ReactNode {
  const { t } = useWords()
  const shaft = setup.shafts[index]
  if (!shaft) return null
  const lots = setup.floors
    .filter((floor) => inOneBuilding(floor, floorOf({ setup, floor: at })))
    .flatMap((floor) => floor.lots)
  const proposed = lots.filter((lot) => touches(lot.outline, shaft) && !reaches(lot, shaft))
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
      {proposed.length > 0 && (
        <Callout tone="info">
          <p>{t('shaft.touches', { lots: proposed.map(({ id }) => id) })}</p>
          <Button
            onPress={() => edit(linkShaft(setup, at, shaft, (lot) => reaches(lot, shaft) || proposed.includes(lot)))}
          >
            {t('shaft.link')}
          </Button>
        </Callout>
      )}
    </>
  )
}

function CommonInspector({ on, index }: { on: Picked; index: number }): ReactNode {
  const { t } = useWords()
  const area = floorOf(on).common?.[index]
  if (!area) return null
  const usual = { en: say('en', message(`common.${area.kind}`)), nl: say('nl', message(`common.${area.kind}`)) }
  return (
    <>
      <h3>{t('common.title')}</h3>
      <Field label={t('common.kind')}>
        <Select
          value={area.kind}
          options={COMMON_KINDS.map((kind) => [kind, t(`common.${kind}`)])}
          onChange={(kind) => edit(changeCommon(on, index, { ...area, kind }))}
        />
      </Field>
      <div className="pair">
        <LabelFields
          given={area.label}
          usual={usual}
          onChange={(label) => edit(changeCommon(on, index, { ...area, label }))}
        />
      </div>
      <small>{t('common.help')}</small>
    </>
  )
}

function PartInspector({ on, part }: { on: Picked; part: Exclude<Part, { kind: 'shaft' | 'common' }> }): ReactNode {
  const { t } = useWords()
  const lot = floorOf(on).lots[part.lot]
  if (!lot) return null
  const window = lot.windows[part.index]
  const corner = lot.outline[part.index]
  const stretch = (metres: number): unknown => {
    const next = window && windowNear(lot, [window[0], pointAt(window, (metres * 1000) / distance(...window))])
    return (
      next &&
      edit(changeLots({ ...on, lots: [part.lot] }, () => ({ ...lot, windows: lot.windows.with(part.index, next) })))
    )
  }
  return (
    <>
      <h3>{t(`part.${part.kind}`, { lot: lot.id })}</h3>
      {part.kind === 'windows' && window && (
        <NumberField
          label={t('part.length')}
          unit="m"
          min={0.05}
          value={Math.round(distance(...window)) / 1000}
          onChange={stretch}
        />
      )}
      {part.kind === 'corner' && corner && (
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
                    on,
                    corner,
                    rounded(axis === 0 ? [metres * 1000, corner[1]] : [corner[0], metres * 1000]),
                  ) ?? on.setup,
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
  const on = usePicked()
  const part = useEditorState((state) => state.part)
  const shown = (): ReactNode => {
    if (part?.kind === 'shaft') return <ShaftInspector on={on} index={part.index} />
    if (part?.kind === 'common') return <CommonInspector on={on} index={part.index} />
    if (part) return <PartInspector on={on} part={part} />
    return on.lots.length > 0 ? <LotInspector on={on} /> : <FloorInspector on={on} />
  }
  return (
    <div className="padded stack scrolls grow" key={JSON.stringify([on.floor, on.lots, part])}>
      {shown()}
    </div>
  )
}
