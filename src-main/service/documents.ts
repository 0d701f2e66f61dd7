import type { Api, Files } from '@shared/api'
import { deskDataOf, newDeskCopy } from '@shared/auction/desks'
import { issueOf } from '@shared/auction/issues'
import { pageDataOf } from '@shared/auction/page'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry } from '@shared/auction/state/events'
import { missingTypeFaults, validateEvent } from '@shared/auction/validation'
import type { Verification } from '@shared/auction/verification'
import type { DeskData } from '@shared/bids/page-data'
import { faultsOf } from '@shared/building/setup-faults'
import { countSpaces } from '@shared/building/valid-spaces'
import type { Findings, LeaseOrder, Order } from '@shared/documents/order'
import type { Composed } from '@shared/documents/pages'
import { fail, ok, type Result } from '@shared/messages/result'
import { bidderPageOf } from '../print/bidder-page'
import type { Printed } from '../print/pdfs'
import type { Printer } from '../print/printer'
import type { AuctionFile } from '../record/auction-file'
import { sealForPage, type Key } from '../record/passwords'

type Request = [
  file: AuctionFile,
  printer: Printer,
  order: Order,
  isOpen: () => boolean,
  verified?: () => Promise<Result<Verification>>,
]

/** What goes to bidders is noted in the record first, unless that has been closed meanwhile. */
function note(file: AuctionFile, issued: readonly AuctionEvent[], isOpen: boolean): Result<void> {
  return issued.length > 0 && !file.viewOnly && isOpen ? file.append(issued) : ok(undefined)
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
  ...[file, printer, order, isOpen, verified]: Request
): Promise<Result<Made>> {
  const auction = file.auction()
  const entries = file.entries()
  const { findingsFor } = await import('./findings')
  const made = await make(printer, auction, entries, order, await findingsFor(auction, order, false, { verified }))
  const noted = made.ok ? note(file, [made.value.issued ?? []].flat(), isOpen()) : made
  return noted.ok ? made : noted
}

export async function printoutOf(...request: Request): ReturnType<Api['printout']> {
  const made = await issue((await import('../print/pdfs')).printoutFor, ...request)
  return made.ok ? ok(made.value.html) : made
}

export async function documentsOf(...request: Request): ReturnType<Api['documents']> {
  const printed = await issue((await import('../print/pdfs')).pdfsOf, ...request)
  return printed.ok ? ok(filesOf(printed.value)) : printed
}

function filesOf({ files, warnings }: Omit<Printed, 'issued'>): Files {
  return { warnings, files: files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })) }
}

export async function leasesOf(file: AuctionFile, order: LeaseOrder, isOpen: () => boolean): ReturnType<Api['leases']> {
  const { leasesFor } = await import('./leases')
  const made = await leasesFor(file.auction(), file.entries(), order)
  if (!made.ok) return made
  const noted = note(file, [made.value.issued ?? []].flat(), isOpen())
  return noted.ok ? ok(filesOf(made.value)) : noted
}

function covered(desk: DeskData, key: Key | undefined): DeskData {
  if (!key) return desk
  const bidders = desk.bidders.map((bidder) => ({ ...bidder, name: '', representedBy: undefined }))
  return { ...desk, bidders, sealed: sealForPage(key, JSON.stringify(desk.bidders)) }
}

/** The bidder's page, or with `forDesk` its private copy for a clerk on another laptop; and what to note of it. */
export function pageOf(
  auction: Auction,
  forDesk: boolean,
  key: Key | undefined,
): Result<{ html: string; issued: AuctionEvent[] }> {
  const [fault] = faultsOf(auction.building.setup)
  const spaces = fault ? fail(fault.text) : countSpaces(auction.building)
  if (!spaces.ok) return spaces
  const edition = [issueOf(auction, 'page') ?? []].flat()
  if (!forDesk) return ok({ html: bidderPageOf(pageDataOf(auction)), issued: edition })
  const copy = newDeskCopy(auction)
  const faults = [...validateEvent(auction, copy), ...missingTypeFaults(auction)]
  if (faults.length > 0) return fail(...faults)
  return ok({
    html: bidderPageOf({ ...pageDataOf(auction), desk: covered(deskDataOf(auction, copy), key) }),
    issued: [...edition, copy],
  })
}

export function pageForWindow(file: AuctionFile, forDesk: boolean): Result<string> {
  // A desk that the record does not know of would be forgotten when the round closes.
  if (forDesk && file.viewOnly) return fail(file.viewOnly)
  const page = pageOf(file.auction(), forDesk, file.header().key)
  if (!page.ok) return page
  const noted = note(file, page.value.issued, true)
  return noted.ok ? ok(page.value.html) : noted
}
