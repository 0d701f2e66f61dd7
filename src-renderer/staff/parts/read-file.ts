import { checkFileSize } from '@shared/import/text'
import { message } from '@shared/messages'
import { fail, ok, type Failure, type Result } from '@shared/messages/result'
import { watchOpenAuction } from '../state/auction-store'

async function bytesOf(file: File, limit?: number): Promise<Result<Uint8Array>> {
  const size = checkFileSize(file.size, limit)
  if (!size.ok) return size
  return file.arrayBuffer().then(
    (buffer) => ok(new Uint8Array(buffer)),
    (error: Error) => fail(message('disk.other', { cause: error.name })),
  )
}

function failureIn(file: File, { problems }: Failure): Failure {
  return fail(...problems.map((problem) => message('problem.at', { place: file.name, problem })))
}

/** What `read` makes of a user's file, with the file's name before each problem. */
export async function readFile<T>(
  file: File,
  read: (bytes: Uint8Array) => Result<T> | Promise<Result<T>>,
  limit?: number,
): Promise<Result<T>> {
  const isSameAuction = watchOpenAuction()
  const bytes = await bytesOf(file, limit)
  if (!bytes.ok) return failureIn(file, bytes)
  const result = await read(bytes.value)
  if (!isSameAuction()) return failureIn(file, fail(message('import.otherAuction')))
  if (!result.ok) return failureIn(file, result)
  return result
}
