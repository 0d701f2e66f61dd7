import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_EXTENSION, type EarlierRehearsal } from '@shared/api'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { compareText } from '@shared/basics/lists'
import type { AuctionFile } from '../record/auction-file'
import { readRecord, readRecordBytes } from '../record/read'
import { storedIn, type StoredRecord } from '../record/rewriting'
import { onDisk } from '../system/disk'
import { rehearsalsFolder } from '../system/paths'

/** The files of an auction's mock auctions. */
export function rehearsalFilesOf({ path: real, entries }: AuctionFile): { path: string; stored: StoredRecord }[] {
  const createdAt = assertDefined(entries()[0]).at
  const names = onDisk(rehearsalsFolder(), () => readdirSync(rehearsalsFolder()))
  return (names.ok ? names.value : [])
    .filter((name) => name.endsWith(RECORD_EXTENSION))
    .flatMap((name) => {
      const path = join(rehearsalsFolder(), name)
      const bytes = readRecordBytes(path)
      const stored =
        bytes.ok && [real, createdAt].some((text) => bytes.value.includes(JSON.stringify(text)))
          ? storedIn(bytes.value)
          : null
      if (!stored?.ok) return []
      const created = stored.value.lines[0]?.body?.event
      const { of, ofCreatedAt } = (created?.type === 'created' && created.rehearsal) || {}
      const isOurs = ofCreatedAt ? ofCreatedAt === createdAt : of === real
      return isOurs ? { path, stored: stored.value } : []
    })
}

const MOST_LISTED = 5

/** The latest first. */
export function rehearsalsToResume(file: AuctionFile): EarlierRehearsal[] {
  return rehearsalFilesOf(file)
    .map(({ path, stored }) => ({ path, startedAt: stored.lines[0]?.body?.at ?? '' }))
    .sort((a, b) => compareText(b.startedAt, a.startedAt))
    .slice(0, MOST_LISTED)
    .flatMap((each) => {
      const read = readRecord(each.path)
      if (!read.ok) return []
      const { auction } = read.value
      return { ...each, phase: describePhase(auction), withPeople: auction.rehearsal?.robots !== undefined }
    })
}
