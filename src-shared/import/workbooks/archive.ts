import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import { sum } from '@shared/basics/lists'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { MEGABYTE } from '../text'
import { IN_THIS_THREAD, zipEntriesOf } from '../zip'

export const MAX_UNPACKED_BYTES = 120 * MEGABYTE

export interface Archive {
  /** Its XML files, by name. */
  readonly parts: ReadonlyMap<string, Uint8Array>
  readonly textOf: (name: string) => string
}

/** Unpacks the XML parts of an XLSX or ODS file, which is a zip archive. */
export async function unpack(bytes: Uint8Array): Promise<Result<Archive>> {
  const entries = await zipEntriesOf(bytes)
  if (sum(entries, (entry) => entry.uncompressedSize) > MAX_UNPACKED_BYTES) {
    return fail(message('table.unpacksTooLarge', { limit: MAX_UNPACKED_BYTES / MEGABYTE }))
  }

  const parts = new Map<string, Uint8Array>()
  for (const entry of entries) {
    if (!/\.(xml|rels)$/.test(entry.filename)) continue
    // This stops with an error as soon as an entry outgrows the size that it declared.
    parts.set(entry.filename, await entry.getData(new Uint8ArrayWriter()))
  }
  const texts = new Map([...parts].map(([name, content]) => [name, new TextDecoder().decode(content)]))
  return ok({ parts, textOf: (name) => texts.get(name) ?? '' })
}

/** Packs the XML parts without compression, so that SheetJS unpacks nothing whose size was not checked. */
export async function repack({ parts }: Archive): Promise<Uint8Array> {
  const plain = new ZipWriter(new Uint8ArrayWriter(), {
    ...IN_THIS_THREAD,
    level: 0,
    dataDescriptor: false,
    zip64: false,
  })
  for (const [name, content] of parts) await plain.add(name, new Uint8ArrayReader(content))
  return plain.close()
}

export function attribute(tag: string, name: string): string | undefined {
  const [, value, singleQuoted] = new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`).exec(tag) ?? []
  return value ?? singleQuoted
}

/** The whole text of each element of this name, whatever its prefix. Such elements must not be nested. */
export function elements(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])[^<>]*?(?:/>|>[^]*?(?:</(?:\\w+:)?${name}>|$))`, 'g')) ?? []
}

/** A cell's row and column, from 0. */
export interface CellAddress {
  readonly r: number
  readonly c: number
}
