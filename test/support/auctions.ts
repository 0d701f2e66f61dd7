import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { loadBidders, loadRows, loadSetup } from '@main/service/inputs'
import { NO_SEARCH_LIMITS } from '@main/solver/model/search-limits'
import { solveRound } from '@main/studies/payments'
import { marketOf } from '@shared/auction/designs/market'
import { createdAuction, replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { termsOf } from '@shared/bids/bid'
import { writeCode } from '@shared/bids/bid-code'
import { setupSchema } from '@shared/building/setup'
import { entryOf, judgeFiles } from '@shared/import/tables/bid-rows'
import { bidColumnsOf, BIDDER_COLUMNS } from '@shared/import/tables/column-sets'
import { say } from '@shared/messages'
import { solids } from './cli'
import { sample, scratch } from './files'
import { refuseInQuickRun } from './quick'

export { NO_SEARCH_LIMITS }

export function must(result) {
  if (!result.ok) throw new Error(result.problems.map((problem) => say('en', problem)).join('\n'))
  return result.value
}

export const problemsOf = (result) => (result.ok ? '' : result.problems.map((problem) => say('en', problem)).join('\n'))

export const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
]

export function lot(id, outline, more = {}) {
  return { id, wing: 'W', outline, doors: [outline[0]], windows: [[outline[0], outline[1]]], shafts: ['S'], ...more }
}

/** One floor with a row of lots A, B, C… of 50 m² each, under rules that forbid almost nothing. */
export function rowSetup(count = 4, { auction = {}, spaceRules = {}, ...more } = {}) {
  const lots = Array.from({ length: count }, (_, i) =>
    lot(String.fromCharCode(65 + i), rectangle(i * 5000, 0, 5000, 10000), { doors: [[i * 5000 + 2500, 10000]] }),
  )
  return setupSchema.parse({
    format: 'solids-setup',
    version: 1,
    name: 'Row',
    utilities: [{ id: 'gas', unit: 'connections' }],
    shafts: [{ id: 'S', kind: 'any', at: [0, 10000], capacity: { gas: 100 } }],
    floors: [{ id: '0', name: 'Ground floor', wings: [{ id: 'W' }], lots }],
    spaceRules: {
      minArea: 10,
      maxArea: 200,
      minSharedWall: 1000,
      areaPerDoor: 170,
      windowPerM2: 0,
      wholeFloor: false,
      ...spaceRules,
    },
    bidderTypes: [{ id: 'home' }, { id: 'firm' }],
    uses: [{ id: 'any', bidderTypes: ['home', 'firm'], shaftKind: 'any', areaPerPerson: 10, needsPerM2: {} }],
    vacant: { value: 'zero', areaPerPerson: 50, needsPerM2: {} },
    auction: {
      design: 'solids',
      rounds: 3,
      reservePerM2: 0,
      incrementPerM2: 1,
      activityRule: 'raise-or-freeze',
      newSpacesUntilRound: 2,
      maxSpacesPerBidder: 8,
      feedback: 'allocation',
      firstRoundFallbacks: [],
      lotterySeed: 'seed',
      ...auction,
    },
    ...more,
  })
}

export const bidder = (id, more = {}) => ({ id, name: `Name of ${id}`, type: 'home', allOrNothing: false, ...more })

/** The rent is in euros. */
export const terms = (id, lots, rent, more = {}) => ({
  bidder: id,
  lots: lots.split('+'),
  rent: Math.round(rent * 100),
  use: 'any',
  shaft: '',
  extras: [],
  ...more,
})

export function firstRound(setup, bidders, bids = []) {
  const created = createdAuction({ type: 'created', setup })
  return replay([{ type: 'bidders-registered', bidders }, openingOf(created), { type: 'bids-entered', bids }], created)
}

export async function judgeFile(auction, path) {
  return judgeFiles(auction, [must(await loadRows(path, bidColumnsOf(auction.building.setup)))])[0]
}

export async function firstRoundFrom(setupPath, biddersPath, bidsPath) {
  const setup = must(loadSetup(setupPath))
  const open = firstRound(setup, must(await loadBidders(biddersPath, setup)))
  return bidsPath ? replay([entryOf(await judgeFile(open, bidsPath), 'en')], open) : open
}

/** The paths of a generated auction's setup, bidders and bids: on Solid 11's shape, or on the one that `--shape` names. */
export function generate(args) {
  refuseInQuickRun('a process')
  const { folder, path } = scratch()
  const maker = args.includes('--shape') ? 'make-shape.mjs' : 'make-auction.mjs'
  execFileSync(process.execPath, [join(import.meta.dirname, maker), folder, ...args.split(' ')], {
    stdio: 'ignore',
  })
  return [path('setup.json'), path('bidders.csv'), path('bids.csv')]
}

export const bidsCsv = (...rows) => ['bidder,lots,rent', ...rows, ''].join('\n')

/** An auction file on the row of lots, with bidders P, Q and R unless others are given. */
export async function rowAuction(setup = rowSetup(), bidders = ['P,Pia,home,no', 'Q,Quinn,home,no', 'R,Rui,firm,no']) {
  const files = scratch()
  const header = BIDDER_COLUMNS.headers
  const list = [
    [header.bidder, header.name, header.type, header.allOrNothing].map(([en]) => en).join(),
    ...bidders,
  ].join('\n')
  const file = files.path('row.solids')
  const made = await solids(
    'new',
    file,
    '--setup',
    files.write('setup.json', setup),
    '--bidders',
    files.write('bidders.csv', list),
  )
  if (made.status !== 0) throw new Error(made.stderr)
  let count = 0
  const bids = (...rows) => files.write(`bids-${++count}.csv`, bidsCsv(...rows))
  return { ...files, file, bids, round: (...rows) => solids('round', file, bids(...rows)) }
}

/** One floor of `columns` by `rows` lots of 25 m². */
export function gridSetup(columns, rows, more = {}) {
  const setup = rowSetup(0, { spaceRules: { maxArea: 50 }, ...more })
  setup.floors[0].lots = Array.from({ length: columns * rows }, (_, i) => {
    const x = (i % columns) * 5000
    const y = Math.floor(i / columns) * 5000
    return lot(`L${i + 1}`, rectangle(x, y, 5000, 5000), {
      doors: [[x + 1000, y]],
      windows: [
        [
          [x + 2500, y],
          [x + 4500, y],
        ],
      ],
    })
  })
  return setup
}

export const firstMarket = (auction) => marketOf(auction, auction.rounds[0])

/** Closes the open round, solves it and publishes it. */
export function settle(auction) {
  const round = auction.rounds.length
  const closed = replay([{ type: 'round-closed', round }], auction)
  const outcome = solveRound(marketOf(closed, closed.rounds.at(-1)), NO_SEARCH_LIMITS)
  return replay(
    [
      { type: 'round-solved', round, outcome },
      { type: 'round-published', round },
    ],
    closed,
  )
}

export async function playSample(rounds) {
  let auction = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'))
  for (let round = 1; round <= rounds; round++) {
    if (round > 1) auction = replay([openingOf(auction)], auction)
    auction = settle(replay([entryOf(await judgeFile(auction, sample(`round-${round}.csv`)), 'en')], auction))
  }
  return auction
}

/** An auction file of the sample, before round 1. */
export async function sampleAuction() {
  const files = scratch()
  const file = files.path('sample.solids')
  await solids('new', file, '--setup', sample('setup.json'), '--bidders', sample('bidders.csv'))
  return { ...files, file }
}

/** The sample's first round as one bid code for each bidder. */
export async function sampleCodes() {
  const { building, rounds } = await firstRoundFrom(sample('setup.json'), sample('bidders.csv'), sample('round-1.csv'))
  return [...rounds[0].book].map(([bidder, own]) =>
    writeCode(building, { kind: 'sheet', round: 1, bidder, bids: own.map(termsOf) }),
  )
}
