import { useState, type ReactNode } from 'react'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, optionsOf, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { biddersWithoutType } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { labelOf, labelsOf } from '@shared/building/labels'
import { record, useAuction } from '../state/session'
import { saveDraft, useSetup } from './draft'

/** Moves the bidders of a type that was renamed or removed to one that the rules have. */
function RetypeDialog({ done }: { done: () => void }): ReactNode {
  const { t } = useWords()
  const setup = useSetup()
  const groups = [...biddersWithoutType(useAuction(), setup)]
  const [newTypes, setNewTypes] = useState<ReadonlyMap<string, string>>(new Map())
  const save = async (): Promise<void> => {
    const bidders = groups.flatMap(([oldType, typeBidders]) =>
      typeBidders.map((bidder) => ({ ...bidder, type: assertDefined(newTypes.get(oldType)) })),
    )
    if ((await saveDraft()) && (await record({ type: 'bidders-registered', bidders }))) done()
  }
  const isChosen = groups.every(([oldType]) => newTypes.get(oldType))
  return (
    <Dialog
      title={t('ready.retypeTitle')}
      onClose={done}
      action={{ text: t('action.save'), run: save, disabled: !isChosen }}
    >
      {groups.map(([type, { length }]) => (
        <Field key={type} label={t('ready.retypeLabel', { type: labelOf('type', type), count: length })}>
          <Select
            value={newTypes.get(type) ?? ''}
            options={[['', t('page.choose')], ...optionsOf(setup.bidderTypes, labelsOf(setup).type)]}
            onChange={(next) => setNewTypes(new Map(newTypes).set(type, next))}
          />
        </Field>
      ))}
    </Dialog>
  )
}

export function retypeBidders(): void {
  void showDialog((done) => <RetypeDialog done={() => done()} />)
}
