/** @module-tag slow */
import { truncateSync } from 'node:fs'
import { expect, test } from 'vitest'
import { generate, rowAuction, rowSetup } from '../../support/auctions'
import { start } from '../../support/cli'
import { scratch } from '../../support/files'

/** Runs a command with 512 MB of heap for each thread. */
const capped = (...args) => start(args, { NODE_OPTIONS: '--max-old-space-size=512' }).ended

test('an auction of ten times the usual size is recorded, solved and read back under a cap on memory', async () => {
  const [setup, bidders, bids] = generate('--bidders 1200 --bids 2 --storeys 10 --capacity 1000')
  const file = scratch().path('large.solids')
  expect((await capped('new', file, '--setup', setup, '--bidders', bidders)).status).toBe(0)
  const { status, stdout } = await capped('round', file, bids, '--json')
  expect([status, JSON.parse(stdout).status]).toEqual([0, 'optimal'])
  expect((await capped('status', file)).status).toBe(0)
})

test('input at ten times each limit is refused with that limit, under the same cap', async () => {
  const { file, write, path } = await rowAuction()
  const refusal = async (...args) => {
    const { status, stderr } = await capped(...args)
    expect(status).toBe(2)
    return stderr
  }
  const sparse = (name, megabytes) => {
    truncateSync(write(name, ''), megabytes * 1024 * 1024)
    return path(name)
  }
  const withLots = (lots) => write('setup.json', { ...rowSetup(1), floors: [{ ...rowSetup(1).floors[0], lots }] })
  const [lot] = rowSetup(1).floors[0].lots

  expect(await refusal('round', file, sparse('large.csv', 300))).toContain('30 MB')
  expect(await refusal('round', file, write('long.csv', 'bidder,lots,rent\n' + 'P,A,1\n'.repeat(2_500_000)))).toContain(
    '250,000',
  )
  expect(await refusal('round', file, write('dear.csv', 'bidder,lots,rent\nP,A,100000000\n'))).toContain('10,000,000')
  expect(await refusal('status', sparse('large.solids', 4000))).toContain('400 MB')
  expect(
    await refusal('spaces', withLots(Array.from({ length: 50_000 }, (_, i) => ({ ...lot, id: `L${i}` })))),
  ).toContain('5,000')
  expect(
    await refusal(
      'spaces',
      withLots([{ ...lot, outline: Array.from({ length: 5000 }, (_, i) => [i, (i * i) % 977]) }]),
    ),
  ).toContain('500')
  const crowd = write(
    'crowd.csv',
    ['bidder,type', ...Array.from({ length: 240_000 }, (_, i) => `B${i},home`)].join('\n'),
  )
  expect(await refusal('new', path('new.solids'), '--setup', withLots([lot]), '--bidders', crowd)).toContain('50,000')
})
