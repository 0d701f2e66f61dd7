import { directoryOf, idKey, sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import { buildingOf } from '../building/building'
import { bookAtClose, bookAtOpening } from './activity'
import { outdatedAfter } from './announcement'
import {
  afterContracts,
  afterLeases,
  afterOfferLetters,
  afterTermsSet,
  termsAfterLoss,
  termsAfterReopening,
  termsAfterStep,
  termsAfterWithdrawal,
} from './letting/lease-terms'
import { withPriorityChanges, withPriorityRemembered, withQueueFixed } from './queue-changes'
import {
  amendBid,
  changeRound,
  correctBid,
  enterBids,
  reopenRound,
  strikeBid,
  UNSOLVED,
  withMistake,
} from './round-changes'
import { currentRound, type Auction, type Round } from './state'
import { ISSUED_ITEMS, type AuctionEvent, type EventOf } from './state/events'
import { hasDetails } from './state/personal-fields'
import { BLANK_STATIONERY } from './state/stationery'

const NONE: ReadonlySet<string> = new Set()

export function createdAuction({ setup, sample = false, rehearsal }: EventOf<'created'>): Auction {
  return {
    building: buildingOf(setup),
    sample,
    rehearsal,
    variants: new Map(),
    comparedVariants: [],
    bidders: directoryOf([]),
    excluded: new Set(),
    erased: new Set(),
    checkedIn: new Set(),
    seed: '',
    lateBidders: [],
    removedPriorities: new Map(),
    priorityChanges: [],
    rounds: [],
    amendments: [],
    mistakenBids: [],
    lettingSteps: [],
    leaseTerms: new Map(),
    cancelled: false,
    issued: {},
    numberings: {},
    outdatedTexts: [],
    stationery: BLANK_STATIONERY,
    pictures: {},
    templates: {},
    backupFolder: null,
    deskCopies: [],
  }
}

function withDesksIn(auction: Auction, ids: readonly string[] | undefined): Auction {
  if (!ids) return auction
  return {
    ...auction,
    deskCopies: auction.deskCopies.map((copy) => ({ ...copy, isIn: copy.isIn || ids.includes(copy.id) })),
  }
}

function withErased(auction: Auction, keys: readonly string[]): Auction {
  const erased = new Set(keys)
  const bidders = auction.bidders.all.map((bidder) => {
    const isErased = erased.has(idKey(bidder.id))
    return isErased === (bidder.isErased ?? false) ? bidder : { ...bidder, isErased }
  })
  return { ...auction, erased, bidders: directoryOf(bidders) }
}

function withRegistered(auction: Auction, { bidders }: EventOf<'bidders-registered'>): Auction {
  const byKey = new Map([...auction.bidders.all, ...bidders].map((bidder) => [idKey(bidder.id), bidder]))
  const newcomers = auction.seed ? bidders.filter(({ id }) => !auction.bidders.find(id)) : []
  const lateBidders = unique([...auction.lateBidders, ...newcomers.map(({ id }) => id)])
  const next = { ...auction, bidders: directoryOf([...byKey.values()]), lateBidders }
  if (auction.erased.size === 0) return next
  const returning = new Set(bidders.filter(hasDetails).map(({ id }) => idKey(id)))
  return withErased(
    next,
    [...auction.erased].filter((key) => !returning.has(key)),
  )
}

function withCheckIn(auction: Auction, bidder: string, isIn: boolean): Auction {
  const others = [...auction.checkedIn].filter((id) => id !== bidder)
  return { ...auction, checkedIn: new Set(isIn ? [...others, bidder] : others) }
}

/** Sets who is excluded. A published outcome stands, and an unpublished one is dropped, to be solved again. */
function withExcluded(auction: Auction, ids: readonly string[]): Auction {
  const excluded = new Set(ids)
  const next = { ...auction, excluded }
  return currentRound(auction)?.published === false ? changeRound(next, () => ({ excluded, ...UNSOLVED })) : next
}

/** The auction after an event. It trusts the event: `validateEvent` is the judge. */
export function evolve(auction: Auction, event: AuctionEvent): Auction {
  const { excluded } = auction
  switch (event.type) {
    case 'created':
      throw new Error('An auction is created once')
    case 'setup-saved':
      return { ...auction, building: buildingOf(event.setup) }
    case 'variant-saved':
      return { ...auction, variants: new Map(auction.variants).set(event.name, event.setup) }
    case 'variant-removed':
      return { ...auction, variants: new Map([...auction.variants].filter(([name]) => name !== event.name)) }
    case 'crowd-saved':
      return { ...auction, crowd: event.crowd }
    case 'comparison-saved':
      return { ...auction, comparedVariants: event.variants }
    case 'picture-added':
      return { ...auction, pictures: { ...auction.pictures, [event.id]: event.data } }
    case 'stationery-saved':
      return { ...auction, stationery: event.stationery, outdatedTexts: outdatedAfter(auction, event.stationery) }
    case 'contracts-issued':
      return afterContracts(auction, event)
    case 'leases-issued':
      return afterLeases(auction, event)
    case 'offer-letters-issued':
      return afterOfferLetters(auction, event)
    case 'terms-set':
      return afterTermsSet(auction, event)
    case 'template-added':
      return { ...auction, templates: { ...auction.templates, [event.id]: event } }
    case 'offer-signed':
    case 'offer-declined':
    case 'offers-made':
    case 'let-directly':
      return termsAfterStep({ ...auction, lettingSteps: [...auction.lettingSteps, event] }, event)
    case 'answer-withdrawn':
      return {
        ...termsAfterWithdrawal(auction, event.bidder),
        lettingSteps: auction.lettingSteps.filter((step) => !('bidder' in step && step.bidder === event.bidder)),
      }
    case 'edition-issued':
      return {
        ...auction,
        issued: { ...auction.issued, [event.what]: event.edition },
        numberings: { ...auction.numberings, [event.what]: event.numbering ?? 1 },
        outdatedTexts: auction.outdatedTexts.filter((what) => what !== event.what),
      }
    case 'backup-folder-set':
      return { ...auction, backupFolder: event.folder }
    case 'erasure-planned':
      return { ...auction, eraseOn: event.date }
    case 'details-erased': {
      const erased = withErased(auction, [...auction.erased, ...event.bidders.map(idKey)])
      return termsAfterLoss(termsAfterLoss(erased, event.bidders), event.cutFrom ?? [], 'areColumnsCut')
    }
    case 'password-changed':
      return event.wasLost ? termsAfterLoss(auction, [...auction.leaseTerms.keys()]) : auction
    case 'restored':
    case 'copy-chosen':
      return auction
    case 'desk-copy-saved':
      return { ...auction, deskCopies: [...auction.deskCopies, { id: event.id, round: event.round, isIn: false }] }
    case 'bidders-registered':
      return withPriorityChanges(auction, withRegistered(auction, event), event.bidders)
    case 'bidder-removed':
      return {
        ...withCheckIn(withPriorityRemembered(auction, event.bidder), event.bidder, false),
        bidders: directoryOf(auction.bidders.all.filter(({ id }) => !sameId(id, event.bidder))),
      }
    case 'checked-in':
      return withCheckIn(auction, event.bidder, !event.isUndone)
    case 'bidder-excluded':
      return withExcluded(auction, [...excluded, event.bidder])
    case 'bidder-readmitted':
      return withExcluded(
        auction,
        [...excluded].filter((id) => id !== event.bidder),
      )
    case 'round-opened': {
      const book = bookAtOpening(auction)
      const emptyIntake = { taken: [], files: [], codes: NONE, instructed: NONE, handedIn: NONE, sentBack: NONE }
      const round: Round = {
        number: event.round,
        openingBook: book,
        book,
        closed: null,
        endsAt: null,
        excluded,
        ...emptyIntake,
        playedByRobots: NONE,
        ...UNSOLVED,
      }
      const numberings = {
        ...Object.fromEntries(ISSUED_ITEMS.map((what) => [what, event.numbering ?? 1])),
        ...auction.numberings,
      }
      return {
        ...auction,
        numberings,
        seed: event.seed ?? auction.seed,
        rounds: [...auction.rounds, round],
      }
    }
    case 'countdown-set':
      return changeRound(auction, () => ({ endsAt: event.endsAt }))
    case 'bids-entered':
      return enterBids(withDesksIn(auction, event.desks), event)
    case 'bid-struck':
      return strikeBid(withMistake(auction, event), event.bidder, event.lots)
    case 'bid-corrected':
      return correctBid(withMistake(auction, event), event)
    case 'bid-amended':
      return amendBid(withMistake(auction, event), event)
    case 'bid-unfrozen':
      return amendBid(auction, event)
    case 'round-closed':
      return changeRound(withQueueFixed(auction), (round) => ({
        closed: bookAtClose(auction, round),
        endsAt: null,
        registered: auction.bidders,
      }))
    case 'lottery-drawn':
      return withQueueFixed({ ...auction, seed: event.dice })
    case 'round-solved':
      return changeRound(auction, () => ({ outcome: event.outcome }))
    case 'stopped-solve-accepted':
      return changeRound(auction, () => ({ accepted: true }))
    case 'round-published':
      return changeRound(auction, () => ({ published: true }))
    case 'round-reopened':
      return { ...reopenRound(auction, event.round), leaseTerms: termsAfterReopening(auction, event.reason) }
    case 'auction-cancelled':
      return { ...auction, cancelled: true }
  }
}

/** The auction after these events, which follow `from` or else start with its creation. */
export function replay(events: readonly AuctionEvent[], from?: Auction): Auction {
  if (from) return events.reduce(evolve, from)
  const [first, ...rest] = events
  if (first?.type !== 'created') throw new Error('A record starts with its creation')
  return rest.reduce(evolve, createdAuction(first))
}
