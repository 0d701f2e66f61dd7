import type { ReactNode } from 'react'
import type { Message } from '@shared/messages'
import { Field, TextInput } from './Field'
import { useWords } from './language'

export function DateField({
  label,
  value = '',
  problem,
  onChange,
}: {
  label: string
  value?: string
  problem?: Message | null
  onChange: (date: string | undefined) => void
}): ReactNode {
  const { day, say } = useWords()
  // The browser puts the day and the month in an order of its own, so the date is written out below.
  return (
    <Field label={label} help={value && day(value)} problem={problem ? say(problem) : undefined}>
      <TextInput type="date" max="9999-12-31" value={value} onChange={(date) => onChange(date || undefined)} />
    </Field>
  )
}
