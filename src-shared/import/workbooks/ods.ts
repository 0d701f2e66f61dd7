import { MAX_CELLS, MAX_ROWS } from '../table'
import { attribute, elements, type CellAddress, type Archive } from './archive'

export interface OdsSheet {
  readonly hidden: boolean
  readonly hiddenRows: readonly number[]
  readonly struck: readonly CellAddress[]
}

const repeatCount = (tag: string, name: string): number => Number(attribute(tag, `number-${name}-repeated`) ?? 1)
const openingTag = (element: string): string => element.slice(0, element.indexOf('>') + 1)

function scanSheet(sheet: string, struckStyles: ReadonlySet<unknown>): Omit<OdsSheet, 'hidden'> | null {
  const hiddenRows: number[] = []
  const struck: CellAddress[] = []
  const columnStyles = elements(sheet, 'table-column')
    .slice(0, 1000)
    .flatMap((column) =>
      Array<unknown>(Math.min(100, repeatCount(column, 'columns'))).fill(attribute(column, 'default-cell-style-name')),
    )
  let r = 0
  let width = 0
  for (const row of elements(sheet, 'table-row')) {
    const tag: string = openingTag(row)
    const struckColumns: number[] = []
    const height = repeatCount(tag, 'rows')
    let c = 0
    let isFilled = false
    for (const cell of elements(row, '(?:covered-)?table-cell')) {
      const repeats = repeatCount(openingTag(cell), 'columns')
      if (/value-type=|<text:p/.test(cell)) {
        width = Math.max(width, c + repeats)
        isFilled = true
        if (r + height > MAX_ROWS + 1 || (r + height) * width > MAX_CELLS) return null
        const cellStyle =
          attribute(openingTag(cell), 'style-name') ?? attribute(tag, 'default-cell-style-name') ?? columnStyles[c]
        const styles =
          struckStyles.size > 0
            ? [cellStyle, ...elements(cell, 'span').map((span) => attribute(span, 'style-name'))]
            : []
        if (styles.some((style) => struckStyles.has(style))) for (let i = 0; i < repeats; i++) struckColumns.push(c + i)
      }
      c += repeats
    }
    for (let i = 0; isFilled && i < height; i++) {
      if (/visibility="(collapse|filter)"/.test(tag)) hiddenRows.push(r + i)
      for (const column of struckColumns) struck.push({ r: r + i, c: column })
    }
    r += height
  }
  return { hiddenRows, struck }
}

/**
 * What is hidden or struck through in an ODS file, which SheetJS does not tell. Null where the file's cells, which may
 * repeat, lie past the limits.
 */
export function scanOds({ textOf }: Archive): OdsSheet[] | null {
  const content = textOf('content.xml')
  const styles = elements(content + textOf('styles.xml'), 'style')
  const stylesWith = (property: RegExp): Set<unknown> =>
    new Set(styles.filter((style) => property.test(style)).map((style) => attribute(style, 'name')))
  const struck = stylesWith(/text-line-through-style="(?!none)/)
  const hidden = stylesWith(/table:display="false"/)
  const sheets = elements(content, 'table').map((sheet) => {
    const marks = scanSheet(sheet, struck)
    return marks && { ...marks, hidden: hidden.has(attribute(openingTag(sheet), 'style-name')) }
  })
  return sheets.every((sheet) => sheet !== null) ? sheets : null
}
