// Staff give a thing one name. Its id and its name in the other language follow from that, unless they are their own.
import { assertDefined } from '../basics/assert'
import { idKey, sameId } from '../basics/ids'
import { labelOf, type LabelKind } from '../building/labels'
import type { Setup } from '../building/setup'
import type { Label, Language } from '../messages'
import { USUAL_LABELS } from '../messages/texts/usual-labels'
import { freeId } from './naming'
import { withItemRenamed } from './references'

/** A `text`, such as a note, has no usual translation. */
export type NameKind = LabelKind | 'text'

export const LABEL_KIND = { bidderTypes: 'type', uses: 'use', utilities: 'utility' } as const
export type NamedList = keyof typeof LABEL_KIND

export function otherLanguage(language: Language): Language {
  return language === 'en' ? 'nl' : 'en'
}

/** A name in both languages: translated where it is a usual one, and otherwise the same in both. */
export function labelFrom(kind: NameKind, name: string, language: Language): Label {
  if (kind === 'text') return { en: name, nl: name }
  const usualLabels = Object.values<[string, string]>(USUAL_LABELS[kind]).map(([en, nl]) => ({ en, nl }))
  const usual = usualLabels.find((label) => sameId(label[language], name))
  return { ...(kind === 'floor' ? labelOf(kind, name) : (usual ?? { en: name, nl: name })), [language]: name }
}

/** Whether someone wrote the name in the other language, so that it must not follow a new name in this one. */
export function isTranslated(kind: NameKind, label: Label, language: Language): boolean {
  const other = otherLanguage(language)
  return label[other] !== label[language] && label[other] !== labelFrom(kind, label[language], language)[other]
}

/** Without the signs that bids put between ids. */
function idFromName(name: string): string {
  return idKey(name.replace(/[+,;#\s]+/g, ' ')).slice(0, 90) || '-'
}

export function freeIdFor(name: string, others: readonly { readonly id: string }[]): string {
  return freeId(others, (n) => (n === 1 ? idFromName(name) : `${idFromName(name)} ${n}`))
}

/**
 * Gives a bidder type, use or utility another label. Its id follows the name in `language`, unless the id was chosen
 * apart from the name, or `isIdInUse` says that something outside the setup goes by it.
 */
export function withItemLabelled(
  setup: Setup,
  { list, index }: { readonly list: NamedList; readonly index: number },
  label: Label,
  { language, isIdInUse }: { readonly language: Language; readonly isIdInUse: boolean },
): Setup {
  const item = assertDefined(setup[list][index])
  const others = setup[list].toSpliced(index, 1)
  const oldLabel = labelOf(LABEL_KIND[list], item.id, item.label)
  const labelled = { ...setup, [list]: setup[list].map((each) => (each === item ? { ...item, label } : each)) }
  const wasMadeFromName =
    idKey(item.id) in USUAL_LABELS[LABEL_KIND[list]] ||
    Object.values(oldLabel).some((name) => sameId(freeIdFor(name, others), item.id))
  if (isIdInUse || !wasMadeFromName || label[language] === oldLabel[language]) return labelled
  return withItemRenamed(labelled, list, index, freeIdFor(label[language], others))
}

/** The label to store beside a name: none where the name alone reads the same in both languages. */
export function labelBeside(kind: LabelKind, name: string, label: Label): Label | undefined {
  const usual = labelOf(kind, name)
  return usual.en === label.en && usual.nl === label.nl ? undefined : label
}
