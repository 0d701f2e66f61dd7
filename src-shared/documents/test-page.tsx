import { QrCode } from '../bids/QrCode'
import type { Words } from '../messages'
import type { PrintRun } from './parts'

/** Proves the printer and the scanner together: its code is as large and as dense as that of a slip. */
export function testPage(code: string, words: Words): PrintRun {
  const { t } = words
  const body = (
    <article className="test-page">
      <h1>{t('scanner.pageTitle')}</h1>
      <p className="lead">{t('scanner.pageLead')}</p>
      <QrCode text={code} label={t('scanner.code')} />
      <p className="box">{t('scanner.pageEdges')}</p>
    </article>
  )
  return { title: t('scanner.pageTitle'), words, body, footer: t('app.name'), numbered: true }
}
