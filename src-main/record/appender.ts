import * as fs from 'node:fs'
import { assertDefined } from '@shared/basics/assert'
import { message } from '@shared/messages'
import { fail, failBecause, ok, type Result } from '@shared/messages/result'
import { withPlace, checkWritable, onDisk, throwDiskError, withFile } from '../system/disk'
import { LINE_FEED } from './format'
import type { Lock } from './lock'
import { MAX_RECORD_BYTES, type LoadedRecord } from './read'

/** Before each write, so many bytes at the end of the file are compared with what this process left there. */
const COMPARED_BYTES = 4096

/** Adds text to the end of a record and flushes it. */
export type Appender = (text: string) => Result<void>

export function createAppender(path: string, lock: Lock, { bytes, intactSize }: LoadedRecord): Appender {
  let size = intactSize
  let lastBytes = bytes.subarray(Math.max(0, size - COMPARED_BYTES), size)
  /** The bytes of a write that failed. Some of them are still in the file if truncating it failed too. */
  let failedWrite: Buffer = Buffer.alloc(0)

  const isUnchangedByOthers = (descriptor: number): boolean => {
    const extraSize = fs.fstatSync(descriptor).size - size
    if (extraSize < 0 || extraSize > failedWrite.length) return false
    const endOfFile = Buffer.alloc(lastBytes.length + extraSize)
    fs.readSync(descriptor, endOfFile, 0, endOfFile.length, size - lastBytes.length)
    return endOfFile.equals(Buffer.concat([lastBytes, failedWrite.subarray(0, extraSize)]))
  }
  const write = (descriptor: number, text: string): 'written' | 'changed-outside' => {
    if (!lock.isHeld() || !isUnchangedByOthers(descriptor)) return 'changed-outside'
    const newBytes = Buffer.from(lastBytes.at(-1) === LINE_FEED ? text : `\n${text}`)
    if (size + newBytes.length > MAX_RECORD_BYTES) throwDiskError('EFBIG')
    if (failedWrite.length > 0) fs.ftruncateSync(descriptor, size)
    failedWrite = newBytes
    try {
      for (let offset = 0; offset < newBytes.length;)
        offset += fs.writeSync(descriptor, newBytes, offset, undefined, size + offset)
      fs.fsyncSync(descriptor)
    } catch (error) {
      onDisk(path, () => fs.ftruncateSync(descriptor, size))
      throw error
    }
    size += newBytes.length
    lastBytes = newBytes.subarray(-COMPARED_BYTES)
    failedWrite = Buffer.alloc(0)
    return 'written'
  }
  // The file is opened anew for each write, so that a stick that was pulled and put back works again.
  return (text) => {
    const status = onDisk(path, () => {
      checkWritable(path)
      return withFile(path, 'r+', (descriptor) => write(descriptor, text))
    })
    if (!status.ok) {
      const diskProblem = assertDefined(status.problems[0])
      return failBecause({ kind: 'not-written', diskProblem }, message('record.notWritten', { problem: diskProblem }))
    }
    if (status.value === 'changed-outside') return withPlace(path, fail(message('record.changedOutside')))
    return ok(undefined)
  }
}
