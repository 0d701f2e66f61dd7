import { Trash2 } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Dialog, showDialog } from '@renderer/ui/Dialog'
import { Field, TextInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import type { Setup } from '@shared/building/setup'
import { withDrawingOf } from '@shared/drawing/variants'
import { message } from '@shared/messages'
import { currentSetup, edit, saveDraft } from '../setup/draft'
import { NOTHING_SELECTED, useEditorState } from '../setup/editor-state'
import { notify } from '../state/notices'
import { record, useAuction } from '../state/session'

function VariantsDialog({ done }: { done: () => void }): ReactNode {
  const { t } = useWords()
  const { variants } = useAuction()
  const [typed, setTyped] = useState('')
  const name = typed.trim()
  const saveVariant = async (): Promise<void> => {
    if (!(await saveDraft()) || !(await record({ type: 'variant-saved', name, setup: currentSetup() }))) return
    notify('done', message('history.variant-saved', { name }))
    done()
  }
  const bringBack = (setup: Setup): void => {
    useEditorState.setState(NOTHING_SELECTED)
    edit(withDrawingOf(currentSetup(), setup), done)
  }
  return (
    <Dialog
      title={t('variant.title')}
      onClose={() => done()}
      action={{
        text: t(variants.has(name) ? 'variant.replace' : 'variant.keep'),
        run: saveVariant,
        disabled: name === '',
      }}
    >
      <p>{t('variant.help')}</p>
      <Field label={t('variant.ownName')}>
        <TextInput maxLength={100} value={typed} onChange={setTyped} />
      </Field>
      {[...variants].map(([each, setup]) => (
        <div key={each} className="row">
          <span className="grow clipped">{each}</span>
          <Button onPress={() => bringBack(setup)}>{t('variant.bringBack')}</Button>
          <Button
            tone="quiet"
            icon={Trash2}
            label={t('rules.remove', { name: each })}
            onPress={() => record({ type: 'variant-removed', name: each })}
          />
        </div>
      ))}
    </Dialog>
  )
}

export function showVariants(): void {
  void showDialog((done) => <VariantsDialog done={done} />)
}
