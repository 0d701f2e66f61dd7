import { PDFDocument } from '@cantoo/pdf-lib'
import { assertDefined } from '@shared/basics/assert'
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

export async function pdfsOf(printer: Printer, document: ComposedDocument): Promise<Result<Printed>> {
  const files = []
  for (const { name, parts } of document.files) {
    const pdf = await joinedPdfOf(printer, parts)
    if (!pdf.ok) return pdf
    files.push({ name, bytes: pdf.value })
  }
  return ok({ ...document, files })
}

/** The document as HTML, which a window prints as text without needing a PDF viewer. Null where it has no pages. */
export async function printoutFor(printer: Printer, { files }: ComposedDocument): Promise<Result<string | null>> {
  const parts = files.flatMap((file) => file.parts)
  if (parts.length <= 1) return ok(parts[0] ? htmlOf(parts[0]) : null)
  const pageCounts = []
  for (const part of parts) {
    const pdf = part.numbered ? await printer.pdfOf(htmlOf(part)) : null
    if (pdf && !pdf.ok) return pdf
    pageCounts.push(pdf ? (await PDFDocument.load(pdf.value)).getPageCount() : 0)
  }
  return ok(joinedHtmlOf(parts, pageCounts))
}
