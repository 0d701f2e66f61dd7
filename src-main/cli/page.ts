import { PAGE_START } from '../print/bidder-page'
import { pageOf } from '../service/documents'
import { issue, readToShow, writeOutput, type RecordFlags } from './files'
import { answer, EXIT, must, t, tell } from './terminal'

export async function page(path: string, flags: RecordFlags & { out: string; desk?: boolean }): Promise<number> {
  const { out, desk = false } = flags
  const { auction, header } = await readToShow(path)
  const { html, issued } = must(pageOf(auction, desk, header.key))
  tell(...(await issue(path, issued, flags, () => writeOutput(out, html, (old) => old.indexOf(PAGE_START) === 0))))
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
