import { readFile } from 'node:fs/promises'
import type { Session } from '@shared/api'
import { describeUnreachable, type CopyReport, type UnreachableCopy } from '@shared/api/copy-report'
import { registrationsIn } from '@shared/auction/personal-details'
import type { AuctionEvent } from '@shared/auction/state/events'
import { namesToEraseOf, redactNames } from '@shared/auction/names-to-erase'
import { idKey } from '@shared/basics/ids'
import { SHORTEST_PASSWORD } from '@shared/basics/password'
import { MAX_TEXT } from '@shared/bids/bidder'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { AuctionFile } from '../record/auction-file'
import type { BackedUpFile } from '../record/backup'
import { isNamedAsCopy } from '../record/backup-copies'
import { backupFoldersIn, copiesWithDetailsIn, planCopyRewrite, removeInterruptedWrites } from '../record/copy-details'
import { isLocked } from '../record/keyring'
import { headerText, PLAIN_HEADER, textOfLines, RECORD_VERSION } from '../record/lines'
import { keepsAllBut, rewriteLines, type StoredRecord } from '../record/rewriting'
import { writeOver } from '../system/disk'
import { rehearsalFilesOf } from './rehearsal-files'

/** A file of an earlier version, or a locked one, is taken to hold personal details. */
function rehearsalsWithDetails(file: AuctionFile): ReturnType<typeof rehearsalFilesOf> {
  return rehearsalFilesOf(file).filter(
    ({ stored: { header, lines } }) =>
      header.version < RECORD_VERSION || lines.some(({ parts }) => parts === null || Object.keys(parts).length > 0),
  )
}

function reportOf(copies: string[], unreachableCopies: UnreachableCopy[]): CopyReport {
  return { copies, unreachableCopies, beyond: unreachableCopies.map(describeUnreachable) }
}

export async function copyReportOf(file: AuctionFile): Promise<CopyReport> {
  const backups: string[] = []
  const unreachableCopies: UnreachableCopy[] = []
  for (const folder of backupFoldersIn(file.entries())) {
    const paths = await copiesWithDetailsIn(folder, file).catch(() => null)
    if (!paths) unreachableCopies.push({ kind: 'folder-away', folder })
    for (const path of paths ?? []) {
      if (isNamedAsCopy(path)) backups.push(path)
      else unreachableCopies.push({ kind: 'other-copy', file: path })
    }
  }
  const deskCount = file.auction().deskCopies.length
  if (deskCount > 0) unreachableCopies.push({ kind: 'desk-copies', count: deskCount })
  unreachableCopies.push({ kind: 'saved-files' })
  return reportOf([...backups, ...rehearsalsWithDetails(file).map(({ path }) => path)], unreachableCopies)
}

/**
 * The text of a rehearsal under the real auction's password, with no free text, and with the names of that auction's
 * present bidders alone.
 */
function rewriteRehearsal(file: AuctionFile, rehearsal: StoredRecord): string {
  const { bidders } = file.auction()
  const idsToErase = rehearsal.lines
    .flatMap(({ body }) => (body?.event.type === 'bidders-registered' ? body.event.bidders : []))
    .map(({ id }) => id)
    .filter((id) => !bidders.find(id) || bidders.find(id)?.isErased)
  const header = { ...PLAIN_HEADER, key: file.header().key }
  return headerText(header) + textOfLines(rewriteLines(rehearsal, header, keepsAllBut(idsToErase)))
}

/** Rewrites every copy within reach like the record, and then checks which of them are up to date. */
async function rewriteCopies(file: BackedUpFile): Promise<CopyReport> {
  const { copies, unreachableCopies } = await copyReportOf(file)
  removeInterruptedWrites(file.path)
  const failedPaths = rehearsalsWithDetails(file)
    .filter(({ path, stored }) => !writeOver(path, rewriteRehearsal(file, stored)).ok)
    .map(({ path }) => path)
  await file.flush()
  for (const path of copies) {
    const isUpToDate = await readFile(path)
      .then((bytes) => planCopyRewrite(bytes, file).status === 'not-needed')
      .catch(() => false)
    if (!isUpToDate) failedPaths.push(path)
  }
  const notRewritten = failedPaths.map((path) => ({ kind: 'not-rewritten', file: path }) as const)
  return reportOf(
    copies.filter((path) => !failedPaths.includes(path)),
    [...notRewritten, ...unreachableCopies],
  )
}

const LOCKED = fail(message('privacy.locked'))

/**
 * Erases these bidders' personal details. The ids are spelled as they were registered. With no ids, it only finishes an
 * earlier erasure in the copies.
 */
export async function erase(file: BackedUpFile, ids: readonly string[], reason: string): Promise<Result<CopyReport>> {
  if (isLocked(file.header().key, file.keyring)) return LOCKED
  const registrations = registrationsIn(file.entries())
  const unknownId = ids.find((id) => !registrations.has(idKey(id)))
  if (unknownId !== undefined) return fail(message('bid.unknownBidder', { bidder: unknownId }))
  if (ids.length === 0 && !file.entries().some(({ event }) => event.type === 'details-erased'))
    return ok(reportOf([], []))
  const erasedKeys = new Set(ids.map(idKey))
  const otherBidders = file.auction().bidders.all.filter(({ id }) => !erasedKeys.has(idKey(id)))
  const namesToErase = namesToEraseOf(
    [...erasedKeys].flatMap((key) => registrations.get(key) ?? []),
    otherBidders,
  )
  const redactedReason = redactNames(reason.trim(), namesToErase).slice(0, MAX_TEXT)
  if (redactedReason === '') return fail(message('privacy.needsReason'))
  if (ids.length > 0) {
    const event: AuctionEvent = { type: 'details-erased', bidders: [...ids], reason: redactedReason }
    const rewritten = file.rewrite(event, file.header().key, keepsAllBut(ids, namesToErase))
    if (!rewritten.ok) return rewritten
  }
  return ok(await rewriteCopies(file))
}

export function passwordFault(password: string): Message | null {
  return password.length < SHORTEST_PASSWORD ? message('privacy.tooShort', { least: SHORTEST_PASSWORD }) : null
}

/**
 * A password of null removes it. With `isLost` a locked record is taken too, and loses the details that the old
 * password covered.
 */
export async function setPassword(
  file: BackedUpFile,
  password: string | null,
  isLost: boolean,
): Promise<Result<CopyReport>> {
  const wasLocked = isLocked(file.header().key, file.keyring)
  if (wasLocked && !isLost) return LOCKED
  const fault = password === null ? null : passwordFault(password)
  if (fault) return fail(fault)
  const key = password === null ? undefined : file.keyring.newKey(password)
  const rewritten = file.rewrite(
    { type: 'password-changed', isSet: key !== undefined, wasLost: wasLocked || undefined },
    key,
  )
  if (!rewritten.ok) return rewritten
  return ok(await rewriteCopies(file))
}

export function unlock(file: AuctionFile, password: string): Result<void> {
  const { key } = file.header()
  if (key && !file.keyring.fits(password, key)) return fail(message('privacy.wrongPassword'))
  file.keyring.remember(password)
  return file.reload()
}

export function passwordState({ header, keyring }: AuctionFile): Session['password'] {
  if (!header().key) return 'none'
  return isLocked(header().key, keyring) ? 'needed' : 'given'
}
