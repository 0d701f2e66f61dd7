import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, LateInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { distance, pointAt, rounded } from '@shared/building/geometry'
import { withSuggestedWings } from '@shared/drawing/bulk'
import { changeLots, floorOf, renumber, touches, withFloor, type Picked } from '@shared/drawing/lots'
import { windowNear } from '@shared/drawing/openings'
import { linkShaft, reaches } from '@shared/drawing/shafts'
import { moveCorner } from '@shared/drawing/walls'
import { edit } from '../setup/draft'
import { ShaftFields } from '../setup/ShaftFields'
import { WingFields } from '../setup/WingFields'
import { takeTool, useEditorState, usePicked, type Part } from './editor-state'
import { LotInspector } from './LotInspector'
import { mergeSmallLots } from './merge-small'

function FloorInspector({ on }: { on: Picked }): ReactNode {
  const { t } = useWords()
  const { name, underlay, lots } = floorOf(on)
  return (
    <>
      <div className="pair">
        <Field label={t('draw.floorTitle')}>
          <LateInput
            maxLength={200}
            value={name}
            onChange={(text) => edit(withFloor(on, { name: text, label: undefined }))}
          />
        </Field>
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

function ShaftInspector({ on: { setup }, index }: { on: Picked; index: number }): ReactNode {
  const { t } = useWords()
  const shaft = setup.shafts[index]
  if (!shaft) return null
  const lots = setup.floors.flatMap((floor) => floor.lots)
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
          <Button onPress={() => edit(linkShaft(setup, shaft, (lot) => reaches(lot, shaft) || proposed.includes(lot)))}>
            {t('shaft.link')}
          </Button>
        </Callout>
      )}
    </>
  )
}

function PartInspector({ on, part }: { on: Picked; part: Exclude<Part, { kind: 'shaft' }> }): ReactNode {
  const { t } = useWords()
  const lot = floorOf(on).lots[part.lot]
  if (!lot) return null
  const [window, corner] = [lot.windows[part.index], lot.outline[part.index]]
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
  return (
    <div className="padded stack scrolls grow" key={JSON.stringify([on.floor, on.lots, part])}>
      {part?.kind === 'shaft' ? (
        <ShaftInspector on={on} index={part.index} />
      ) : part ? (
        <PartInspector on={on} part={part} />
      ) : on.lots.length > 0 ? (
        <LotInspector on={on} />
      ) : (
        <FloorInspector on={on} />
      )}
    </div>
  )
}
