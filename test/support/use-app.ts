import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launch, openApp, openWindow } from './browser'

/** Closes a window when its test ends. The test fails if the page logged an error or left its origin. */
export function watched(app) {
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await app.shot('failed')
    await app.close()
    expect(app.errors).toEqual([])
    expect(app.requests.filter((url) => !/^(data|blob):/.test(url) && new URL(url).origin !== app.origin)).toEqual([])
  })
  return app
}

/** Gives each test of a file the app in a window of its own; `page` opens a saved page from disk, with no network. */
export function useApp() {
  let browser
  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser.close())
  return Object.assign(async (options = {}) => watched(await openApp(browser, options)), {
    site: async (address, options = {}) => watched(await openWindow(browser, address, options)),
    page: async (path, options = {}) =>
      watched(await openWindow(browser, pathToFileURL(path).href, { offline: true, ...options })),
  })
}
