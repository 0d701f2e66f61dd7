import { randomUUID } from 'node:crypto'
import type { EarlierRehearsal, RehearsalOptions } from '@shared/api'
import { phaseOf } from '@shared/auction/phase'
import { biddersPlayedByRobots, isTrainingEvening } from '@shared/auction/robots'
import { bestWishesOnCard, roleCardOf } from '@shared/auction/role-cards'
import type { Auction } from '@shared/auction/state'
import { crowdFor, crowdSchema, usualCrowd, type Crowd } from '@shared/auction/state/crowd'
import type { AuctionEvent, EventOf } from '@shared/auction/state/events'
import { stationeryEvents } from '@shared/auction/stationery-events'
import { describePhase, isAllowed, missingTypeFaults } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { sameId } from '@shared/basics/ids'
import { compareText } from '@shared/basics/lists'
import { randomOf } from '@shared/basics/random'
import type { Bid } from '@shared/bids/bid'
import { plainBidder, type Bidder } from '@shared/bids/bidder'
import type { Building } from '@shared/building/building'
import { editionOf } from '@shared/building/edition'
import { sheetOfTerms } from '@shared/export/sheets'
import { csvOf } from '@shared/export/write'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { snapshotOf, type AuctionFile } from '../record/auction-file'
import { readFilesIn } from '../record/copies/list'
import { loadRecord } from '../record/read'
import { simulatedBids } from '../rehearsal/agents'
import { crowdIn, drawProspect, drawProspects, robotId, SPACES_CONSIDERED } from '../rehearsal/crowd'
import { dearestFirst, type TestBed } from '../rehearsal/test-bed'
import { rehearsalsFolder } from '../system/paths'
import { checkTrial } from './comparison'
import { createAuctionInRoundOne } from './sample'

/** Until as many have registered as there are lots, they are too few for a lively auction. */
function crowdOfRobots({ setup }: Building, crowd: Crowd): Crowd {
  const { bidders } = usualCrowd(setup)
  return crowd.followsRegister && crowd.bidders < bidders ? crowdFor(setup, { ...crowd, bidders }) : crowd
}

/** Makes a mock auction of a real one, in a file of its own under the same password, with round 1 open. */
export async function createRehearsal(
  folder: string,
  file: AuctionFile,
  crowd: Crowd,
  { withPeople, hasRoleCards }: RehearsalOptions = {},
): Promise<Result<string>> {
  const realAuction = file.auction()
  const ready = await checkTrial({ setup: realAuction.building.setup, crowd })
  if (!ready.ok) return ready
  const faults = withPeople ? missingTypeFaults(realAuction) : []
  if (faults.length > 0) return fail(...faults)
  // No limit, admission or address comes along: everyone may practise, and nobody shows a true budget.
  const people = (withPeople ? realAuction.bidders.all : [])
    .filter(({ isErased }) => !isErased)
    .map(({ id, name, type, allOrNothing, language }) => ({ id, name, type, allOrNothing, language }))
  const seed = randomUUID()
  const robotCrowd = crowdOfRobots(realAuction.building, crowdSchema.parse(crowd))
  const robotCount = Math.max(0, robotCrowd.bidders - people.length)
  const freeIds = Array.from({ length: robotCount + people.length }, (_, i) => robotId(i)).filter(
    (id) => !people.some((person) => sameId(person.id, id)),
  )
  const robots = drawProspects(realAuction.building, { ...robotCrowd, bidders: robotCount }, seed).map(({ type }, i) =>
    plainBidder(assertDefined(freeIds[i]), type),
  )
  const rehearsal = {
    of: file.path,
    ofCreatedAt: file.entries()[0]?.at,
    seed,
    crowd: robotCrowd,
    robots: withPeople ? robots.map(({ id }) => id) : undefined,
    hasRoleCards,
    cardVersion: 2,
  } as const
  const { setup: realSetup } = realAuction.building
  // The real seed of the lottery stays secret.
  const setup = {
    ...realSetup,
    rehearsalId: rehearsal.seed.slice(0, 8),
    auction: { ...realSetup.auction, lotterySeed: undefined },
  }
  const events = [
    ...stationeryEvents(realAuction, { pageAddress: undefined }),
    { type: 'bidders-registered', bidders: [...people, ...robots] } satisfies AuctionEvent,
  ]
  return createAuctionInRoundOne(folder, 'rehearsal', { type: 'created', setup, rehearsal }, events, file.header().key)
}

/** All mock auctions of this auction, the latest first. */
export async function rehearsalsToResume(file: AuctionFile): Promise<EarlierRehearsal[]> {
  const realAuction = file.auction()
  const files = await readFilesIn(rehearsalsFolder(), snapshotOf(file))
  const rehearsals = files
    .filter(({ kinship, origin }) => kinship === 'rehearsal' && origin === 'program')
    .flatMap(({ path, bytes }) => {
      const record = loadRecord(path, bytes, file.keyring)
      if (!record.ok) return []
      const { auction, entries } = record.value
      const { setup } = auction.building
      return {
        path,
        startedAt: assertDefined(entries[0]).at,
        phase: describePhase(auction),
        withPeople: isTrainingEvening(auction),
        isOver: ['finished', 'cancelled'].includes(phaseOf(auction)),
        isOutdated: editionOf({ ...setup, rehearsalId: undefined }) !== editionOf(realAuction.building.setup),
        missingBidders: realAuction.bidders.all.filter(({ id, isErased }) => !isErased && !auction.bidders.find(id))
          .length,
      }
    })
  return rehearsals.sort((a, b) => compareText(b.startedAt, a.startedAt))
}

function valuationsOf(auction: Auction, bidders: readonly Bidder[]): TestBed['valuations'] {
  const { building } = auction
  const { hasRoleCards, crowd, seed } = assertDefined(auction.rehearsal)
  if (!hasRoleCards) {
    const fittedCrowd = crowdFor(building.setup, crowd)
    const prospects = bidders.map((bidder) => drawProspect(building, fittedCrowd, seed, bidder))
    return crowdIn(building, prospects).valuations
  }
  const wishesOf = (bidder: Bidder): Bid[] => {
    const card = roleCardOf(auction, bidder)
    return card ? bestWishesOnCard(building, bidder, card, SPACES_CONSIDERED) : []
  }
  return new Map(bidders.map((bidder) => [bidder.id, dearestFirst(wishesOf(bidder))]))
}

/** What the robots hand in for the open round, for themselves and for those who have not come. */
export function robotsEntry(auction: Auction): EventOf<'bids-entered'> {
  const bidders = biddersPlayedByRobots(auction)
  const random = randomOf(assertDefined(auction.rehearsal).seed)
  const bids = simulatedBids(auction, valuationsOf(auction, bidders), 'lifelike', random)
  const activeIds = new Set(bids.map(({ bidder }) => bidder))
  const unchanged = bidders.flatMap(({ id }) => (activeIds.has(id) ? [] : id))
  return { type: 'bids-entered', bids, unchanged, byRobots: true }
}

export function robotsEntryIfOpen(auction: Auction): Result<EventOf<'bids-entered'>> {
  const isOpen = auction.rehearsal !== undefined && isAllowed(auction, 'bids-entered')
  return isOpen ? ok(robotsEntry(auction)) : fail(message('event.notNow', { phase: describePhase(auction) }))
}

/** The robots' bids as a file like any other, so that staff who practise alone can import it. */
export async function rehearsalBids(auction: Auction): Promise<Result<string>> {
  const { bids } = robotsEntry(auction)
  return bids.length > 0 ? ok(await csvOf(sheetOfTerms(bids), 'en').text()) : fail(message('rehearsal.noBids'))
}
