import { PAGE_START } from '../print/bidder-page'
import { pageOf } from '../service/documents'
import { writeAndRecordIssue, readToShow, writeOutput, type RecordFlags } from './files'
import { answer, EXIT, must, t, tell } from './terminal'

export async function page(path: string, flags: RecordFlags & { out: string; desk?: boolean }): Promise<number> {
  const { out, desk = false } = flags
  const record = await readToShow(path)
  const { html, issued } = must(pageOf(record.auction, desk, record.header.key, record.keyring))
  const write = (): void => writeOutput(out, html, (old) => old.indexOf(PAGE_START) === 0)
  tell(...(await writeAndRecordIssue(record, issued, flags, write)))
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
