import { checkFileSize } from '@shared/import/text'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'

/** What `read` makes of a user's file, with the file's name before each problem. */
export async function readFile<T>(
  file: File,
  read: (bytes: Uint8Array) => Result<T> | Promise<Result<T>>,
  limit?: number,
): Promise<Result<T>> {
  const size = checkFileSize(file.size, limit)
  const bytes = size.ok
    ? await file.arrayBuffer().then(
        (buffer) => ok(new Uint8Array(buffer)),
        (error: Error) => fail(message('disk.other', { cause: error.name })),
      )
    : size
  const result = bytes.ok ? await read(bytes.value) : bytes
  return result.ok
    ? result
    : fail(...result.problems.map((problem) => message('problem.at', { place: file.name, problem })))
}
