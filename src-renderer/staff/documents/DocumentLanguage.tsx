import type { ReactNode } from 'react'
import { Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { LANGUAGES, type Language } from '@shared/messages'

/** For a personal document, no choice means each bidder's own language. */
export function DocumentLanguage({
  isPersonal,
  value,
  onChange,
}: {
  isPersonal: boolean
  value: Language | undefined
  onChange: (language: Language | undefined) => void
}): ReactNode {
  const { t } = useWords()
  return (
    <Select<Language | undefined>
      aria-label={t('documents.language')}
      value={value}
      options={[
        ...(isPersonal ? [[undefined, t('documents.ownLanguage')] as const] : []),
        ...LANGUAGES.map((each) => [each, t(`language.${each}`)] as const),
      ]}
      onChange={onChange}
    />
  )
}
