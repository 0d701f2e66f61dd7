import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launch } from '../support/browser'
import { ROOT, scratch } from '../support/files'

test('under `npm run dev` a change of the source shows without loading the page again', async ({ onTestFinished }) => {
  const { folder, path } = scratch()
  const copied = [
    '.ci',
    'src-renderer',
    'src-shared',
    'resources',
    'package.json',
    'tsconfig.json',
    'electron.vite.config.ts',
  ]
  for (const name of copied) cpSync(join(ROOT, name), path(name), { recursive: true })
  for (const name of ['node_modules', 'out', 'src-main']) symlinkSync(join(ROOT, name), path(name), 'junction')
  const dev = spawn(process.execPath, ['.ci/dev.mjs', 'serve', '--port', '0'], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: 'development' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const browser = await launch()
  onTestFinished(async () => {
    const ended = once(dev, 'exit')
    // On Windows a process that is ended cannot end its children.
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(dev.pid), '/t', '/f'])
    else dev.kill()
    await Promise.all([ended, browser.close()])
  })

  const page = await browser.newPage({ locale: 'en-GB' })
  await page.goto(String((await once(dev.stdout, 'data'))[0]).trim(), { timeout: 180_000 })
  await page.getByText('Try the sample').waitFor({ timeout: 180_000 })
  await page.evaluate('window.stayed = true')
  const source = path('src-renderer/staff/start/StartScreen.tsx')
  writeFileSync(source, readFileSync(source, 'utf8').replace("t('start.tagline')", "'Changed while running'"))
  await page.getByText('Changed while running').waitFor({ timeout: 60_000 })
  expect(await page.evaluate('window.stayed')).toBe(true)
})
