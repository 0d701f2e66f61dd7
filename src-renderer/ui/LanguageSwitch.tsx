import type { ReactNode } from 'react'
import { LANGUAGES } from '@shared/messages'
import { Choices } from './Choices'
import { useLanguage, useWords } from './language'

export function LanguageSwitch(): ReactNode {
  const { t, language } = useWords()
  const options = LANGUAGES.map((each) => [each, each.toUpperCase()] as const)
  return (
    <Choices
      label={t('column.language')}
      value={language}
      options={options}
      onChange={(next) => useLanguage.setState({ language: next })}
    />
  )
}
