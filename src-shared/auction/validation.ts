import { outcomeFaults } from '../allocation/check'
import { assertDefined } from '../basics/assert'
import { directoryOf, idKey } from '../basics/ids'
import { groupBy } from '../basics/lists'
import { standingOn, termsOf, type BidTerms } from '../bids/bid'
import { BIDDER_FIELDS, MAX_BIDDERS, type Bidder, type BidderKey } from '../bids/bidder'
import { labelOf } from '../building/labels'
import type { Setup } from '../building/setup'
import { faultsOf } from '../building/setup-faults'
import { spaceByIds } from '../building/space'
import { countSpaces } from '../building/valid-spaces'
import { message, type Message } from '../messages'
import { ok, type Result } from '../messages/result'
import { admit } from './admission'
import { AMENDABLE_IN, amendmentFaults, unfreezingFaults } from './amending'
import { conditionsFault } from './announcement'
import { designOf } from './designs'
import { marketOf } from './designs/market'
import { evolve } from './evolve'
import { newDateFaults } from './letting/dates'
import { lettingFaults, reopeningFault, templateFaults, termsFaults } from './letting/faults'
import { biddingRound, phaseOf, UNDER_WAY, type Phase } from './phase'
import { strikeBid } from './round-changes'
import { currentRound, type Auction, type Round } from './state'
import type { AuctionEvent, EventOf } from './state/events'
import { awaitsDraw, changesPriorityAfterDraw } from './state/lottery'
import { enteredIn } from './state/round-facts'

const ALWAYS: Phase[] = ['preparing', ...UNDER_WAY, 'finished', 'cancelled']

const ALLOWED_IN: Record<AuctionEvent['type'], readonly Phase[]> = {
  created: [],
  'setup-saved': ['preparing'],
  'variant-saved': ['preparing'],
  'variant-removed': ['preparing'],
  'crowd-saved': ['preparing'],
  'comparison-saved': ['preparing'],
  'picture-added': ALWAYS,
  'stationery-saved': ALWAYS,
  'template-added': ALWAYS,
  'contracts-issued': ['finished'],
  'leases-issued': ['finished'],
  'offer-letters-issued': ['finished'],
  'terms-set': ['finished'],
  'edition-issued': ALWAYS,
  'backup-folder-set': ALWAYS,
  restored: ALWAYS,
  'copy-chosen': ALWAYS,
  'desk-copy-saved': ['preparing', 'open', 'published'],
  'bidders-registered': ALWAYS,
  'bidder-removed': ALWAYS,
  'checked-in': ['preparing', ...UNDER_WAY],
  'details-erased': ALWAYS,
  'password-changed': ALWAYS,
  'erasure-planned': ALWAYS,
  'bidder-excluded': UNDER_WAY,
  'bidder-readmitted': UNDER_WAY,
  'round-opened': ['preparing', 'published'],
  'countdown-set': ['open'],
  'bids-entered': ['open'],
  'bid-struck': ['open'],
  'bid-corrected': ['open'],
  'bid-amended': AMENDABLE_IN,
  'bid-unfrozen': AMENDABLE_IN,
  'round-closed': ['open'],
  'lottery-drawn': ['drawing'],
  'round-solved': ['closed', 'stopped'],
  'stopped-solve-accepted': ['stopped'],
  'round-published': ['solved'],
  'round-reopened': [...UNDER_WAY, 'finished', 'cancelled'],
  'offer-signed': ['finished'],
  'offer-declined': ['finished'],
  'answer-withdrawn': ['finished'],
  'offers-made': ['finished'],
  'let-directly': ['finished'],
  'auction-cancelled': ['infeasible'],
}

export function isAllowed(auction: Auction, type: AuctionEvent['type']): boolean {
  return ALLOWED_IN[type].includes(phaseOf(auction))
}

export function describePhase(auction: Auction): Message {
  return { key: `phase.${phaseOf(auction)}`, values: { round: auction.rounds.length } }
}

/** The last round that closed, unless bids have been entered since. */
export function findReopenableRound(auction: Auction): Round | undefined {
  const round = currentRound(auction)
  if (!round || round.closed) return round
  return enteredIn(round).length === 0 ? auction.rounds.at(-2) : undefined
}

/** Stored entries are judged by this narrower test, and new entries by {@link hasBids}. */
function hasStandingBids(auction: Auction, bidder: string): boolean {
  return (
    currentRound(auction)?.book.has(bidder) === true ||
    auction.amendments.some((each) => each.bidder === bidder) ||
    auction.lettingSteps.some((step) => step.type === 'let-directly' && step.bid.bidder === bidder)
  )
}

/** Whether the bidder has bid, counting the bids that have lapsed, as they do in some designs. */
export function hasBids(auction: Auction, bidder: string): boolean {
  return hasStandingBids(auction, bidder) || auction.rounds.some(({ closed }) => closed?.has(bidder))
}

function removalFaults(auction: Auction, bidder: string, countsAsBidding = hasBids): Message[] {
  return countsAsBidding(auction, bidder) ? [message('bidder.hasBids', { bidder })] : []
}

export function bidderFault(auction: Auction, bidder: Bidder, countsAsBidding = hasBids): Message | null {
  const { types } = auction.building
  if (!types.find(bidder.type)) {
    const choices = types.all.map(({ id }) => auction.building.labels.type(id))
    return message('bidder.unknownType', { bidder: bidder.id, type: bidder.type, choices })
  }
  const registered = auction.bidders.find(bidder.id)
  if (!registered) return null
  // His lottery ticket follows from the id as registered.
  if (registered.id !== bidder.id) return message('bidder.idTaken', { bidder: registered.id })
  const changed =
    types.find(registered.type) !== types.find(bidder.type) || registered.allOrNothing !== bidder.allOrNothing
  return changed && countsAsBidding(auction, registered.id) ? message('bidder.locked', { bidder: registered.id }) : null
}

/** The registered bidders whose type a setup does not have, by that type. */
export function biddersWithoutType({ bidders }: Auction, { bidderTypes }: Setup): Map<string, Bidder[]> {
  const types = directoryOf(bidderTypes)
  return groupBy(
    bidders.all.filter(({ type }) => !types.find(type)),
    ({ type }) => type,
  )
}

export function missingTypeFaults(auction: Auction, setup = auction.building.setup): Message[] {
  return [...biddersWithoutType(auction, setup)].map(([type, { length }]) =>
    message('ready.missingType', { type: labelOf('type', type), count: length }),
  )
}

/** The fields in which a bidder differs from how he is registered; none for a newcomer. */
export function changedFields(auction: Auction, bidder: Bidder): BidderKey[] {
  const registered = auction.bidders.find(bidder.id)
  return registered
    ? BIDDER_FIELDS.filter((field) => JSON.stringify(registered[field]) !== JSON.stringify(bidder[field]))
    : []
}

/**
 * A bid is a promise by a person, and a contract goes to whoever is registered under its id. After the draw, a priority
 * could be chosen to steer a tie.
 */
export function needsReason(auction: Auction, bidder: Bidder): boolean {
  if (changesPriorityAfterDraw(auction, bidder)) return true
  return hasBids(auction, bidder.id) && changedFields(auction, bidder).length > 0
}

/** Rules that came after the first release. Entries that are stored already are not judged by them. */
function newEntryFaults(auction: Auction, event: AuctionEvent): Message[] {
  if (event.type === 'bidder-removed') return removalFaults(auction, event.bidder)
  if (event.type !== 'bidders-registered') return newDateFaults(auction, event)
  return event.bidders.flatMap((bidder) => {
    const lacksReason = !event.reason && needsReason(auction, bidder)
    const key = changesPriorityAfterDraw(auction, bidder) ? 'priority.needsReason' : 'bidder.needsReason'
    return bidderFault(auction, bidder) ?? (lacksReason ? message(key, { bidder: bidder.id }) : [])
  })
}

/** What keeps round 1 from opening. */
export function obstaclesToOpening(auction: Auction): Message[] {
  const faults = [...faultsOf(auction.building.setup)].map(({ text }) => text)
  if (faults.length > 0) return faults
  const spaces = countSpaces(auction.building)
  if (!spaces.ok) return [...spaces.problems]
  const unfit = designOf(auction).unfitFor?.(auction.building)
  if (unfit) return [unfit]
  return missingTypeFaults(auction)
}

function openingFaults(auction: Auction, { round, seed }: EventOf<'round-opened'>): Message[] {
  if (round > 1) return seed === undefined ? [] : [message('event.wrongSeed')]
  if (awaitsDraw(auction)) return seed === undefined ? obstaclesToOpening(auction) : [message('event.wrongSeed')]
  const { lotterySeed = seed } = auction.building.setup.auction
  return seed !== undefined && seed === lotterySeed ? obstaclesToOpening(auction) : [message('event.wrongSeed')]
}

function bidFaults(auction: Auction, bids: readonly BidTerms[]): Message[] {
  const spelling = ({ bidder, lots, use, shaft, extras }: BidTerms): string =>
    [bidder, lots, use, shaft, extras].join('\n')
  return admit(auction, bids).flatMap((verdict, i) => {
    const terms = assertDefined(bids[i])
    const isSpeltAsRegistered = verdict.outcome !== 'refused' && spelling(termsOf(verdict.bid)) === spelling(terms)
    if (isSpeltAsRegistered) return []
    const problem = verdict.outcome === 'refused' ? verdict.reason : message('event.notAsRegistered')
    return message('problem.at', { place: `${terms.bidder}, ${terms.lots.join('+')}`, problem })
  })
}

function strikeFaults(auction: Auction, { bidder, lots }: EventOf<'bid-struck' | 'bid-corrected'>): Message[] {
  const round = assertDefined(currentRound(auction))
  const areLotsKnown = lots.every((id) => auction.building.lots.find(id))
  const bid = areLotsKnown ? standingOn(round.book, bidder, spaceByIds(auction.building, lots)) : undefined
  return bid && enteredIn(round).includes(bid) ? [] : [message('event.notOfThisRound')]
}

function isAboutRightRound(auction: Auction, event: AuctionEvent): boolean {
  if (!('round' in event)) return true
  if (event.type === 'desk-copy-saved') return event.round === biddingRound(auction)
  if (event.type === 'round-reopened') return event.round === findReopenableRound(auction)?.number
  return event.round === auction.rounds.length + (event.type === 'round-opened' ? 1 : 0)
}

/** Why this event may not come next; empty where it may. */
export function validateEvent(auction: Auction, event: AuctionEvent): Message[] {
  if (!isAllowed(auction, event.type) || !isAboutRightRound(auction, event)) {
    return [message('event.notNow', { phase: describePhase(auction) })]
  }
  if ('bidder' in event && auction.bidders.find(event.bidder)?.id !== event.bidder) {
    return [message('bid.unknownBidder', { bidder: event.bidder })]
  }
  switch (event.type) {
    case 'bidders-registered': {
      const ids = new Set([...auction.bidders.all, ...event.bidders].map(({ id }) => idKey(id)))
      if (ids.size > MAX_BIDDERS) return [message('bidder.tooMany', { limit: MAX_BIDDERS })]
      return event.bidders.flatMap((bidder) => bidderFault(auction, bidder, hasStandingBids) ?? [])
    }
    case 'bidder-removed':
      return removalFaults(auction, event.bidder, hasStandingBids)
    case 'round-opened':
      return openingFaults(auction, event)
    case 'bids-entered':
      return bidFaults(auction, event.bids)
    case 'bid-struck':
      return strikeFaults(auction, event)
    case 'bid-corrected': {
      const faults = strikeFaults(auction, event)
      return faults.length > 0 ? faults : bidFaults(strikeBid(auction, event.bidder, event.lots), [event.bid])
    }
    case 'bid-amended':
      return amendmentFaults(auction, event)
    case 'bid-unfrozen':
      return unfreezingFaults(auction, event)
    case 'offer-signed':
    case 'offer-declined':
    case 'answer-withdrawn':
    case 'offers-made':
    case 'let-directly':
      return [...lettingFaults(auction, event)]
    case 'terms-set':
      return termsFaults(auction, event)
    case 'stationery-saved':
      return [
        ...templateFaults(auction, event.stationery.leases ?? []),
        conditionsFault(auction, event.stationery) ?? [],
      ].flat()
    case 'leases-issued':
      return templateFaults(auction, event.leases)
    case 'round-reopened':
      return [reopeningFault(auction) ?? []].flat()
    case 'round-solved':
      return outcomeFaults(marketOf(auction, assertDefined(currentRound(auction))), event.outcome)
    case 'stopped-solve-accepted':
      if (designOf(auction).paysVickrey) return [message('design.needsProof')]
      return currentRound(auction)?.outcome?.objective === null ? [message('event.nothingToAccept')] : []
    default:
      return []
  }
}

/** The auction after these events, if the rules allow each in turn. */
export function applyIfValid(auction: Auction, events: readonly AuctionEvent[]): Result<Auction> {
  let next = auction
  for (const event of events) {
    const faults = validateEvent(next, event)
    const problems = faults.length > 0 ? faults : newEntryFaults(next, event)
    if (problems.length > 0) return { ok: false, problems: problems.slice(0, 20) }
    next = evolve(next, event)
  }
  return ok(next)
}
