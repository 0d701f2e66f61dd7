import { proposeOffers } from '../service/letting'
import { recordEvents } from '../service/steps'
import { openToChange, readToShow, type RecordFlags } from './files'
import { answerWithLetting } from './letting-result'
import { must, t, tell } from './terminal'

export async function offers(path: string, flags: RecordFlags & { dryRun?: boolean }): Promise<number> {
  const file = flags.dryRun ? undefined : await openToChange(path, flags)
  const auction = file?.auction() ?? (await readToShow(path)).auction
  const step = must(await proposeOffers(auction))
  if (!file) tell(t('import.nothingYet'))
  else if (step.winners.length > 0) tell(...must(recordEvents(file, [step])))
  return answerWithLetting(auction, step)
}
