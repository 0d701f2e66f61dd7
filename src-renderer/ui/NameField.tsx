import { useState, type ReactNode } from 'react'
import { sameId } from '@shared/basics/ids'
import { Field, LateInput } from './Field'
import { useWords } from './language'

interface Props {
  readonly label: string
  readonly help?: string
  readonly value: string
  /** The names that other things of the same kind already have. */
  readonly taken: readonly string[]
  /** What an empty field stands for. Without a placeholder the field may not be empty. */
  readonly placeholder?: string
  readonly lang?: string
  readonly onChange: (name: string) => unknown
}

/** A name by which people tell one thing from the others. */
export function NameField({ label, help, taken, onChange, ...input }: Props): ReactNode {
  const { t } = useWords()
  const [problem, setProblem] = useState('')
  const problemWith = (name: string): string => {
    if (name === '') return input.placeholder === undefined ? t('name.empty') : ''
    return taken.some((other) => sameId(other, name)) ? t('name.taken', { name }) : ''
  }
  const commit = (typed: string): void => {
    const newProblem = problemWith(typed.trim() || (input.placeholder ?? ''))
    setProblem(newProblem)
    if (newProblem === '') onChange(typed.trim())
  }
  return (
    <Field label={label} help={help} problem={problem}>
      <LateInput {...input} maxLength={200} aria-invalid={problem !== ''} onChange={commit} />
    </Field>
  )
}
