import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { BrowserWindow } from 'electron'
import { BEFORE_PRINTING, type Printer } from '@main/print/printer'
import { message } from '@shared/messages'
import { fail, ok } from '@shared/messages/result'
import { logFault } from '../../system/log'

export const electronPrinter: Printer = {
  pdfOf: async (html) => {
    // From a file, because a data URL may not be longer than 2 MB.
    const folder = await mkdtemp(join(tmpdir(), 'solids-'))
    const window = new BrowserWindow({ show: false, webPreferences: { sandbox: true, spellcheck: false } })
    try {
      await writeFile(join(folder, 'page.html'), html)
      await window.loadFile(join(folder, 'page.html'))
      await window.webContents.executeJavaScript(BEFORE_PRINTING)
      return ok(await window.webContents.printToPDF({ pageSize: 'A4', preferCSSPageSize: true, printBackground: true }))
    } catch (error) {
      logFault('printer', error)
      return fail(message('paper.failed', { cause: String(error) }))
    } finally {
      window.destroy()
      await rm(folder, { recursive: true, force: true, maxRetries: 5 })
    }
  },
  close: () => Promise.resolve(),
}
