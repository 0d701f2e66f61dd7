import { resolve } from 'node:path'
import { app, BrowserWindow, dialog, ipcMain, powerSaveBlocker } from 'electron'
import { createService } from '@main/service/service'
import { RECORD_EXTENSION, type Push } from '@shared/api'
import { isUnderWay } from '@shared/auction/phase'
import { assertDefined } from '@shared/basics/assert'
import { translator } from '@shared/messages'
import { languageOf } from '@shared/messages/formats'
import { version } from '../../../package.json'
import { passwordInEnvironment } from '../../system/environment'
import { log, logFault, onUncaught } from '../../system/log'
import { pickPath, startDialogsBeside } from './dialogs'
import { setMenu } from './menu'
import { electronPrinter } from './printer'
import { createWindow, HOME, isAppUrl, prepareSession, registerScheme } from './window'

let window: BrowserWindow | undefined
let sleepBlocker: number | undefined

function push(news: Push): void {
  if (window && !window.isDestroyed()) window.webContents.send('push', news)
  const auction = service.auction()
  if (auction && isUnderWay(auction)) sleepBlocker ??= powerSaveBlocker.start('prevent-display-sleep')
  else if (sleepBlocker !== undefined) sleepBlocker = void powerSaveBlocker.stop(sleepBlocker)
}

const service = createService({
  push,
  pickPath: (request) => pickPath(assertDefined(window), request),
  printer: electronPrinter,
  startPassword: passwordInEnvironment(),
})

let isClosing = false
/** Where the drawing could not be saved, staff are told. Closing again within this time gives it up. */
const WARNING_MILLISECONDS = 120_000
let warnedAt = -Infinity

/** Saves the drawing and waits for the backup. */
async function close(): Promise<void> {
  if (isClosing) return
  isClosing = true
  if (!(await service.mayClose()) && performance.now() - warnedAt > WARNING_MILLISECONDS) {
    warnedAt = performance.now()
    isClosing = false
    return
  }
  await service.api.closeAuction().catch((error: unknown) => logFault('service', error))
  log({ event: 'closed' })
  for (const each of BrowserWindow.getAllWindows()) each.destroy()
  app.quit()
}

async function start(): Promise<void> {
  await app.whenReady()
  log({ event: 'started', host: 'electron', version })
  prepareSession((notice) => push({ type: 'notice', notice }))
  ipcMain.handle('call', (event, method: string, args: unknown[]) => {
    if (!isAppUrl(event.senderFrame?.url)) throw new Error('Not our window')
    return service.call(method, args)
  })
  window = createWindow()
  const saveAndClose = (event: { preventDefault: () => void }): void => {
    event.preventDefault()
    void close()
  }
  // `query-session-end` comes when Windows shuts down.
  window.on('close', saveAndClose).on('query-session-end', saveAndClose)
  setMenu(window, open)
  await window.loadURL(HOME)
}

/** Exits where no window came up, since the program would stay unseen and keep any other instance from starting. */
function giveUp(error: unknown): void {
  logFault('uncaught', error)
  if (window) return
  dialog.showErrorBox(app.name, translator(languageOf(app.getLocale()))('app.fault', { cause: String(error) }))
  app.exit(1)
}

async function open(path: string | undefined): Promise<void> {
  await started
  if (path) {
    startDialogsBeside(path)
    await service.api.askToOpen(path)
  }
  if (window?.isMinimized()) window.restore()
  window?.focus()
}

const fileArgument = process.argv
  .slice(1)
  .findLast((arg) => arg.startsWith('--open=') || arg.toLowerCase().endsWith(RECORD_EXTENSION))
// A second instance hands its file to the first as data, since its arguments may arrive changed, and relative to
// another folder.
const launchData = { path: fileArgument && resolve(fileArgument.replace(/^--open=/, '')) }

onUncaught(service.noteFault)
registerScheme()
// No top-level await: Electron becomes ready only after this module has run.
const started = app.requestSingleInstanceLock(launchData) ? start().catch(giveUp) : new Promise<void>(() => app.quit())
app.on(
  'second-instance',
  (_event, _args, _folder, data) => void open((data as Partial<typeof launchData> | null)?.path),
)
app.on('open-file', (event, path) => {
  event.preventDefault()
  void open(path)
})
void open(launchData.path)
