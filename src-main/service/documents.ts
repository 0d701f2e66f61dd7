import type { Api } from '@shared/api'
import type { Order } from '@shared/documents/order'
import { ok } from '@shared/messages/result'
import type { Printer } from '../print/printer'
import type { AuctionFile } from '../record/auction-file'
import { findingsFor } from './findings'
import { record } from './steps'

/** Makes PDFs for the window. Final contracts are noted in the record, unless `isOpen` says that it has been closed. */
export async function documentsOf(
  file: AuctionFile,
  printer: Printer,
  order: Order,
  isOpen: () => boolean,
): ReturnType<Api['documents']> {
  const { pdfsOf } = await import('../print/pdfs')
  const [auction, entries] = [file.auction(), file.entries()]
  const printed = await pdfsOf(printer, auction, entries, order, await findingsFor(auction, order, false))
  if (!printed.ok) return printed
  const { files, warnings, issued } = printed.value
  const noted = issued && !file.viewOnly && isOpen() ? record(file, [issued]) : ok([])
  if (!noted.ok) return noted
  return ok({
    warnings,
    files: files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
  })
}
