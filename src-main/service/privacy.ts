import { readFile } from 'node:fs/promises'
import type { Reach, Session } from '@shared/api'
import { registrationsIn } from '@shared/auction/personal-details'
import { tracesOf, withoutTraces } from '@shared/auction/traces'
import { idKey } from '@shared/basics/ids'
import { SHORTEST_PASSWORD } from '@shared/basics/password'
import { MAX_TEXT } from '@shared/bids/bidder'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import type { AuctionFile } from '../record/auction-file'
import type { BackedUpFile } from '../record/backup'
import { isNamedAsCopy } from '../record/backup-copies'
import { backupFoldersIn, copiesIn, dueFor, removeRemnants } from '../record/copy-details'
import { headerText, PLAIN_HEADER, textOfLines, VERSION } from '../record/lines'
import { fits, isLocked, newKey, rememberPassword } from '../record/passwords'
import { keepsAllBut, rewritten, type StoredRecord } from '../record/rewriting'
import { writeOver } from '../system/disk'
import { rehearsalFilesOf } from './rehearsal-files'

/** The rehearsals of an auction that hold any detail. */
function rehearsalsOf(file: AuctionFile): ReturnType<typeof rehearsalFilesOf> {
  return rehearsalFilesOf(file).filter(
    ({ stored: { header, lines } }) =>
      header.version < VERSION || lines.some(({ parts }) => parts === null || Object.keys(parts).length > 0),
  )
}

/** The copies that a change of the details rewrites, and those that it cannot. */
export async function reachOf(file: AuctionFile): Promise<Reach> {
  const copies: string[] = []
  const beyond: Message[] = []
  for (const folder of backupFoldersIn(file.entries())) {
    const found = await copiesIn(folder, file).catch(() => null)
    if (!found) beyond.push(message('privacy.folderAway', { folder }))
    for (const path of found ?? []) {
      if (isNamedAsCopy(path)) copies.push(path)
      else beyond.push(message('privacy.otherCopy', { file: path }))
    }
  }
  const desks = file.auction().deskCopies.length
  return {
    copies: [...copies, ...rehearsalsOf(file).map(({ path }) => path)],
    beyond: [
      ...beyond,
      ...(desks > 0 ? [message('privacy.deskCopies', { count: desks })] : []),
      message('privacy.savedFiles'),
    ],
  }
}

/** A mock auction under the real one's password, with no free text, and with the names of its present bidders alone. */
function following(file: AuctionFile, stored: StoredRecord): string {
  const { bidders } = file.auction()
  const gone = stored.lines
    .flatMap(({ body }) => (body?.event.type === 'bidders-registered' ? body.event.bidders : []))
    .map(({ id }) => id)
    .filter((id) => !bidders.find(id) || bidders.find(id)?.isErased)
  const header = { ...PLAIN_HEADER, key: file.header().key }
  return headerText(header) + textOfLines(rewritten(stored, header, keepsAllBut(gone)))
}

/** Brings every copy that is within reach in line with the record, and says which are so now. */
export async function finishRewriting(file: BackedUpFile): Promise<Reach> {
  const { copies, beyond } = await reachOf(file)
  removeRemnants(file.path)
  const failed = rehearsalsOf(file)
    .filter(({ path, stored }) => !writeOver(path, following(file, stored)).ok)
    .map(({ path }) => path)
  await file.flush()
  for (const path of copies) {
    const isDone = await readFile(path)
      .then((bytes) => dueFor(bytes, file))
      .then((due) => due !== null && due.text === undefined)
      .catch(() => false)
    if (!isDone) failed.push(path)
  }
  return {
    copies: copies.filter((path) => !failed.includes(path)),
    beyond: [...failed.map((path) => message('privacy.notRewritten', { file: path })), ...beyond],
  }
}

const LOCKED = fail(message('privacy.locked'))

/** The ids are as they were registered. With none, it only finishes an earlier erasure. */
export async function erase(file: BackedUpFile, ids: readonly string[], reason: string): Promise<Result<Reach>> {
  if (isLocked(file.header().key)) return LOCKED
  const registrations = registrationsIn(file.entries())
  const unknown = ids.find((id) => !registrations.has(idKey(id)))
  if (unknown !== undefined) return fail(message('bid.unknownBidder', { bidder: unknown }))
  if (ids.length === 0 && !file.entries().some(({ event }) => event.type === 'details-erased'))
    return ok({ copies: [], beyond: [] })
  const keys = new Set(ids.map(idKey))
  const others = file.auction().bidders.all.filter(({ id }) => !keys.has(idKey(id)))
  const traces = tracesOf(
    [...keys].flatMap((key) => registrations.get(key) ?? []),
    others,
  )
  const why = withoutTraces(reason.trim(), traces).slice(0, MAX_TEXT)
  if (why === '') return fail(message('privacy.needsReason'))
  const done =
    ids.length > 0
      ? file.rewrite(
          { type: 'details-erased', bidders: [...ids], reason: why },
          file.header().key,
          keepsAllBut(ids, traces),
        )
      : ok(undefined)
  return done.ok ? ok(await finishRewriting(file)) : done
}

export function passwordFault(password: string): Message | null {
  return password.length < SHORTEST_PASSWORD ? message('privacy.tooShort', { least: SHORTEST_PASSWORD }) : null
}

/** With null there is no password any more. Where the old one is lost, the details that it covered go. */
export async function setPassword(
  file: BackedUpFile,
  password: string | null,
  isLost: boolean,
): Promise<Result<Reach>> {
  const wasLocked = isLocked(file.header().key)
  if (wasLocked && !isLost) return LOCKED
  const fault = password === null ? null : passwordFault(password)
  if (fault) return fail(fault)
  const key = password === null ? undefined : newKey(password)
  const done = file.rewrite(
    { type: 'password-changed', isSet: key !== undefined, wasLost: wasLocked || undefined },
    key,
  )
  return done.ok ? ok(await finishRewriting(file)) : done
}

export function unlock(file: AuctionFile, password: string): Result<void> {
  const { key } = file.header()
  if (key && !fits(password, key)) return fail(message('privacy.wrongPassword'))
  rememberPassword(password)
  return file.reload()
}

export function passwordState({ header }: AuctionFile): Session['password'] {
  if (!header().key) return 'none'
  return isLocked(header().key) ? 'needed' : 'given'
}
