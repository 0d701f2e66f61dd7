import { directoryOf, idKey, type Directory } from '../basics/ids'
import { groupBy, memoized, unique } from '../basics/lists'
import { LANGUAGES, type Label } from '../messages'
import { USUAL_LABELS } from '../messages/texts/usual-labels'
import type { FloorPlan, Setup } from './setup'

export type LabelKind = keyof typeof USUAL_LABELS

/** What people read in place of an id. `unit` goes by the utility's id, and `kind` is a kind of shaft. */
export type Labels = Readonly<Record<LabelKind, (id: string) => Label>>

/** A label as a setup gives it: either language may be missing. */
export function givenLabel(label: unknown): Partial<Label> {
  const texts = (typeof label === 'object' && label ? label : {}) as Record<string, unknown>
  const languages = LANGUAGES.filter((language) => typeof texts[language] === 'string' && texts[language].trim() !== '')
  return Object.fromEntries(languages.map((language) => [language, String(texts[language]).trim()]))
}

/** In each language: the given label, else the usual one for this name, else the name. */
export function labelOf(kind: LabelKind, name: string, setupLabel?: unknown): Label {
  const number = kind === 'floor' ? /\d+$/.exec(name)?.[0] : undefined
  const usual = new Map(Object.entries(USUAL_LABELS[kind])).get(idKey(number ? name.replace(number, '#') : name))
  const [en = name, nl = name] = usual?.map((text) => text.replace('#', number ?? '#')) ?? []
  return { en, nl, ...givenLabel(setupLabel) }
}

/** A label that has no id to fall back on: one language stands in for the other, and a plain text for both. */
export function freeLabel(setupLabel: unknown): Label | undefined {
  const { en, nl } = givenLabel(typeof setupLabel === 'string' ? { en: setupLabel } : setupLabel)
  const either = en ?? nl
  return either === undefined ? undefined : { en: en ?? either, nl: nl ?? either }
}

/** A floor's label. The name of its building comes last, so that a narrow column cuts that off first. */
export function floorLabelOf({ name, label, building }: FloorPlan): Label {
  const { en, nl } = labelOf('floor', name, label)
  return building ? { en: `${en} (${building})`, nl: `${nl} (${building})` } : { en, nl }
}

export const labelsOf = memoized((setup: Setup): Labels => {
  const labelLookup = <T extends { readonly id: string }>(
    items: readonly T[],
    label: (item: T) => Label,
  ): Labels[LabelKind] => {
    const { find } = directoryOf(items.map((item) => ({ id: item.id, label: label(item) })))
    return (id) => find(id)?.label ?? { en: id, nl: id }
  }
  const kinds = directoryOf(Object.entries(setup.shaftKindLabels ?? {}).map(([id, label]) => ({ id, label })))
  return {
    type: labelLookup(setup.bidderTypes, ({ id, label }) => labelOf('type', id, label)),
    use: labelLookup(setup.uses, ({ id, label }) => labelOf('use', id, label)),
    utility: labelLookup(setup.utilities, ({ id, label }) => labelOf('utility', id, label)),
    unit: labelLookup(setup.utilities, ({ unit, unitLabel }) => labelOf('unit', unit, unitLabel)),
    floor: labelLookup(setup.floors, floorLabelOf),
    kind: (id) => labelOf('kind', id, kinds.find(id)?.label),
  }
})

/** Finds an item by its id, or else by a label that it alone has. */
export function labelledDirectory<T extends { readonly id: string }>(
  all: readonly T[],
  label: Labels[LabelKind],
): Directory<T> {
  const byId = directoryOf(all)
  const named = all.flatMap((item) => unique(Object.values(label(item.id)).map(idKey)).map((key) => ({ key, item })))
  const byLabel = groupBy(named, ({ key }) => key)
  const findByLabel = (text: string): T | undefined => {
    const [first, second] = byLabel.get(idKey(text)) ?? []
    return second ? undefined : first?.item
  }
  return { all, find: (text) => byId.find(text) ?? findByLabel(text) }
}
