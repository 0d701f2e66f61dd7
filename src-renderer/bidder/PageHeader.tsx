import type { ReactNode } from 'react'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { LanguageSwitch } from '../ui/LanguageSwitch'
import { edition, page } from './page'
import { useStorageFailed } from './storage'

export function PageHeader({ subtitle }: { subtitle: string }): ReactNode {
  const { t, say } = useWords()
  return (
    <header>
      <div className="row">
        <div className="grow">
          <h1>{page.setup.name || t('paper.building')}</h1>
          <small>
            {[subtitle, page.mark && say(page.mark), t('paper.edition', { edition })].filter(Boolean).join(' · ')}
          </small>
        </div>
        <LanguageSwitch />
      </div>
      {useStorageFailed() && <Callout tone="warning">{t('page.noStorage')}</Callout>}
    </header>
  )
}
