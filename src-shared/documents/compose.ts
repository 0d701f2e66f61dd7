import { whyWithheld } from '../auction/personal-details'
import type { Auction } from '../auction/state'
import type { Entry } from '../auction/state/events'
import { message, wordsFor } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { fontWarnings } from './font-warnings'
import { DOCUMENTS, recipientsOf, roundOf, whyDetailsAreMissing } from './kinds'
import type { SolverFindings, DocumentRequest } from './request'
import type { ComposedDocument } from './pages'
import type { PrintRun } from './parts'

function pagesOf(
  recordedAuction: Auction,
  entries: readonly Entry[],
  request: DocumentRequest,
  findings: SolverFindings,
): Result<ComposedDocument> {
  const { kind, preview } = request
  const auction = preview
    ? {
        ...recordedAuction,
        stationery: preview.stationery,
        pictures: { ...recordedAuction.pictures, ...preview.pictures },
      }
    : recordedAuction
  const round = roundOf(auction, request)
  const allRecipients = recipientsOf(auction, round, kind)
  const bidders = recipientsOf(auction, round, kind, request.bidder)
  const source = { auction, entries, findings, words: wordsFor(request.language) }
  const missingDetails = whyDetailsAreMissing(entries, kind)
  if (missingDetails && !request.blank) return fail(missingDetails)
  const pages = DOCUMENTS[kind].pages({ source, request, round, bidders, allRecipients })
  // A preview shows one bidder, but its warnings are about all recipients.
  const checkedBidders = preview ? allRecipients : bidders
  const namedBidders = DOCUMENTS[kind].namesAll ? auction.bidders.all : checkedBidders
  if (!pages.ok) return pages
  if (request.blank) return pages
  return ok({
    ...pages.value,
    warnings: [
      ...pages.value.warnings,
      ...fontWarnings(namedBidders),
      ...(whyWithheld(entries) && namedBidders.length > 0 ? [message('privacy.byIds')] : []),
    ],
  })
}

export function withWatermark(document: ComposedDocument, key: 'screen.rehearsal' | 'paper.draft'): ComposedDocument {
  const marked = (part: PrintRun): PrintRun => ({ ...part, watermark: part.words.t(key).toUpperCase() })
  return { ...document, files: document.files.map(({ name, parts }) => ({ name, parts: parts.map(marked) })) }
}

/** The pages of a document, ready for a printer. Every page of a mock auction says that it is one. */
export function compose(
  auction: Auction,
  entries: readonly Entry[],
  request: DocumentRequest,
  findings: SolverFindings = {},
): Result<ComposedDocument> {
  const pages = pagesOf(auction, entries, request, findings)
  if (!pages.ok) return pages
  const document = request.preview ? { ...pages.value, issued: [] } : pages.value
  return ok(auction.rehearsal ? withWatermark(document, 'screen.rehearsal') : document)
}
