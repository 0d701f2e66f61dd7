import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { personalIds } from '@shared/auction/personal-details'
import type { AuctionEvent } from '@shared/auction/state/events'
import { splitIds } from '@shared/basics/ids'
import { buildingOf } from '@shared/building/building'
import { say } from '@shared/messages'
import { createRecord } from '../record/auction-file'
import { ownFolderWarnings } from '../record/backup'
import { newKey, passwordOfCommand } from '../record/passwords'
import { passwordFault } from '../service/privacy'
import { onDisk, refuse } from '../system/disk'
import { openToChange } from './files'
import { takeBidders, takeSetup } from './take-bids'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

export async function create(
  file: string,
  flags: { setup: string; bidders: string; backup?: string; keep?: string },
): Promise<number> {
  const { setup, warnings: ofSetup } = takeSetup(flags.setup)
  const { bidders, warnings } = await takeBidders(flags.bidders, setup, splitIds(flags.keep ?? ''))
  const events: AuctionEvent[] = [{ type: 'bidders-registered', bidders }]
  if (flags.backup) {
    const folder = resolve(flags.backup)
    must(onDisk(folder, () => statSync(folder).isDirectory() || refuse('ENOTDIR')))
    events.push({ type: 'backup-folder-set', folder })
  }
  const password = passwordOfCommand()
  const fault = password === undefined ? null : passwordFault(password)
  if (fault) throw new Refused([fault])
  must(createRecord(file, { type: 'created', setup }, events, password === undefined ? undefined : newKey(password)))
  const ofIds = personalIds(bidders).map((text) => ({
    file: basename(flags.bidders),
    row: 0,
    code: 'personal-id',
    message: say(language, text),
  }))
  tell(...personalIds(bidders))
  if (flags.backup) tell(...ownFolderWarnings(await openToChange(file, {})))
  const made = { file, lots: buildingOf(setup).lots.all.length, bidders: bidders.length }
  await answer({ ...made, warnings: [...ofSetup, ...warnings, ...ofIds] }, () => [t('cli.created', made)])
  return EXIT.done
}
