import type { Api } from '@shared/api'
import { deskDataOf, pageDataOf } from '@shared/auction/page'
import { issueOf } from '@shared/auction/issues'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry } from '@shared/auction/state/events'
import { faultsOf } from '@shared/building/setup-faults'
import { countSpaces } from '@shared/building/valid-spaces'
import type { Composed } from '@shared/documents/compose'
import type { Findings, Order } from '@shared/documents/order'
import { fail, ok, type Result } from '@shared/messages/result'
import { bidderPageOf } from '../print/bidder-page'
import type { Printer } from '../print/printer'
import type { AuctionFile } from '../record/auction-file'
import { findingsFor } from './findings'

type Request = [file: AuctionFile, printer: Printer, order: Order, isOpen: () => boolean]

/** What goes to bidders is noted in the record first, unless that has been closed meanwhile. */
function note(file: AuctionFile, issued: AuctionEvent | undefined, isOpen: boolean): Result<void> {
  return issued && !file.viewOnly && isOpen ? file.append([issued]) : ok(undefined)
}

/** Makes a document in one of the two ways, and notes that it was issued. */
async function issue<Made extends Pick<Composed, 'issued'>>(
  make: (
    printer: Printer,
    auction: Auction,
    entries: readonly Entry[],
    order: Order,
    findings: Result<Findings>,
  ) => Promise<Result<Made>>,
  ...[file, printer, order, isOpen]: Request
): Promise<Result<Made>> {
  const [auction, entries] = [file.auction(), file.entries()]
  const made = await make(printer, auction, entries, order, await findingsFor(auction, order, false))
  const noted = made.ok ? note(file, made.value.issued, isOpen()) : made
  return noted.ok ? made : noted
}

export async function printoutOf(...request: Request): ReturnType<Api['printout']> {
  const made = await issue((await import('../print/pdfs')).printoutFor, ...request)
  return made.ok ? ok(made.value.html) : made
}

export async function documentsOf(...request: Request): ReturnType<Api['documents']> {
  const printed = await issue((await import('../print/pdfs')).pdfsOf, ...request)
  if (!printed.ok) return printed
  const { files, warnings } = printed.value
  return ok({
    warnings,
    files: files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
  })
}

/** The bidder's page, or with `forDesk` its private copy for a clerk on another laptop. */
export function pageOf(auction: Auction, forDesk: boolean): Result<string> {
  const [fault] = faultsOf(auction.building.setup)
  const spaces = fault ? fail(fault.text) : countSpaces(auction.building)
  const desk = spaces.ok ? (forDesk ? deskDataOf(auction) : ok(undefined)) : spaces
  return desk.ok ? ok(bidderPageOf({ ...pageDataOf(auction), desk: desk.value })) : desk
}

export function pageForWindow(file: AuctionFile, forDesk: boolean): Result<string> {
  const [page, issued] = [pageOf(file.auction(), forDesk), issueOf(file.auction(), 'page')]
  const noted = page.ok ? note(file, issued, true) : page
  return noted.ok ? page : noted
}
