import { statSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { personalIds } from '@shared/auction/personal-details'
import type { AuctionEvent } from '@shared/auction/state/events'
import { splitIds } from '@shared/basics/ids'
import { buildingOf } from '@shared/building/building'
import { say } from '@shared/messages'
import { createRecord } from '../record/auction-file'
import { ownFolderWarnings } from '../record/copies/backup'
import { passwordFault } from '../service/privacy'
import { onDisk, throwDiskError } from '../system/disk'
import { passwordInEnvironment } from '../system/environment'
import { commandKeyring, openToChange } from './files'
import { takeBidders, takeSetup } from './take-bids'
import { answer, EXIT, language, must, Refused, t, tell } from './terminal'

export async function create(
  path: string,
  flags: { setup: string; bidders: string; backup?: string; keep?: string },
): Promise<number> {
  const { setup, warnings: setupWarnings } = takeSetup(flags.setup)
  const { bidders, warnings } = await takeBidders(flags.bidders, setup, splitIds(flags.keep ?? ''))
  const events: AuctionEvent[] = [{ type: 'bidders-registered', bidders }]
  if (flags.backup) {
    const folder = resolve(flags.backup)
    must(onDisk(folder, () => statSync(folder).isDirectory() || throwDiskError('ENOTDIR')))
    events.push({ type: 'backup-folder-set', folder })
  }
  const password = passwordInEnvironment()
  const fault = password === undefined ? null : passwordFault(password)
  if (fault) throw new Refused([fault])
  const keyring = commandKeyring()
  const key = password === undefined ? undefined : keyring.newKey(password)
  must(createRecord(path, { type: 'created', setup }, events, key))
  const idWarnings = personalIds(bidders).map((text) => ({
    file: basename(flags.bidders),
    row: 0,
    code: 'personal-id',
    message: say(language, text),
  }))
  tell(...personalIds(bidders))
  if (flags.backup) tell(...ownFolderWarnings(await openToChange(path, {}, keyring)))
  const summary = { file: path, lots: buildingOf(setup).lots.all.length, bidders: bidders.length }
  await answer({ ...summary, warnings: [...setupWarnings, ...warnings, ...idWarnings] }, () => [
    t('cli.created', summary),
  ])
  return EXIT.done
}
