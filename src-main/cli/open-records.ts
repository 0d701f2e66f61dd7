import { message } from '@shared/messages'
import type { BackedUpFile } from '../record/copies/backup'
import { tell } from './terminal'

const openRecords: BackedUpFile[] = []

export function closedAtTheEnd(file: BackedUpFile): BackedUpFile {
  openRecords.push(file)
  return file
}

/** Waits for the backups of the records that the command opened, says how they went, and closes those records. */
export async function closeRecords(): Promise<void> {
  for (const file of openRecords.splice(0)) {
    const { problem, warning, file: copy } = (await file.flush().finally(file.close)) ?? {}
    if (problem) tell(message('backup.failed', { problem }))
    else if (copy) tell(message('backup.made', { file: copy }))
    if (warning) tell(warning)
  }
}
