import { assertDefined } from '../basics/assert'
import type { Building } from './building'
import { countPlaceable, indexOfPlaceable, placeableAt } from './placeable-list'
import type { Space } from './space'

/** Numbering 1 also gave a number to some spaces that are not placeable. */
export const NUMBERING = 2

/** Damm's totally antisymmetric quasigroup: its check digit shows any one wrong digit, and any swap of two neighbours. */
const DAMM = [
  '0317598642',
  '7092154863',
  '4206871359',
  '1750983426',
  '6123045978',
  '3674209581',
  '5869720134',
  '8945362017',
  '9438617205',
  '2581436790',
]

function checkDigit(digits: string): string {
  return [...digits].reduce((row, digit) => assertDefined(DAMM[Number(row)]).charAt(Number(digit)), '0')
}

/** All numbers have one length and no leading zero, so that a dropped digit shows and a spreadsheet changes none. */
function firstNumberIn(building: Building): number {
  let first = 100
  while (countPlaceable(building) > 9 * first) first *= 10
  return first
}

/** A space's number with its check digit; undefined where the space is not placeable. */
export function numberOfSpace(building: Building, space: Space): string | undefined {
  const index = indexOfPlaceable(building, space)
  if (index === undefined) return undefined
  const digits = String(firstNumberIn(building) + index)
  return digits + checkDigit(digits)
}

export function spaceOfNumber(building: Building, number: string): Space | undefined {
  const space = placeableAt(building, Number(number.slice(0, -1)) - firstNumberIn(building))
  return space && numberOfSpace(building, space) === number ? space : undefined
}

export function digitsInNumbers(building: Building): number {
  return String(firstNumberIn(building)).length + 1
}
