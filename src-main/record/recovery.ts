import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { COPY_SUFFIX } from '@shared/api'
import {
  furthestAmong,
  headOf,
  isChosenOver,
  isStartOf,
  rivalsAmong,
  sharedCount,
  type Copy,
} from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { about, onDisk, writeNew } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './backup-copies'
import { encode } from './format'
import { readRecord } from './read'

/** The copies of whole records in a folder. A stick that is gone holds none. */
function backupsIn(folder: string): Copy[] {
  const files = onDisk(folder, () => readdirSync(folder))
  return (files.ok ? files.value : [])
    .filter((file) => /-backup(-\d+)?\.solids$/.test(file))
    .flatMap((file) => {
      const reading = readRecord(join(folder, file), true)
      return reading.ok ? { file: join(folder, file), entries: reading.value.entries } : []
    })
}

const nameOfAuction = (copy: string): string => parse(copy).name.replace(COPY_SUFFIX, '')

/** Whether the file is a copy that a backup made, and not an auction that staff gave such a name. */
export function isBackup(path: string): boolean {
  const reading = isNamedAsCopy(path) && readRecord(path, true)
  if (!reading || !reading.ok) return false
  const { auction, entries } = reading.value
  const round = /-round-(\d+)(-\d+)?$/.exec(parse(path).name)?.[1]
  if (!round) return auction.backupFolder !== null
  const { event } = assertDefined(entries.at(-1))
  const endsThere = event.type === 'round-published' && event.round === Number(round)
  // A round that was published before the folder was chosen does not name it.
  return (
    endsThere &&
    (auction.backupFolder !== null ||
      backupsIn(dirname(path)).some((other) => nameOfAuction(other.file) === nameOfAuction(path)))
  )
}

/** For a backup: names the copies beside it that staff should look at before they go on from this one. */
export function othersBeside({ path, entries }: AuctionFile): Message[] {
  const own = entries()
  const all = backupsIn(dirname(path))
  const rivals = furthestAmong(rivalsAmong(all, own)).map(({ file, entries: its }) => {
    const wentOn =
      isStartOf(own, its) ||
      isChosenOver(
        its.map(({ event }) => event),
        headOf(own),
      )
    return message(wentOn ? 'backup.laterBeside' : 'backup.divergedBeside', { file })
  })
  const namesakes = all.filter(
    (other) => sharedCount(other.entries, own) === 0 && nameOfAuction(other.file) === nameOfAuction(path),
  )
  return [...rivals, ...namesakes.map(({ file }) => message('backup.namesakeBeside', { file }))]
}

/** Makes an auction to work in from a backup, which stays as it is. */
export function restore(backup: string, path: string): Result<void> {
  if (isNamedAsCopy(path)) return about(path, fail(message('backup.otherName')))
  const reading = readRecord(backup, true)
  if (!reading.ok) return reading
  const { header, bytes, whole, auction, entries } = reading.value
  // On another laptop the stick may have another name or letter.
  const hasMoved = auction.backupFolder === null || !existsSync(auction.backupFolder)
  const moved = hasMoved ? [{ type: 'backup-folder-set', folder: dirname(backup) } as const] : []
  const kept = bytes.subarray(0, whole)
  const { text } = encode(header, headOf(entries), [{ type: 'restored', id: randomUUID() }, ...moved])
  return writeNew(path, Buffer.concat([kept, Buffer.from(kept.at(-1) !== 0x0a ? `\n${text}` : text)]))
}
