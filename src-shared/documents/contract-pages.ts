import { checkedOf } from '../auction/designs/market'
import { holdingsOf } from '../auction/letting/letting'
import type { Round } from '../auction/state'
import { describePhase } from '../auction/validation'
import { assertDefined } from '../basics/assert'
import { unique } from '../basics/lists'
import type { Bidder } from '../bids/bidder'
import { wordsFor } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { clausesOf } from './clauses'
import { contract, contractFaults, contractGaps, specimenContract } from './contract'
import { isFinal } from './order'
import { filesFor, languageFor, ofBidders, ofResult, type Composed, type Request } from './pages'
import type { Part } from './parts'

function contracts({ source, order, round, bidders, all }: Request<Round>): Result<Composed> {
  const { auction } = source
  const languages = unique(bidders.map((bidder) => languageFor(order, bidder)))
  const faults = contractFaults(auction, languages)
  if (faults.length > 0 && !order.preview) return fail(...faults)
  const { placements } = assertDefined(checkedOf(auction, round))
  const partOf = (bidder: Bidder): Part =>
    contract(
      { ...source, words: wordsFor(languageFor(order, bidder)) },
      round,
      bidder,
      isFinal(auction, round)
        ? holdingsOf(auction, bidder.id)
        : placements.filter(({ tenant }) => tenant?.bid.bidder === bidder.id),
    )
  const texts = languages.map((language) => ({
    language,
    clauses: clausesOf(auction.stationery, language),
    bidders: bidders.filter((bidder) => languageFor(order, bidder) === language).map(({ id }) => id),
  }))
  return ok({
    files: filesFor(order, bidders, (some) => some.map(partOf)),
    warnings: [...faults, ...contractGaps(auction, order.preview ? all : bidders)],
    issued: isFinal(auction, round) && !order.preview ? { type: 'contracts-issued', texts } : undefined,
  })
}

function specimen({ source, order }: Request): Result<Composed> {
  const part = specimenContract(source)
  const warnings = [...contractFaults(source.auction, [order.language]), ...contractGaps(source.auction, [])]
  return part.ok ? ok({ files: [{ name: '', parts: [part.value] }], warnings }) : part
}

export function contractPages(request: Request): Result<Composed> {
  const { auction } = request.source
  if (request.order.blank) return specimen(request)
  return request.round && auction.cancelled ? fail(describePhase(auction)) : ofResult(ofBidders(contracts))(request)
}
