import { whyWithheld } from '../auction/personal-details'
import type { Auction } from '../auction/state'
import type { Entry } from '../auction/state/events'
import { message, wordsFor } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { fontWarnings } from './font-warnings'
import { DOCUMENTS, recipientsOf, roundOf } from './kinds'
import type { Findings, Order } from './order'
import type { Composed } from './pages'
import type { Part } from './parts'

function pagesOf(recorded: Auction, entries: readonly Entry[], order: Order, findings: Findings): Result<Composed> {
  const { kind, preview } = order
  const auction = preview
    ? { ...recorded, stationery: preview.stationery, pictures: { ...recorded.pictures, ...preview.pictures } }
    : recorded
  const round = roundOf(auction, order)
  const all = recipientsOf(auction, round, kind)
  const bidders = recipientsOf(auction, round, kind, order.bidder)
  const source = { auction, entries, findings, words: wordsFor(order.language) }
  const withheld = whyWithheld(entries)
  if (withheld && DOCUMENTS[kind].needsDetails && !order.blank) return fail(withheld)
  const pages = DOCUMENTS[kind].pages({ source, order, round, bidders, all })
  // A preview shows one bidder, and stands for all.
  const asked = preview ? all : bidders
  const named = DOCUMENTS[kind].namesAll ? auction.bidders.all : asked
  if (!pages.ok || order.blank) return pages
  return ok({
    ...pages.value,
    warnings: [
      ...pages.value.warnings,
      ...fontWarnings(named),
      ...(withheld && named.length > 0 ? [message('privacy.byIds')] : []),
    ],
  })
}

/** The pages of a document, ready for a printer. Every page of a mock auction says that it is one. */
export function compose(
  auction: Auction,
  entries: readonly Entry[],
  order: Order,
  findings: Findings = {},
): Result<Composed> {
  const pages = pagesOf(auction, entries, order, findings)
  if (!pages.ok || !auction.rehearsal) return pages
  const marked = (part: Part): Part => ({ ...part, watermark: part.words.t('screen.rehearsal').toUpperCase() })
  return ok({ ...pages.value, files: pages.value.files.map(({ name, parts }) => ({ name, parts: parts.map(marked) })) })
}
