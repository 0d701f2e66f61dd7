import { readFileSync } from 'node:fs'
import { DOMParser } from '@xmldom/xmldom'
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js'
import { zipOf } from './zip'

const W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
const ROOTS = { header1: 'hdr', footer1: 'ftr', footnotes: 'footnotes' }

export const run = (text, style = '') => `<w:r><w:rPr>${style}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`
export const paragraph = (...content) => `<w:p>${content.join('')}</w:p>`

/** A Word file with this XML as its body, and as any of its header1, footer1 and footnotes. */
export function wordFile(body, others = {}, main = 'document.main') {
  const type = (part, kind) =>
    `<Override PartName="/word/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${kind}+xml"/>`
  const types = [type('document', main), ...Object.keys(others).map((part) => type(part, part.replace(/\d/, '')))]
  return zipOf({
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>`,
    'word/document.xml': `<?xml version="1.0"?>\r\n<w:document ${W}><w:body>${body}</w:body></w:document>`,
    'word/styles.xml': `<w:styles ${W} >\r\n<!-- {untouched} --></w:styles>`,
    ...Object.fromEntries(
      Object.entries(others).map(([part, xml]) => [
        `word/${part}.xml`,
        `<w:${ROOTS[part]} ${W} >${xml}</w:${ROOTS[part]}>`,
      ]),
    ),
  })
}

export async function unzip(bytes) {
  const parts = {}
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    useWebWorkers: false,
  }).getEntries())
    parts[entry.filename] = Buffer.from(await entry.getData(new Uint8ArrayWriter()))
  return parts
}

/** The parts of a Word file, and the text of one: a line for each paragraph or line break. It throws on XML that is not sound. */
export async function readWord(pathOrBytes) {
  const parts = await unzip(typeof pathOrBytes === 'string' ? readFileSync(pathOrBytes) : pathOrBytes)
  const plain = (node) => {
    const own = { t: node.textContent, br: '\n' }[node.localName]
    return own ?? [...(node.childNodes ?? [])].map(plain).join('') + (node.localName === 'p' ? '\n' : '')
  }
  const textOf = (part) =>
    plain(new DOMParser().parseFromString(String(parts[`word/${part}.xml`]), 'text/xml'))
      .replaceAll('\u00a0', ' ')
      .trimEnd()
  return { parts, textOf, text: textOf('document') }
}
