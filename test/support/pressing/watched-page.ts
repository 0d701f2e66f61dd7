import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { openSavedFile } from './saved-files'

const SCRIPTS = ['activity.js', 'controls.js', 'text-faults.js'].map((name) =>
  readFileSync(join(import.meta.dirname, name), 'utf8'),
)
const MOST_BUSY_MILLISECONDS = 60_000
const SCRIPT_START_MILLISECONDS = 150

const viewOf = async (page) => JSON.parse(await page.evaluate(`controls.look(${MOST_BUSY_MILLISECONDS})`))

/**
 * A page in a browser of its own, whose every fault goes to `report`: in its console, its requests, its layout, the
 * windows that it opens and the files that it saves. `fileFor` gives the file to choose, by the types that are asked.
 */
export async function watchedPage(browser, { report, fileFor, ...options }) {
  const context = await browser.newContext({ reducedMotion: 'reduce', ...options })
  for (const script of SCRIPTS) await context.addInitScript(script)
  const page = await context.newPage()
  const loadingScripts = []
  const arrivals = { download: [], window: [], chooser: [] }

  context.on('weberror', (error) => report(`nobody caught ${error.error()}`))
  context.on('console', (line) => line.type() === 'error' && report(`the console has "${line.text()}"`))
  context.on('requestfailed', (request) => {
    const { errorText } = request.failure()
    if (errorText !== 'net::ERR_ABORTED') report(`${request.url()} did not load: ${errorText}`)
  })
  page.on('request', (request) => {
    if (['script', 'stylesheet'].includes(request.resourceType()))
      loadingScripts.push(request.response().then((each) => each?.finished()))
  })
  page.on('download', (download) => arrivals.download.push(download))
  context.on('page', (opened) => arrivals.window.push(opened))
  page.on('filechooser', async (chooser) => {
    const types = await chooser.element().getAttribute('accept')
    await chooser.setFiles(fileFor(types))
    arrivals.chooser.push(chooser)
  })

  /** Gives the length of the page's text. */
  async function inspect(other) {
    await other.locator('#root *').first().waitFor()
    const { faults } = await viewOf(other)
    faults.forEach(report)
    const { length } = await other.evaluate('document.body.innerText')
    await other.close()
    return length
  }
  async function openPage(path) {
    const saved = await context.newPage()
    arrivals.window.length = 0
    await saved.goto(pathToFileURL(path).href)
    return inspect(saved)
  }
  async function openDownload(download) {
    const name = download.suggestedFilename()
    await openSavedFile(name, readFileSync(await download.path()), openPage).catch((error) =>
      report(`the saved file ${name} does not open: ${error.message}`),
    )
  }
  async function nextArrival(kind) {
    for (let waited = 0; arrivals[kind].length === 0 && waited < MOST_BUSY_MILLISECONDS; waited += 10) await sleep(10)
    return arrivals[kind].shift()
  }

  /** Waits until the page is at rest, opens what it has saved or opened, and gives its controls. */
  async function look() {
    const view = await viewOf(page).catch(async (error) => {
      // A button may load the page anew.
      if (!error.message.includes('context was destroyed')) throw error
      await page.locator('button').first().waitFor()
    })
    if (!view) return look()
    if (!view.isAtRest) report('the page stays busy')
    view.faults.forEach(report)
    for (const kind of view.awaited) {
      const arrival = await nextArrival(kind)
      if (!arrival) report(`no ${kind} came`)
      else if (kind === 'window') await inspect(arrival)
      else if (kind === 'download') await openDownload(arrival)
    }
    // The page cannot tell that it waits for a part of its own code.
    const loaded = await Promise.allSettled(loadingScripts.splice(0))
    if (loaded.length > 0) await sleep(SCRIPT_START_MILLISECONDS)
    return loaded.length > 0 || view.awaited.includes('chooser') ? look() : view
  }

  return { page, look, close: () => context.close() }
}
