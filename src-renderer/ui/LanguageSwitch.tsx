import type { ReactNode } from 'react'
import { LANGUAGES } from '@shared/messages'
import { prefer, useWords } from '../state/preferences'
import { Choices } from './Choices'

export function LanguageSwitch(): ReactNode {
  const { t, language } = useWords()
  const options = LANGUAGES.map((each) => [each, each.toUpperCase()] as const)
  return (
    <Choices
      label={t('column.language')}
      value={language}
      options={options}
      onChange={(next) => prefer('language', next)}
    />
  )
}
