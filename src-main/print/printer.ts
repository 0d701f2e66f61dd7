import { fitSheets } from '@shared/documents/fit-sheets'
import type { Result } from '@shared/messages/result'

/** What a printer runs in a page before it prints it. */
export const BEFORE_PRINTING = `(${String(fitSheets)})(document)`

/** Turns HTML into PDF. Each host has its own. */
export interface Printer {
  readonly pdfOf: (html: string) => Promise<Result<Uint8Array>>
  readonly close: () => Promise<void>
}
