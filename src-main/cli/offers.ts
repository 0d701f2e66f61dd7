import { readRecord } from '../record/read'
import { proposeOffers } from '../service/letting'
import { record } from '../service/steps'
import { openToChange } from './files'
import { answerWithLetting } from './letting-result'
import { must, t, tell } from './terminal'

export async function offers(path: string, { dryRun }: { dryRun?: boolean }): Promise<number> {
  const file = dryRun ? undefined : openToChange(path)
  const auction = file?.auction() ?? must(readRecord(path)).auction
  const step = must(await proposeOffers(auction))
  if (!file) tell(t('import.nothingYet'))
  else if (step.winners.length > 0) tell(...must(record(file, [step])))
  return answerWithLetting(auction, step)
}
