import { CFB } from '@e965/xlsx'
import type { CellAddress } from './archive'

/** The types of record in [MS-XLS] 2.3 that matter here. */
const FONT = 0x31
const STYLE = 0xe0
const SHEET = 0x85
const SEVERAL_NUMBERS = 0xbd
const END = 0x0a
const ONE_CELL = [0x06, 0xfd, 0x203, 0x204, 0x27e]
const STRUCK_FLAG = 0x08

/** SheetJS's reader of compound files, for which it gives no types. */
const container = CFB as {
  read(bytes: Uint8Array, options: object): unknown
  find(files: unknown, name: string): { content: ArrayLike<number> } | null
}

/** The cells of each sheet whose font is struck through, which SheetJS does not tell. */
export function struckInXls(bytes: Uint8Array): CellAddress[][] {
  const stream = new DataView(
    Uint8Array.from(container.find(container.read(bytes, { type: 'array' }), 'Workbook')?.content ?? []).buffer,
  )
  const word = (at: number): number => stream.getUint16(at, true)
  function* recordsFrom(start: number): Generator<[type: number, at: number, length: number]> {
    for (let at = start; at + 4 <= stream.byteLength && word(at) !== END; at += 4 + word(at + 2))
      yield [word(at), at + 4, word(at + 2)]
  }

  const isFontStruck: boolean[] = []
  const isStyleStruck: boolean[] = []
  const sheetOffsets: number[] = []
  for (const [type, at] of recordsFrom(0)) {
    // The format has no font 4.
    if (type === FONT)
      isFontStruck.push(...(isFontStruck.length === 4 ? [false] : []), (word(at + 2) & STRUCK_FLAG) > 0)
    else if (type === STYLE) isStyleStruck.push(isFontStruck[word(at)] ?? false)
    else if (type === SHEET) sheetOffsets.push(stream.getUint32(at, true))
  }
  return sheetOffsets.map((start) =>
    [...recordsFrom(start)].flatMap(([type, at, length]) => {
      const cells = type === SEVERAL_NUMBERS ? (length - 6) / 6 : Number(ONE_CELL.includes(type))
      return Array.from({ length: cells }, (_, i) => i)
        .filter((i) => isStyleStruck[word(at + 4 + 6 * i)])
        .map((i) => ({ r: word(at), c: word(at + 2) + i }))
    }),
  )
}
