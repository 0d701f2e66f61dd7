import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Browser, LaunchOptions } from 'playwright-core'

const ON_THE_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']
const ON_MACOS = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
)
const ON_WINDOWS = ['Google\\Chrome\\Application\\chrome.exe', 'Microsoft\\Edge\\Application\\msedge.exe']

const pathsOf = (name: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))

/** Chrome, Edge or Chromium, or the program that `SOLIDS_BROWSER` names. */
export function findChromium(preferredNames: readonly string[] = []): string | undefined {
  const { SOLIDS_BROWSER, PROGRAMFILES, LOCALAPPDATA } = process.env
  const programFolders = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (folder) => folder ?? [],
  )
  return [
    ...(SOLIDS_BROWSER ? [SOLIDS_BROWSER] : []),
    ...[...preferredNames, ...ON_THE_PATH].flatMap(pathsOf),
    ...ON_MACOS,
    ...ON_WINDOWS.flatMap((name) => programFolders.map((folder) => join(folder, name))),
  ].find((path) => existsSync(path))
}

export const CHROMIUM_FLAGS: readonly string[] = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

/**
 * Chromium loads its address bar's pop-ups for every window, even an unseen one, which costs over a second of a core.
 * Only the last such flag counts, so this repeats those of Playwright's that bear on us.
 */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI',
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,PaintHolding',
]

const HEADLESS_FLAGS: readonly string[] = [...CHROMIUM_FLAGS, `--disable-features=${UNUSED_FEATURES.join()}`]

/** For work without a window, a checkout on Linux can fall back on the Chromium that an npm package carries. */
export async function findHeadlessChromium(): Promise<string | undefined> {
  const packagedChromium = async (): Promise<string> => (await import('@sparticuz/chromium')).default.executablePath()
  // This build has no window of its own to draw, and so needs less of the processor.
  const installed = findChromium(['chromium-headless-shell'])
  return installed ?? (process.platform === 'linux' ? packagedChromium().catch(() => undefined) : undefined)
}

/** Null where there is no Chromium. On a busy machine it can die as it starts, so it gets a second try. */
export async function launchHeadless({ args = [], ...options }: LaunchOptions): Promise<Browser | null> {
  const executablePath = await findHeadlessChromium()
  if (!executablePath) return null
  const { chromium } = await import('playwright-core')
  const launch = (): Promise<Browser> =>
    chromium.launch({ ...options, executablePath, args: [...HEADLESS_FLAGS, ...args] })
  return launch().catch(launch)
}
