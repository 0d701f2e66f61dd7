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

/**
 * Whether a line's cells could be a row like the one that begins with `start`. Where `start` has no number, any line
 * could.
 */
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
  const escapedSeparator = separator.replace(/[^\w\s]/, '\\$&')
  const opening = new RegExp(`(?<=^|[${escapedSeparator}\\n]) *"`, 'g')
  const cellEnd = new RegExp(`[${escapedSeparator}\\n]|$`, 'g')
  const endOfCell = (from: number): number => {
    cellEnd.lastIndex = from
    return cellEnd.exec(text)?.index ?? text.length
  }
  const isRow = (line: string): boolean => line.split(separator).length > Math.max(2, width - 2)
  const pieces: string[] = []
  const unsure: [number, number][] = []
  let copiedUpTo = 0
  let line = 1
  let linesCountedUpTo = 0

  for (let match; (match = opening.exec(text));) {
    const start = opening.lastIndex
    let close = text.indexOf('"', start)
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2)
    const quotedText = close < 0 ? '' : text.slice(start, close)
    const isClosed = close >= 0 && text.slice(close + 1, endOfCell(close + 1)).trim() === ''
    const isDitto =
      isClosed &&
      quotedText.includes(separator) &&
      [separator, '\n'].includes(quotedText.replace(/^ +/, '').charAt(0)) &&
      (quotedText.includes('\n') || (quotedText.length > 1 && quotedText.endsWith(separator)))
    const laterLines = isClosed && !isDitto && quotedText.includes('\n') ? quotedText.split('\n').slice(1) : []
    const cellsBefore =
      laterLines.length > 0 ? text.slice(text.lastIndexOf('\n', match.index - 1) + 1, match.index).split(separator) : []
    const swallowsRows = laterLines.some(
      (laterLine) => isRow(laterLine) && isLike(laterLine.split(separator), cellsBefore),
    )
    if (swallowsRows) {
      line += text.slice(linesCountedUpTo, start).split('\n').length - 1
      linesCountedUpTo = start
      unsure.push([line, line + laterLines.length])
    }
    const isProper = isClosed && !isDitto && !swallowsRows
    const end = endOfCell(isProper ? close + 1 : start)
    pieces.push(
      text.slice(copiedUpTo, match.index),
      `"${isProper ? quotedText : text.slice(start - 1, end).replaceAll('"', '""')}"`,
    )
    opening.lastIndex = end
    copiedUpTo = end
  }
  return { text: pieces.join('') + text.slice(copiedUpTo), unsure }
}
