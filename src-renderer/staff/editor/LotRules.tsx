import type { ReactNode } from 'react'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { unique } from '@shared/basics/lists'
import { priceOf } from '@shared/basics/units'
import { lotAllows } from '@shared/building/building'
import { labelsOf } from '@shared/building/labels'
import { lossesOf } from '@shared/drawing/losses'
import { withUse } from '@shared/drawing/lot-rules'
import { changeLots, lotsOf, type PickedLots } from '@shared/drawing/lots'
import type { LotRule } from '@shared/plan/rule-colours'
import { edit, setValue } from '../setup/draft'
import { useEditorState } from '../setup/editor-state'

/** The uses and the reserve price of some lots. A change colours the plan by that rule. */
export function LotRules({ selection, title }: { selection: PickedLots; title: string }): ReactNode {
  const { t, say, money } = useWords()
  const { setup } = selection
  const lots = lotsOf(selection)
  const [rate, otherRate] = unique(lots.map(({ reservePerM2 }) => reservePerM2)).map((each) => ({ each }))
  const isColoured = useEditorState((state) => state.colouredBy) !== undefined
  const colourBy = (colouredBy: LotRule): void => useEditorState.setState({ colouredBy })
  const setUse = (id: string, isAllowed: boolean): void => {
    if (setValue(changeLots(selection, (lot) => withUse(setup, lot, id, isAllowed)))) colourBy('uses')
  }
  const setRate = (reservePerM2?: number): void => {
    const next = changeLots(selection, (lot) => ({ ...lot, reservePerM2 }))
    // The field cannot show prices that differ, so those are named before they are replaced.
    edit(next, () => colourBy('reserve'), otherRate ? lossesOf(setup, next) : [])
  }
  return (
    <details open={isColoured || undefined}>
      <summary>{title}</summary>
      <div className="stack">
        <fieldset className="row wrap">
          <legend>{t('place.uses')}</legend>
          {setup.uses.map(({ id }) => {
            const count = lots.filter((lot) => lotAllows(lot, id)).length
            const label = say(labelsOf(setup).use(id))
            return (
              <Check
                key={id}
                label={count > 0 && count < lots.length ? t('place.onSome', { use: label, count }) : label}
                value={count > 0}
                onChange={(isAllowed) => setUse(id, isAllowed)}
              />
            )
          })}
        </fieldset>
        <NumberField
          label={t('column.reserve')}
          unit="€/m²"
          blank={
            otherRate ? t('place.varies') : t('place.usual', { rate: money(priceOf(100, setup.auction.reservePerM2)) })
          }
          value={otherRate ? undefined : rate?.each}
          onChange={setRate}
        />
      </div>
    </details>
  )
}
