import { readFileSync } from 'node:fs'
import { afterAll } from 'vitest'
import { chromiumPrinter } from '@main/hosts/browser/printer'
import { pdfsOf } from '@main/print/pdfs'
import { openRecord } from '@main/record/auction-file'
import { findingsFor } from '@main/service/findings'
import { verify } from '@main/service/verify'
import { say } from '@shared/messages'
import { ok } from '@shared/messages/result'
import { must } from './auctions'
import { keepForReview, scratch } from './files'
import { readPdf } from './pdf'

/** Prints in this process, with one browser for all the tests of a file. */
export function usePapers() {
  const printer = chromiumPrinter()
  afterAll(() => printer.close())
  return async (file, kind, more = {}, name = kind) => {
    const open = must(openRecord(file))
    try {
      const order = { kind, language: 'en', ...more }
      const verified = async () => ok(await verify(readFileSync(file)))
      const findings = await findingsFor(open.auction(), order, true, { verified })
      const { files, warnings, issued } = must(await pdfsOf(printer, open.auction(), open.entries(), order, findings))
      if (issued) must(open.append([issued]))
      const path = scratch().write(`${name}.pdf`, files[0].bytes)
      keepForReview(path)
      return { ...(await readPdf(path)), path, warnings: warnings.map((each) => say('en', each)).join('\n') }
    } finally {
      open.close()
    }
  }
}
