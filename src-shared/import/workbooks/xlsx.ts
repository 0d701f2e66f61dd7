import { utils } from '@e965/xlsx'
import { MAX_CELLS, MAX_ROWS } from '../table'
import { attribute, elements, type CellAddress, type Archive } from './archive'

/** Matches a struck-through font, also within a cell's text, of which only a part may be struck through. */
export const STRIKE = /<(?:\w+:)?strike(?! val="(?:0|false)")/

/** Whether the farthest value lies past the limits. SheetJS would take long to read such a file. */
export function xlsxIsTooLarge({ parts, textOf }: Archive): boolean {
  return [...parts.keys()]
    .filter((name) => name.includes('worksheets/'))
    .map(textOf)
    .some((xml) => {
      const lastRow = Number(/\d+/.exec(xml.slice(xml.lastIndexOf(' r="')))?.[0])
      if (lastRow <= MAX_ROWS && !/ r="[A-Z]{2}/.test(xml)) return false
      let columns = 0
      let rows = 0
      for (const [, address = ''] of xml.matchAll(/<(?:\w+:)?c [^>]*?\br="([A-Z]+\d+)"[^>]*(?<!\/)>/g)) {
        const { c, r } = utils.decode_cell(address)
        columns = Math.max(columns, c + 1)
        rows = Math.max(rows, r + 1)
      }
      return rows > MAX_ROWS + 1 || rows * columns > MAX_CELLS
    })
}

/** The cells of each sheet whose font is struck through, which SheetJS does not tell. */
export function struckInXlsx(archive: Archive): CellAddress[][] {
  const { textOf } = archive
  const styleElements = (parent: string, child: string): string[] =>
    elements(elements(textOf('xl/styles.xml'), parent).join(), child)
  const isFontStruck = styleElements('fonts', 'font').map((font) => STRIKE.test(font))
  const isStyleStruck = styleElements('cellXfs', 'xf').map((style) => isFontStruck[Number(attribute(style, 'fontId'))])
  if (!isStyleStruck.includes(true)) return []
  return sheetPaths(archive).map((path) => {
    const cells = textOf(path).match(/<(?:\w+:)?c [^<>]*>/g) ?? []
    return cells.flatMap((cell) =>
      isStyleStruck[Number(attribute(cell, 's'))] ? utils.decode_cell(attribute(cell, 'r') ?? '') : [],
    )
  })
}

/** Where each sheet is in the archive, in the order of the sheets. */
function sheetPaths({ textOf }: Archive): string[] {
  const links = elements(textOf('xl/_rels/workbook.xml.rels'), 'Relationship')
  return elements(textOf('xl/workbook.xml'), 'sheet').map((sheet) => {
    const target =
      attribute(links.find((link) => attribute(link, 'Id') === attribute(sheet, 'id')) ?? '', 'Target') ?? ''
    return target.startsWith('/') ? target.slice(1) : `xl/${target}`
  })
}
