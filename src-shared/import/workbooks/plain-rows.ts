import type { CellObject, WorkBook } from '@e965/xlsx'
import { assertDefined } from '@shared/basics/assert'

/** The tables of a workbook that the library reads and gives no types for. */
interface Tables {
  readonly Strings?: readonly { readonly t?: string; readonly r?: string }[]
  readonly Styles?: { readonly CellXf?: readonly { readonly numFmtId?: number }[] }
  readonly SSF?: Readonly<Record<number, string>>
}

type PlainCell = readonly [column: number, style: number, isText: boolean, value: number]

export interface PlainRows {
  /** The sheet without them. */
  readonly rest: string
  /** Puts them among the rows that the library read from the rest. */
  readonly addTo: (rows: CellObject[][], book: WorkBook) => void
}

const ROW = /<row r="(\d+)"([^<>]*)(?<!\/)>([^]*?)(?:<\/row>|$)/g
const CELL = /<c r="([A-Z])\d+"(?: s="(\d+)")?(?: t="([sn])")?(?:><v>(-?\d[\d.]*)<\/v><\/c>| ?\/>)/y

function plainCells(xml: string): PlainCell[] | null {
  const cells: PlainCell[] = []
  for (CELL.lastIndex = 0; CELL.lastIndex < xml.length;) {
    const match = CELL.exec(xml)
    if (!match) return null
    const [, letter = 'A', style = 0, type, value] = match
    if (value !== undefined) cells.push([letter.charCodeAt(0) - 65, Number(style), type === 's', Number(value)])
  }
  return cells
}

/**
 * Takes the rows of nothing but numbers and shared texts out of an XLSX sheet. Those are nearly all rows of a large
 * file, and the library takes several times as long over them. Any other row, and all else, is left to it.
 */
export function takePlainRows(xml: string): PlainRows {
  const plain: [row: number, cells: PlainCell[]][] = []
  const rest = xml.replace(ROW, (whole: string, number: string, attributes: string, content: string) => {
    const cells = /hidden="(1|true)| ht="0"/.test(attributes) ? null : plainCells(content)
    if (cells?.length) plain.push([Number(number) - 1, cells])
    return cells ? '' : whole
  })
  const addTo: PlainRows['addTo'] = (rows, book) => {
    const { Strings, Styles, SSF } = book as Tables
    for (const [row, cells] of plain) {
      const own: CellObject[] = (rows[row] = [])
      for (const [column, style, isText, value] of cells) {
        own[column] = isText
          ? { t: 's', v: assertDefined(Strings?.[value]).t, r: Strings?.[value]?.r }
          : { t: 'n', v: value, z: SSF?.[Styles?.CellXf?.[style]?.numFmtId ?? 0] }
      }
    }
  }
  return { rest, addTo }
}
