import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { CHROMIUM_FLAGS, findChromium } from '../hosts/browser/chromium'
import { logFault } from '../system/log'
import { dataFolder, PACKAGE_ROOT } from '../system/paths'
import { runBrowserHost, printAddress } from './serve'
import { EXIT, t, tell } from './terminal'

const DOWNLOAD_MILLISECONDS = 180_000
/** Finding a binary that is there takes less. */
const NOTICE_MILLISECONDS = 3_000
/** A program that ends this soon has failed to start, or has handed its window to a copy that was running. */
const START_MILLISECONDS = 5_000

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Electron's package fetches its binary when it is first asked for the path. */
async function findElectron(): Promise<string | undefined> {
  const notice = setTimeout(
    () => tell(t('host.fetching', { minutes: DOWNLOAD_MILLISECONDS / 60_000 })),
    NOTICE_MILLISECONDS,
  )
  const options = { cwd: PACKAGE_ROOT, timeout: DOWNLOAD_MILLISECONDS }
  const lookup = await promisify(execFile)(process.execPath, ['-p', 'require("electron")'], options).catch(() => null)
  clearTimeout(notice)
  const path = lookup?.stdout.trim().split(/\r?\n/).at(-1)
  return path && existsSync(path) ? path : undefined
}

async function runProgram(
  program: string,
  args: readonly string[],
): Promise<{ failed: boolean; endedAtOnce: boolean }> {
  const startedAt = Date.now()
  try {
    // Where Windows blocks a program, this throws in place of sending an error.
    const child = spawn(program, args, { stdio: 'ignore' })
    process.once('exit', () => child.kill())
    const [status] = (await once(child, 'exit')) as [number | null]
    return { failed: status !== 0, endedAtOnce: Date.now() - startedAt < START_MILLISECONDS }
  } catch (error) {
    logFault('command', error)
    return { failed: true, endedAtOnce: true }
  }
}

async function showInBrowser(address: string): Promise<void> {
  const browser = findChromium()
  const windowFlags = [`--app=${address}`, `--user-data-dir=${join(dataFolder(), 'browser')}`, '--window-size=1366,768']
  const exit = browser
    ? await runProgram(browser, [...CHROMIUM_FLAGS, ...windowFlags])
    : { failed: true, endedAtOnce: true }
  if (!exit.failed && !exit.endedAtOnce) return
  if (exit.failed) tell(t('host.noBrowser'))
  await printAddress(address)
}

export async function app(path: string | undefined): Promise<number> {
  if (!hasDisplay()) {
    return runBrowserHost(path, undefined, (address) => {
      tell(t('host.noDisplay'))
      return printAddress(address)
    })
  }
  const electron = await findElectron()
  const exit = electron
    ? await runProgram(electron, [PACKAGE_ROOT, ...(path ? [`--open=${resolve(path)}`] : [])])
    : undefined
  if (exit && !(exit.failed && exit.endedAtOnce)) return exit.failed ? EXIT.fault : EXIT.done
  tell(t('host.noElectron'))
  return runBrowserHost(path, undefined, showInBrowser)
}
