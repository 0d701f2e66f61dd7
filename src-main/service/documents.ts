import { base64 } from '@scure/base'
import type { Api, DocumentFiles } from '@shared/api'
import type { Verification } from '@shared/auction/verification'
import type { ComposedDocument } from '@shared/documents/pages'
import { isPdf, type DocumentRequest, type LeaseRequest, type SolverFindings } from '@shared/documents/request'
import { ok, type Result } from '@shared/messages/result'
import type { Printed } from '../print/pdfs'
import type { Printer } from '../print/printer'
import { issue, type IssuingRecord, type PaperSource } from './issue'

/** A contract or an offer that the record cannot note is marked as a draft. */
export async function documentSource(
  order: DocumentRequest,
  findings?: SolverFindings,
): Promise<PaperSource<ComposedDocument>> {
  const { compose, withWatermark } = await import('@shared/documents/compose')
  return {
    compose: (auction, entries) => compose(auction, entries, order, findings),
    withoutRecord: (document) => ok(withWatermark(document, 'paper.draft')),
  }
}

type DocumentArguments = [
  file: IssuingRecord,
  printer: Printer,
  order: DocumentRequest,
  verifyRecord?: () => Promise<Result<Verification>>,
]

async function issueDocument(...[file, , order, verified]: DocumentArguments): Promise<Result<ComposedDocument>> {
  // The request comes from another process, where the compiler may not have seen it.
  if (!isPdf(order.kind)) throw new TypeError('This kind of document is not a PDF')
  const auction = file.auction()
  const entries = file.entries()
  const { findingsFor } = await import('./findings')
  const findings = await findingsFor(auction, order, false, { verified })
  if (!findings.ok) return findings
  const source = await documentSource(order, findings.value)
  // What the solver found holds for the record as it was when it began. No such document notes anything.
  return Object.keys(findings.value).length > 0 ? source.compose(auction, entries) : issue(file, source)
}

export async function printoutOf(...request: DocumentArguments): ReturnType<Api['printout']> {
  const document = await issueDocument(...request)
  if (!document.ok) return document
  const { printoutFor } = await import('../print/pdfs')
  return printoutFor(request[1], document.value)
}

export async function documentsOf(...request: DocumentArguments): ReturnType<Api['documents']> {
  const document = await issueDocument(...request)
  if (!document.ok) return document
  const { pdfsOf } = await import('../print/pdfs')
  const printed = await pdfsOf(request[1], document.value)
  if (!printed.ok) return printed
  return ok(filesOf(printed.value))
}

function filesOf({ files, warnings, hasFaults }: Printed): DocumentFiles {
  return { warnings, hasFaults, files: files.map(({ name, bytes }) => ({ name, base64: base64.encode(bytes) })) }
}

export async function leasesOf(file: IssuingRecord, order: LeaseRequest): ReturnType<Api['leases']> {
  const { fillLeases, leaseSource } = await import('./leases')
  const leases = issue(file, leaseSource(order))
  if (!leases.ok) return leases
  const filled = await fillLeases(leases.value)
  if (!filled.ok) return filled
  return ok(filesOf(filled.value))
}
