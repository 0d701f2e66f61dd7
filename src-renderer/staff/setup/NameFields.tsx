import type { ReactNode } from 'react'
import { usePreferences } from '@renderer/state/preferences'
import { useWords } from '@renderer/ui/language'
import { NameField } from '@renderer/ui/NameField'
import { isWrittenInOther, nameFrom, nameOf, otherLanguage, type Name, type NameKind } from '@shared/drawing/names'
import type { Label } from '@shared/messages'

interface Props {
  readonly label: string
  readonly help?: string
  readonly kind: NameKind
  /** What people read, and the label as the setup has it. */
  readonly value: Label | undefined
  readonly stored: unknown
  /** What an empty field stands for. Without a placeholder the name may not be empty. */
  readonly placeholder?: string
  readonly maxLength?: number
  /** The names of the other things of the same kind, which this name may not repeat. */
  readonly taken?: readonly Label[]
  readonly onChange: (name: Name) => unknown
}

/** A name in the window's language. The other language is asked only of those who want it, or have written it. */
export function NameFields({
  kind,
  value = { en: '', nl: '' },
  stored,
  taken = [],
  onChange,
  ...field
}: Props): ReactNode {
  const { t, language } = useWords()
  const other = otherLanguage(language)
  const hasTranslation = isWrittenInOther(kind, nameOf(value, stored), language)
  const asksBoth = usePreferences(({ asksTranslations }) => asksTranslations) || hasTranslation
  const named = (name: string): Name => nameFrom(kind, name, language)
  return (
    <>
      <NameField
        {...field}
        taken={taken.map((each) => each[language])}
        value={value[language]}
        onChange={(name) => onChange(hasTranslation ? { ...nameOf(value, stored), [language]: name } : named(name))}
      />
      {asksBoth && (
        <NameField
          label={t('label.ofIn', { of: field.label, language: t(`language.${other}`) })}
          lang={other}
          maxLength={field.maxLength}
          placeholder={value[language]}
          taken={taken.map((each) => each[other])}
          value={value[other]}
          onChange={(name) => onChange(name ? { ...value, [other]: name } : named(value[language]))}
        />
      )}
    </>
  )
}
