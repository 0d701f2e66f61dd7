import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { assertDefined } from '@shared/basics/assert'
import type { DocumentKind, Order } from '@shared/documents/order'
import { message, say, type Language } from '@shared/messages'
import { chromiumPrinter } from '../hosts/browser/printer'
import type { Printer } from '../print/printer'
import { openRecord } from '../record/auction-file'
import { readRecord } from '../record/read'
import { findingsFor } from '../service/findings'
import { onDisk, refuse } from '../system/disk'
import { answer, EXIT, language, must, showStudyProgress, t, tell } from './terminal'

/** Replaces an earlier PDF, but no other kind of file. */
function writePdf(path: string, bytes: Uint8Array): void {
  if (existsSync(path) && !'%PDF'.startsWith(readFileSync(path).toString('latin1', 0, 4))) refuse('EEXIST')
  writeFileSync(path, bytes)
}

export async function printTo(out: string, printer: Printer, path: string, order: Order): Promise<string[]> {
  const { auction, entries } = must(readRecord(path))
  const findings = await findingsFor(auction, order, true, { onProgress: showStudyProgress })
  const { pdfsOf } = await import('../print/pdfs')
  const { files, warnings, issued } = must(await pdfsOf(printer, auction, entries, order, findings))
  must(onDisk(out, () => writePdf(out, assertDefined(files[0]).bytes)))
  const file = issued && openRecord(path)
  const noted = file?.ok ? file.value.append([assertDefined(issued)]) : file
  if (file?.ok) file.value.close()
  const unnoted =
    noted?.ok === false ? [message('contract.notNoted', { problem: assertDefined(noted.problems[0]) })] : []
  return [...warnings, ...unnoted].map((warning) => say(language, warning))
}

export async function print(
  path: string,
  kind: DocumentKind,
  flags: { out: string; round?: number; lang?: Language; bidder?: string },
): Promise<number> {
  const printer = chromiumPrinter()
  const order = {
    kind,
    round: flags.round,
    bidder: flags.bidder,
    language: flags.lang ?? language,
    forced: flags.lang !== undefined,
  }
  const warnings = await printTo(flags.out, printer, path, order).finally(printer.close)
  tell(...warnings)
  await answer({ file: flags.out, warnings }, () => [t('cli.written', { file: flags.out })])
  return EXIT.done
}
