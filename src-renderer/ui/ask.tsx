import { useState, type ReactNode } from 'react'
import { MAX_TEXT } from '@shared/bids/bidder'
import { Dialog, showDialog } from './Dialog'
import { Field, TextInput } from './Field'
import { useWords } from './language'

interface Confirmation {
  readonly title: string
  readonly text: string
  readonly action: string
  readonly danger?: boolean
}

export async function confirm({ title, text, action, danger }: Confirmation): Promise<boolean> {
  const answer = await showDialog<true>((done) => (
    <Dialog title={title} onClose={() => done()} action={{ text: action, run: () => done(true), danger }}>
      <p>{text}</p>
    </Dialog>
  ))
  return answer ?? false
}

export function ReasonField({ value, onChange }: { value: string; onChange: (reason: string) => void }): ReactNode {
  const { t } = useWords()
  return (
    <Field label={t('reason.label')} help={t('reason.help')}>
      <TextInput value={value} onChange={onChange} maxLength={MAX_TEXT} />
    </Field>
  )
}

function ReasonDialog({
  title,
  text,
  action,
  danger,
  run,
  done,
}: Confirmation & { run: (reason: string) => Promise<boolean>; done: () => void }): ReactNode {
  const [reason, setReason] = useState('')
  const submit = async (): Promise<void> => {
    if (await run(reason.trim())) done()
  }
  return (
    <Dialog
      title={title}
      onClose={() => done()}
      action={{ text: action, run: submit, danger, disabled: reason.trim() === '' }}
    >
      <p>{text}</p>
      <ReasonField value={reason} onChange={setReason} />
    </Dialog>
  )
}

/** Asks for the reason that a correction is recorded with. The dialog stays until `run` succeeds. */
export function withReason(question: Confirmation, run: (reason: string) => Promise<boolean>): void {
  void showDialog((done) => <ReasonDialog {...question} run={run} done={done} />)
}
