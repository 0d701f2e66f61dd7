import { PDFDocument } from '@cantoo/pdf-lib'
import type { Auction } from '@shared/auction/state'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { compose } from '@shared/documents/compose'
import type { SolverFindings, DocumentRequest } from '@shared/documents/request'
import type { ComposedDocument } from '@shared/documents/pages'
import type { PrintRun } from '@shared/documents/parts'
import { ok, type Result } from '@shared/messages/result'
import { htmlOf, joinedHtmlOf } from './html'
import type { Printer } from './printer'

export interface Printed extends Omit<ComposedDocument, 'files'> {
  readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[]
}

async function joinedPdfOf(printer: Printer, parts: readonly PrintRun[]): Promise<Result<Uint8Array>> {
  if (parts.length === 1) return printer.pdfOf(htmlOf(assertDefined(parts[0])))
  const joinedPdf = await PDFDocument.create()
  for (const part of parts) {
    const pdf = await printer.pdfOf(htmlOf(part))
    if (!pdf.ok) return pdf
    const partPdf = await PDFDocument.load(pdf.value)
    for (const page of await joinedPdf.copyPages(partPdf, partPdf.getPageIndices())) joinedPdf.addPage(page)
    joinedPdf.setTitle(part.title)
  }
  return ok(await joinedPdf.save())
}

function composeWithFindings(
  auction: Auction,
  entries: readonly Entry[],
  order: DocumentRequest,
  findings: Result<SolverFindings>,
): Result<ComposedDocument> {
  if (!findings.ok) return findings
  return compose(auction, entries, order, findings.value)
}

export async function pdfsOf(
  printer: Printer,
  ...request: Parameters<typeof composeWithFindings>
): Promise<Result<Printed>> {
  const composition = composeWithFindings(...request)
  if (!composition.ok) return composition
  const files = []
  for (const { name, parts } of composition.value.files) {
    const pdf = await joinedPdfOf(printer, parts)
    if (!pdf.ok) return pdf
    files.push({ name, bytes: pdf.value })
  }
  return ok({ ...composition.value, files })
}

/** The documents of {@link pdfsOf} as HTML, which a window prints as text without needing a PDF viewer. */
export async function printoutFor(
  printer: Printer,
  ...request: Parameters<typeof composeWithFindings>
): Promise<Result<Pick<ComposedDocument, 'issued'> & { html: string | null }>> {
  const composition = composeWithFindings(...request)
  if (!composition.ok) return composition
  const { files, issued } = composition.value
  const parts = files.flatMap((file) => file.parts)
  if (parts.length <= 1) return ok({ issued, html: parts[0] ? htmlOf(parts[0]) : null })
  const pageCounts = []
  for (const part of parts) {
    const pdf = part.numbered ? await printer.pdfOf(htmlOf(part)) : null
    if (pdf && !pdf.ok) return pdf
    pageCounts.push(pdf ? (await PDFDocument.load(pdf.value)).getPageCount() : 0)
  }
  return ok({ issued, html: joinedHtmlOf(parts, pageCounts) })
}
