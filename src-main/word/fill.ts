// Word cuts a sentence into runs wherever it was edited, checked or styled, also inside a placeholder. So placeholders
// are sought in a whole paragraph. A value goes in the run where its placeholder starts, and the rest of the
// placeholder is taken out of the following runs.
import type { Document, Element } from '@xmldom/xmldom'
import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { IN_BRACES, isPlan } from '@shared/documents/placeholders'
import type { Picture } from '../print/plan-pictures'
import { pictureAdder } from './pictures'
import { ancestor, bytesOf, elementsIn, textParts, xmlOf, type WordFile } from './word-file'

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace'
/** What XML 1.0 cannot hold. */
const NOT_IN_XML = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** The text elements of each paragraph. A text box has its own paragraphs, and text that was moved away is left out. */
function paragraphsOf(xml: Document): Element[][] {
  const pieces = elementsIn(xml, 't').filter(
    (piece) => piece.namespaceURI === xml.documentElement?.namespaceURI && !ancestor(piece, 'moveFrom'),
  )
  return [...groupBy(pieces, (piece) => ancestor(piece, 'p')).values()]
}

const textOf = (pieces: readonly Element[]): string => pieces.map(({ textContent }) => textContent).join('')

/** The text of each paragraph, by the part that it is in. */
export function textsIn(file: WordFile): { part: string; text: string }[] {
  return textParts(file).flatMap((part) =>
    paragraphsOf(xmlOf(file.get(part))).map((pieces) => ({ part, text: textOf(pieces) })),
  )
}

/** Replaces a text element by `content`, within the same run and so in the same style. */
function replacePiece(xml: Document, piece: Element, content: readonly (string | Element)[]): void {
  const createElement = (name: string): Element =>
    xml.createElementNS(piece.namespaceURI, piece.tagName.replace(/t$/, name))
  const elementFor = (text: string): Element => {
    if (text === '\n') return createElement('br')
    if (text === '\t') return createElement('tab')
    const element = Object.assign(createElement('t'), { textContent: text })
    element.setAttributeNS(XML_NAMESPACE, 'xml:space', 'preserve')
    return element
  }
  const run = assertDefined(piece.parentNode)
  let text = ''
  const flush = (): void => {
    for (const part of text.match(/[\n\t]|[^\n\t]+/g) ?? []) run.insertBefore(elementFor(part), piece)
    text = ''
  }
  for (const item of content) {
    if (typeof item === 'string') text += item.replace(/\r\n?/g, '\n').replace(NOT_IN_XML, '')
    else {
      flush()
      run.insertBefore(item, piece)
    }
  }
  flush()
  run.removeChild(piece)
}

function fillParagraph(
  xml: Document,
  pieces: readonly Element[],
  valueOf: (name: string, place: Element) => (string | Element)[],
): boolean {
  const text = textOf(pieces)
  const placeholders = [...text.matchAll(IN_BRACES)].map(({ 0: placeholder, 1: name = '', index }) => ({
    name,
    from: index,
    to: index + placeholder.length,
  }))
  let end = 0
  for (const piece of pieces) {
    const start = end
    end += textOf([piece]).length
    const inPiece = placeholders.filter(({ from, to }) => from < end && to > start)
    if (inPiece.length === 0) continue
    const content: (string | Element)[] = []
    let at = start
    for (const { name, from, to } of inPiece) {
      if (from >= start) content.push(text.slice(at, from), ...valueOf(name, piece))
      at = to
    }
    replacePiece(xml, piece, [...content, text.slice(at, end)])
  }
  return placeholders.length > 0
}

/** The file with each placeholder filled. A part without any stays as it is, byte for byte. */
export function fillWordFile(
  template: WordFile,
  textFor: (name: string) => string,
  plans: readonly Picture[],
): WordFile {
  const file = new Map(template)
  const drawingsIn = pictureAdder(file, plans)
  for (const part of textParts(template)) {
    const xml = xmlOf(template.get(part))
    const valueOf = (name: string, place: Element): (string | Element)[] =>
      isPlan(name) ? drawingsIn(part, xml, place) : [textFor(name)]
    const filledParagraphs = paragraphsOf(xml).filter((pieces) => fillParagraph(xml, pieces, valueOf))
    if (filledParagraphs.length > 0) file.set(part, bytesOf(xml))
  }
  return file
}
