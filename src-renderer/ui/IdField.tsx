import type { ReactNode } from 'react'
import { LIST_SEPARATOR, sameId } from '@shared/basics/ids'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { CheckedField, type FieldTexts } from './CheckedField'

interface Props<Item> extends FieldTexts {
  readonly item: Item
  /** The items whose ids this item's id must differ from. The list may include the item itself. */
  readonly among: readonly Item[]
  readonly onChange: (id: string) => void
}

export function IdField<Item extends { readonly id: string }>({ item, among, ...field }: Props<Item>): ReactNode {
  const read = (typed: string): Result<string> => {
    const id = typed.trim()
    if (id === '') return fail(message('name.empty'))
    if (among.some((other) => other !== item && sameId(other.id, id))) return fail(message('setup.doubledId', { id }))
    return LIST_SEPARATOR.test(id) ? fail(message('setup.separatorInId', { id })) : ok(id)
  }
  return <CheckedField {...field} maxLength={100} value={item.id} read={read} />
}
