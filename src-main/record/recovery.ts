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
  sharedEntryCount,
  type RecordCopy,
} from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { withPlace, onDisk, writeNew } from '../system/disk'
import type { AuctionFile } from './auction-file'
import { isNamedAsCopy } from './backup-copies'
import { encode, LINE_FEED } from './format'
import type { Keyring } from './keyring'
import { readRecord } from './read'

/** The backups of whole records in a folder, without the copies of single rounds. A folder that is gone holds none. */
function backupsIn(folder: string, keyring: Keyring): RecordCopy[] {
  const files = onDisk(folder, () => readdirSync(folder))
  return (files.ok ? files.value : [])
    .filter((file) => /-backup(-\d+)?\.solids$/.test(file))
    .flatMap((file) => {
      const record = readRecord(join(folder, file), keyring, { salvage: true })
      return record.ok ? { file: join(folder, file), entries: record.value.entries } : []
    })
}

const nameOfAuction = (copy: string): string => parse(copy).name.replace(COPY_SUFFIX, '')

/** Whether the file is a copy that a backup made, and not an auction that staff gave such a name. */
export function isBackup(path: string, keyring: Keyring): boolean {
  if (!isNamedAsCopy(path)) return false
  const record = readRecord(path, keyring, { salvage: true })
  if (!record.ok) return false
  const { auction, entries } = record.value
  const round = /-round-(\d+)(-\d+)?$/.exec(parse(path).name)?.[1]
  if (!round) return auction.backupFolder !== null
  const { event } = assertDefined(entries.at(-1))
  const endsWithThatRound = event.type === 'round-published' && event.round === Number(round)
  // The copy of a round that was published before the backup folder was chosen does not name that folder.
  return (
    endsWithThatRound &&
    (auction.backupFolder !== null ||
      backupsIn(dirname(path), keyring).some((other) => nameOfAuction(other.file) === nameOfAuction(path)))
  )
}

/** Names the copies beside an open backup that staff should look at before they go on from this one. */
export function noticesOfOtherBackups({ path, entries, keyring }: AuctionFile): Message[] {
  const openEntries = entries()
  const backups = backupsIn(dirname(path), keyring)
  const rivalNotices = furthestAmong(rivalsAmong(backups, openEntries)).map(({ file, entries: rivalEntries }) => {
    const wentOn =
      isStartOf(openEntries, rivalEntries) ||
      isChosenOver(
        rivalEntries.map(({ event }) => event),
        headOf(openEntries),
      )
    return message(wentOn ? 'backup.laterBeside' : 'backup.divergedBeside', { file })
  })
  const namesakes = backups.filter(
    (other) => sharedEntryCount(other.entries, openEntries) === 0 && nameOfAuction(other.file) === nameOfAuction(path),
  )
  return [...rivalNotices, ...namesakes.map(({ file }) => message('backup.namesakeBeside', { file }))]
}

/** Makes an auction to work in from a backup, which stays as it is. */
export function restore(backupPath: string, path: string, keyring: Keyring | undefined): Result<void> {
  if (isNamedAsCopy(path)) return withPlace(path, fail(message('backup.otherName')))
  const record = readRecord(backupPath, keyring, { salvage: true })
  if (!record.ok) return record
  const { header, bytes, intactSize, auction, entries } = record.value
  // On another laptop the stick may have another name or letter.
  const hasFolderMoved = auction.backupFolder === null || !existsSync(auction.backupFolder)
  const folderEvents = hasFolderMoved ? [{ type: 'backup-folder-set', folder: dirname(backupPath) } as const] : []
  const intactBytes = bytes.subarray(0, intactSize)
  const { text } = encode(header, headOf(entries), [{ type: 'restored', id: randomUUID() }, ...folderEvents])
  const newBytes = Buffer.from(intactBytes.at(-1) === LINE_FEED ? text : `\n${text}`)
  return writeNew(path, Buffer.concat([intactBytes, newBytes]))
}
