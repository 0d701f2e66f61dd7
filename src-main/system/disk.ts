import * as fs from 'node:fs'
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

/** How long to wait before the next try; undefined where the error will not pass, or has lasted too long. */
export function waitAfter(error: unknown, tries: number, waits = RETRY_MILLISECONDS): number | undefined {
  return TRANSIENT_CODES.includes(errorCodeOf(error) ?? '') ? waits[tries] : undefined
}

/** A scanner reads all of a new file before it lets go, so giving that file its name is tried for ten seconds. */
export const NEW_FILE_WAITS = [...RETRY_MILLISECONDS, ...Array<number>(18).fill(500)]

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/**
 * Turns a disk error in `act` into a failure. While a scanner holds the file, `act` is tried again for a second, so it
 * must be safe to repeat.
 */
export function onDisk<T>(path: string, act: () => T, waits?: number[]): Result<T> {
  for (let tries = 0; ; tries++) {
    try {
      return ok(act())
    } catch (error) {
      const wait = waitAfter(error, tries, waits)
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
