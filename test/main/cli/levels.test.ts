import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction } from '../../support/auctions'
import { run } from '../../support/cli'

test('levels lists each losing bid, keeps what it found, and does without a damaged copy of that', async () => {
  const { file, round, path } = await rowAuction()
  await round('P,A+B,10', 'Q,A,6', 'R,B,7.50')
  const levels = async () =>
    JSON.parse((await run(['levels', file, '--json'], { SOLIDS_DATA: path('data') })).stdout).bids
  const right = [{ bidder: 'P', lots: ['A', 'B'], rent: 10, winningLevel: 13.5 }]
  expect(await levels()).toEqual(right)
  const kept = path(`data/levels/${readdirSync(path('data/levels'))[0]}`)
  writeFileSync(kept, readFileSync(kept, 'utf8').replace('1350', '9999'))
  expect((await levels())[0].winningLevel).toBe(99.99)
  writeFileSync(kept, '{"version":1,"lev')
  expect(await levels()).toEqual(right)
})
