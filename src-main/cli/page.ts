import { bidderPageOf, PAGE_START } from '../print/bidder-page'
import { pageSource } from '../service/page'
import { writeOver } from '../system/whole-files'
import { checkOutput, issueFrom, readToShow, type RecordFlags } from './files'
import { answer, EXIT, must, t, tell } from './terminal'

export async function page(path: string, flags: RecordFlags & { out: string; desk?: boolean }): Promise<number> {
  const { out, desk = false } = flags
  const record = await readToShow(path)
  const source = pageSource(desk, record.header.key, record.keyring)
  const { data, warnings } = await issueFrom(record, source, flags, () =>
    checkOutput(out, (old) => old.indexOf(PAGE_START) === 0),
  )
  must(writeOver(out, bidderPageOf(data)))
  tell(...warnings)
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
