import { createHash } from 'node:crypto'
import { posix } from 'node:path'
import type { Document, Element } from '@xmldom/xmldom'
import { assertDefined } from '@shared/basics/assert'
import { sameId } from '@shared/basics/ids'
import type { Picture } from '../print/plan-pictures'
import { ancestor, bytesOf, CONTENT_TYPES, elementsIn, xmlOf } from './word-file'

const EMU_PER_PIXEL = 9525
/** Word measures pictures in English Metric Units, and widths in twips, which are twentieths of a point. */
const EMU_PER_TWIP = 635
/** In twips: the width of the text on an A4 with Word's usual margins, and the padding of a cell. */
const USUAL_WIDTH = 9000
const CELL_PADDING = 240
/** Each drawing needs a unique id. The ids that Word itself gives are low, or random. */
const FIRST_DRAWING_ID = 770_000_001
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/package/2006/relationships'

/** A file that was saved as "Strict Open XML" has other namespaces. */
function namespacesOf(xml: Document): Record<'w' | 'drawing' | 'relationships', string> {
  const w = xml.documentElement?.namespaceURI ?? ''
  const namespaceOf = (name: string): string =>
    w.includes('purl.oclc.org')
      ? `http://purl.oclc.org/ooxml/${name}`
      : `http://schemas.openxmlformats.org/${name}/2006`
  return { w, drawing: namespaceOf('drawingml'), relationships: `${namespaceOf('officeDocument')}/relationships` }
}

/** The width in twips that a picture may take at a place: that of its table cell, or else that of the page's text. */
function availableWidthAt(xml: Document, place: Element): number {
  const measure = (element: Element | undefined, name: string): number =>
    Number(element?.getAttributeNS(element.namespaceURI, name) ?? NaN)
  const margins = elementsIn(xml, 'pgMar').at(-1)
  const textWidth =
    measure(elementsIn(xml, 'pgSz').at(-1), 'w') - measure(margins, 'left') - measure(margins, 'right') || USUAL_WIDTH
  const cell = ancestor(place, 'tc') as Element | null
  if (!cell) return textWidth
  const [width] = elementsIn(cell, 'tcW')
  const cells = [...assertDefined(cell.parentNode).childNodes].filter(({ localName }) => localName === 'tc')
  const isFixed = width?.getAttributeNS(width.namespaceURI, 'type') === 'dxa'
  return Math.max(CELL_PADDING, ((isFixed && measure(width, 'w')) || textWidth / cells.length) - CELL_PADDING)
}

function drawingOf(
  xml: Document,
  place: Element,
  { width, height, title }: Picture,
  id: number,
  relationship: string,
): Element {
  const { w, drawing, relationships } = namespacesOf(xml)
  const scale = Math.min(EMU_PER_PIXEL, (EMU_PER_TWIP * availableWidthAt(xml, place)) / width)
  const size = `cx="${Math.round(width * scale)}" cy="${Math.round(height * scale)}"`
  const text = `<w:drawing xmlns:w="${w}" xmlns:wp="${drawing}/wordprocessingDrawing" xmlns:a="${drawing}/main" xmlns:pic="${drawing}/picture" xmlns:r="${relationships}">
    <wp:inline><wp:extent ${size}/><wp:docPr id="${id}" name="Plan ${id}"/>
      <a:graphic><a:graphicData uri="${drawing}/picture"><pic:pic>
        <pic:nvPicPr><pic:cNvPr id="0" name="plan.png"/><pic:cNvPicPr/></pic:nvPicPr>
        <pic:blipFill><a:blip r:embed="${relationship}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
        <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>
      </pic:pic></a:graphicData></a:graphic>
    </wp:inline></w:drawing>`
  const drawingXml = xmlOf(bytesOf(text.replace(/>\s+</g, '><')))
  elementsIn(drawingXml, 'docPr')[0]?.setAttribute('descr', title)
  return xml.importNode(assertDefined(drawingXml.documentElement), true)
}

/** Adds an element to a part that is a list, unless the list has an element with the same `key` attribute. */
function addListEntry(
  file: Map<string, Uint8Array>,
  part: string,
  name: string,
  key: string,
  attributes: Record<string, string>,
): void {
  const xml = xmlOf(file.get(part) ?? bytesOf(`<Relationships xmlns="${RELATIONSHIPS}"/>`))
  if (elementsIn(xml, name).some((each) => sameId(each.getAttribute(key) ?? '', attributes[key] ?? ''))) return
  const list = assertDefined(xml.documentElement)
  const element = xml.createElementNS(list.namespaceURI, list.prefix ? `${list.prefix}:${name}` : name)
  for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value)
  list.insertBefore(element, list.firstChild)
  file.set(part, bytesOf(xml))
}

/**
 * Makes a function that gives the pictures as drawings for a part, and adds their images and relationships to `file`.
 */
export function pictureAdder(
  file: Map<string, Uint8Array>,
  pictures: readonly Picture[],
): (part: string, xml: Document, place: Element) => Element[] {
  let id = FIRST_DRAWING_ID
  return (part, xml, place) =>
    pictures.map((picture) => {
      const name = `plan${createHash('sha256').update(picture.png).digest('hex').slice(0, 12)}`
      const folder = posix.dirname(part)
      const Target = `media/${name}.png`
      const Type = `${namespacesOf(xml).relationships}/image`
      file.set(posix.join(folder, Target), picture.png)
      addListEntry(file, CONTENT_TYPES, 'Default', 'Extension', { Extension: 'png', ContentType: 'image/png' })
      addListEntry(file, posix.join(folder, '_rels', `${posix.basename(part)}.rels`), 'Relationship', 'Id', {
        Id: name,
        Type,
        Target,
      })
      return drawingOf(xml, place, picture, id++, name)
    })
}
