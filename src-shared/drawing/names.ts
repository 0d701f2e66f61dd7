// Staff give a thing one name. Its id and its name in the other language follow from that, unless they are their own.
import { assertDefined } from '../basics/assert'
import { idKey, sameId } from '../basics/ids'
import { freeLabel, labelOf, type LabelKind } from '../building/labels'
import type { Setup } from '../building/setup'
import { LANGUAGES, type Label, type Language } from '../messages'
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

/** A label as the window stores it. `writtenIn` is the language in which staff gave it, if the other only follows. */
export type Name = Label & { readonly writtenIn?: Language }

/** A name in both languages: translated where it is a usual one, and otherwise the same in both. */
export function nameFrom(kind: NameKind, text: string, language: Language): Name {
  const usualLabels = Object.values<[string, string]>(kind === 'text' ? {} : USUAL_LABELS[kind])
  const usual =
    kind === 'floor'
      ? labelOf(kind, text)
      : usualLabels.map(([en, nl]) => ({ en, nl })).find((label) => sameId(label[language], text))
  return { en: text, nl: text, ...usual, [language]: text, writtenIn: language }
}

/** What people read, with what the stored label says of its language. */
export function nameOf(label: Label, storedLabel: unknown): Name {
  const writtenIn = LANGUAGES.find((language) => (storedLabel as Partial<Name> | undefined)?.writtenIn === language)
  return { ...label, writtenIn }
}

/** Whether someone wrote the name in the other language, so that it must not follow a new name in this one. */
export function isWrittenInOther(kind: NameKind, name: Name, language: Language): boolean {
  const other = otherLanguage(language)
  const follows = [name[language], nameFrom(kind, name[language], language)[other]].includes(name[other])
  return name.writtenIn === other || !follows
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
  label: Name,
  { language, isIdInUse }: { readonly language: Language; readonly isIdInUse: boolean },
): Setup {
  const item = assertDefined(setup[list][index])
  const others = setup[list].toSpliced(index, 1)
  const oldLabel = labelOf(LABEL_KIND[list], item.id, item.label)
  const labelled = { ...setup, [list]: setup[list].map((each) => (each === item ? { ...item, label } : each)) }
  const wasMadeFromName =
    idKey(item.id) in USUAL_LABELS[LABEL_KIND[list]] ||
    Object.values(oldLabel).some((name) => sameId(freeIdFor(name, others), item.id))
  const stillFits = LANGUAGES.some((each) => sameId(freeIdFor(label[each], others), item.id))
  if (isIdInUse || !wasMadeFromName || stillFits || label[language] === oldLabel[language]) return labelled
  return withItemRenamed(labelled, list, index, freeIdFor(label[language], others))
}

/** A note, or a label that has no id to fall back on; undefined where it is empty. */
export function textOrNone(name: Name): Name | undefined {
  return freeLabel(name) && name
}
