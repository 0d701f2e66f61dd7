import { message } from '@shared/messages'
import type { BackedUpFile } from '../record/backup'
import { tell } from './terminal'

const opened: BackedUpFile[] = []

export function awaitedAtTheEnd(file: BackedUpFile): BackedUpFile {
  opened.push(file)
  return file
}

/** Waits for the backups of the records that the command opened, and says how they went. */
export async function finishBackups(): Promise<void> {
  for (const file of opened.splice(0)) {
    const { problem, file: copy } = (await file.flush()) ?? {}
    if (problem) tell(message('backup.failed', { problem }))
    else if (copy) tell(message('backup.made', { file: copy }))
  }
}
