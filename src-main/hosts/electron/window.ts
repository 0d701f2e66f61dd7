import { join } from 'node:path'
import { app, BrowserWindow, protocol, session } from 'electron'
import { PACKAGE_ROOT } from '@main/system/paths'
import { windowFile } from '../window-files'
import { nameSaveDialog } from './dialogs'

/** The window's work in progress is stored by origin, so this never changes. */
const HOME = 'solids://app/'

export function isOurs(url: string | undefined): boolean {
  return url?.startsWith(HOME) ?? false
}

/** Must run before the app is ready. Without `standard` there is no IndexedDB. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'solids', privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
}

export function prepareSession(): void {
  protocol.handle('solids', async ({ url, headers }) => {
    const file = isOurs(url) ? await windowFile(new URL(url), headers.get('accept')) : null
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
  session.defaultSession.on('will-download', (_, item) => nameSaveDialog(item))
  session.defaultSession.setSpellCheckerEnabled(false)
}

export async function createWindow(): Promise<BrowserWindow> {
  const preload = join(PACKAGE_ROOT, 'out', 'preload', 'preload.cjs')
  const options = {
    autoHideMenuBar: true,
    webPreferences: { preload, sandbox: true, contextIsolation: true, spellcheck: false },
  }
  app.on('web-contents-created', (_, contents) => {
    // By default, zoom is shared by all windows of an origin, and so with the hall.
    contents.setZoomMode('isolated')
    contents.on('will-navigate', (event) => isOurs(event.url) || event.preventDefault())
    contents.setWindowOpenHandler(({ url }) =>
      url === `${HOME}hall.html` ? { action: 'allow', overrideBrowserWindowOptions: options } : { action: 'deny' },
    )
  })
  const window = new BrowserWindow({ ...options, width: 1366, height: 768, minWidth: 1024, minHeight: 600 })
  // The record is in the main process, so a window that has crashed only needs loading again.
  window.webContents.on(
    'render-process-gone',
    (_, { reason }) => reason === 'clean-exit' || window.webContents.reload(),
  )
  await window.loadURL(HOME)
  return window
}
