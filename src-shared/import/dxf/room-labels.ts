import { unique } from '@shared/basics/lists'
import { toHundredths } from '@shared/basics/units'
import { boxOf, contains, isInBox } from '@shared/building/geometry'
import type { PlanText, Room } from '../rooms/storey'

const AREA = /(\b(opp|area|a)\.?\s*[:=]?\s*)?\d[\d.,]*\s*(m[²2]|sf\b|sq\.? ?(ft|m))\.?/gi

/** Matches a height, such as `+3000`, `2600+P`, `h=2.70`, `peil 0` and `2,60 m`. */
const HEIGHT =
  /^(([+±]|%%p)\s*[\d.,]+|[\d.,]+\s*[+-]\s*(p|vl|nap|ffl)|(p|h|ch|ph|vh|ffl|ssl|nap)\.?\s*([:=]\s*[+±-]?|[+±]|\s)\s*[\d.,]+|(peil|plafond|hoogte|height|ceiling|level)\w*\b.*\d.*|[\d.,]+\s*(mm|cm|m))\s*(mm|m)?$/i
const HEIGHT_TAG = /peil|hoog|height|elev|ceil|plafond|level/i
const NUMBER_TAG = /num|nr|no$|code/i

/** The lines of the texts in a room, without its area and its heights. */
function linesOf({ area }: Room, notes: readonly PlanText[]): string[] {
  const isArea = (line: string): boolean =>
    /^\d+[.,]\d+$/.test(line) && Math.abs(toHundredths(Number(line.replace(',', '.'))) - area) <= 0.02 * area
  const lines = notes
    .filter(({ tag = '' }) => !HEIGHT_TAG.test(tag))
    .toSorted((a, b) => Number(NUMBER_TAG.test(b.tag ?? '')) - Number(NUMBER_TAG.test(a.tag ?? '')))
    .flatMap(({ text }) => text.split('\n'))
    .flatMap((line) => {
      const withoutArea = line.replace(AREA, '').trim()
      // Beside an area, only a number is worth keeping: words there say what kind of area it is.
      return withoutArea === line.trim() || /\d/.test(withoutArea) ? withoutArea : []
    })
    .filter((line) => line !== '' && !HEIGHT.test(line))
  return lines.some((line) => /\d/.test(line) && !isArea(line)) ? lines.filter((line) => !isArea(line)) : lines
}

/** A room's number is a line of one word with a digit, or else such a word of three signs or more. */
function numbersIn(lines: readonly string[]): string[] {
  // A number with a minus may be a level instead of a room in the basement, so other numbers come first.
  const oneWordLines = lines
    .filter((line) => /^\S*\d\S*$/.test(line))
    .toSorted((a, b) => Number(a.startsWith('-')) - Number(b.startsWith('-')))
  return oneWordLines.length > 0
    ? oneWordLines
    : lines.flatMap((line) => line.split(/\s+/).find((word) => /\d/.test(word) && word.length > 2) ?? [])
}

export function textsIn({ outline }: Room, texts: readonly PlanText[]): PlanText[] {
  const box = boxOf(outline)
  return texts.filter(({ at }) => isInBox(box, at) && contains(outline, at))
}

export function labelled(room: Room, notes: readonly PlanText[]): Room {
  const lines = linesOf(room, notes)
  const id = numbersIn(lines)[0] ?? lines.find((line) => /\d/.test(line)) ?? lines[0]
  return { ...room, id, name: lines.join(' ') || undefined }
}

/** Two numbers of one pattern, such as 1.01 and 1.02, tell of a wall that does not close. */
export function hasTwoNumbers(room: Room, notes: readonly PlanText[]): boolean {
  const numbers = unique(notes.flatMap((note) => numbersIn(linesOf(room, [note])).slice(0, 1)))
  return unique(numbers.map((number) => number.replace(/\d/g, '0'))).length < numbers.length
}
