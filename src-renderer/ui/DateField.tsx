import type { ReactNode } from 'react'
import { Field, TextInput } from './Field'
import { useWords } from './language'

export function DateField({
  label,
  value = '',
  onChange,
}: {
  label: string
  value?: string
  onChange: (date: string | undefined) => void
}): ReactNode {
  const { day } = useWords()
  // The browser puts the day and the month in an order of its own, so the date is written out below.
  return (
    <Field label={label} help={value && day(value)}>
      <TextInput type="date" max="9999-12-31" value={value} onChange={(date) => onChange(date || undefined)} />
    </Field>
  )
}
