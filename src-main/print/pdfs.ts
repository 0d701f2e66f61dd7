import { PDFDocument } from '@cantoo/pdf-lib'
import type { Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { compose } from '@shared/documents/compose'
import type { Findings, Order } from '@shared/documents/order'
import type { Composed } from '@shared/documents/pages'
import type { Part } from '@shared/documents/parts'
import { ok, type Result } from '@shared/messages/result'
import { htmlOf, joinedHtmlOf } from './html'
import type { Printer } from './printer'

export interface Printed extends Omit<Composed, 'files'> {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[]
}

async function joined(printer: Printer, parts: readonly Part[]): Promise<Result<Uint8Array>> {
  if (parts.length === 1) return printer.pdfOf(htmlOf(assertDefined(parts[0])))
  const whole = await PDFDocument.create()
  for (const part of parts) {
    const pdf = await printer.pdfOf(htmlOf(part))
    if (!pdf.ok) return pdf
    const own = await PDFDocument.load(pdf.value)
    for (const page of await whole.copyPages(own, own.getPageIndices())) whole.addPage(page)
    whole.setTitle(part.title)
  }
  return ok(await whole.save())
}

function composed(
  auction: Auction,
  entries: readonly Entry[],
  order: Order,
  findings: Result<Findings>,
): Result<Composed> {
  return findings.ok ? compose(auction, entries, order, findings.value) : findings
}

export async function pdfsOf(printer: Printer, ...what: Parameters<typeof composed>): Promise<Result<Printed>> {
  const made = composed(...what)
  if (!made.ok) return made
  const files = []
  for (const { name, parts } of made.value.files) {
    const pdf = await joined(printer, parts)
    if (!pdf.ok) return pdf
    files.push({ name, bytes: pdf.value })
  }
  return ok({ ...made.value, files })
}

/** The same as HTML, which a window prints as text without needing a PDF viewer. */
export async function printoutFor(
  printer: Printer,
  ...what: Parameters<typeof composed>
): Promise<Result<Pick<Composed, 'issued'> & { html: string | null }>> {
  const made = composed(...what)
  if (!made.ok) return made
  const { files, issued } = made.value
  const parts = files.flatMap((file) => file.parts)
  if (parts.length <= 1) return ok({ issued, html: parts[0] ? htmlOf(parts[0]) : null })
  const lengths = []
  for (const part of parts) {
    const pdf = part.numbered ? await printer.pdfOf(htmlOf(part)) : null
    if (pdf && !pdf.ok) return pdf
    lengths.push(pdf ? (await PDFDocument.load(pdf.value)).getPageCount() : 0)
  }
  return ok({ issued, html: joinedHtmlOf(parts, lengths) })
}
