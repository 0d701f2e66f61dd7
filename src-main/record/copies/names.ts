// How backups are named: `day-backup.solids` and `day-round-2.solids`, with a number where that name is taken.
import { join, parse } from 'node:path'
import { COPY_SUFFIX, RECORD_EXTENSION } from '@shared/api'

/** What the name of a backup says. Without a `round` it is of the whole record. */
export interface BackupName {
  readonly auction: string
  readonly round?: number
}

export function backupNameOf(path: string): BackupName | undefined {
  const { name, ext } = parse(path)
  const suffix = ext.toLowerCase() === RECORD_EXTENSION ? COPY_SUFFIX.exec(name) : null
  const round = suffix?.groups?.round
  return suffix ? { auction: name.slice(0, suffix.index), round: round ? Number(round) : undefined } : undefined
}

export const isNamedAsBackup = (path: string): boolean => backupNameOf(path) !== undefined

export function hasBackupName(path: string, { auction, round }: BackupName): boolean {
  const name = backupNameOf(path)
  return name?.auction === auction && name.round === round
}

export function backupPathOf(folder: string, { auction, round }: BackupName, number = 1): string {
  const kind = round === undefined ? 'backup' : `round-${round}`
  return join(folder, `${auction}-${kind}${number > 1 ? `-${number}` : ''}${RECORD_EXTENSION}`)
}
