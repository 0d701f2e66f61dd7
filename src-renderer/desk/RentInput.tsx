import type { ComponentProps, ReactNode } from 'react'
import { TextInput } from '../ui/Field'
import { useWords } from '../ui/language'

/** An input for a rent. The language's thousands separator is removed once three digits follow it. */
export function RentInput({ onChange, ...rest }: ComponentProps<typeof TextInput>): ReactNode {
  const { language } = useWords()
  const grouped = language === 'nl' ? /^([1-9]\d{0,2})\.(\d{3})$/ : /^([1-9]\d{0,2}),(\d{3})$/
  return <TextInput inputMode="decimal" {...rest} onChange={(text) => onChange(text.replace(grouped, '$1$2'))} />
}
