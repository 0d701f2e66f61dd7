// A Word file is a zip archive of XML parts.
import { DOMParser, XMLSerializer, type Document, type Element, type Node } from '@xmldom/xmldom'
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js'
import { assertDefined } from '@shared/basics/assert'
import { sum } from '@shared/basics/lists'
import { MEGABYTE, startsWith } from '@shared/import/text'
import { IN_THIS_THREAD, zipEntriesOf } from '@shared/import/zip'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'

/** The parts of a Word file, by name. */
export type WordFile = ReadonlyMap<string, Uint8Array>

export const CONTENT_TYPES = '[Content_Types].xml'
const MAX_UNPACKED_BYTES = 40 * MEGABYTE
const TEXT_PART_TYPE = /\.wordprocessingml\.(document\.main|template\.main|header|footer|footnotes|endnotes)\+xml$/

export function xmlOf(content: Uint8Array | undefined): Document {
  const onError = (level: string, cause: string): void => {
    if (level !== 'warning') throw new Error(cause)
  }
  const encoding = startsWith(assertDefined(content), 0xff, 0xfe) ? 'utf-16le' : 'utf-8'
  const text = new TextDecoder(encoding).decode(content).replace(/^(<\?xml[^>]*encoding=)["']UTF-16["']/i, '$1"UTF-8"')
  return new DOMParser({ onError, normalizeLineEndings: (source) => source }).parseFromString(text, 'text/xml')
}

export function bytesOf(xml: Document | string): Uint8Array {
  return Buffer.from(typeof xml === 'string' ? xml : new XMLSerializer().serializeToString(xml))
}

export function ancestor(node: Node, name: string): Node | null {
  const parent = node.parentNode
  return !parent || parent.localName === name ? parent : ancestor(parent, name)
}

export function elementsIn(xml: Document | Element, name: string): Element[] {
  return [...xml.getElementsByTagNameNS('*', name)]
}

/** The names of the parts that hold text: the body, headers, footers and notes. */
export function textParts(file: WordFile): string[] {
  const textPartNames = elementsIn(xmlOf(file.get(CONTENT_TYPES)), 'Override')
    .filter((override) => TEXT_PART_TYPE.test(override.getAttribute('ContentType') ?? ''))
    .map((override) => override.getAttribute('PartName')?.slice(1).toLowerCase())
  // Some programs give the body its type by default, and not by name.
  return [...file.keys()].filter(
    (name) => textPartNames.includes(name.toLowerCase()) || /^word\/document\d*\.xml$/.test(name),
  )
}

export async function openWordFile(bytes: Uint8Array): Promise<Result<WordFile>> {
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return fail(message('lease.oldOrLocked'))
  try {
    const entries = await zipEntriesOf(bytes)
    if (sum(entries, (entry) => entry.uncompressedSize) > MAX_UNPACKED_BYTES)
      return fail(message('table.unpacksTooLarge', { limit: MAX_UNPACKED_BYTES / MEGABYTE }))
    const file = new Map<string, Uint8Array>()
    for (const entry of entries)
      file.set(entry.filename, await entry.getData(new Uint8ArrayWriter(), { checkSignature: true }))
    const types = new TextDecoder().decode(file.get(CONTENT_TYPES))
    if (/macroEnabled(Template)?\.main/.test(types)) return fail(message('lease.macros'))
    const parts = textParts(file).map((name) => xmlOf(file.get(name)))
    if (!parts.some((xml) => xml.documentElement?.localName === 'document')) return fail(message('lease.notWord'))
    // A .dotx differs from a .docx only in this content type.
    if (types.includes('.template.main'))
      file.set(CONTENT_TYPES, bytesOf(types.replace('.template.main', '.document.main')))
    return ok(file)
  } catch {
    return fail(message('lease.notWord'))
  }
}

export async function packWordFile(file: WordFile): Promise<Uint8Array> {
  // With a fixed date, the same lease is the same bytes.
  const options = {
    ...IN_THIS_THREAD,
    dataDescriptor: false,
    zip64: false,
    extendedTimestamp: false,
    lastModDate: new Date(2000, 0),
  }
  const zip = new ZipWriter(new Uint8ArrayWriter(), options)
  for (const [name, content] of file) await zip.add(name, new Uint8ArrayReader(content))
  return zip.close()
}
