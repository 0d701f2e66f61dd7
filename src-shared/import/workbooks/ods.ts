import { MAX_CELLS, MAX_ROWS } from '../table'
import { attribute, elements, type Address, type Archive } from './archive'

export interface OdsSheet {
  readonly hidden: boolean
  readonly hiddenRows: readonly number[]
  readonly struck: readonly Address[]
}

const count = (tag: string, name: string): number => Number(attribute(tag, `number-${name}-repeated`) ?? 1)
const opening = (element: string): string => element.slice(0, element.indexOf('>') + 1)

function scanSheet(sheet: string, struckStyles: ReadonlySet<unknown>): Omit<OdsSheet, 'hidden'> | null {
  const hiddenRows: number[] = []
  const struck: Address[] = []
  const columns = elements(sheet, 'table-column')
    .slice(0, 1000)
    .flatMap((column) =>
      Array<unknown>(Math.min(100, count(column, 'columns'))).fill(attribute(column, 'default-cell-style-name')),
    )
  let r = 0
  let width = 0
  for (const row of elements(sheet, 'table-row')) {
    const tag: string = opening(row)
    const filled: number[] = []
    const height = count(tag, 'rows')
    let c = 0
    let isFilled = false
    for (const cell of elements(row, '(?:covered-)?table-cell')) {
      const repeats = count(opening(cell), 'columns')
      if (/value-type=|<text:p/.test(cell)) {
        width = Math.max(width, c + repeats)
        isFilled = true
        if (r + height > MAX_ROWS + 1 || (r + height) * width > MAX_CELLS) return null
        const own = attribute(opening(cell), 'style-name') ?? attribute(tag, 'default-cell-style-name') ?? columns[c]
        const styles =
          struckStyles.size > 0 ? [own, ...elements(cell, 'span').map((span) => attribute(span, 'style-name'))] : []
        if (styles.some((style) => struckStyles.has(style))) for (let i = 0; i < repeats; i++) filled.push(c + i)
      }
      c += repeats
    }
    for (let i = 0; isFilled && i < height; i++) {
      if (/visibility="(collapse|filter)"/.test(tag)) hiddenRows.push(r + i)
      for (const column of filled) struck.push({ r: r + i, c: column })
    }
    r += height
  }
  return { hiddenRows, struck }
}

/** What the library does not tell of an ODS file. Null where its values, which may repeat, lie past the limits. */
export function scanOds({ textOf }: Archive): OdsSheet[] | null {
  const content = textOf('content.xml')
  const styles = elements(content + textOf('styles.xml'), 'style')
  const having = (property: RegExp): Set<unknown> =>
    new Set(styles.filter((style) => property.test(style)).map((style) => attribute(style, 'name')))
  const struck = having(/text-line-through-style="(?!none)/)
  const hidden = having(/table:display="false"/)
  const sheets = elements(content, 'table').map((sheet) => {
    const found = scanSheet(sheet, struck)
    return found && { ...found, hidden: hidden.has(attribute(opening(sheet), 'style-name')) }
  })
  return sheets.every((sheet) => sheet !== null) ? sheets : null
}
