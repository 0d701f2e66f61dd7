// What our host uses of Electron, as its docs describe it. The windows are pages that the test opens in Chromium.
import { EventEmitter } from 'node:events'
import { readFileSync } from 'node:fs'
import { link } from './link.mjs'

const handlers = {}
const windows = []
const blockers = new Set()

const test = link(process, {
  invoke: (url, channel, ...args) => handlers[channel]({ senderFrame: { url } }, ...args),
  async fetch(url) {
    const response = await handlers.solids(new Request(url))
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    }
  },
  open: (id, url) => windows[id].webContents.openHandler({ url }),
  close: (id) => windows[id].close(),
  crash: (id) => windows[id].webContents.emit('render-process-gone', {}, { reason: 'crashed' }),
  keepsAwake: () => blockers.size > 0,
  /** A download that goes through these states, of which the last ends it unless it can be resumed. */
  download(path, event, state) {
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => 'file.pdf',
      getSavePath: () => path,
      setSaveDialogOptions() {},
      cancel: () => item.emit('done', {}, 'cancelled'),
    })
    session.defaultSession.emit('will-download', {}, item)
    item.emit(event, {}, state)
  },
})

export const app = Object.assign(new EventEmitter(), {
  name: 'Solids Auctioneer',
  whenReady: () => new Promise((ready) => setImmediate(ready)),
  requestSingleInstanceLock: () => true,
  getLocale: () => 'en-GB',
  getVersion: () => '0',
  setAboutPanelOptions() {},
  getPath(name) {
    throw new Error(`Failed to get '${name}' path`)
  },
  quit: () => process.exit(0),
})

export class BrowserWindow extends EventEmitter {
  static getAllWindows = () => windows.filter((each) => !each.isGone)

  constructor(options) {
    super()
    const id = windows.push(this) - 1
    this.loadURL = (url) => test('load', id, url, options.webPreferences)
    this.webContents = Object.assign(new EventEmitter(), {
      setZoomMode() {},
      setWindowOpenHandler: (handler) => (this.webContents.openHandler = handler),
      send: (channel, value) => void test('send', id, channel, value),
      reload: () => void test('reload', id),
      executeJavaScript: async (script) => (this.script = script),
      printToPDF: (settings) => test('pdf', this.html, this.script, settings),
    })
    app.emit('web-contents-created', {}, this.webContents)
  }

  loadFile = async (path) => (this.html = readFileSync(path, 'utf8'))
  isDestroyed = () => this.isGone === true
  isMinimized = () => false
  focus() {}
  show() {}

  close() {
    let isPrevented = false
    this.emit('close', { preventDefault: () => (isPrevented = true) })
    if (!isPrevented) this.destroy()
  }

  destroy() {
    this.isGone = true
    this.emit('closed')
    if (BrowserWindow.getAllWindows().length === 0 && !app.emit('window-all-closed')) app.quit()
  }
}

export const session = {
  defaultSession: Object.assign(new EventEmitter(), {
    setPermissionRequestHandler() {},
    setPermissionCheckHandler() {},
    setSpellCheckerEnabled() {},
  }),
}
export const ipcMain = { handle: (channel, handler) => (handlers[channel] = handler) }
export const protocol = { ...ipcMain, registerSchemesAsPrivileged() {} }
export const Menu = { buildFromTemplate: (template) => template, setApplicationMenu() {} }
export const powerSaveBlocker = { start: () => blockers.add(1).size, stop: (id) => blockers.delete(id) }
export const dialog = {
  showSaveDialog: async (_, options) => ({ filePath: await test('choose', options) }),
  showOpenDialog: async (_, options) => ({ filePaths: [await test('choose', options)] }),
}
