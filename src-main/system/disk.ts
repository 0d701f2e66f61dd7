import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { checkFileSize } from '@shared/import/text'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { log } from './log'

export function errorCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

function describeErrorCode(code: string): Message {
  if (['ENOENT', 'ENOTDIR'].includes(code)) return message('disk.missing')
  if (['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)) return message('disk.full')
  if (['EACCES', 'EPERM', 'EROFS'].includes(code)) return message('disk.readOnly')
  if (['EIO', 'ENODEV', 'ENXIO', 'ESTALE'].includes(code)) return message('disk.gone')
  // Node has no code for most of Windows' errors, such as a device that is not ready and those of OneDrive.
  if (['UNKNOWN', 'ETIMEDOUT', 'EHOSTDOWN'].includes(code)) return message('disk.notReady')
  if (code === 'EBUSY') return message('disk.busy')
  if (code === 'EEXIST') return message('disk.exists')
  return code === 'EISDIR' ? message('disk.isFolder') : message('disk.other', { cause: code })
}

/** Throws as the system would, so that `onDisk` and `failureOf` put the code into words. */
export function throwDiskError(code: string): never {
  throw Object.assign(new Error(code), { code })
}

/** Puts the file's name before each problem. */
export function withPlace<T>(path: string, result: Result<T>): Result<T> {
  if (result.ok) return result
  return { ...result, problems: result.problems.map((problem) => message('problem.at', { place: path, problem })) }
}

/** Turns what the system refused into plain words. Anything else is a bug, and is thrown again. */
export function failureOf(path: string, error: unknown): Failure {
  const code = errorCodeOf(error)
  if (code === undefined) throw error
  if (code !== 'ENOENT') log({ event: 'disk', code })
  return fail(message('problem.at', { place: path, problem: describeErrorCode(code) }))
}

/** On Windows a virus scanner holds a file for a moment after each write, which shows as one of these. */
const TRANSIENT_CODES = ['EBUSY', 'EPERM']
const RETRY_MILLISECONDS = [10, 20, 40, 80, 160, 320, 400]

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/**
 * Turns a disk error in `act` into a failure. While a scanner holds the file, `act` is tried again for a second, so it
 * must be safe to repeat.
 */
export function onDisk<T>(path: string, act: () => T): Result<T> {
  for (let tries = 0; ; tries++) {
    try {
      return ok(act())
    } catch (error) {
      const wait = TRANSIENT_CODES.includes(errorCodeOf(error) ?? '') ? RETRY_MILLISECONDS[tries] : undefined
      if (wait === undefined) return failureOf(path, error)
      pause(wait)
    }
  }
}

/** Throws where the file may not be written to. */
export function checkWritable(path: string): void {
  // An administrator may write to any file, but a file marked read-only was marked so for a reason.
  if ((fs.statSync(path).mode & 0o222) === 0) throwDiskError('EACCES')
  fs.accessSync(path, fs.constants.W_OK)
}

/** Reads a user's file, but not one past the size limit. */
export function readInput(path: string, limit?: number): Result<Uint8Array> {
  const size = onDisk(path, () => fs.statSync(path).size)
  if (!size.ok) return size
  const allowed = withPlace(path, checkFileSize(size.value, limit))
  if (!allowed.ok) return allowed
  return onDisk(path, () => fs.readFileSync(path))
}

export function withFile<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = fs.openSync(path, flags)
  try {
    return use(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Writes beside `path`, flushes, and only then gives the file its name: it is there whole, or not at all. */
function writeAtomically(path: string, content: Uint8Array | string, moveIntoPlace: (draft: string) => void): void {
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`
  try {
    withFile(draft, 'wx', (descriptor) => {
      fs.writeFileSync(descriptor, content)
      fs.fsyncSync(descriptor)
    })
    moveIntoPlace(draft)
  } finally {
    // The file has its name by now, so a draft that cannot be removed is no failure.
    onDisk(draft, () => fs.rmSync(draft, { force: true }))
  }
  try {
    withFile(dirname(path), 'r', fs.fsyncSync)
  } catch {
    // Windows cannot flush a folder, and does not need to.
  }
}

/** The file that was there stays until the new one is whole. */
export function writeOver(path: string, content: Uint8Array | string): Result<void> {
  return onDisk(path, () => {
    const realPath = fs.existsSync(path) ? fs.realpathSync(path) : path
    // A device or a pipe cannot be replaced.
    if (fs.statSync(realPath, { throwIfNoEntry: false })?.isFile() === false) fs.writeFileSync(realPath, content)
    else
      writeAtomically(realPath, content, (draft) => {
        // The new file gets the permissions of the old. That may fail, since a stick's file system may have none.
        onDisk(realPath, () => fs.chmodSync(draft, fs.statSync(realPath).mode))
        fs.renameSync(draft, realPath)
      })
  })
}

/** Never overwrites. */
export function writeNew(path: string, content: Uint8Array | string): Result<void> {
  return onDisk(path, () =>
    writeAtomically(path, content, (draft) => {
      try {
        fs.linkSync(draft, path)
      } catch {
        // The file systems of USB sticks have no links.
        if (fs.existsSync(path)) throwDiskError('EEXIST')
        fs.renameSync(draft, path)
      }
    }),
  )
}

/** Writes under the first free name of `stem.ext`, `stem-2.ext` and so on, and returns that name. */
export function writeNumbered(stem: string, extension: string, content: Uint8Array | string): Result<string> {
  let path = stem + extension
  for (let n = 2; fs.existsSync(path); n++) path = `${stem}-${n}${extension}`
  const written = writeNew(path, content)
  if (!written.ok) return written
  return ok(path)
}
