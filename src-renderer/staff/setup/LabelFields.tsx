import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { NameField } from '@renderer/ui/NameField'
import { givenLabel } from '@shared/building/labels'
import { LANGUAGES, type Label, type Language } from '@shared/messages'

interface Props {
  /** What is named, where the card holds more than one thing with a label. */
  readonly of?: string
  readonly storedLabel: unknown
  /** What people read while a field is empty. */
  readonly defaultLabel: Label
  /** The labels of the other things of the same kind, which this label may not repeat. */
  readonly otherLabels?: readonly Label[]
  readonly onChange: (label: Partial<Label> | undefined) => unknown
}

/** What people read in place of an id, in each language. */
export function LabelFields({ of, storedLabel, defaultLabel, otherLabels = [], onChange }: Props): ReactNode {
  const { t } = useWords()
  const label = givenLabel(storedLabel)
  const set = (language: Language, text: string): unknown => {
    const next = givenLabel({ ...label, [language]: text })
    return onChange(Object.keys(next).length > 0 ? next : undefined)
  }
  return LANGUAGES.map((language) => {
    const name = t(`language.${language}`)
    return (
      <NameField
        key={language}
        label={of ? t('label.ofIn', { of, language: name }) : t('label.in', { language: name })}
        help={of ? undefined : t('label.help')}
        lang={language}
        placeholder={defaultLabel[language]}
        taken={otherLabels.map((other) => other[language])}
        value={label[language] ?? ''}
        onChange={(text) => set(language, text)}
      />
    )
  })
}
