import { Dexie, type Table } from 'dexie'
import type { Mapping } from '@shared/import/tables/columns'
import { logFault } from './api'

export interface RecentFile {
  readonly path: string
  readonly name: string
  readonly openedAt: number
}

interface Tables {
  readonly preferences: Table<{ name: string; value: unknown }, string>
  readonly recentFiles: Table<RecentFile, string>
  /** The columns that staff chose for a layout of file. */
  readonly mappings: Table<{ layout: string; columns: Mapping<string>['columns'] }, string>
  /** Work that is not yet in an auction's record. */
  readonly drafts: Table<{ path: string; kind: string; value: unknown }, [path: string, kind: string]>
}

/** Holds work in progress, and never the only copy of anything that was accepted, since a browser may delete it. */
export const database = new Dexie('solids-auctioneer', { chromeTransactionDurability: 'strict' }) as Dexie & Tables

database
  .version(1)
  .stores({ preferences: 'name', recentFiles: 'path, openedAt', mappings: 'layout', drafts: '[path+kind]' })

/** Logs a failure of the browser's storage and gives undefined, since the auction can go on without that storage. */
export function ignoringFailure<T>(access: Promise<T>): Promise<T | undefined> {
  return access.catch((error: unknown) => void logFault(error))
}
