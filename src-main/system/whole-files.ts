// A whole file is written as a draft beside its place, flushed, and only then given its name: it is there whole, or not
// at all. Each step is repeated by itself, since a virus scanner would hold every new draft again.
import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { open, readFile, rename, rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ok, type Result } from '@shared/messages/result'
import { NEW_FILE_WAITS, onDisk, throwDiskError, waitAfter, withFile } from './disk'

const DRAFT_SUFFIX = /\.[0-9a-f]{8}\.part$/

const draftPathOf = (path: string): string => `${path}.${randomBytes(4).toString('hex')}.part`

/** The path of the file that a draft was to become; undefined where this is no draft. */
export function targetOfDraft(path: string): string | undefined {
  return DRAFT_SUFFIX.test(path) ? path.replace(DRAFT_SUFFIX, '') : undefined
}

/** Removes the drafts of a file. A process that has stalled while it wrote one can then no longer put it in place. */
export function removeDraftsOf(path: string): void {
  onDisk(path, () => {
    const drafts = fs.readdirSync(dirname(path)).filter((name) => targetOfDraft(name) === basename(path))
    for (const name of drafts) fs.rmSync(join(dirname(path), name), { force: true })
  })
}

function writeThroughDraft(
  path: string,
  content: Uint8Array | string,
  moveIntoPlace: (draft: string) => Result<void>,
): Result<void> {
  const draft = draftPathOf(path)
  const written = onDisk(path, () =>
    withFile(draft, 'w', (descriptor) => {
      fs.writeFileSync(descriptor, content)
      fs.fsyncSync(descriptor)
    }),
  )
  const moved = written.ok ? moveIntoPlace(draft) : written
  // A draft that cannot be removed is no failure of the write.
  onDisk(draft, () => fs.rmSync(draft, { force: true }))
  try {
    withFile(dirname(path), 'r', fs.fsyncSync)
  } catch {
    // Windows cannot flush a folder, and does not need to.
  }
  return moved
}

/** The file that was there stays until the new one is whole. `checkDraft` has the last word before it is replaced. */
export function writeOver(
  path: string,
  content: Uint8Array | string,
  checkDraft: (draft: string) => Result<void> = () => ok(undefined),
): Result<void> {
  const old = onDisk(path, () =>
    fs.existsSync(path) ? { path: fs.realpathSync(path), stats: fs.statSync(path) } : null,
  )
  if (!old.ok) return old
  const { path: realPath = path, stats } = old.value ?? {}
  // A device or a pipe cannot be replaced.
  if (stats?.isFile() === false) return onDisk(path, () => fs.writeFileSync(realPath, content))
  return writeThroughDraft(realPath, content, (draft) => {
    // The new file gets the permissions of the old. That may fail, since a stick's file system may have none.
    if (stats) onDisk(realPath, () => fs.chmodSync(draft, stats.mode))
    const checked = checkDraft(draft)
    if (!checked.ok) return checked
    return onDisk(path, () => fs.renameSync(draft, realPath), NEW_FILE_WAITS)
  })
}

function linkOrRename(draft: string, path: string): void {
  try {
    fs.linkSync(draft, path)
  } catch {
    // The file systems of USB sticks have no links.
    if (fs.existsSync(path)) throwDiskError('EEXIST')
    fs.renameSync(draft, path)
  }
}

/** Never overwrites. */
export function writeNew(path: string, content: Uint8Array | string): Result<void> {
  return writeThroughDraft(path, content, (draft) => onDisk(path, () => linkOrRename(draft, path), NEW_FILE_WAITS))
}

/** Writes under the first free name of `stem.ext`, `stem-2.ext` and so on, and returns that name. */
export function writeNumbered(stem: string, extension: string, content: Uint8Array | string): Result<string> {
  let path = stem + extension
  for (let n = 2; fs.existsSync(path); n++) path = `${stem}-${n}${extension}`
  const written = writeNew(path, content)
  if (!written.ok) return written
  return ok(path)
}

/** Repeats a step while a scanner holds its file. Any other error is thrown. */
export async function despiteScanner<T>(step: () => Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await step()
    } catch (error) {
      const wait = waitAfter(error, tries, NEW_FILE_WAITS)
      if (wait === undefined) throw error
      await sleep(wait)
    }
  }
}

/**
 * Adds bytes to a file of this size, and flushes it, without holding up the program. A write that stalls and lands after
 * another process has added the same bytes does no harm, since it goes to a fixed place.
 */
export async function writeAtEnd(path: string, size: number, bytes: Uint8Array, flags = 'r+'): Promise<void> {
  const file = await despiteScanner(() => open(path, flags))
  try {
    if ((await file.stat()).size !== size) throwDiskError('ESTALE')
    for (let offset = 0; offset < bytes.length;)
      offset += (await file.write(bytes, offset, bytes.length - offset, size + offset)).bytesWritten
    await file.sync()
  } finally {
    await file.close()
  }
}

/**
 * As {@link writeOver}, for a disk that may hang or fail: the program goes on meanwhile, and the draft is read back.
 * It throws the disk's error, or that of `checkPlace`.
 */
export async function writeOverInBackground(
  path: string,
  bytes: Uint8Array,
  checkPlace: () => Promise<void>,
): Promise<void> {
  const draft = draftPathOf(path)
  try {
    await writeAtEnd(draft, 0, bytes, 'w')
    const readBack = await despiteScanner(() => readFile(draft))
    if (!readBack.equals(bytes)) throwDiskError('EIO')
    await checkPlace()
    await despiteScanner(() => rename(draft, path))
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {})
    throw error
  }
}
