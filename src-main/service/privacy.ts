import type { Session } from '@shared/api'
import type { CopyReport } from '@shared/api/copy-report'
import { cutsIn, erasureOf } from '@shared/auction/erasure'
import { redactNames } from '@shared/auction/names-to-erase'
import { registrationsIn } from '@shared/auction/personal-details'
import type { AuctionEvent } from '@shared/auction/state/events'
import { idKey } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import { SHORTEST_PASSWORD } from '@shared/basics/password'
import { MAX_TEXT } from '@shared/bids/bidder'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { AuctionFile } from '../record/auction-file'
import type { BackedUpFile } from '../record/copies/backup'
import { isLocked, isUnchecked } from '../record/keyring'
import { erasing } from '../record/rewriting'
import { copyReportOf, reportOf } from './copy-report'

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
  const erasure = erasureOf(file.entries(), ids)
  const redactedReason = redactNames(reason.trim(), erasure.inAnyForm).slice(0, MAX_TEXT)
  if (redactedReason === '') return fail(message('privacy.needsReason'))
  if (ids.length > 0) {
    const cutFrom = unique(cutsIn(file.entries(), ids).flatMap(({ bidder, isColumn }) => (isColumn && bidder) || []))
    const event: AuctionEvent = {
      type: 'details-erased',
      bidders: [...ids],
      ...(cutFrom.length > 0 && { cutFrom }),
      reason: redactedReason,
    }
    const rewritten = file.rewrite(event, file.header().key, erasing(erasure))
    if (!rewritten.ok) return rewritten
  }
  return ok(await copyReportOf(file, true))
}

export function passwordFault(password: string): Message | null {
  return password.length < SHORTEST_PASSWORD ? message('privacy.tooShort', { least: SHORTEST_PASSWORD }) : null
}

/** A backup under another key may well take the password that this file refuses, since one of the two is damaged. */
async function backupWithOtherKey(file: BackedUpFile): Promise<string | undefined> {
  const copies = (await file.survey(false)).flatMap((folder) => folder.copies ?? [])
  return copies.find(({ decision }) => decision.action === 'report' && decision.reason === 'other-key')?.path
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
  const otherBackup = wasLocked ? await backupWithOtherKey(file) : undefined
  if (otherBackup !== undefined) return fail(message('privacy.tryBackup', { file: otherBackup }))
  const key = password === null ? undefined : file.keyring.newKey(password)
  const rewritten = file.rewrite(
    { type: 'password-changed', isSet: key !== undefined, wasLost: wasLocked || undefined },
    key,
  )
  if (!rewritten.ok) return rewritten
  return ok(await copyReportOf(file, true))
}

export function unlock(file: AuctionFile, password: string): Result<void> {
  const { key } = file.header()
  if (key && !file.keyring.fits(password, key)) return fail(message('privacy.wrongPassword'))
  file.keyring.remember(password)
  return file.reload()
}

export function passwordState({ header, keyring, lines }: AuctionFile): Session['password'] {
  if (!header().key) return 'none'
  return isUnchecked({ header: header(), lines: lines() }, keyring) ? 'needed' : 'given'
}
