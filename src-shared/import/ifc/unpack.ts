import { gunzipSync, unzipSync } from 'fflate/browser'
import { assertDefined } from '@shared/basics/assert'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { checkFileSize, MEGABYTE, startsWith } from '../text'

export const MAX_MODEL_BYTES = 300 * MEGABYTE

function unpacked(bytes: Uint8Array): Result<Uint8Array> {
  if (startsWith(bytes, 0x1f, 0x8b)) {
    const size = checkFileSize(
      new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true),
      MAX_MODEL_BYTES,
    )
    return size.ok ? ok(gunzipSync(bytes)) : size
  }
  if (!startsWith(bytes, 0x50, 0x4b)) return ok(bytes)
  const models: { name: string; originalSize: number }[] = []
  unzipSync(bytes, { filter: (file) => (/(^|\/)[^./][^/]*\.ifc$/i.test(file.name) && models.push(file), false) })
  const [model, second] = models
  if (!model || second) return fail(message('ifc.notOneModel', { count: models.length }))
  const size = checkFileSize(model.originalSize, MAX_MODEL_BYTES)
  return size.ok ? ok(assertDefined(unzipSync(bytes, { filter: ({ name }) => name === model.name })[model.name])) : size
}

/** The text of a model, whether it is plain or zipped. */
export function modelIn(bytes: Uint8Array): Result<Uint8Array> {
  try {
    const model = unpacked(bytes)
    if (!model.ok) return model
    const [head, tail] = [model.value.subarray(0, 4096), model.value.subarray(-4096)].map((part) =>
      new TextDecoder().decode(part),
    )
    const start = head?.indexOf('ISO-10303-21') ?? -1
    if (start < 0) return fail(message('ifc.notIfc'))
    return tail?.includes('END-ISO-10303-21')
      ? ok(model.value.subarray(model.value.indexOf(0x49)))
      : fail(message('ifc.cutShort'))
  } catch {
    return fail(message('ifc.cutShort'))
  }
}
