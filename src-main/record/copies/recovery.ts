import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { furthestAmong, headOf, isChosenOver, isStartOf, rivalsAmong } from '@shared/auction/copies'
import { assertDefined } from '@shared/basics/assert'
import { message, type Message } from '@shared/messages'
import { fail, type Result } from '@shared/messages/result'
import { withPlace } from '../../system/disk'
import { writeNew } from '../../system/whole-files'
import { snapshotOf, type AuctionFile } from '../auction-file'
import { accountOf } from '../consistency'
import { decode, encode } from '../format'
import { isLocked, type Keyring } from '../keyring'
import { bytesOfRecord, PLAIN_HEADER } from '../lines'
import { readRecord } from '../read'
import { readFilesIn } from './list'
import { backupNameOf, backupPathOf, hasBackupName, isNamedAsBackup } from './names'

/** Whether the file is a copy that a backup made, and not an auction that staff gave such a name. */
export function isBackup(path: string, keyring: Keyring): boolean {
  const name = backupNameOf(path)
  if (!name) return false
  const record = readRecord(path, keyring, { salvage: true })
  if (!record.ok) return false
  const { auction, entries } = record.value
  if (name.round === undefined) return auction.backupFolder !== null
  const { event } = assertDefined(entries.at(-1))
  const endsWithThatRound = event.type === 'round-published' && event.round === name.round
  // The copy of a round that was published before the backup folder was chosen does not name that folder.
  const wholeBackup = backupPathOf(dirname(path), { auction: name.auction })
  return endsWithThatRound && (auction.backupFolder !== null || existsSync(wholeBackup))
}

/** Names the copies beside an open backup that staff should look at before they go on from this one. */
export async function noticesOfOtherBackups(file: AuctionFile): Promise<Message[]> {
  const open = snapshotOf(file)
  const files = await readFilesIn(dirname(open.path), open)
  const backups = files.filter(({ path }) => isNamedAsBackup(path))
  const copies = backups.flatMap(({ path, bytes, kinship }) => {
    const decoded = kinship === 'record' ? decode(bytes, open.keyring, { salvage: true }) : undefined
    return decoded?.ok ? { file: path, entries: decoded.value.entries } : []
  })
  const rivalNotices = furthestAmong(rivalsAmong(copies, open.entries)).map((rival) => {
    const events = rival.entries.map(({ event }) => event)
    const wentOn = isStartOf(open.entries, rival.entries) || isChosenOver(events, headOf(open.entries))
    return message(wentOn ? 'backup.laterBeside' : 'backup.divergedBeside', { file: rival.file })
  })
  const auction = backupNameOf(open.path)?.auction ?? ''
  const namesakes = backups.filter(({ path, kinship }) => kinship === 'none' && hasBackupName(path, { auction }))
  return [...rivalNotices, ...namesakes.map(({ path }) => message('backup.namesakeBeside', { file: path }))]
}

/** Makes an auction to work in from a backup, which stays as it is. */
export function restore(backupPath: string, path: string, keyring: Keyring | undefined): Result<void> {
  if (isNamedAsBackup(path)) return withPlace(path, fail(message('backup.otherName')))
  const record = readRecord(backupPath, keyring, { salvage: true })
  if (!record.ok) return record
  const { header: oldHeader, lines, auction, entries } = record.value
  // From here on the chain accounts for the file again, as far as its details can be seen.
  const isAccounted = oldHeader.followsLater && !isLocked(oldHeader.key, keyring)
  const header = isAccounted ? { ...PLAIN_HEADER, key: oldHeader.key } : oldHeader
  const account = isAccounted ? accountOf({ header, lines }) : {}
  // On another laptop the stick may have another name or letter.
  const hasFolderMoved = auction.backupFolder === null || !existsSync(auction.backupFolder)
  const folderEvents = hasFolderMoved ? [{ type: 'backup-folder-set', folder: dirname(backupPath) } as const] : []
  const added = encode(header, headOf(entries), [{ type: 'restored', id: randomUUID() }, ...folderEvents], account)
  return writeNew(path, bytesOfRecord({ header, lines: [...lines, ...added.lines] }))
}
