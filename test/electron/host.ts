import { fork } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { onTestFinished } from 'vitest'
import { openWindow } from '../support/browser'
import { ROOT, scratch } from '../support/files'
import { link } from './link.mjs'

/** Chromium knows no scheme of ours. This address stands for it, and nothing is ever asked of a network. */
const ORIGIN = 'https://solids.invalid/'
const HOME = 'solids://app/'

/** Runs the built preload script in a page, with an `electron` that leads to the stand-in. */
const preloading = (path) => `{
  const listeners = {}
  window.receive = (channel, value) => listeners[channel]?.({}, value)
  const electron = {
    contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
    ipcRenderer: { invoke: (...args) => toHost('invoke', args), on: (channel, listener) => (listeners[channel] = listener) },
  }
  window.open = (url) => void toHost('open', [url])
  ;((require) => { ${readFileSync(path, 'utf8')} })(() => electron)
}`

/** The built Electron host under Node, with its windows in this browser. `chosen` answers its file dialogs. */
export async function startHost(browser, ...args) {
  const data = scratch().folder
  const app = await openWindow(browser, 'about:blank')
  const context = app.page.context()
  await context.route('**/*', async (route) =>
    route.fulfill(await call('fetch', route.request().url().replace(ORIGIN, HOME))),
  )
  const child = fork(join(ROOT, 'out', 'main', 'electron.js'), args, {
    execArgv: ['--import', pathToFileURL(join(import.meta.dirname, 'stand-in-hooks.mjs')).href],
    env: { ...process.env, SOLIDS_DATA: data },
    serialization: 'advanced',
  })
  const ended = once(child, 'exit')
  const pages = []
  const loads = new EventEmitter()
  const host = {
    app,
    data,
    pages,
    ended,
    chosen: [],
    dialogs: [],
    nextLoad: async () => (await once(loads, 'load'))[0],
  }
  const call = link(child, {
    async load(id, url, { preload }) {
      const page = id === 0 ? app.page : await context.newPage()
      pages[id] = page
      await page.exposeFunction('toHost', (what, given) =>
        what === 'open' ? call('open', id, HOME + given[0]) : call('invoke', url, ...given),
      )
      await page.addInitScript(preloading(preload))
      await page.goto(url.replace(HOME, ORIGIN))
      loads.emit('load', page)
    },
    async reload(id) {
      await pages[id].reload()
      loads.emit('load', pages[id])
    },
    send: (id, channel, value) =>
      pages[id]?.evaluate((sent) => window.receive?.(...sent), [channel, value]).catch(() => {}),
    async pdf(html, script, { preferCSSPageSize, printBackground }) {
      const paper = await context.newPage()
      await paper.setContent(html)
      await paper.evaluate(script)
      return paper.pdf({ preferCSSPageSize, printBackground }).finally(() => paper.close())
    },
    choose(options) {
      host.dialogs.push(options)
      return host.chosen.shift()
    },
  })
  onTestFinished(async () => {
    await app.close()
    child.kill()
    await ended
  })
  return { ...host, call }
}
