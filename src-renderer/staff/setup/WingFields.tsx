import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import type { Setup } from '@shared/building/setup'
import { floorOf, withFloor } from '@shared/drawing/lots'
import { freeId } from '@shared/drawing/naming'
import { wingRenamed } from '@shared/drawing/references'
import { columnLetter } from '@shared/import/table'
import { edit, setValue } from './draft'
import { AddButton } from './fields'
import './wing-fields.css'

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
          <NumberField
            label={t('meter.rescue')}
            unit={t('unit.persons')}
            whole
            blank={t('limit.none')}
            value={wing.rescueCapacity}
            onChange={(rescueCapacity?: number) =>
              setValue(withFloor(selection, { wings: wings.with(i, { ...wing, rescueCapacity }) }))
            }
          />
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
