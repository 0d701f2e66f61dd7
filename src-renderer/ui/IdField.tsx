import { useState, type ReactNode } from 'react'
import { LIST_SEPARATOR, sameId } from '@shared/basics/ids'
import { Field, LateInput } from './Field'
import { useWords } from './language'

interface Props<Item> {
  readonly label: string
  readonly help?: string
  readonly item: Item
  /** The items whose ids this item's id must differ from. The list may include the item itself. */
  readonly among: readonly Item[]
  readonly onChange: (id: string) => void
}

export function IdField<Item extends { readonly id: string }>({
  label,
  help,
  item,
  among,
  onChange,
}: Props<Item>): ReactNode {
  const { t } = useWords()
  const [problem, setProblem] = useState('')
  const commit = (typed: string): void => {
    const id = typed.trim()
    const isTaken = among.some((other) => other !== item && sameId(other.id, id))
    const separatorProblem = LIST_SEPARATOR.test(id) ? t('setup.separatorInId', { id }) : ''
    const newProblem = isTaken ? t('setup.doubledId', { id }) : separatorProblem
    setProblem(newProblem)
    if (id !== '' && newProblem === '') onChange(id)
  }
  return (
    <Field label={label} help={help} problem={problem}>
      <LateInput maxLength={100} aria-invalid={problem !== ''} value={item.id} onChange={commit} />
    </Field>
  )
}
