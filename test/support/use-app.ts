import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launch, openApp } from './browser'

/** Gives each test of a file the app in a window of its own. A test fails if the page logs an error or leaves its origin. */
export function useApp() {
  let browser
  beforeAll(async () => void (browser = await launch()))
  afterAll(() => browser.close())
  return async (options = {}) => {
    const app = await openApp(browser, options)
    onTestFinished(async ({ task }) => {
      if (task.result?.state === 'fail') await app.shot('failed')
      await app.close()
      expect(app.errors).toEqual([])
      expect(app.requests.filter((url) => !url.startsWith('data:') && new URL(url).origin !== app.origin)).toEqual([])
    })
    return app
  }
}
