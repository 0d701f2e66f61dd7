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
  const take = (typed: string): void => {
    const id = typed.trim()
    const taken = among.some((other) => other !== item && sameId(other.id, id))
    const misspelt = LIST_SEPARATOR.test(id) ? t('setup.separatorInId', { id }) : ''
    const found = taken ? t('setup.doubledId', { id }) : misspelt
    setProblem(found)
    if (id !== '' && found === '') onChange(id)
  }
  return (
    <Field label={label} help={help} problem={problem}>
      <LateInput maxLength={100} aria-invalid={problem !== ''} value={item.id} onChange={take} />
    </Field>
  )
}
