import { assertDefined } from '@shared/basics/assert'
import type { DocumentKind, Order } from '@shared/documents/order'
import { say, type Language } from '@shared/messages'
import { chromiumPrinter } from '../hosts/browser/printer'
import type { Printer } from '../print/printer'
import { findingsFor } from '../service/findings'
import { issue, readToShow, writeOutput, type RecordFlags } from './files'
import { answer, EXIT, language, must, showStudyProgress, t, tell } from './terminal'

export async function printTo(
  out: string,
  printer: Printer,
  path: string,
  order: Order,
  flags: RecordFlags = {},
): Promise<string[]> {
  const { auction, entries } = await readToShow(path)
  const findings = await findingsFor(auction, order, true, { onProgress: showStudyProgress })
  const { pdfsOf } = await import('../print/pdfs')
  const { files, warnings, issued } = must(await pdfsOf(printer, auction, entries, order, findings))
  const write = (): void =>
    writeOutput(out, assertDefined(files[0]).bytes, (old) => '%PDF'.startsWith(old.toString('latin1', 0, 4)))
  const unnoted = await issue(path, [issued ?? []].flat(), flags, write)
  return [...warnings, ...unnoted].map((warning) => say(language, warning))
}

export async function print(
  path: string,
  kind: DocumentKind,
  flags: RecordFlags & { out: string; round?: number; lang?: Language; bidder?: string; blank?: boolean },
): Promise<number> {
  const printer = chromiumPrinter()
  const order = {
    kind,
    round: flags.round,
    bidder: flags.bidder,
    blank: flags.blank,
    language: flags.lang ?? language,
    forced: flags.lang !== undefined,
  }
  const warnings = await printTo(flags.out, printer, path, order, flags).finally(printer.close)
  tell(...warnings)
  await answer({ file: flags.out, warnings }, () => [t('cli.written', { file: flags.out })])
  return EXIT.done
}
