// Word cuts a sentence into runs wherever it was edited, checked or styled, also inside a placeholder. So a placeholder
// is looked for in a whole paragraph; its value goes in the run where it starts, and its letters leave the others.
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

/** The pieces of text of each paragraph. A text box has paragraphs of its own, and what was moved away is not there. */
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

/** Puts these in a piece's place, in its own run and so in its style. */
function replace(xml: Document, piece: Element, content: readonly (string | Element)[]): void {
  const make = (name: string): Element => xml.createElementNS(piece.namespaceURI, piece.tagName.replace(/t$/, name))
  const plain = (text: string): Element => {
    if (text === '\n') return make('br')
    if (text === '\t') return make('tab')
    const element = Object.assign(make('t'), { textContent: text })
    element.setAttributeNS(XML_NAMESPACE, 'xml:space', 'preserve')
    return element
  }
  const run = assertDefined(piece.parentNode)
  let text = ''
  const flush = (): void => {
    for (const part of text.match(/[\n\t]|[^\n\t]+/g) ?? []) run.insertBefore(plain(part), piece)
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
  const found = [...text.matchAll(IN_BRACES)].map(({ 0: whole, 1: name = '', index }) => ({
    name,
    from: index,
    to: index + whole.length,
  }))
  let end = 0
  for (const piece of pieces) {
    const start = end
    end += textOf([piece]).length
    const touching = found.filter(({ from, to }) => from < end && to > start)
    if (touching.length === 0) continue
    const content: (string | Element)[] = []
    let at = start
    for (const { name, from, to } of touching) {
      if (from >= start) content.push(text.slice(at, from), ...valueOf(name, piece))
      at = to
    }
    replace(xml, piece, [...content, text.slice(at, end)])
  }
  return found.length > 0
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
    const changed = paragraphsOf(xml).filter((pieces) => fillParagraph(xml, pieces, valueOf))
    if (changed.length > 0) file.set(part, bytesOf(xml))
  }
  return file
}
