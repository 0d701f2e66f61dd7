import type { Page } from 'playwright-core'
import { BEFORE_PRINTING, type Printer } from '@main/print/printer'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { logFault } from '../../system/log'
import { launchHeadless } from './chromium'

async function openPage(): Promise<Page | null> {
  const browser = await launchHeadless({ handleSIGINT: false, handleSIGTERM: false })
  return browser && browser.newPage({ offline: true })
}

/** Prints with a Chromium that has no window. It starts when first needed, and again if it has died. */
export function chromiumPrinter(): Printer {
  let page: Page | null = null
  let queue: Promise<unknown> = Promise.resolve()
  const closeBrowser = async (): Promise<void> => {
    await page?.context().browser()?.close()
    page = null
  }
  const print = async (html: string): Promise<Result<Uint8Array>> => {
    try {
      if (page?.isClosed()) await closeBrowser()
      page ??= await openPage()
      if (!page) return fail(message('paper.noBrowser'))
      // Setting content keeps the document, and a document that has printed other papers may skip a paper's own fonts.
      await page.goto('about:blank')
      await page.setContent(html, { timeout: 0 })
      await page.evaluate(BEFORE_PRINTING)
      return ok(await page.pdf({ preferCSSPageSize: true, printBackground: true }))
    } catch (error) {
      logFault('printer', error)
      await closeBrowser()
      return fail(message('paper.failed', { cause: String(error).split('\n')[0] ?? '' }))
    }
  }
  const enqueue = <T>(act: () => Promise<T>): Promise<T> => (queue = queue.then(act, act))
  return { pdfOf: (html) => enqueue(() => print(html)), close: () => enqueue(closeBrowser) }
}
