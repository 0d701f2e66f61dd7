// Each version of the setup kept any field that it did not know. So the fields of a later version have no effect there.

type Json = Record<string, unknown>

/** For each part of a setup: the fields that came after version 1, with the version that brought each. */
const VERSION_OF_FIELD = {
  setup: { rentCaps: 2 },
  auction: { ties: 3 },
  floor: { common: 2, building: 2 },
  lot: { uses: 2, reservePerM2: 2, note: 2 },
  use: { serviceChargesPerM2: 2, vatPercent: 2, depositMonths: 2, windowPerM2: 3 },
} as const

type FieldVersions = Readonly<Record<string, number>>

/** The field under which a part keeps the fields of later versions while it is in memory. */
const ASIDE = 'withoutEffect'

function isJson(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function fieldsAfter(version: number, versions: FieldVersions): string[] {
  return Object.entries(versions).flatMap(([field, since]) => (since > version ? field : []))
}

/** The fields, of any part, that a setup of this version does not have yet. */
export function fieldsAfterVersion(version: number): string[] {
  return Object.values(VERSION_OF_FIELD).flatMap((versions) => fieldsAfter(version, versions))
}

/** Changes each part of a setup that can have later fields. The setup may be any JSON. */
function withParts(setup: unknown, change: (part: Json, versions: FieldVersions) => Json): unknown {
  const inList = (part: Json, list: string, changeItem: (item: Json) => Json): Json => {
    const items = part[list]
    return Array.isArray(items)
      ? { ...part, [list]: items.map((item: unknown) => (isJson(item) ? changeItem(item) : item)) }
      : part
  }
  if (!isJson(setup)) return setup
  const floorOf = (floor: Json): Json =>
    inList(change(floor, VERSION_OF_FIELD.floor), 'lots', (lot) => change(lot, VERSION_OF_FIELD.lot))
  const withFloors = inList(change(setup, VERSION_OF_FIELD.setup), 'floors', floorOf)
  const withUses = inList(withFloors, 'uses', (use) => change(use, VERSION_OF_FIELD.use))
  return isJson(setup.auction) ? { ...withUses, auction: change(setup.auction, VERSION_OF_FIELD.auction) } : withUses
}

function gatherFrom<T>(setup: unknown, itemsOf: (part: Json, versions: FieldVersions) => readonly T[]): T[] {
  const items = new Set<T>()
  withParts(setup, (part, versions) => {
    for (const item of itemsOf(part, versions)) items.add(item)
    return part
  })
  return [...items]
}

/** The lowest version that has every field of this setup. */
export function versionNeededBy(setup: unknown): number {
  const versionsIn = (part: Json, versions: FieldVersions): number[] =>
    Object.entries(versions).flatMap(([field, since]) => (part[field] === undefined ? [] : since))
  return Math.max(1, ...gatherFrom(setup, versionsIn))
}

export function fieldsWithoutEffect(setup: unknown): string[] {
  return gatherFrom(setup, ({ [ASIDE]: aside }) => (isJson(aside) ? Object.keys(aside) : []))
}

/** A setup that names no version is refused for that, so none of its fields is put aside. */
export function versionOf(setup: unknown): number {
  return isJson(setup) && typeof setup.version === 'number' ? setup.version : Infinity
}

/** The entries of a part that have one of these names, and the others. */
function split(part: unknown, fields: readonly string[]): [named: Json, others: Json] {
  const entries = Object.entries(isJson(part) ? part : {}).filter(([, value]) => value !== undefined)
  return [
    Object.fromEntries(entries.filter(([field]) => fields.includes(field))),
    Object.fromEntries(entries.filter(([field]) => !fields.includes(field))),
  ]
}

const isEmpty = (part: Json): boolean => Object.keys(part).length === 0

export function withLaterFieldsAside(setup: unknown): unknown {
  const version = versionOf(setup)
  if (versionNeededBy(setup) <= version) return setup
  return withParts(setup, (part, versions) => {
    const [later, others] = split(part, fieldsAfter(version, versions))
    const aside = others[ASIDE]
    return isEmpty(later) ? part : { ...others, [ASIDE]: { ...(isJson(aside) && aside), ...later } }
  })
}

/** A field that the setup's version has by now stays aside, or it would take effect unasked. */
export function withLaterFieldsBack(setup: unknown): unknown {
  if (fieldsWithoutEffect(setup).length === 0) return setup
  return withParts(setup, ({ [ASIDE]: aside, ...part }, versions) => {
    const [later, others] = split(aside, fieldsAfter(versionOf(setup), versions))
    return { ...later, ...part, ...(!isEmpty(others) && { [ASIDE]: others }) }
  })
}
