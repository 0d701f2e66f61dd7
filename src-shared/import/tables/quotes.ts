export interface Requoted {
  readonly text: string
  /** The first and last line of each stretch that might also have been one quoted cell. */
  readonly unsure: readonly (readonly [from: number, to: number])[]
}

const patternOf = (cell: string): string =>
  cell
    .trim()
    .replace(/\p{L}+/gu, 'a')
    .replace(/\d+/g, '0')

/** Whether a line could be a row like the one that starts with these cells. Without a number among them, any could. */
function isLike(cells: readonly string[], start: readonly string[]): boolean {
  const isAlike = (cell: string, i: number): boolean =>
    cell.trim() === cells[i]?.trim() || (/\d/.test(cell) && patternOf(cell) === patternOf(cells[i] ?? ''))
  return !start.some((cell) => /\d/.test(cell)) || start.some((cell, i) => cell.trim() !== '' && isAlike(cell, i))
}

/**
 * A quote that opens a cell runs on to the next quote, over any number of rows. People also type quotes that mean no
 * such thing: a ditto mark, a quoted word. This quotes those cells properly. `width` is the number of cells in a row.
 */
export function requoted(text: string, separator: string, width: number): Requoted {
  const sign = separator.replace(/[^\w\s]/, '\\$&')
  const opening = new RegExp(`(?<=^|[${sign}\\n]) *"`, 'g')
  const cellEnd = new RegExp(`[${sign}\\n]|$`, 'g')
  const endOfCell = (from: number): number => {
    cellEnd.lastIndex = from
    return cellEnd.exec(text)?.index ?? text.length
  }
  const isRow = (line: string): boolean => line.split(separator).length > Math.max(2, width - 2)
  const pieces: string[] = []
  const unsure: [number, number][] = []
  let done = 0
  let line = 1
  let counted = 0

  for (let match; (match = opening.exec(text));) {
    const start = opening.lastIndex
    let close = text.indexOf('"', start)
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
    const inside = close < 0 ? '' : text.slice(start, close)
    const isClosed = close >= 0 && text.slice(close + 1, endOfCell(close + 1)).trim() === ''
    const isDitto =
      isClosed &&
      inside.includes(separator) &&
      [separator, '\n'].includes(inside.replace(/^ +/, '').charAt(0)) &&
      (inside.includes('\n') || (inside.length > 1 && inside.endsWith(separator)))
    const later = isClosed && !isDitto && inside.includes('\n') ? inside.split('\n').slice(1) : []
    const before =
      later.length > 0 ? text.slice(text.lastIndexOf('\n', match.index - 1) + 1, match.index).split(separator) : []
    const swallows = later.some((each) => isRow(each) && isLike(each.split(separator), before))
    if (swallows) {
      line += text.slice(counted, start).split('\n').length - 1
      counted = start
      unsure.push([line, line + later.length])
    }
    const isProper = isClosed && !isDitto && !swallows
    const end = endOfCell(isProper ? close + 1 : start)
    pieces.push(
      text.slice(done, match.index),
      `"${isProper ? inside : text.slice(start - 1, end).replaceAll('"', '""')}"`,
    )
    opening.lastIndex = end
    done = end
  }
  return { text: pieces.join('') + text.slice(done), unsure }
}
