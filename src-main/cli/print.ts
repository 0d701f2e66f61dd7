import type { Verification } from '@shared/auction/verification'
import { assertDefined } from '@shared/basics/assert'
import type { DocumentRequest, PdfKind } from '@shared/documents/request'
import { message, say, type Language } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import { chromiumPrinter } from '../hosts/browser/printer'
import type { Printer } from '../print/printer'
import { documentSource } from '../service/documents'
import { findingsFor } from '../service/findings'
import { verify } from '../service/verify'
import { writeOver } from '../system/whole-files'
import { checkOutput, issueFrom, readToShow, type RecordFlags } from './files'
import { answer, EXIT, givenPrinter, language, must, Refused, showStudyProgress, t, tell } from './terminal'
import { showVerifying } from './verify'

export async function printTo(
  out: string,
  printer: Printer,
  path: string,
  order: DocumentRequest,
  flags: RecordFlags = {},
): Promise<{ warnings: string[]; isSound: boolean }> {
  const record = await readToShow(path)
  const { auction, bytes, keyring } = record
  const verified = async (): Promise<Result<Verification>> =>
    ok(await verify(bytes, keyring, { onRound: showVerifying }))
  const findings = must(await findingsFor(auction, order, true, { onProgress: showStudyProgress, verified }))
  const document = await issueFrom(record, await documentSource(order, findings), flags, () =>
    checkOutput(out, (old) => '%PDF'.startsWith(old.toString('latin1', 0, 4))),
  )
  const { pdfsOf } = await import('../print/pdfs')
  const { files, warnings } = must(await pdfsOf(printer, document))
  must(writeOver(out, assertDefined(files[0]).bytes))
  const problems = findings.verification?.problems ?? []
  return {
    warnings: [...warnings, ...problems].map((warning) => say(language, warning)),
    isSound: problems.length === 0,
  }
}

export async function print(
  path: string,
  kind: PdfKind,
  flags: RecordFlags & {
    out: string
    round?: number
    lang?: Language
    bidder?: string
    space?: string
    blank?: boolean
  },
): Promise<number> {
  if (flags.space !== undefined && kind !== 'space') throw new Refused([message('sheet.onlyForSpace')])
  const printer = givenPrinter() ?? chromiumPrinter()
  const order = {
    kind,
    round: flags.round,
    bidder: flags.bidder,
    space: flags.space,
    blank: flags.blank,
    language: flags.lang ?? language,
    forced: flags.lang !== undefined,
  }
  const { warnings, isSound } = await printTo(flags.out, printer, path, order, flags).finally(printer.close)
  tell(...warnings)
  await answer({ file: flags.out, warnings }, () => [t('cli.written', { file: flags.out })])
  return isSound ? EXIT.done : EXIT.unverified
}
