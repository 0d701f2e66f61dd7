import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { hostname } from 'node:os'
import { z } from '@shared/basics/schema'
import { ok, type Result } from '@shared/messages/result'
import { codeOf, onDisk, pause } from '../system/disk'

export interface Lock {
  /** The process that had it before died without letting go. */
  readonly inherited: boolean
  /** Throws where the disk has gone. */
  readonly isHeld: () => boolean
  readonly release: () => void
}

const holderSchema = z.object({ pid: z.int().min(1), host: z.string(), token: z.string() })
type Holder = z.infer<typeof holderSchema>

const HEARTBEAT_MILLISECONDS = 5_000
/** After a power cut the holder's process number may be another's, and a stick may be in another laptop. */
const STALE_MILLISECONDS = 30_000
/** Time for a process that has just made the file to write its name in it. */
const SIGNING_MILLISECONDS = 200

function holderOf(path: string): Holder | null {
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
    return codeOf(error) === 'EPERM'
  }
}

function livingHolder(path: string): Holder | null {
  if (!holderOf(path)) pause(SIGNING_MILLISECONDS)
  const holder = holderOf(path)
  const age = Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0)
  if (!holder || Math.abs(age) > STALE_MILLISECONDS) return null
  return holder.host !== hostname() || isRunning(holder.pid) ? holder : null
}

/** Keeps other processes from writing to a record, or names the one that has it. A dead process's lock is taken over. */
export function lock(record: string): Result<Lock | Holder> {
  const path = `${record}.lock`
  const self: Holder = { pid: process.pid, host: hostname(), token: randomUUID() }
  const sign = (): void => fs.writeFileSync(path, JSON.stringify(self), { flag: 'wx' })
  const inherited = fs.existsSync(path)
  const rival = onDisk(record, () => {
    if (inherited) {
      const holder = livingHolder(path)
      if (holder) return holder
      fs.rmSync(path, { force: true })
    }
    try {
      sign()
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error
      return holderOf(path) ?? self
    }
    return null
  })
  if (!rival.ok) return rival
  if (rival.value) return ok(rival.value)

  const isMine = (): boolean => holderOf(path)?.token === self.token
  const beat = (): void => void onDisk(path, () => isMine() && fs.utimesSync(path, new Date(), new Date()))
  const heartbeat = setInterval(beat, HEARTBEAT_MILLISECONDS).unref()
  const release = (): void => {
    clearInterval(heartbeat)
    process.off('exit', release)
    onDisk(path, () => isMine() && fs.rmSync(path))
  }
  process.on('exit', release)
  const isHeld = (): boolean => {
    if (!fs.existsSync(path)) sign()
    // Read here, so that a lock that a scanner holds for a moment throws, and is not taken for another's.
    return fs.readFileSync(path, 'utf8').includes(self.token)
  }
  return ok({ inherited, isHeld, release })
}
