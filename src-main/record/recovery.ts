import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { COPY_SUFFIX } from '@shared/api'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { least } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { about, onDisk, writeNew } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './copies'
import { encode } from './format'
import { readRecord } from './read'

/** The copies of the whole record that a folder holds for an auction of this name. A stick that is gone holds none. */
function backupsIn(folder: string, name: string): { path: string; entries: readonly Entry[] }[] {
  const files = onDisk(folder, () => readdirSync(folder))
  return (files.ok ? files.value : [])
    .filter((file) => file.startsWith(name) && /^-backup(-\d+)?\.solids$/.test(file.slice(name.length)))
    .flatMap((file) => {
      const reading = readRecord(join(folder, file), true)
      return reading.ok ? { path: join(folder, file), entries: reading.value.entries } : []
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
  return endsThere && (auction.backupFolder !== null || backupsIn(dirname(path), nameOfAuction(path)).length > 0)
}

/** For a backup: says so where another beside it goes further, as one does that was begun after a torn write. */
export function laterBeside({ path, entries }: AuctionFile): Message[] {
  const endOf = (own: readonly Entry[]): number => Date.parse(assertDefined(own.at(-1)).at)
  const later = backupsIn(dirname(path), nameOfAuction(path)).filter((other) => endOf(other.entries) > endOf(entries()))
  const latest = least(later, (other) => -endOf(other.entries))
  return latest ? [message('backup.laterBeside', { file: latest.path })] : []
}

/** For an auction: says so where its backup has steps that it lacks, as after a spare laptop took over. */
export function laterInBackup({ path, entries, auction }: AuctionFile): Message[] {
  const { backupFolder } = auction()
  const { length } = entries()
  const longer = (backupFolder === null ? [] : backupsIn(backupFolder, parse(path).name)).filter(
    (other) => other.entries.length > length && other.entries[length - 1]?.hash === entries().at(-1)?.hash,
  )
  const longest = least(longer, (other) => -other.entries.length)
  return longest ? [message('backup.ahead', { file: longest.path, count: longest.entries.length - length })] : []
}

/** Makes an auction to work in from a backup, which stays as it is. */
export function restore(backup: string, path: string): Result<void> {
  if (isNamedAsCopy(path)) return about(path, fail(message('backup.otherName')))
  const reading = readRecord(backup, true)
  if (!reading.ok) return reading
  const { bytes, whole, auction, entries } = reading.value
  // On another laptop the stick may have another name or letter.
  const hasMoved = auction.backupFolder === null || !existsSync(auction.backupFolder)
  const moved = hasMoved ? [{ type: 'backup-folder-set', folder: dirname(backup) } as const] : []
  const kept = bytes.subarray(0, whole)
  const { text } = encode(assertDefined(entries.at(-1)).hash, moved)
  return writeNew(path, Buffer.concat([kept, Buffer.from(text && kept.at(-1) !== 0x0a ? `\n${text}` : text)]))
}
