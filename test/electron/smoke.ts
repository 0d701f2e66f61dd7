// For a computer that has Electron's binary and a display: starts the app, and runs the start screen's own check.
// With --packed it starts what `npm run package` left in dist/. Its fuses forbid the inspector that Playwright's own
// launcher needs, so both are driven through Chromium's debugging port.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { ROOT, scratch } from '../support/files'

const PATIENCE = 120_000
const PACKED = {
  win32: 'win-unpacked/Solids Auctioneer.exe',
  darwin: `${process.arch === 'arm64' ? 'mac-arm64' : 'mac'}/Solids Auctioneer.app/Contents/MacOS/Solids Auctioneer`,
  linux: 'linux-unpacked/solids-auctioneer',
}

async function until(what, find) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(200)) {
    const found = find()
    if (found) return found
  }
  throw new Error(`Waited in vain for ${what}`)
}

const { folder, path } = scratch()
const [program, ...args] = process.argv.includes('--packed')
  ? [join(ROOT, 'dist', PACKED[process.platform])]
  : [createRequire(import.meta.url)('electron'), ROOT]
const app = spawn(program, [...args, '--remote-debugging-port=0', `--user-data-dir=${path('profile')}`], {
  env: { ...process.env, SOLIDS_DATA: folder },
  stdio: 'inherit',
})
await once(app, 'spawn')
try {
  const portFile = path('profile/DevToolsActivePort')
  const port = await until('its port', () => existsSync(portFile) && parseInt(readFileSync(portFile, 'utf8')))
  const [context] = (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts()
  const page = await until('its window', () => context.pages()[0])
  page.setDefaultTimeout(PATIENCE)
  for (const name of ['EN', 'Check this laptop', 'Start the check'])
    await page.getByRole('button', { name, exact: true }).click()
  await page.getByText(/This laptop is (not )?ready/).waitFor()
  const found = await page.getByRole('dialog').innerText()
  console.log(found)
  assert.match(found, /This laptop is ready/)
} finally {
  const ended = app.exitCode === null && once(app, 'exit')
  app.kill('SIGKILL')
  await ended
  if (existsSync(path('logs/solids.log'))) console.log(readFileSync(path('logs/solids.log'), 'utf8'))
}
