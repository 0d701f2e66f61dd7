import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { renumberingNotices } from '@shared/auction/issues'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { unknownId } from '@shared/bids/unknown-ids'
import { message, type Message } from '@shared/messages'
import { openRecord, type AuctionFile } from '../record/auction-file'
import { withBackup } from '../record/backup'
import { isBackup, laterBeside, laterInBackup } from '../record/recovery'
import { onDisk, refuse } from '../system/disk'
import { awaitedAtTheEnd } from './backups'
import { must, Refused, tell } from './terminal'

/** Replaces an earlier file of the same kind, but no other. */
export function writeOutput(path: string, content: Uint8Array | string, isOfKind: (old: Buffer) => boolean): void {
  must(
    onDisk(path, () => {
      const old = existsSync(path) ? readFileSync(path) : undefined
      if (old?.length && !isOfKind(old)) refuse('EEXIST')
      writeFileSync(path, content)
    }),
  )
}

function backedUp(file: AuctionFile): AuctionFile {
  return awaitedAtTheEnd(withBackup(file))
}

/** Notes in the record that something went to bidders, and gives a warning where that cannot be done. */
export function noteIssue(path: string, issued: AuctionEvent | undefined): Message[] {
  const file = issued && openRecord(path)
  const noted = file?.ok ? backedUp(file.value).append([assertDefined(issued)]) : file
  if (file?.ok) file.value.close()
  return noted?.ok === false ? [message('cli.notNoted', { problem: assertDefined(noted.problems[0]) })] : []
}

/** Opens a record that the command is going to change. */
export function openToChange(path: string): AuctionFile {
  const file = must(openRecord(path))
  if (file.viewOnly) throw new Refused([file.viewOnly])
  tell(...file.notices, ...(isBackup(path) ? [message('backup.written'), ...laterBeside(file)] : laterInBackup(file)))
  tell(...renumberingNotices(file.auction()))
  return backedUp(file)
}

/** The id as it is registered. */
export function registeredId({ bidders }: Auction, id: string): string {
  const bidder = bidders.find(id)
  if (!bidder) throw new Refused([unknownId(id, bidders, message('bid.unknownBidder', { bidder: id }))])
  return bidder.id
}
