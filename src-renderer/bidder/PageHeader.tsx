import type { ReactNode } from 'react'
import { Callout } from '../ui/Callout'
import { useWords } from '../ui/language'
import { LanguageSwitch } from '../ui/LanguageSwitch'
import { edition, page } from './page'
import { useStorageFailed } from './storage'

/** A name of more letters is set smaller. */
const LONG_NAME = 30

/** With `isBrief` a long name keeps to one line. */
export function PageHeader({ subtitle, isBrief }: { subtitle: string; isBrief?: boolean }): ReactNode {
  const { t, say } = useWords()
  const name = page.setup.name || t('paper.building')
  const sizeClass = name.length > LONG_NAME ? 'long' : undefined
  return (
    <header>
      <div className="row">
        <div className="grow">
          <h1 className={isBrief ? 'clipped' : sizeClass} title={isBrief ? name : undefined}>
            {name}
          </h1>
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
