import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_EXTENSION, type EarlierRehearsal } from '@shared/api'
import { describePhase } from '@shared/auction/validation'
import { assertDefined } from '@shared/basics/assert'
import { compareText } from '@shared/basics/lists'
import type { AuctionFile } from '../record/auction-file'
import { readRecord, readRecordBytes } from '../record/read'
import { readStoredRecord, type StoredRecord } from '../record/rewriting'
import { onDisk } from '../system/disk'
import { rehearsalsFolder } from '../system/paths'

/** The files of an auction's rehearsals. A rehearsal names its auction by the time of creation, or else by the path. */
export function rehearsalFilesOf({
  path: recordPath,
  entries,
  keyring,
}: AuctionFile): { path: string; stored: StoredRecord }[] {
  const createdAt = assertDefined(entries()[0]).at
  const names = onDisk(rehearsalsFolder(), () => readdirSync(rehearsalsFolder()))
  return (names.ok ? names.value : [])
    .filter((name) => name.endsWith(RECORD_EXTENSION))
    .flatMap((name) => {
      const path = join(rehearsalsFolder(), name)
      const bytes = readRecordBytes(path)
      const mayBeOurs = bytes.ok && [recordPath, createdAt].some((text) => bytes.value.includes(JSON.stringify(text)))
      if (!mayBeOurs) return []
      const stored = readStoredRecord(bytes.value, keyring)
      if (!stored.ok) return []
      const created = stored.value.lines[0]?.body?.event
      const { of, ofCreatedAt } = (created?.type === 'created' && created.rehearsal) || {}
      const isOurs = ofCreatedAt ? ofCreatedAt === createdAt : of === recordPath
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
    .flatMap((rehearsal) => {
      const record = readRecord(rehearsal.path, file.keyring)
      if (!record.ok) return []
      const { auction } = record.value
      return { ...rehearsal, phase: describePhase(auction), withPeople: auction.rehearsal?.robots !== undefined }
    })
}
