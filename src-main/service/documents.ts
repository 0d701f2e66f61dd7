import { base64 } from '@scure/base'
import type { Api, DocumentFiles } from '@shared/api'
import { deskDataOf, newDeskCopy } from '@shared/auction/desks'
import { editionIssuedEvent } from '@shared/auction/issues'
import { pageDataOf } from '@shared/auction/page'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, Entry } from '@shared/auction/state/events'
import { missingTypeFaults, validateEvent } from '@shared/auction/validation'
import type { Verification } from '@shared/auction/verification'
import type { DeskData } from '@shared/bids/page-data'
import { faultsOf } from '@shared/building/setup-faults'
import { countSpaces } from '@shared/building/valid-spaces'
import { isPdf, type SolverFindings, type LeaseRequest, type DocumentRequest } from '@shared/documents/request'
import type { ComposedDocument } from '@shared/documents/pages'
import { fail, ok, type Result } from '@shared/messages/result'
import { bidderPageOf } from '../print/bidder-page'
import type { Printed } from '../print/pdfs'
import type { Printer } from '../print/printer'
import type { AuctionFile } from '../record/auction-file'
import type { Keyring } from '../record/keyring'
import { sealForPage, type PublicKey } from '../record/sealing'

type IssueArguments = [
  file: AuctionFile,
  printer: Printer,
  order: DocumentRequest,
  isOpen: () => boolean,
  verifyRecord?: () => Promise<Result<Verification>>,
]

/**
 * What goes to bidders is noted in the record first, unless the record was closed while the document was being made.
 */
function recordIssue(file: AuctionFile, issued: readonly AuctionEvent[], isOpen: boolean): Result<void> {
  return issued.length > 0 && !file.viewOnly && isOpen ? file.append(issued) : ok(undefined)
}

/** Makes a document as PDFs or as HTML for the printer, and notes that it was issued. */
async function issueDocument<Rendered extends Pick<ComposedDocument, 'issued'>>(
  render: (
    printer: Printer,
    auction: Auction,
    entries: readonly Entry[],
    order: DocumentRequest,
    findings: Result<SolverFindings>,
  ) => Promise<Result<Rendered>>,
  ...[file, printer, order, isOpen, verifyRecord]: IssueArguments
): Promise<Result<Rendered>> {
  // The request comes from another process, where the compiler may not have seen it.
  if (!isPdf(order.kind)) throw new TypeError('This kind of document is not a PDF')
  const auction = file.auction()
  const entries = file.entries()
  const { findingsFor } = await import('./findings')
  const findings = await findingsFor(auction, order, false, { verified: verifyRecord })
  const rendered = await render(printer, auction, entries, order, findings)
  if (!rendered.ok) return rendered
  const recorded = recordIssue(file, [rendered.value.issued ?? []].flat(), isOpen())
  if (!recorded.ok) return recorded
  return rendered
}

export async function printoutOf(...request: IssueArguments): ReturnType<Api['printout']> {
  const printout = await issueDocument((await import('../print/pdfs')).printoutFor, ...request)
  if (!printout.ok) return printout
  return ok(printout.value.html)
}

export async function documentsOf(...request: IssueArguments): ReturnType<Api['documents']> {
  const printed = await issueDocument((await import('../print/pdfs')).pdfsOf, ...request)
  if (!printed.ok) return printed
  return ok(filesOf(printed.value))
}

function filesOf({ files, warnings, hasFaults }: Omit<Printed, 'issued'>): DocumentFiles {
  return { warnings, hasFaults, files: files.map(({ name, bytes }) => ({ name, base64: base64.encode(bytes) })) }
}

export async function leasesOf(
  file: AuctionFile,
  order: LeaseRequest,
  isOpen: () => boolean,
): ReturnType<Api['leases']> {
  const { leasesFor } = await import('./leases')
  const leases = await leasesFor(file.auction(), file.entries(), order)
  if (!leases.ok) return leases
  const recorded = recordIssue(file, [leases.value.issued ?? []].flat(), isOpen())
  if (!recorded.ok) return recorded
  return ok(filesOf(leases.value))
}

/** Takes the names out of a desk copy of a record with a password. They go along sealed only if that password is known. */
function withNamesSealed(desk: DeskData, key: PublicKey | undefined, keyring: Keyring): DeskData {
  if (!key) return desk
  const bidders = desk.bidders.map((bidder) => ({ ...bidder, name: '', representedBy: undefined }))
  const secret = keyring.secretOf(key)
  return { ...desk, bidders, sealed: secret && sealForPage(key, secret, JSON.stringify(desk.bidders)) }
}

/**
 * The bidder's page, or with `forDesk` its private copy for a clerk on another laptop. `issued` has the events that the
 * record must note when it is handed out.
 */
export function pageOf(
  auction: Auction,
  forDesk: boolean,
  key: PublicKey | undefined,
  keyring: Keyring,
): Result<{ html: string; issued: AuctionEvent[] }> {
  const [fault] = faultsOf(auction.building.setup)
  if (fault) return fail(fault.text)
  const spaces = countSpaces(auction.building)
  if (!spaces.ok) return spaces
  const pageEvents = [editionIssuedEvent(auction, 'page') ?? []].flat()
  if (!forDesk) return ok({ html: bidderPageOf(pageDataOf(auction)), issued: pageEvents })
  const deskCopyEvent = newDeskCopy(auction)
  const faults = [...validateEvent(auction, deskCopyEvent), ...missingTypeFaults(auction)]
  if (faults.length > 0) return fail(...faults)
  return ok({
    html: bidderPageOf({
      ...pageDataOf(auction),
      desk: withNamesSealed(deskDataOf(auction, deskCopyEvent), key, keyring),
    }),
    issued: [...pageEvents, deskCopyEvent],
  })
}

export function pageForWindow(file: AuctionFile, forDesk: boolean): Result<string> {
  // A desk that the record does not know of would be forgotten when the round closes.
  if (forDesk && file.viewOnly) return fail(file.viewOnly)
  const page = pageOf(file.auction(), forDesk, file.header().key, file.keyring)
  if (!page.ok) return page
  const recorded = recordIssue(file, page.value.issued, true)
  if (!recorded.ok) return recorded
  return ok(page.value.html)
}
