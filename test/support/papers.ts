import { readFileSync } from 'node:fs'
import { pdfsOf } from '@main/print/pdfs'
import { openRecord } from '@main/record/auction-file'
import { documentSource } from '@main/service/documents'
import { findingsFor } from '@main/service/findings'
import { draftOf, issue } from '@main/service/issue'
import { fillLeases, leaseSource } from '@main/service/leases'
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
    const findings = must(await findingsFor(open.auction(), order, true, { verified }))
    const document = must(issue(open, await documentSource(order, findings)))
    const { files, warnings } = must(await pdfsOf(sharedPrinter, document))
    const path = scratch().write(`${name}.pdf`, files[0].bytes)
    keepForReview(path)
    return { ...(await readPdf(path)), path, warnings: warnings.map((each) => say('en', each)).join('\n') }
  } finally {
    open.close()
  }
}

/** The leases of a record that was read, and what issuing them would record. */
export async function leasesOf({ auction, entries }, order) {
  const draft = must(draftOf({ auction: () => auction, entries: () => entries }, leaseSource(order)))
  return { ...must(await fillLeases(draft)), issued: draft.issued }
}
