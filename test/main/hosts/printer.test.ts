import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction } from '../../support/auctions'
import { start } from '../../support/cli'
import { readPdf } from '../../support/pdf'

async function printAfterCrashes(crashes) {
  const { file, path } = await rowAuction()
  const out = path('catalogue.pdf')
  const ended = await start(['print', file, 'catalogue', '--out', out], { CRASHES: crashes }, 'failing-programs.mjs')
    .ended
  return { ...ended, out, starts: ended.stderr.match(/^Start \d/gm).length }
}

test('a browser that dies as it starts is started again', async () => {
  const { status, stderr, out } = await printAfterCrashes(1)
  expect(status, stderr).toBe(0)
  expect((await readPdf(out)).text).toContain('Row')
})

test('a browser that never starts is given up, with a message and no file', async () => {
  const { status, stderr, out, starts } = await printAfterCrashes(99)
  expect(stderr).toContain('The PDF could not be made')
  expect([status, starts, existsSync(out)]).toEqual([2, 2, false])
})
