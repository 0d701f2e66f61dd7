/** Ids are text, matched without regard to letter case or surrounding spaces. */
export function idKey(id: string): string {
  return id.trim().normalize('NFC').toLowerCase()
}

export function sameId(a: string, b: string): boolean {
  return a === b || idKey(a) === idKey(b)
}

/** A list whose items are found by id, without regard to letter case or surrounding spaces. */
export interface Directory<T> {
  readonly all: readonly T[]
  readonly find: (id: string) => T | undefined
}

export function directoryOf<T extends { readonly id: string }>(all: readonly T[]): Directory<T> {
  const byId = new Map(all.map((item) => [item.id, item]))
  const byKey = new Map(all.map((item) => [idKey(item.id), item]))
  return { all, find: (id) => byId.get(id) ?? byKey.get(idKey(id)) }
}

export const LIST_SEPARATOR = /[+,]/

export function splitIds(list: string): string[] {
  return list
    .split(LIST_SEPARATOR)
    .map((id) => id.trim())
    .filter((id) => id !== '')
}

export function joinIds(ids: readonly string[]): string {
  return ids.join('+')
}

/** Whether a text contains the search term, whatever the letter case and the accents. */
export function isFoundIn(text: string, search: string): boolean {
  const plain = (each: string): string => idKey(each).normalize('NFD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'")
  return plain(text).includes(plain(search))
}

/**
 * What an id is called after its list was edited: the same id, or a new id at its position. Undefined if it was
 * removed.
 */
export function successorOf(
  id: string,
  oldList: readonly { readonly id: string }[],
  newList: readonly { readonly id: string }[],
): string | undefined {
  const atSamePosition = newList[oldList.findIndex((item) => sameId(item.id, id))]
  const isNew = atSamePosition && !directoryOf(oldList).find(atSamePosition.id)
  return directoryOf(newList).find(id)?.id ?? (isNew ? atSamePosition.id : undefined)
}
