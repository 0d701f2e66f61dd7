import { realpathSync } from 'node:fs'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { openRecord } from '../record/auction-file'
import { withBackup, type BackedUpFile } from '../record/backup'
import { forgetPasswords } from '../record/passwords'
import { isBackup, othersBeside } from '../record/recovery'
import { onDisk } from '../system/disk'

/** The one auction file that the window works on. */
export interface OpenFile {
  readonly current: () => BackedUpFile | undefined
  /** Fails where no file is open. */
  readonly use: <T>(act: (file: BackedUpFile) => T) => T | Failure
  readonly isOpen: (path: string) => boolean
  /** The file that was open stays so, unless the new one opens. */
  readonly open: (path: string) => Promise<Result<Message[]>>
  readonly close: () => Promise<void>
}

/** `beforeClosing` ends whatever still works on the file. */
export function createOpenFile(beforeClosing: () => Promise<unknown>, onBackup: () => void): OpenFile {
  let file: BackedUpFile | undefined
  const replace = async (next: BackedUpFile | undefined): Promise<void> => {
    await beforeClosing()
    await file?.flush()
    file?.close()
    file = next
  }
  const isOpen = (path: string): boolean => {
    const real = onDisk(path, () => realpathSync(path))
    return real.ok && real.value === file?.path
  }
  return {
    current: () => file,
    use: (act) => (file ? act(file) : fail(message('record.noneOpen'))),
    isOpen,
    open: async (path) => {
      // Its own lock stands in the way of reading the open file afresh.
      if (isOpen(path)) await replace(undefined)
      const isCopy = isBackup(path)
      const opened = openRecord(path, isCopy ? message('backup.viewOnly') : undefined)
      if (!opened.ok) return opened
      const next = withBackup(opened.value, onBackup)
      await replace(next)
      await next.compare()
      return ok([...next.notices, ...(isCopy ? othersBeside(next) : [])])
    },
    close: () => replace(undefined).then(forgetPasswords),
  }
}
