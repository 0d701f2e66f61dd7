import { join } from 'node:path'
import { app, BrowserWindow, protocol, session, type BrowserWindowConstructorOptions } from 'electron'
import { PACKAGE_ROOT } from '@main/system/paths'
import type { Message } from '@shared/messages'
import { log } from '../../system/log'
import { windowFile } from '../window-files'
import { superviseSave } from './dialogs'

/** The window's work in progress is stored by origin, so this never changes. */
export const HOME = 'solids://app/'
const HALL = `${HOME}hall.html`

export function isAppUrl(url: string | undefined): boolean {
  return url?.startsWith(HOME) ?? false
}

/** Must run before the app is ready. Without `standard` there is no IndexedDB. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'solids', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

export function prepareSession(notify: (notice: Message) => void): void {
  protocol.handle('solids', async ({ url, headers }) => {
    const file = isAppUrl(url) ? await windowFile(new URL(url), headers.get('accept')) : null
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 })
  })
  // The camera reads bid codes.
  session.defaultSession.setPermissionRequestHandler((_, permission, answer, details) =>
    answer(
      permission === 'fullscreen' ||
        (permission === 'media' && 'mediaTypes' in details && details.mediaTypes?.join() === 'video'),
    ),
  )
  session.defaultSession.setPermissionCheckHandler(
    (_, permission, _origin, { mediaType }) =>
      permission === 'fullscreen' || (permission === 'media' && mediaType === 'video'),
  )
  session.defaultSession.on('will-download', (_, item) => superviseSave(item, notify))
  session.defaultSession.setSpellCheckerEnabled(false)
}

function newWindow(size: BrowserWindowConstructorOptions): BrowserWindow {
  const preload = join(PACKAGE_ROOT, 'out', 'preload', 'preload.cjs')
  const window = new BrowserWindow({
    ...size,
    autoHideMenuBar: true,
    webPreferences: { preload, sandbox: true, contextIsolation: true, spellcheck: false, backgroundThrottling: false },
  })
  // The record is in the main process, so a window that has crashed only needs loading again.
  window.webContents.on('render-process-gone', (_, { reason }) => {
    log({ event: 'window-gone', reason })
    if (reason !== 'clean-exit' && reason !== 'launch-failed') window.webContents.reload()
  })
  return window
}

let hall: BrowserWindow | undefined

/**
 * The hall is no child of the staff's window, since a child shares its parent's process, which a print dialog stops.
 */
function showHall(): void {
  if (hall && !hall.isDestroyed()) return hall.show()
  hall = newWindow({ width: 1280, height: 720 })
  void hall.loadURL(HALL)
}

export function createWindow(): BrowserWindow {
  app.on('web-contents-created', (_, contents) => {
    // By default, zoom is shared by all windows of an origin, and so with the hall.
    contents.setZoomMode('isolated')
    contents.on('will-navigate', (event) => isAppUrl(event.url) || event.preventDefault())
    contents.setWindowOpenHandler(({ url }) => {
      if (url === HALL) setImmediate(showHall)
      return { action: 'deny' }
    })
  })
  return newWindow({ width: 1366, height: 768, minWidth: 1024, minHeight: 600 })
}
