import type { Api } from '@shared/api'
import { deskDataOf, pageDataOf } from '@shared/auction/page'
import { issueOf } from '@shared/auction/standing'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent } from '@shared/auction/state/events'
import { faultsOf } from '@shared/building/setup-faults'
import { validSpaces } from '@shared/building/valid-spaces'
import type { Order } from '@shared/documents/order'
import { fail, ok, type Result } from '@shared/messages/result'
import { bidderPageOf } from '../print/bidder-page'
import type { Printer } from '../print/printer'
import type { AuctionFile } from '../record/auction-file'
import { findingsFor } from './findings'

/** What goes to bidders is noted in the record first, unless that has been closed meanwhile. */
function note(file: AuctionFile, issued: AuctionEvent | undefined, isOpen: boolean): Result<void> {
  return issued && !file.viewOnly && isOpen ? file.append([issued]) : ok(undefined)
}

export async function printoutOf(
  file: AuctionFile,
  printer: Printer,
  order: Order,
  isOpen: () => boolean,
): ReturnType<Api['printout']> {
  const { printoutFor } = await import('../print/pdfs')
  const [auction, entries] = [file.auction(), file.entries()]
  const made = await printoutFor(printer, auction, entries, order, await findingsFor(auction, order, false))
  if (!made.ok) return made
  const noted = note(file, made.value.issued, isOpen())
  return noted.ok ? ok(made.value.html) : noted
}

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
  const noted = note(file, issued, isOpen())
  if (!noted.ok) return noted
  return ok({
    warnings,
    files: files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
  })
}

/** The bidder's page, or with `forDesk` its private copy for a clerk on another laptop. */
export function pageOf(auction: Auction, forDesk: boolean): Result<string> {
  const [fault] = faultsOf(auction.building.setup)
  const spaces = fault ? fail(fault.text) : validSpaces(auction.building)
  const desk = spaces.ok ? (forDesk ? deskDataOf(auction) : ok(undefined)) : spaces
  return desk.ok ? ok(bidderPageOf({ ...pageDataOf(auction), desk: desk.value })) : desk
}

export function pageForWindow(file: AuctionFile, forDesk: boolean): Result<string> {
  const [page, issued] = [pageOf(file.auction(), forDesk), issueOf(file.auction(), 'page')]
  const noted = page.ok ? note(file, issued, true) : page
  return noted.ok ? page : noted
}
