import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { hostname } from 'node:os'
import { z } from '@shared/basics/schema'
import { message } from '@shared/messages'
import { failBecause, ok, type Result } from '@shared/messages/result'
import { withPlace, errorCodeOf, onDisk, pause } from '../system/disk'

export interface Lock {
  /** The process that held the lock before died without releasing it. */
  readonly wasAbandoned: boolean
  /** Throws where the disk has gone. */
  readonly isHeld: () => boolean
  readonly release: () => void
}

const holderSchema = z.object({ pid: z.int().min(1), host: z.string(), token: z.string() })
type LockHolder = z.infer<typeof holderSchema>

const HEARTBEAT_MILLISECONDS = 5_000
/**
 * A lock whose heartbeat is older than this is taken over. The process number alone cannot tell: after a power cut it
 * may be another program's, and a stick may be in another laptop.
 */
const STALE_MILLISECONDS = 30_000
/** How long a process that has just made the lock file may take to write its name in it. */
const WRITING_MILLISECONDS = 200

function holderOf(path: string): LockHolder | null {
  try {
    return holderSchema.parse(JSON.parse(fs.readFileSync(path, 'utf8')))
  } catch {
    return null
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCodeOf(error) === 'EPERM'
  }
}

function livingHolder(path: string): LockHolder | null {
  if (!holderOf(path)) pause(WRITING_MILLISECONDS)
  const holder = holderOf(path)
  const age = Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  if (!holder || Math.abs(age) > STALE_MILLISECONDS) return null
  return holder.host !== hostname() || isRunning(holder.pid) ? holder : null
}

/**
 * Keeps other processes from writing to a record, or fails with the one that holds it. A dead process's lock is taken
 * over.
 */
export function acquireLock(recordPath: string): Result<Lock> {
  const lockPath = `${recordPath}.lock`
  const thisProcess: LockHolder = { pid: process.pid, host: hostname(), token: randomUUID() }
  const writeLockFile = (): void => fs.writeFileSync(lockPath, JSON.stringify(thisProcess), { flag: 'wx' })
  const wasAbandoned = fs.existsSync(lockPath)
  const otherHolder = onDisk(recordPath, () => {
    if (wasAbandoned) {
      const holder = livingHolder(lockPath)
      if (holder) return holder
      fs.rmSync(lockPath, { force: true })
    }
    try {
      writeLockFile()
    } catch (error) {
      if (errorCodeOf(error) !== 'EEXIST') throw error
      return holderOf(lockPath) ?? thisProcess
    }
    return null
  })
  if (!otherHolder.ok) return otherHolder
  if (otherHolder.value)
    return withPlace(recordPath, failBecause({ kind: 'record-in-use' }, message('record.inUse', otherHolder.value)))

  const isOurLock = (): boolean => holderOf(lockPath)?.token === thisProcess.token
  const touchLockFile = (): void =>
    void onDisk(lockPath, () => isOurLock() && fs.utimesSync(lockPath, new Date(), new Date()))
  const heartbeat = setInterval(touchLockFile, HEARTBEAT_MILLISECONDS).unref()
  const release = (): void => {
    clearInterval(heartbeat)
    process.off('exit', release)
    onDisk(lockPath, () => isOurLock() && fs.rmSync(lockPath))
  }
  process.on('exit', release)
  const isHeld = (): boolean => {
    if (!fs.existsSync(lockPath)) writeLockFile()
    // This does not use `holderOf`, so that a lock file that a scanner holds for a moment throws, and is not taken for
    // another process's.
    return fs.readFileSync(lockPath, 'utf8').includes(thisProcess.token)
  }
  return ok({ wasAbandoned, isHeld, release })
}
