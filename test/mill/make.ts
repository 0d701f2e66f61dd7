// Writes the synthetic mill to resources/mill. Its bidders play five rounds by the real rules and the real solver.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { execFileSync } from 'node:child_process'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import { readRecord } from '@main/record/read'
import { MILL_FOLDER, PACKAGE_ROOT } from '@main/system/paths'
import { raiseAfter } from '@shared/auction/rights'
import { bidsOf, winnersOf } from '@shared/auction/state'
import { randomOf } from '@shared/basics/random'
import { buildingOf } from '@shared/building/building'
import { placeableSpaces } from '@shared/building/placeable-list'
import { reservePrice } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { MILL_SETUP } from './building'
import { COVER_SVG, LOGO_SVG, MILL_STATIONERY } from './papers'

const FIRST_NAMES =
  'Anouk Bilal Carla Daan Esra Femke Gijs Hanna Ilias Joris Karima Lotte Mees Noor Oscar Priya Ruben Sanne Tariq Vera Wim Yara Zoë'
const LAST_NAMES =
  'de Vries,Bakker,El Idrissi,van den Berg,Yilmaz,Smit,Kowalska,Mulder,Pinas,de Groot,Bos,Chen,Vos,Ramdin,Hendriks,van Dijk,Osei'
const TRADES = {
  office: ['Studio', 'Adviesbureau', 'Architectenbureau', 'Uitgeverij'],
  shop: ['Bakkerij', 'Fietsenmaker', 'Boekhandel'],
  cafe: ['Café', 'Lunchroom'],
}
const FIRMS =
  'Spoel Draad Klos Schering Inslag Twijn Haspel Streng Garen Kluwen Weefsel Katoen Linnen Damast Keper Satijn Batist Flanel Velours Tule'
const STREETS = 'Voorbeeldlaan Proefstraat Modelweg Oefenplein Schetskade'
const CROWD = { social: 44, residential: 38, commercial: 18 }

const building = buildingOf(MILL_SETUP)
const { between, pick, some } = randomOf('mill')
const write = (name, content) => writeFileSync(join(MILL_FOLDER, name), content)
const writeRows = (name, rows) => write(name, rows.map((row) => `${row.join(',')}\n`).join(''))

const firms = some(FIRMS.split(' '), CROWD.commercial)
const people = some(
  FIRST_NAMES.split(' ').flatMap((first) => LAST_NAMES.split(',').map((last) => `${first} ${last}`)),
  100,
)
const types = Object.entries(CROWD).flatMap(([type, count]) => Array(count).fill(building.types.find(type)))

/** Each bidder wants a few spaces of about one size, and pays at most so much a m² for them. */
const bidders = some(types, types.length).map((type, i) => {
  const use = type.id === 'commercial' ? pick(['office', 'office', 'office', 'shop', 'shop', 'cafe']) : 'home'
  const open = placeableSpaces(building).filter((space) =>
    usesOpenTo(building, type, space).some(({ id }) => id === use),
  )
  const { area } = pick(open)
  const alike = open.filter((space) => Math.abs(space.area - area) < 0.25 * area)
  return {
    id: `B${String(i + 1).padStart(3, '0')}`,
    name: use === 'home' ? people[i] : `${pick(TRADES[use])} ${firms.pop()}`,
    type,
    use,
    spaces: some(alike, Math.round(between(3, 6))),
    rate: between(12.5, 18),
    setsCeiling: type.id === 'residential' && between(0, 1) < 0.25,
  }
})

const mostFor = ({ type, rate }, { area }) => Math.min(type.maxRent ?? Infinity, Math.round((rate * area) / 100))

function firstBids(bidder) {
  const part = bidder.type.id === 'social' ? between(0.6, 1.6) : between(0.1, 0.5)
  return bidder.spaces.map((space, i) => {
    const least = Math.ceil(reservePrice(building, space) / 100)
    const most = mostFor(bidder, space)
    const rent = Math.min(most, Math.round(least + part * (most - least)))
    return [
      bidder.id,
      space.key,
      rent,
      bidder.use,
      bidder.use === 'cafe' ? 'highGas' : '',
      i + 1,
      bidder.setsCeiling ? most : '',
    ]
  })
}

/** A loser raises each bid by the least step or a little more, for as long as the space is worth that to him. */
function raises(auction) {
  const round = auction.rounds.at(-1)
  return bidsOf(round).flatMap((bid) => {
    const bidder = bidders.find(({ id }) => id === bid.bidder)
    const { least } = raiseAfter(auction, round, bid)
    if (winnersOf(round).has(bid.bidder) || bid.frozen || bidder.setsCeiling || least === null) return []
    const most = mostFor(bidder, bid.space)
    const rent = Math.min(most, Math.ceil(least / 100 + between(0, bid.space.area / 200)))
    return 100 * rent >= least ? [[bid.bidder, bid.space.key, rent]] : []
  })
}

mkdirSync(MILL_FOLDER, { recursive: true })
write('setup.json', `${JSON.stringify(MILL_SETUP)}\n`)
write('stationery.json', `${JSON.stringify(MILL_STATIONERY, null, 1)}\n`)
await initWasm(readFileSync(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')))
write('cover.png', new Resvg(COVER_SVG).render().asPng())
write('logo.png', new Resvg(LOGO_SVG).render().asPng())
writeRows('bidders.csv', [
  ['bidder', 'name', 'type', 'address', 'email', 'priority'],
  ...bidders.map(({ id, name, type }, i) => [
    id,
    name,
    type.id,
    `"${pick(STREETS.split(' '))} ${i + 1}, Voorbeeldstad"`,
    `${id.toLowerCase()}@example.org`,
    type.id === 'social' ? Math.round(between(6, 180)) : '',
  ]),
])

const record = join(mkdtempSync(join(tmpdir(), 'mill-')), 'mill.solids')
const solids = (...args) =>
  execFileSync(process.execPath, [join(PACKAGE_ROOT, 'out/main/cli.js'), ...args], { stdio: 'inherit' })
solids('new', record, '--setup', join(MILL_FOLDER, 'setup.json'), '--bidders', join(MILL_FOLDER, 'bidders.csv'))
writeRows('round-1.csv', [
  ['bidder', 'lots', 'rent', 'use', 'extras', 'preference', 'ceiling'],
  ...bidders.flatMap(firstBids),
])
for (let round = 1; round <= MILL_SETUP.auction.rounds; round++) {
  if (round > 1)
    writeRows(`round-${round}.csv`, [['bidder', 'lots', 'rent'], ...raises(readRecord(record).value.auction)])
  solids('round', record, join(MILL_FOLDER, `round-${round}.csv`))
}
