import { assertDefined } from '../basics/assert'
import { memoized } from '../basics/lists'
import type { Building } from './building'
import { placeableSpaces } from './placeable'
import type { Space } from './space'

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

/** All of one length and none with a zero in front, so that a dropped digit shows and a spreadsheet changes none. */
const numbersOf = memoized((building: Building) => {
  const spaces = placeableSpaces(building)
  let first = 100
  while (spaces.length > 9 * first) first *= 10
  const numbered = spaces.map((space, i) => [space, String(first + i) + checkDigit(String(first + i))] as const)
  return {
    length: String(first).length + 1,
    bySpace: new Map(numbered),
    byNumber: new Map(numbered.map(([space, number]) => [number, space])),
  }
})

/** Only a placeable space has one. */
export function numberOfSpace(building: Building, space: Space): string | undefined {
  return numbersOf(building).bySpace.get(space)
}

export function spaceOfNumber(building: Building, number: string): Space | undefined {
  return numbersOf(building).byNumber.get(number)
}

export function digitsInNumbers(building: Building): number {
  return numbersOf(building).length
}
