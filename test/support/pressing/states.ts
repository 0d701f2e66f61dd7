import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { solveRound } from '@main/studies/payments'
import { marketOf } from '@shared/auction/designs/market'
import { createdAuction, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import type { Phase } from '@shared/auction/phase'
import { bidder, gridSetup, NO_SEARCH_LIMITS, terms } from '../auctions'
import { ROOT } from '../files'
import { SCHOOL_STATIONERY, schoolSetup } from '../school'
import { paragraph, run, wordFile } from '../word'

export const LOGO = join(ROOT, 'resources', 'icon.png')
export const LEASE = await wordFile(paragraph(run('{huurder} huurt {kavels} voor {huur} {plattegrond}')))

const SCHOOL = schoolSetup({
  floors: 2,
  length: 2,
  auction: { rounds: 2, newSpacesUntilRound: 2, lottery: 'public', lotterySeed: undefined },
})
export const SETUP = { ...SCHOOL, version: 3, auction: { ...SCHOOL.auction, ties: 'queue' } }
export const CREATED = { type: 'created', setup: SETUP }

const BIDDERS = [
  bidder('B1', { name: 'Familie El Amrani-van der Heijden tot Oldenbarneveldt', type: 'social', address: 'Dam 1' }),
  bidder('B2', { name: 'Mevrouw Wiśniewska-Vanderstraeten', type: 'social', limit: 85_000 }),
  bidder('B3', { name: 'Stichting Kinderopvang en Buitenschoolse Opvang De Kleine Kapitein', type: 'commercial' }),
]
const home = (id, lots, rent) => terms(id, lots, rent, { use: 'home' })

/** A step is an event, or a function that makes one for the auction as it then is. */
const after = (events, ...steps) =>
  steps.reduce((all, step) => [...all, step.type ? step : step(replay(all, createdAuction(CREATED)))], events)

const solving =
  (change = {}) =>
  (auction) => {
    const outcome = solveRound(marketOf(auction, auction.rounds.at(-1)), NO_SEARCH_LIMITS)
    return { type: 'round-solved', round: auction.rounds.length, outcome: { ...outcome, ...change } }
  }

const preparing = [
  { type: 'bidders-registered', bidders: BIDDERS },
  { type: 'picture-added', id: 'logo', data: `data:image/png;base64,${readFileSync(LOGO, 'base64')}` },
  { type: 'template-added', id: 'lease', name: 'huurcontract.docx', data: Buffer.from(LEASE).toString('base64') },
  { type: 'stationery-saved', stationery: { ...SCHOOL_STATIONERY, logo: 'logo', leases: [{ template: 'lease' }] } },
]
const bids = [home('B1', '1.Z1', 700), home('B2', '1.Z1', 650), terms('B3', '0.Z1+0.Z2', 12_345.67, { use: 'shop' })]
const DRAW = { type: 'lottery-drawn', dice: '3615243612' }
const drawing = after(preparing, openingOf, { type: 'bids-entered', bids }, { type: 'round-closed', round: 1 })
const closed = after(drawing, DRAW)
const solved = after(closed, solving())
const published = after(solved, { type: 'round-published', round: 1 })
const open = after(published, openingOf, { type: 'bids-entered', bids: [home('B1', '1.Z1', 750)] })
const lastClosed = after(open, { type: 'round-closed', round: 2 })
const withQuota = { ...SETUP, bidderTypes: SETUP.bidderTypes.map((type) => ({ ...type, minSpaces: 1 })) }
/** With some hundreds of spaces a workbook is large enough to be packed in a worker. */
const attic = {
  ...gridSetup(5, 4).floors[0],
  id: 'zolder',
  name: 'Zolder',
}
const withAttic = {
  ...withQuota,
  floors: [...SETUP.floors, { ...attic, lots: attic.lots.map((lot) => ({ ...lot, shafts: ['Z'] })) }],
}
const withoutAllocation = (setup) => after([{ type: 'setup-saved', setup }, ...closed], solving())

/** The events that bring a small school to each phase. The first to be walked is pressed most, and `finished` has every paper. */
export const EVENTS_UNTIL: Record<Phase, unknown[]> = {
  finished: after(lastClosed, solving(), { type: 'round-published', round: 2 }),
  preparing,
  open,
  drawing,
  closed,
  stopped: after(closed, solving({ status: 'stopped', bound: 2_000_000 })),
  infeasible: withoutAllocation(withQuota),
  solved,
  published,
  cancelled: after(withoutAllocation(withAttic), { type: 'auction-cancelled', reason: 'Het quotum is niet te halen' }),
}
