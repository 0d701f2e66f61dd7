import { fitSheets } from '@shared/documents/fit-sheets'
import type { Result } from '@shared/messages/result'

/** The script that a printer runs in a page before printing the page. */
export const BEFORE_PRINTING = `(${String(fitSheets)})(document)`

/** Turns HTML into PDF. Each host has its own printer. */
export interface Printer {
  readonly pdfOf: (html: string) => Promise<Result<Uint8Array>>
  readonly close: () => Promise<void>
}
