import { Uint8ArrayWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import { sum } from '@shared/basics/lists'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { checkFileSize, fromWindows1252, MEGABYTE, startsWith } from '../text'
import { zipEntriesOf } from '../zip'

export const MAX_MODEL_BYTES = 300 * MEGABYTE

/**
 * Counts the bytes while unpacking. The size at the end of a gzip file is of no use, since a file that was cut off has
 * other bytes there.
 */
async function gunzipped(bytes: Uint8Array): Promise<Result<Uint8Array>> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream('gzip')).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let length = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value)
    length += chunk.value.length
    const size = checkFileSize(length, MAX_MODEL_BYTES)
    if (!size.ok) {
      await reader.cancel()
      return size
    }
  }
  return ok(new Uint8Array(await new Blob(chunks).arrayBuffer()))
}

async function unzipped(bytes: Uint8Array): Promise<Result<Uint8Array>> {
  const models = (await zipEntriesOf(bytes)).filter(({ filename }) => /(^|\/)[^./][^/]*\.ifc$/i.test(filename))
  const [model, second] = models
  if (!model || second) return fail(message('ifc.notOneModel', { count: models.length }))
  const size = checkFileSize(model.uncompressedSize, MAX_MODEL_BYTES)
  if (!size.ok) return size
  return ok(await model.getData(new Uint8ArrayWriter()))
}

async function unpacked(bytes: Uint8Array): Promise<Result<Uint8Array>> {
  if (startsWith(bytes, 0x1f, 0x8b)) return gunzipped(bytes)
  return startsWith(bytes, 0x50, 0x4b) ? unzipped(bytes) : ok(bytes)
}

const CHUNK_BYTES = 1 << 22

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true })
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true })
    return true
  } catch {
    return false
  }
}

/** IFC wants escapes for all but ASCII, yet some programs write UTF-8, and others their own code page. */
function inUtf8(bytes: Uint8Array): Uint8Array {
  if (isUtf8(bytes)) return bytes
  const parts: Uint8Array[] = []
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    parts.push(new TextEncoder().encode(fromWindows1252(bytes.subarray(at, at + CHUNK_BYTES))))
  const joined = new Uint8Array(sum(parts, ({ length }) => length))
  let at = 0
  for (const part of parts) {
    joined.set(part, at)
    at += part.length
  }
  return joined
}

/** The text of a model, whether it is plain or zipped. */
export async function ifcTextIn(bytes: Uint8Array): Promise<Result<Uint8Array>> {
  try {
    const model = await unpacked(bytes)
    if (!model.ok) return model
    const head = new TextDecoder().decode(model.value.subarray(0, 4096))
    const tail = new TextDecoder().decode(model.value.subarray(-4096))
    const start = head.indexOf('ISO-10303-21')
    if (start < 0) return fail(message('ifc.notIfc'))
    if (!tail.includes('END-ISO-10303-21')) return fail(message('ifc.cutShort'))
    return ok(inUtf8(model.value.subarray(model.value.indexOf(0x49))))
  } catch {
    return fail(message('ifc.cutShort'))
  }
}
