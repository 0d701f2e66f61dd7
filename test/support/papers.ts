import { readFileSync } from 'node:fs'
import { pdfsOf } from '@main/print/pdfs'
import { openRecord } from '@main/record/auction-file'
import { findingsFor } from '@main/service/findings'
import { verify } from '@main/service/verify'
import { say } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { must } from './auctions'
import { keepForReview, scratch } from './files'
import { readPdf } from './pdf'
import { sharedPrinter } from './printer'

/** Issues a document as the window does, and reads the PDF. */
export async function print(file, kind, more = {}, name = kind) {
  const open = must(openRecord(file))
  try {
    const order = { kind, language: 'en', ...more }
    const verified = async () => ok(await verify(readFileSync(file)))
    const findings = await findingsFor(open.auction(), order, true, { verified })
    const { files, warnings, issued } = must(
      await pdfsOf(sharedPrinter, open.auction(), open.entries(), order, findings),
    )
    if (issued) must(open.append([issued]))
    const path = scratch().write(`${name}.pdf`, files[0].bytes)
    keepForReview(path)
    return { ...(await readPdf(path)), path, warnings: warnings.map((each) => say('en', each)).join('\n') }
  } finally {
    open.close()
  }
}
