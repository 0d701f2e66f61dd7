import { realpathSync } from 'node:fs'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { openBackup, openRecord } from '../record/auction-file'
import { withBackup, type BackedUpFile } from '../record/copies/backup'
import { createKeyring } from '../record/keyring'
import { isBackup, noticesOfOtherBackups } from '../record/copies/recovery'
import { onDisk } from '../system/disk'

/** The one auction file that the window works on. */
export interface OpenFile {
  readonly current: () => BackedUpFile | undefined
  /** Fails where no file is open. */
  readonly use: <T>(act: (file: BackedUpFile) => T) => T | Failure
  readonly isOpen: (path: string) => boolean
  /** The file that was open stays so, unless the new one opens. */
  readonly open: (path: string) => Promise<Result<Message[]>>
  /**
   * Also forgets the passwords that staff have typed. Opening another file does not, so that a rehearsal or a next
   * auction opens under the same password.
   */
  readonly close: () => Promise<void>
}

/** `beforeClosing` ends whatever still works on the file. `startPassword` is known for as long as the program runs. */
export function createOpenFile(
  beforeClosing: () => Promise<unknown>,
  onBackupChange: () => void,
  startPassword?: string,
): OpenFile {
  const keyring = createKeyring(startPassword)
  let file: BackedUpFile | undefined
  const replaceFile = async (nextFile: BackedUpFile | undefined): Promise<void> => {
    await beforeClosing()
    await file?.flush()
    file?.close()
    file = nextFile
  }
  const isOpen = (path: string): boolean => {
    const realPath = onDisk(path, () => realpathSync(path))
    return realPath.ok && realPath.value === file?.path
  }
  return {
    current: () => file,
    use: (act) => (file ? act(file) : fail(message('record.noneOpen'))),
    isOpen,
    open: async (path) => {
      // A file that is open already is closed first, since our own lock would keep it from opening again.
      if (isOpen(path)) await replaceFile(undefined)
      const isCopy = isBackup(path, keyring)
      const opened = isCopy ? openBackup(path, keyring) : openRecord(path, keyring)
      if (!opened.ok) return opened
      const nextFile = withBackup(opened.value, onBackupChange)
      await replaceFile(nextFile)
      await nextFile.checkForConflict()
      return ok([...nextFile.notices, ...(isCopy ? await noticesOfOtherBackups(nextFile) : [])])
    },
    close: () => replaceFile(undefined).then(keyring.forget),
  }
}
