import { Download, Link } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button } from '../ui/Button'
import { Field, TextInput } from '../ui/Field'
import { saveText } from '../ui/files'
import { useWords } from '../ui/language'
import { useList } from './list'
import { pageFileName } from './page'
import { textOfList } from './saved-lists'

/** Lets a bidder save his list outside the browser. A link is offered only where the page has a web address. */
export function KeepList(): ReactNode {
  const { t } = useWords()
  const list = useList()
  const [shownLink, setShownLink] = useState<{ link: string; isCopied: boolean }>()
  const text = textOfList(list)
  const link = `${location.href.replace(/#.*/, '')}#${text}`
  const copy = async (): Promise<void> => {
    // Only a page at an https address has a clipboard.
    const { clipboard } = navigator as Partial<Navigator>
    const isCopied = await clipboard?.writeText(link).then(
      () => true,
      () => false,
    )
    setShownLink({ link, isCopied: isCopied === true })
  }
  const save = (): void => saveText(pageFileName(t('list.fileName', { bidder: list.bidder }), 'txt'), `${text}\n`)
  return (
    <section className="panel stack">
      <h2>{t('list.keep')}</h2>
      <p>{t('list.why')}</p>
      <div className="row wrap actions">
        {location.protocol.startsWith('http') && (
          <Button icon={Link} onPress={copy}>
            {t('list.asLink')}
          </Button>
        )}
        <Button icon={Download} onPress={save}>
          {t('list.asFile')}
        </Button>
      </div>
      {shownLink?.link === link && (
        <Field label={t(shownLink.isCopied ? 'list.copied' : 'list.copyThis')}>
          <TextInput readOnly value={link} onChange={() => {}} onFocus={({ target }) => target.select()} />
        </Field>
      )}
      <small>{t('list.private')}</small>
    </section>
  )
}
