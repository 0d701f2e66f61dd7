/** Ids are text, matched without regard to letter case or surrounding spaces. */
export function idKey(id: string): string {
  return id.trim().normalize('NFC').toLowerCase()
}

export function sameId(a: string, b: string): boolean {
  return a === b || idKey(a) === idKey(b)
}

export interface Directory<T> {
  readonly all: readonly T[]
  readonly find: (id: string) => T | undefined
}

export function directoryOf<T extends { readonly id: string }>(all: readonly T[]): Directory<T> {
  const exact = new Map(all.map((item) => [item.id, item]))
  const loose = new Map(all.map((item) => [idKey(item.id), item]))
  return { all, find: (id) => exact.get(id) ?? loose.get(idKey(id)) }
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

/** Whether a text has what someone searches for, with or without its accents. */
export function isFoundIn(text: string, search: string): boolean {
  const plain = (each: string): string => idKey(each).normalize('NFD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'")
  return plain(text).includes(plain(search))
}

/** What an id of an earlier list is called now: the same, or the new id that has taken its place. Undefined if it is gone. */
export function successorOf(
  id: string,
  was: readonly { readonly id: string }[],
  is: readonly { readonly id: string }[],
): string | undefined {
  const inItsPlace = is[was.findIndex((item) => sameId(item.id, id))]
  const isNew = inItsPlace && !directoryOf(was).find(inItsPlace.id)
  return directoryOf(is).find(id)?.id ?? (isNew ? inItsPlace.id : undefined)
}
