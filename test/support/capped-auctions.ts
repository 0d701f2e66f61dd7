import { readFileSync, writeFileSync } from 'node:fs'
import { generate } from './auctions'
import { readJson } from './files'
import { seeded } from './small-auctions'

const rowsOf = (path) =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','))
const writeRows = (path, rows) => writeFileSync(path, rows.map((row) => row.join(',')).join('\n'))

/**
 * A generated auction under the queue, as where social homes are scarce: nine in ten social bidders bid the cap on
 * every space, four in ten have a priority, and everyone numbers his bids at random.
 */
export function generateCapped(args, seed) {
  const files = generate(`${args} --seed ${seed}`)
  const [setupPath, biddersPath, bidsPath] = files
  const { between, random } = seeded(Number(seed))
  const setup = readJson(setupPath)
  writeFileSync(setupPath, JSON.stringify({ ...setup, version: 3, auction: { ...setup.auction, ties: 'queue' } }))
  const { maxRent } = setup.bidderTypes.find(({ id }) => id === 'social')

  const [bidderHeader, ...bidders] = rowsOf(biddersPath)
  const isSocial = (row) => row[bidderHeader.indexOf('type')] === 'social'
  const withPriority = (row) => [...row, isSocial(row) && random(0.4) ? between(1, 120) : '']
  writeRows(biddersPath, [[...bidderHeader, 'priority'], ...bidders.map(withPriority)])

  const cappedBidders = new Set(bidders.filter((row) => isSocial(row) && random(0.9)).map(([id]) => id))
  const [bidHeader, ...bids] = rowsOf(bidsPath)
  const atCap = (row) => (cappedBidders.has(row[0]) ? row.with(bidHeader.indexOf('rent'), maxRent) : row)
  writeRows(bidsPath, [[...bidHeader, 'preference'], ...bids.map((row) => [...atCap(row), between(1, 20)])])
  return files
}
