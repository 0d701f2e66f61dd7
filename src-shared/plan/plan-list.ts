// The list of what did not fit on a plan, in pixels.
import type { Point } from '../building/geometry'
import { blockOf, LINE_HEIGHT, textWidth, type PlacedLabel } from './labels'
import { INK } from './palette'

/** From one line of the list to the next, in heights of the text. */
const ROW = 1.1 * LINE_HEIGHT

function itemAt(text: string, size: number, [left, bottom]: Point): PlacedLabel {
  const [across, up] = blockOf([text], size)
  const box = { left, right: left + across, bottom, top: bottom + up }
  return { lines: [text], size, at: [left, bottom + up / 2], box, colour: INK, align: 'left' }
}

/** Items in rows from a corner, as words are in a paragraph. */
export function listInRows(texts: readonly string[], size: number, [start, top]: Point, end: number): PlacedLabel[] {
  const items: PlacedLabel[] = []
  for (const text of texts) {
    const last = items.at(-1)?.box
    const fitsInRow = last && last.right + size + textWidth(text, size) <= end
    const nextRow: Point = [start, last ? last.bottom + ROW * size : top]
    items.push(itemAt(text, size, fitsInRow ? [last.right + size, last.bottom] : nextRow))
  }
  return items
}

/** Items in as few columns as fit in a height, from a corner. */
export function listInColumns(
  texts: readonly string[],
  size: number,
  [left, top]: Point,
  height: number,
): PlacedLabel[] {
  const columns = Math.ceil(texts.length / Math.max(1, Math.floor(height / (ROW * size))))
  const rows = Math.ceil(texts.length / columns)
  const width = Math.max(...texts.map((text) => textWidth(text, size))) + size
  return texts.map((text, i) =>
    itemAt(text, size, [left + Math.floor(i / rows) * width, top + (i % rows) * ROW * size]),
  )
}
