import { idKey } from '../basics/ids'

/** The first of `name(1)`, `name(2)` and so on that is free. */
export function freeId(taken: Iterable<{ readonly id: string }>, name: (n: number) => string): string {
  const keys = new Set([...taken].map(({ id }) => idKey(id)))
  let n = 1
  while (keys.has(idKey(name(n)))) n++
  return name(n)
}

const NUMBER_OR_DATE = /^\d*(e?\d+|(jan|feb|ma[aer]|mrt|may|mei|apr|ju[nl]|aug|sep|o[ck]t|nov|dec)[a-z]*\d+)$/i

/** Where a spreadsheet would read an id as a number or a date, as it does `2E07`, an L goes before it. */
export function safeForSheets(id: string): string {
  return NUMBER_OR_DATE.test(id) ? `L${id}` : id
}

/** Such as `2N07`. */
export function lotName(floor: string, wing: string, n: number): string {
  return safeForSheets(`${floor}${wing}`.replace(/[^\p{L}\p{N}]/gu, '').slice(0, 20) + String(n).padStart(2, '0'))
}

/** Whether {@link lotName} gives this id to some lot of this wing. */
export function isLotName(id: string, floor: string, wing: string): boolean {
  const stem = lotName(floor, wing, 0).slice(0, -2)
  return id.startsWith(stem) && /^\d{2,}$/.test(id.slice(stem.length))
}
