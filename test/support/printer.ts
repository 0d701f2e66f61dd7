import { chromiumPrinter } from '@main/hosts/browser/printer'
import { refuseInQuickRun } from './quick'

const printer = chromiumPrinter()

/** One Chromium prints for all the tests of a worker. It starts when first needed, and ends with the worker. */
export const sharedPrinter = {
  pdfOf(html) {
    refuseInQuickRun('a browser')
    return printer.pdfOf(html)
  },
  close: async () => {},
}
