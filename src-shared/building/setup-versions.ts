// Version 1 of the setup kept any field that it did not know. So the fields of version 2 have no effect there.

type Json = Record<string, unknown>

const VERSION_2_FIELDS = {
  setup: ['rentCaps'],
  floor: ['common', 'building'],
  lot: ['uses', 'reservePerM2', 'note'],
  use: ['serviceChargesPerM2', 'vatPercent', 'depositMonths'],
} as const

export const ALL_VERSION_2_FIELDS: readonly string[] = Object.values(VERSION_2_FIELDS).flat()

/** The field under which a version 1 setup keeps its version 2 fields while it is in memory. */
const ASIDE = 'withoutEffect'

function isJson(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Changes each part of a setup that can have version 2 fields. The setup may be any JSON. */
function withParts(setup: unknown, change: (part: Json, fields: readonly string[]) => Json): unknown {
  const inList = (part: Json, list: string, changeItem: (item: Json) => Json): Json => {
    const items = part[list]
    return Array.isArray(items)
      ? { ...part, [list]: items.map((item: unknown) => (isJson(item) ? changeItem(item) : item)) }
      : part
  }
  if (!isJson(setup)) return setup
  const floorOf = (floor: Json): Json =>
    inList(change(floor, VERSION_2_FIELDS.floor), 'lots', (lot) => change(lot, VERSION_2_FIELDS.lot))
  const withFloors = inList(change(setup, VERSION_2_FIELDS.setup), 'floors', floorOf)
  return inList(withFloors, 'uses', (use) => change(use, VERSION_2_FIELDS.use))
}

function namesIn(setup: unknown, namesOf: (part: Json, fields: readonly string[]) => readonly string[]): string[] {
  const names = new Set<string>()
  withParts(setup, (part, fields) => {
    for (const name of namesOf(part, fields)) names.add(name)
    return part
  })
  return [...names]
}

export function laterFieldsIn(setup: unknown): string[] {
  return namesIn(setup, (part, fields) => fields.filter((field) => part[field] !== undefined))
}

export function fieldsWithoutEffect(setup: unknown): string[] {
  return namesIn(setup, ({ [ASIDE]: aside }) => (isJson(aside) ? Object.keys(aside) : []))
}

const isVersion1 = (setup: unknown): boolean => isJson(setup) && setup.version === 1

export function withLaterFieldsAside(setup: unknown): unknown {
  if (!isVersion1(setup) || laterFieldsIn(setup).length === 0) return setup
  return withParts(setup, (part, fields) => {
    const later = Object.entries(part).filter(([field, value]) => fields.includes(field) && value !== undefined)
    const rest = Object.entries(part).filter(([field]) => !fields.includes(field))
    return later.length > 0 ? { ...Object.fromEntries(rest), [ASIDE]: Object.fromEntries(later) } : part
  })
}

export function withLaterFieldsBack(setup: unknown): unknown {
  if (!isVersion1(setup) || fieldsWithoutEffect(setup).length === 0) return setup
  return withParts(setup, ({ [ASIDE]: aside, ...part }) => ({ ...(isJson(aside) && aside), ...part }))
}
