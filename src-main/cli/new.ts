import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { AuctionEvent } from '@shared/auction/state/events'
import { buildingOf } from '@shared/building/building'
import { createRecord } from '../record/auction-file'
import { loadSetup } from '../service/inputs'
import { onDisk, refuse } from '../system/disk'
import { openToChange } from './files'
import { takeBidders } from './take-bids'
import { answer, EXIT, must, t } from './terminal'

export async function create(
  file: string,
  flags: { setup: string; bidders: string; backup?: string },
): Promise<number> {
  const setup = must(loadSetup(flags.setup))
  const { bidders, warnings } = await takeBidders(flags.bidders, setup)
  const events: AuctionEvent[] = [{ type: 'bidders-registered', bidders }]
  if (flags.backup) {
    const folder = resolve(flags.backup)
    must(onDisk(folder, () => statSync(folder).isDirectory() || refuse('ENOTDIR')))
    events.push({ type: 'backup-folder-set', folder })
  }
  must(createRecord(file, { type: 'created', setup }, events))
  if (flags.backup) openToChange(file)
  const made = { file, lots: buildingOf(setup).lots.all.length, bidders: bidders.length }
  await answer({ ...made, warnings }, () => [t('cli.created', made)])
  return EXIT.done
}
