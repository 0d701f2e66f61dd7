import { issueOf } from '@shared/auction/issues'
import { PAGE_START } from '../print/bidder-page'
import { readRecord } from '../record/read'
import { pageOf } from '../service/documents'
import { noteIssue, writeOutput } from './files'
import { answer, EXIT, must, t, tell } from './terminal'

export async function page(path: string, { out, desk = false }: { out: string; desk?: boolean }): Promise<number> {
  const { auction } = must(readRecord(path))
  writeOutput(out, must(pageOf(auction, desk)), (old) => old.indexOf(PAGE_START) === 0)
  tell(...noteIssue(path, issueOf(auction, 'page')))
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
