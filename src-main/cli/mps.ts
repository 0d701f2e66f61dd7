import { modelOfRound } from '../service/steps'
import { writeNew } from '../system/whole-files'
import { readToShow } from './files'
import { answer, EXIT, must, t } from './terminal'

export async function mps(path: string, { out, round }: { out: string; round?: number }): Promise<number> {
  const text = must(await modelOfRound((await readToShow(path)).auction, round))
  must(writeNew(out, text))
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
