import { pathToFileURL } from 'node:url'
import { expect, onTestFinished } from 'vitest'
import { lazy } from '@shared/basics/lists'
import { launch, openApp, openWindow } from './browser'
import { hostInOwnProcess, hostInThisProcess } from './hosts'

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

/** One browser serves all the tests of a worker, and ends with the worker. Each test has a profile of its own in it. */
export const sharedBrowser = lazy(() => launch())

/**
 * Opens the app in a window for one test; with `canCrash` the built program runs behind it, in a process of its own.
 * `open.page` opens a saved page from disk, with no network, and `open.site` any address.
 */
export const open = Object.assign(
  async ({ canCrash = false, ...options } = {}) => {
    const startHost = canCrash ? hostInOwnProcess : hostInThisProcess
    return watched(await openApp(await sharedBrowser(), { startHost, ...options }))
  },
  {
    site: async (address, options = {}) => watched(await openWindow(await sharedBrowser(), address, options)),
    page: (path, options = {}) => open.site(pathToFileURL(path).href, { offline: true, ...options }),
  },
)
