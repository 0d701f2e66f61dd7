import { assertDefined } from '../basics/assert'
import { directoryOf, idKey, sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import { bidOf, standingOn, withBid } from '../bids/bid'
import { buildingOf } from '../building/building'
import { spaceByIds } from '../building/space'
import { bookAtClose, bookAtOpening } from './activity'
import { amendable } from './amending'
import { currentRound, type Amendment, type Auction, type Round } from './state'
import { amended, amendmentsFor } from './state/amendments'
import { ISSUED, type AuctionEvent, type EventOf } from './state/events'
import { BLANK_STATIONERY } from './state/stationery'

const UNSOLVED = { outcome: null, accepted: false, published: false } as const

export function begin({ setup, sample = false, rehearsal }: EventOf<'created'>): Auction {
  return {
    building: buildingOf(setup),
    sample,
    rehearsal,
    bidders: directoryOf([]),
    excluded: new Set(),
    seed: '',
    late: [],
    rounds: [],
    amendments: [],
    mistaken: [],
    lettingSteps: [],
    contracted: new Set(),
    cancelled: false,
    issued: {},
    numberings: {},
    stationery: BLANK_STATIONERY,
    pictures: {},
    backupFolder: null,
  }
}

function changeRound(auction: Auction, change: (round: Round) => Partial<Round>): Auction {
  const round = assertDefined(currentRound(auction), 'a round')
  return { ...auction, rounds: auction.rounds.with(-1, { ...round, ...change(round) }) }
}

function enter(
  auction: Auction,
  { bids, file, codes = [], unchanged = [] }: Omit<EventOf<'bids-entered'>, 'type'>,
): Auction {
  return changeRound(auction, (round) => {
    const book = new Map(round.book)
    for (const terms of bids) {
      book.set(terms.bidder, withBid(book.get(terms.bidder) ?? [], bidOf(auction.building, terms), round.number))
    }
    return {
      book,
      files: file ? [...round.files, file] : round.files,
      codes: new Set([...round.codes, ...codes]),
      handedIn: new Set([...round.handedIn, ...bids.map(({ bidder }) => bidder), ...unchanged]),
    }
  })
}

/** An amendment changes the bid that the round opened with. A raise since then stays, if it still is one. */
function amendOpenRound(auction: Auction, amendment: Omit<Amendment, 'round'>): Auction {
  const { building } = auction
  const { bidder, lots, rent } = amendment
  const changed = changeRound(auction, ({ before, book }) => {
    const [earlier, now] = [before, book].map((each) => standingOn(each, bidder, spaceByIds(building, lots))?.rent)
    const staysRaised = earlier !== now && rent !== null && (now ?? 0) > rent
    return {
      before: amended(building, before, amendment),
      book: staysRaised ? book : amended(building, book, amendment),
    }
  })
  return { ...changed, amendments: [...auction.amendments, { ...amendment, round: auction.rounds.length }] }
}

/** Amendments that waited for the next round now count in this one. */
function reopen(auction: Auction, number: number): Auction {
  const [amendments, later] = [
    auction.amendments.filter(({ round }) => round <= number),
    amendmentsFor(auction, number + 1),
  ]
  const rewound = {
    ...auction,
    cancelled: false,
    amendments,
    lettingSteps: [],
    rounds: auction.rounds.slice(0, number),
  }
  return later.reduce(
    amendOpenRound,
    changeRound(rewound, ({ published, outcome, withdrawn }) => ({
      closed: null,
      excluded: auction.excluded,
      ...UNSOLVED,
      withdrawn: published && outcome ? outcome : withdrawn,
    })),
  )
}

/** Takes back what this round did to a bid: a new one goes, a raised one returns to its earlier rent. */
export function strike(auction: Auction, bidder: string, lots: readonly string[]): Auction {
  const space = spaceByIds(auction.building, lots)
  return changeRound(auction, (round) => {
    const earlier = standingOn(round.before, bidder, space)
    const own = (round.book.get(bidder) ?? []).flatMap((bid) => (bid.space === space ? (earlier ?? []) : bid))
    const book = new Map(round.book).set(bidder, own)
    if (own.length === 0) book.delete(bidder)
    const handedIn = new Set(round.handedIn)
    if (own.every((bid) => bid.rent === standingOn(round.before, bidder, bid.space)?.rent)) handedIn.delete(bidder)
    return { book, handedIn }
  })
}

/** Keeps the bid that this event takes out, so that it cannot come back unnoticed with a file that still holds it. */
function withMistake(auction: Auction, event: EventOf<'bid-struck' | 'bid-corrected' | 'bid-amended'>): Auction {
  const space = spaceByIds(auction.building, event.lots)
  const bid =
    event.type === 'bid-amended'
      ? amendable(auction, event.bidder, space)
      : standingOn(assertDefined(currentRound(auction), 'a round').book, event.bidder, space)
  return { ...auction, mistaken: auction.mistaken.concat(bid ?? []) }
}

/** Between rounds an amendment waits for the next one. */
function amend(auction: Auction, event: EventOf<'bid-amended'>): Auction {
  return currentRound(auction)?.closed
    ? { ...auction, amendments: [...auction.amendments, { ...event, round: auction.rounds.length + 1 }] }
    : amendOpenRound(auction, event)
}

/** A published outcome stands; any other must be found again without, or with, the bidder. */
function exclude(auction: Auction, ids: readonly string[]): Auction {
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
    case 'picture-added':
      return { ...auction, pictures: { ...auction.pictures, [event.id]: event.data } }
    case 'stationery-saved':
      return { ...auction, stationery: event.stationery }
    case 'contracts-issued':
      return {
        ...auction,
        contracted: new Set([...auction.contracted, ...event.texts.flatMap(({ bidders }) => bidders)]),
      }
    case 'offer-signed':
    case 'offer-declined':
    case 'offers-made':
    case 'let-directly':
      return { ...auction, lettingSteps: [...auction.lettingSteps, event] }
    case 'answer-withdrawn':
      return {
        ...auction,
        lettingSteps: auction.lettingSteps.filter((step) => !('bidder' in step && step.bidder === event.bidder)),
      }
    case 'edition-issued':
      return {
        ...auction,
        issued: { ...auction.issued, [event.what]: event.edition },
        numberings: { ...auction.numberings, [event.what]: event.numbering ?? 1 },
      }
    case 'backup-folder-set':
      return { ...auction, backupFolder: event.folder }
    case 'bidders-registered': {
      const byKey = new Map([...auction.bidders.all, ...event.bidders].map((bidder) => [idKey(bidder.id), bidder]))
      const added = auction.seed ? event.bidders.filter(({ id }) => !auction.bidders.find(id)) : []
      const late = unique([...auction.late, ...added.map(({ id }) => id)])
      return { ...auction, bidders: directoryOf([...byKey.values()]), late }
    }
    case 'bidder-removed':
      return { ...auction, bidders: directoryOf(auction.bidders.all.filter(({ id }) => !sameId(id, event.bidder))) }
    case 'bidder-excluded':
      return exclude(auction, [...excluded, event.bidder])
    case 'bidder-readmitted':
      return exclude(
        auction,
        [...excluded].filter((id) => id !== event.bidder),
      )
    case 'round-opened': {
      const book = bookAtOpening(auction)
      const nothingYet = { files: [], codes: new Set<string>(), handedIn: new Set<string>() }
      const round = { number: event.round, before: book, book, closed: null, endsAt: null, excluded, ...nothingYet }
      const numberings = {
        ...Object.fromEntries(ISSUED.map((what) => [what, event.numbering ?? 1])),
        ...auction.numberings,
      }
      return {
        ...auction,
        numberings,
        seed: event.seed ?? auction.seed,
        rounds: [...auction.rounds, { ...round, ...UNSOLVED }],
      }
    }
    case 'countdown-set':
      return changeRound(auction, () => ({ endsAt: event.endsAt }))
    case 'bids-entered':
      return enter(auction, event)
    case 'bid-struck':
      return strike(withMistake(auction, event), event.bidder, event.lots)
    case 'bid-corrected':
      return enter(strike(withMistake(auction, event), event.bidder, event.lots), { bids: [event.bid] })
    case 'bid-amended':
      return amend(withMistake(auction, event), event)
    case 'round-closed':
      return changeRound(auction, (round) => ({ closed: bookAtClose(auction, round), endsAt: null }))
    case 'lottery-drawn':
      return { ...auction, seed: event.dice }
    case 'round-solved':
      return changeRound(auction, () => ({ outcome: event.outcome }))
    case 'stopped-solve-accepted':
      return changeRound(auction, () => ({ accepted: true }))
    case 'round-published':
      return changeRound(auction, () => ({ published: true }))
    case 'round-reopened':
      return reopen(auction, event.round)
    case 'auction-cancelled':
      return { ...auction, cancelled: true }
  }
}

/** The auction after these events, which follow `from` or else start with its creation. */
export function replay(events: readonly AuctionEvent[], from?: Auction): Auction {
  if (from) return events.reduce(evolve, from)
  const [first, ...rest] = events
  if (first?.type !== 'created') throw new Error('A record starts with its creation')
  return rest.reduce(evolve, begin(first))
}
