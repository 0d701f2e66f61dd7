import { chromiumPrinter } from '@main/hosts/browser/printer'

const printer = chromiumPrinter()

/** One Chromium prints for all the tests of a worker. It starts when first needed, and ends with the worker. */
export const sharedPrinter = { pdfOf: printer.pdfOf, close: async () => {} }
