import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, parse } from 'node:path'
import { COPY_SUFFIX } from '@shared/api'
import type { Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { about, onDisk, writeNew } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './copies'
import { encode } from './format'
import { readRecord } from './read'

interface Backup {
  readonly path: string
  readonly entries: readonly Entry[]
}

/** The copies of whole records in a folder. A stick that is gone holds none. */
function backupsIn(folder: string): Backup[] {
  const files = onDisk(folder, () => readdirSync(folder))
  return (files.ok ? files.value : [])
    .filter((file) => /-backup(-\d+)?\.solids$/.test(file))
    .flatMap((file) => {
      const reading = readRecord(join(folder, file), true)
      return reading.ok ? { path: join(folder, file), entries: reading.value.entries } : []
    })
}

/** An auction may have gone on under another name, but its first entry stays. */
const isSameAuction = (a: readonly Entry[], b: readonly Entry[]): boolean => a[0]?.hash === b[0]?.hash

const endOf = (entries: readonly Entry[]): number => Date.parse(assertDefined(entries.at(-1)).at)

/** Of these backups, the one that goes furthest beyond these entries, with the number of steps that they lack. */
function latestOf(backups: readonly Backup[], entries: readonly Entry[]): { file: string; count: number }[] {
  const known = new Set(entries.map(({ hash }) => hash))
  const later = backups
    .map(({ path, entries: own }) => ({
      file: path,
      end: endOf(own),
      count: own.filter(({ hash }) => !known.has(hash)).length,
    }))
    .filter(({ end, count }) => count > 0 && end >= endOf(entries))
  return later
    .sort((a, b) => b.end - a.end)
    .slice(0, 1)
    .map(({ file, count }) => ({ file, count }))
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
      backupsIn(dirname(path)).some((other) => nameOfAuction(other.path) === nameOfAuction(path)))
  )
}

/** For a backup: says so where another beside it goes further, as one does that was begun after a torn write. */
export function laterBeside({ path, entries }: AuctionFile): Message[] {
  const others = backupsIn(dirname(path)).filter(
    (other) => isSameAuction(other.entries, entries()) || nameOfAuction(other.path) === nameOfAuction(path),
  )
  return latestOf(others, entries()).map(({ file }) => message('backup.laterBeside', { file }))
}

/** For an auction: says so where its backup has later steps, as after a spare laptop took over. */
export function laterInBackup({ entries, auction }: AuctionFile): Message[] {
  const { backupFolder } = auction()
  const own =
    backupFolder === null ? [] : backupsIn(backupFolder).filter((other) => isSameAuction(other.entries, entries()))
  return latestOf(own, entries()).map((values) => message('backup.ahead', values))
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
