import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import { createdAuction } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import type { AuctionEvent, EventOf } from '@shared/auction/state/events'
import type { Result } from '@shared/messages/result'
import { newRecordText } from '../record/auction-file'
import type { PublicKey } from '../record/sealing'
import { onDisk } from '../system/disk'
import { writeNumbered } from '../system/whole-files'
import { SAMPLE_FOLDER } from '../system/paths'
import { loadBidders, loadSetup } from './inputs'

export function sampleBidsPath(round: number): string {
  return join(SAMPLE_FOLDER, `round-${Number(round)}.csv`)
}

/** Makes a fresh copy of the sample in this folder, with its bidders registered and round 1 open. */
export async function createSample(folder: string): Promise<Result<string>> {
  const setup = loadSetup(join(SAMPLE_FOLDER, 'setup.json'))
  if (!setup.ok) return setup
  const bidders = await loadBidders(join(SAMPLE_FOLDER, 'bidders.csv'), setup.value)
  if (!bidders.ok) return bidders
  return createAuctionInRoundOne(folder, 'sample', { type: 'created', setup: setup.value, sample: true }, [
    { type: 'bidders-registered', bidders: bidders.value },
  ])
}

/** Makes an auction file with these events and round 1 open, under the first free numbered name. It gives the path. */
export function createAuctionInRoundOne(
  folder: string,
  name: string,
  created: EventOf<'created'>,
  events: readonly AuctionEvent[],
  key?: PublicKey,
): Result<string> {
  const text = newRecordText(created, [...events, openingOf(createdAuction(created))], key)
  if (!text.ok) return text
  const folderMade = onDisk(folder, () => mkdirSync(folder, { recursive: true }))
  if (!folderMade.ok) return folderMade
  return writeNumbered(join(folder, name), RECORD_EXTENSION, text.value)
}
