import { randomUUID } from 'node:crypto'
import type { EarlierRehearsal, RehearsalOptions } from '@shared/api'
import { isRobot, roleCardOf, wishesOnCard } from '@shared/auction/role-cards'
import type { Auction } from '@shared/auction/state'
import { crowdSchema, type Crowd } from '@shared/auction/state/crowd'
import { stationeryEvents } from '@shared/auction/stationery-events'
import { describePhase, missingTypeFaults } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { compareText } from '@shared/basics/lists'
import { randomOf } from '@shared/basics/random'
import { plainBidder } from '@shared/bids/bidder'
import type { Building } from '@shared/building/building'
import { sheetOfTerms } from '@shared/export/sheets'
import { csvOf } from '@shared/export/write'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { snapshotOf, type AuctionFile } from '../record/auction-file'
import { readFilesIn } from '../record/copies/list'
import { loadRecord } from '../record/read'
import { simulatedBids } from '../rehearsal/agents'
import { crowdIn, drawProspects, robotId, SPACES_WANTED, type Prospect } from '../rehearsal/crowd'
import { dearestFirst } from '../rehearsal/test-bed'
import { rehearsalsFolder } from '../system/paths'
import { checkTrial, STRATEGY } from './comparison'
import { createAuctionInRoundOne } from './sample'

/** The simulated bidders of a mock auction, under ids that no person has. */
function robotsFor(building: Building, { crowd, seed, robots }: NonNullable<Auction['rehearsal']>): Prospect[] {
  const prospects = drawProspects(building, { ...crowd, bidders: robots?.length ?? crowd.bidders }, seed)
  return prospects.map((prospect, i) => ({ ...prospect, id: robots?.[i] ?? prospect.id }))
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
  const freeIds = Array.from({ length: crowd.bidders + people.length }, (_, i) => robotId(i)).filter(
    (id) => !realAuction.bidders.find(id),
  )
  const robots = withPeople ? freeIds.slice(0, Math.max(0, crowd.bidders - people.length)) : undefined
  const rehearsal = {
    of: file.path,
    ofCreatedAt: file.entries()[0]?.at,
    seed: randomUUID(),
    crowd: crowdSchema.parse(crowd),
    robots,
    hasRoleCards,
  }
  const { setup: realSetup } = realAuction.building
  // The real seed of the lottery stays secret.
  const setup = {
    ...realSetup,
    rehearsalId: rehearsal.seed.slice(0, 8),
    auction: { ...realSetup.auction, lotterySeed: undefined },
  }
  const bidders = [
    ...people,
    ...robotsFor(realAuction.building, rehearsal).map(({ id, type }) => plainBidder(id, type)),
  ]
  const events = [
    ...stationeryEvents(realAuction, { pageAddress: undefined }),
    { type: 'bidders-registered', bidders } as const,
  ]
  return createAuctionInRoundOne(folder, 'rehearsal', { type: 'created', setup, rehearsal }, events, file.header().key)
}

const MOST_LISTED = 5

/** The latest first. */
export async function rehearsalsToResume(file: AuctionFile): Promise<EarlierRehearsal[]> {
  const files = await readFilesIn(rehearsalsFolder(), snapshotOf(file))
  const rehearsals = files
    .filter(({ kinship, origin }) => kinship === 'rehearsal' && origin === 'program')
    .flatMap(({ path, bytes }) => {
      const record = loadRecord(path, bytes, file.keyring)
      if (!record.ok) return []
      const { auction, entries } = record.value
      const withPeople = auction.rehearsal?.robots !== undefined
      return { path, startedAt: assertDefined(entries[0]).at, phase: describePhase(auction), withPeople }
    })
  return rehearsals.sort((a, b) => compareText(b.startedAt, a.startedAt)).slice(0, MOST_LISTED)
}

/** What the simulated bidders hand in for the open round, as a file like any other. */
export async function rehearsalBids(auction: Auction): Promise<Result<string>> {
  const { building } = auction
  const rehearsal = assertDefined(auction.rehearsal)
  const cardValuations = auction.bidders.all
    .filter(({ id }) => isRobot(auction, id))
    .flatMap((bidder) => {
      const card = roleCardOf(auction, bidder)
      return card
        ? [[bidder.id, dearestFirst(wishesOnCard(building, bidder, card).slice(0, SPACES_WANTED))] as const]
        : []
    })
  const valuations = rehearsal.hasRoleCards
    ? new Map(cardValuations)
    : crowdIn(building, robotsFor(building, rehearsal)).valuations
  const bids = simulatedBids(auction, valuations, STRATEGY, randomOf(rehearsal.seed))
  return bids.length > 0 ? ok(await csvOf(sheetOfTerms(bids), 'en').text()) : fail(message('rehearsal.noBids'))
}
