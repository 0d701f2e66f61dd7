import { database, quietly } from '@renderer/state/database'
import { opened } from './session'

export interface StoredDraft<T> {
  readonly load: () => Promise<T | undefined>
  readonly keep: (value: T) => void
  readonly drop: () => void
}

/** One kind of unrecorded work on the open auction, kept so that it survives a crash. */
export function draftOf<T>(kind: string): StoredDraft<T> {
  return {
    load: async () => (await quietly(database.drafts.get([opened().path, kind])))?.value as T | undefined,
    keep: (value) => void quietly(database.drafts.put({ path: opened().path, kind, value })),
    drop: () => void quietly(database.drafts.delete([opened().path, kind])),
  }
}
