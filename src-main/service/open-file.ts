import { message, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { openRecord, type AuctionFile } from '../record/auction-file'

/** The one auction file that the window works on. */
export interface OpenFile {
  readonly current: () => AuctionFile | undefined
  /** Fails where no file is open. */
  readonly use: <T>(act: (file: AuctionFile) => T) => T | Failure
  readonly open: (path: string) => Promise<Result<Message[]>>
  readonly close: () => Promise<void>
}

/** `beforeClosing` ends whatever still works on the file. */
export function createOpenFile(beforeClosing: () => Promise<unknown>): OpenFile {
  let file: AuctionFile | undefined
  const close = async (): Promise<void> => {
    await beforeClosing()
    file?.close()
    file = undefined
  }
  return {
    current: () => file,
    use: (act) => (file ? act(file) : fail(message('record.noneOpen'))),
    open: async (path) => {
      await close()
      const opened = openRecord(path)
      if (opened.ok) file = opened.value
      return opened.ok ? ok([...opened.value.notices]) : opened
    },
    close,
  }
}
