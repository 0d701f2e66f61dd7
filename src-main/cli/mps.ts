import { writeFileSync } from 'node:fs'
import { readRecord } from '../record/read'
import { modelOfRound } from '../service/steps'
import { onDisk } from '../system/disk'
import { answer, EXIT, must, t } from './terminal'

export async function mps(path: string, { out, round }: { out: string; round?: number }): Promise<number> {
  const text = must(await modelOfRound(must(readRecord(path)).auction, round))
  must(onDisk(out, () => writeFileSync(out, text, { flag: 'wx' })))
  await answer({ file: out }, () => [t('cli.written', { file: out })])
  return EXIT.done
}
