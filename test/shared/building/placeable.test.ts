import { expect, test } from 'vitest'
import { loadSetup } from '@main/service/inputs'
import { buildingOf } from '@shared/building/building'
import { divide } from '@shared/building/divisions'
import { editionOf } from '@shared/building/edition'
import { strandedBy } from '@shared/building/placeable'
import { isPlaceable, placeableSpaces } from '@shared/building/placeable-list'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace, spaceOfNumber } from '@shared/building/space-numbers'
import { spacesOf } from '@shared/building/valid-spaces'
import { generate, gridSetup, must, rowSetup } from '../../support/auctions'
import { sample } from '../../support/files'
import { shapedSetup } from '../../support/shaped-auctions'
import { smallMarket } from '../../support/small-auctions'

const sampleBuilding = () => buildingOf(must(loadSetup(sample('setup.json'))))

/** Tries every way, and shares no code with the product's search. */
function divides(lots, spaces) {
  const inside = spaces.filter((space) => space.lots.every((lot) => lots.includes(lot)))
  return (
    lots.length === 0 ||
    inside.some(
      (space) =>
        space.lots.includes(lots[0]) &&
        divides(
          lots.filter((lot) => !space.lots.includes(lot)),
          inside,
        ),
    )
  )
}

test('the sample has 979 valid spaces, of which 674 are placeable', () => {
  const building = sampleBuilding()
  expect([spacesOf(building).length, placeableSpaces(building).length]).toEqual([979, 674])
})

test.each([
  ['courtyard', 4233, 1965],
  ['offices', 57_264, 19_518],
])('the %s has %i valid spaces, of which %i are placeable', { tags: 'slow' }, (shape, valid, placeable) => {
  const building = buildingOf(must(loadSetup(generate(`--shape ${shape}`)[0])))
  expect([spacesOf(building).length, placeableSpaces(building).length]).toEqual([valid, placeable])
})

test('a space is placeable exactly where the rest of its floor divides', () => {
  const seen = new Set()
  for (let seed = 1; seed <= 210; seed++) {
    // The last are rings and deep floors of up to 16 lots.
    const building = seed <= 150 ? smallMarket(seed).building : buildingOf(shapedSetup(seed, 'large'))
    const spaces = spacesOf(building)
    for (const space of spaces) {
      const placeable = divides(
        building.lots.all.filter((lot) => !space.lots.includes(lot)),
        spaces,
      )
      expect(isPlaceable(building, space), `seed ${seed}, ${space.key}`).toBe(placeable)
      seen.add(placeable)
    }
  }
  expect(seen.size).toBe(2)
})

test.each([
  ['a lot that is cut off', 'B+C', ['A']],
  ['a part that does not divide', 'C+D', ['E', 'F', 'G']],
])('what a space strands is named: %s', (_, lots, stranded) => {
  const building = buildingOf(rowSetup(7, { spaceRules: { minArea: 100, maxArea: 100 } }))
  expect(strandedBy(building, spaceByIds(building, lots.split('+'))).map(({ id }) => id)).toEqual(stranded)
})

test('on a floor with too many divisions to list, a space that cuts off a corner is still found out', () => {
  const building = buildingOf(gridSetup(14, 14, { spaceRules: { minArea: 50, maxArea: 75 } }))
  expect(divide(building.floors[0].lots, spacesOf(building))).toBeNull()
  const cutOff = spacesOf(building)
    .filter((space) => !isPlaceable(building, space))
    .map(({ key }) => key)
  expect(cutOff).toEqual(['L13+L27+L28', 'L15+L16+L2', 'L169+L170+L184', 'L181+L182+L195'])
})

test('one wrong digit, or two neighbours swapped, gives no space', () => {
  const building = sampleBuilding()
  const numbers = placeableSpaces(building).map((space) => numberOfSpace(building, space))
  expect(new Set(numbers).size).toBe(674)
  const slips = numbers.flatMap((number) =>
    [...number]
      .flatMap((_, i) => [
        ...[...'0123456789'].map((digit) => number.slice(0, i) + digit + number.slice(i + 1)),
        number.slice(0, i) + number.charAt(i + 1) + number[i] + number.slice(i + 2),
        number.slice(0, i) + number.slice(i + 1),
      ])
      .filter((typed) => typed !== number),
  )
  expect(slips.filter((typed) => spaceOfNumber(building, typed))).toEqual([])
})

test('the edition follows what a bidder relies on, and not the seed, a label or a capacity', () => {
  const setup = rowSetup()
  const changed = (change) => {
    const copy = structuredClone(setup)
    change(copy)
    return editionOf(copy) !== editionOf(setup)
  }
  expect(
    [
      (copy) => copy.floors[0].lots[0].doors.pop(),
      (copy) => (copy.auction.reservePerM2 = 7),
      (copy) => copy.bidderTypes.reverse(),
    ].map(changed),
  ).toEqual([true, true, true])
  expect(
    [
      (copy) => (copy.auction.lotterySeed = 'x'),
      (copy) => (copy.uses[0].label = { nl: 'x' }),
      (copy) => (copy.shafts[0].capacity.gas = 1),
    ].map(changed),
  ).toEqual([false, false, false])
})
