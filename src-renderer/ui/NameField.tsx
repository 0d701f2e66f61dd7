import type { ReactNode } from 'react'
import { sameId } from '@shared/basics/ids'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { CheckedField, type FieldTexts } from './CheckedField'

interface Props extends FieldTexts {
  readonly value: string
  /** The names that other things of the same kind already have. */
  readonly taken?: readonly string[]
  /** What an empty field stands for. Without a placeholder the field may not be empty. */
  readonly placeholder?: string
  readonly maxLength?: number
  readonly lang?: string
  readonly disabled?: boolean
  readonly onChange: (name: string) => unknown
}

/** A name by which people tell one thing from the others. */
export function NameField({ taken = [], ...field }: Props): ReactNode {
  const read = (typed: string): Result<string> => {
    const name = typed.trim()
    if (name === '' && field.placeholder === undefined) return fail(message('name.empty'))
    return taken.some((other) => sameId(other, name)) ? fail(message('name.taken', { name })) : ok(name)
  }
  return <CheckedField maxLength={200} {...field} read={read} />
}
