import { spawn, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { CHROMIUM_FLAGS, findChromium } from '../hosts/browser/chromium'
import { dataFolder, PACKAGE_ROOT } from '../system/paths'
import { hosting, printAddress } from './serve'
import { EXIT, t, tell } from './terminal'

const DOWNLOAD_MILLISECONDS = 180_000
/** A program that ends this soon has failed to start, or has handed its window to a copy that was running. */
const START_MILLISECONDS = 5_000

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Electron's package fetches its binary when it is first asked for the path. */
function findElectron(): string | undefined {
  const options = { cwd: PACKAGE_ROOT, encoding: 'utf8', timeout: DOWNLOAD_MILLISECONDS } as const
  const path = spawnSync(process.execPath, ['-p', 'require("electron")'], options).stdout.trim().split('\n').at(-1)
  return path && existsSync(path) ? path : undefined
}

function run(program: string, args: readonly string[]): Promise<{ failed: boolean; atOnce: boolean }> {
  const started = Date.now()
  return new Promise((done) => {
    const end = (status: unknown): void =>
      done({ failed: status !== 0, atOnce: Date.now() - started < START_MILLISECONDS })
    const child = spawn(program, args, { stdio: 'ignore' }).on('error', end).on('exit', end)
    process.once('exit', () => child.kill())
  })
}

async function showInBrowser(address: string): Promise<void> {
  const browser = findChromium()
  const own = [`--app=${address}`, `--user-data-dir=${join(dataFolder(), 'browser')}`, '--window-size=1366,768']
  const ended = browser ? await run(browser, [...CHROMIUM_FLAGS, ...own]) : { failed: true, atOnce: true }
  if (!ended.failed && !ended.atOnce) return
  if (ended.failed) tell(t('host.noBrowser'))
  await printAddress(address)
}

export async function app(path: string | undefined): Promise<number> {
  if (!hasDisplay()) {
    return hosting(path, undefined, (address) => {
      tell(t('host.noDisplay'))
      return printAddress(address)
    })
  }
  const electron = findElectron()
  const ended = electron ? await run(electron, [PACKAGE_ROOT, ...(path ? [`--open=${resolve(path)}`] : [])]) : undefined
  if (ended && !(ended.failed && ended.atOnce)) return ended.failed ? EXIT.fault : EXIT.done
  tell(t('host.noElectron'))
  return hosting(path, undefined, showInBrowser)
}
