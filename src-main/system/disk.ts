import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { checkFileSize } from '@shared/import/text'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { log } from './log'

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

function explain(code: string): Message {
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

export function refuse(code: string): never {
  throw Object.assign(new Error(code), { code })
}

/** Puts the file's name before each problem. */
export function about<T>(path: string, result: Result<T>): Result<T> {
  return result.ok ? result : fail(...result.problems.map((problem) => message('problem.at', { place: path, problem })))
}

/** Turns what the system refused into plain words. Anything else is a bug, and is thrown again. */
export function failureOf(path: string, error: unknown): Failure {
  const code = codeOf(error)
  if (code === undefined) throw error
  if (code !== 'ENOENT') log({ event: 'disk', code })
  return fail(message('problem.at', { place: path, problem: explain(code) }))
}

/** On Windows a virus scanner holds a file for a moment after each write, which shows as one of these. */
const PASSING = ['EBUSY', 'EPERM']
const RETRY_MILLISECONDS = [10, 20, 40, 80, 160, 320, 400]

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/** Does something with a file. `act` is tried again for a second while the file is held, so it must bear that. */
export function onDisk<T>(path: string, act: () => T): Result<T> {
  for (let tries = 0; ; tries++) {
    try {
      return ok(act())
    } catch (error) {
      const wait = PASSING.includes(codeOf(error) ?? '') ? RETRY_MILLISECONDS[tries] : undefined
      if (wait === undefined) return failureOf(path, error)
      pause(wait)
    }
  }
}

/** Reads a user's file, but not one past the size limit. */
export function readInput(path: string, limit?: number): Result<Uint8Array> {
  const size = onDisk(path, () => fs.statSync(path).size)
  const allowed = size.ok ? about(path, checkFileSize(size.value, limit)) : size
  return allowed.ok ? onDisk(path, () => fs.readFileSync(path)) : allowed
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
function writeWhole(path: string, content: Uint8Array | string, name: (draft: string) => void): void {
  const draft = `${path}.${randomBytes(4).toString('hex')}.part`
  try {
    withFile(draft, 'wx', (descriptor) => {
      fs.writeFileSync(descriptor, content)
      fs.fsyncSync(descriptor)
    })
    name(draft)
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
    const real = fs.existsSync(path) ? fs.realpathSync(path) : path
    // A device or a pipe cannot be replaced.
    if (fs.statSync(real, { throwIfNoEntry: false })?.isFile() === false) fs.writeFileSync(real, content)
    else
      writeWhole(real, content, (draft) => {
        // Whoever could not read the old file cannot read the new. A stick may have no such thing.
        onDisk(real, () => fs.chmodSync(draft, fs.statSync(real).mode))
        fs.renameSync(draft, real)
      })
  })
}

/** Never overwrites. */
export function writeNew(path: string, content: Uint8Array | string): Result<void> {
  return onDisk(path, () =>
    writeWhole(path, content, (draft) => {
      try {
        fs.linkSync(draft, path)
      } catch {
        // The file systems of USB sticks have no links.
        if (fs.existsSync(path)) refuse('EEXIST')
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
  return written.ok ? ok(path) : written
}
