import type { ReactNode } from 'react'
import { Field, TextInput } from './Field'

export function DateField({
  label,
  help,
  value = '',
  onChange,
}: {
  label: string
  help?: string
  value?: string
  onChange: (date: string | undefined) => void
}): ReactNode {
  return (
    <Field label={label} help={help}>
      <TextInput type="date" max="9999-12-31" value={value} onChange={(date) => onChange(date || undefined)} />
    </Field>
  )
}
