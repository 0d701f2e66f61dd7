import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { findHeadlessChromium } from '@main/hosts/browser/chromium'
import { rowAuction } from '../../support/auctions'
import { start } from '../../support/cli'
import { readPdf } from '../../support/pdf'

async function printAfterCrashes(crashes) {
  const { file, path, write } = await rowAuction()
  const browser = write(
    'browser',
    `#!/bin/sh
echo >> "$0.starts"
[ $(wc -l < "$0.starts") -gt ${crashes} ] && exec "${await findHeadlessChromium()}" "$@"
exit 1
`,
  )
  chmodSync(browser, 0o755)
  const out = path('catalogue.pdf')
  const ended = await start(['print', file, 'catalogue', '--out', out], { SOLIDS_BROWSER: browser }).ended
  return { ...ended, out, starts: readFileSync(`${browser}.starts`).length }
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
