import type { Result } from '@shared/messages/result'

/** Turns HTML into PDF. Each host has its own. */
export interface Printer {
  readonly pdfOf: (html: string) => Promise<Result<Uint8Array>>
  readonly close: () => Promise<void>
}
