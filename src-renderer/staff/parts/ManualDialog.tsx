import Markdown from 'markdown-to-jsx'
import { useState, type ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Dialog } from '@renderer/ui/Dialog'
import { useWords } from '@renderer/ui/language'
import { MANUAL_PAGES, type ManualPage } from './manual-pages'
import { SupportButton } from './SupportButton'
import './manual.css'

const FOLDER = '../../../docs/manual'
const TEXTS = import.meta.glob<string>('../../../docs/manual/*/*.md', { query: '?raw', import: 'default', eager: true })
const PICTURES = import.meta.glob<string>('../../../docs/manual/*/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
})

export default function ManualDialog({ firstPage, done }: { firstPage: ManualPage; done: () => void }): ReactNode {
  const { t, language } = useWords()
  const [page, setPage] = useState(firstPage)
  const textOf = (name: ManualPage): string => TEXTS[`${FOLDER}/${language}/${name}.md`] ?? ''
  const overrides = {
    img: ({ src, alt }: { src: string; alt: string }) => (
      <img src={PICTURES[`${FOLDER}/${language}/${src}`]} alt={alt} />
    ),
    a: ({ href, children }: { href: string; children: ReactNode }) => (
      <button
        type="button"
        className="link"
        onClick={() => setPage(MANUAL_PAGES.find((name) => href === `${name}.md`) ?? page)}
      >
        {children}
      </button>
    ),
  }
  return (
    <Dialog title={t('manual.title')} size="full" onClose={() => done()}>
      <div className="screen manual">
        <nav>
          {MANUAL_PAGES.map((name) => (
            <Button
              key={name}
              tone="quiet"
              aria-pressed={name === page}
              autoFocus={name === firstPage}
              onPress={() => setPage(name)}
            >
              {/^# (.*)/.exec(textOf(name))?.[1]}
            </Button>
          ))}
          <hr />
          <SupportButton tone="quiet" />
        </nav>
        <article key={page} tabIndex={0}>
          <Markdown options={{ overrides }}>{textOf(page)}</Markdown>
        </article>
      </div>
    </Dialog>
  )
}
