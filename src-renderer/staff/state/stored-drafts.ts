import { database, ignoringFailure } from '@renderer/state/database'
import { getOpenAuction } from './session'

export interface StoredDraft<T> {
  readonly load: () => Promise<T | undefined>
  readonly keep: (value: T) => void
  readonly drop: () => void
}

/** One kind of unrecorded work on the open auction, kept so that it survives a crash. */
export function storedDraftOf<T>(kind: string): StoredDraft<T> {
  return {
    load: async () =>
      (await ignoringFailure(database.drafts.get([getOpenAuction().path, kind])))?.value as T | undefined,
    keep: (value) => void ignoringFailure(database.drafts.put({ path: getOpenAuction().path, kind, value })),
    drop: () => void ignoringFailure(database.drafts.delete([getOpenAuction().path, kind])),
  }
}
