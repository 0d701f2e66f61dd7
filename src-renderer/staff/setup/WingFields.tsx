import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { assertDefined } from '@shared/basics/assert'
import type { Setup } from '@shared/building/setup'
import { floorOf, withFloor } from '@shared/drawing/lots'
import { freeId } from '@shared/drawing/naming'
import { wingRenamed } from '@shared/drawing/references'
import { columnLetter } from '@shared/import/table'
import { edit, setValue } from './draft'
import { AddButton } from './fields'
import './wing-fields.css'

interface WingProps {
  readonly setup: Setup
  readonly floor: number
  readonly index: number
  readonly label: string
}

export function RescueCapacityField({ index, label, ...selection }: WingProps): ReactNode {
  const { t } = useWords()
  const { wings } = floorOf(selection)
  const wing = assertDefined(wings[index])
  return (
    <NumberField
      label={label}
      unit={t('unit.persons')}
      whole
      blank={t('limit.none')}
      value={wing.rescueCapacity}
      onChange={(rescueCapacity?: number) =>
        setValue(withFloor(selection, { wings: wings.with(index, { ...wing, rescueCapacity }) }))
      }
    />
  )
}

export function WingFields(selection: { setup: Setup; floor: number }): ReactNode {
  const { t } = useWords()
  const { wings } = floorOf(selection)
  const rename = (index: number, id: string | null): void =>
    edit(wingRenamed(selection.setup, selection.floor, index, id))
  return (
    <div className="stack">
      {wings.map((wing, i) => (
        <div key={i} className="wing-fields">
          <IdField label={t('lot.wing')} item={wing} among={wings} onChange={(id) => rename(i, id)} />
          <RescueCapacityField {...selection} index={i} label={t('meter.rescue')} />
          <Button
            tone="quiet"
            icon={Trash2}
            label={t('rules.remove', { name: wing.id })}
            disabled={wings.length === 1}
            onPress={() => rename(i, null)}
          />
        </div>
      ))}
      <AddButton
        text={t('rules.addWing')}
        next={() => withFloor(selection, { wings: [...wings, { id: freeId(wings, (n) => columnLetter(n - 1)) }] })}
      />
    </div>
  )
}
