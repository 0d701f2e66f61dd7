// A suggested door or cut must be one that an architect could build.
import { expect, test } from 'vitest'
import { buildingOf } from '@shared/building/building'
import { distance } from '@shared/building/geometry'
import { changesOn, lotsChangedBy, withChange } from '@shared/drawing/small-changes'
import { lot, rectangle } from '../../support/auctions'
import { schoolSetup } from '../../support/school'

/** An upper floor with a flat of 12 by 8 m, whose north wall is half on the corridor and half on whatever lies beside that. */
function floorWith({ doors = [[2000, 8000]], ...floor }) {
  const setup = schoolSetup({ floors: 1 })
  const flat = lot('F', rectangle(0, 0, 12_000, 8000), { wing: 'Z', doors, windows: [], shafts: ['Z'] })
  const opposite = lot('G', rectangle(0, 10_500, 12_000, 4000), { wing: 'N', doors: [[2000, 10_500]], shafts: ['N'] })
  return { ...setup, floors: [{ ...setup.floors[0], name: 'Floor 2', lots: [flat, opposite], ...floor }] }
}

const corridor = (length) => ({ kind: 'corridor', outline: rectangle(0, 8000, length, 2500) })
const toilets = rectangle(5000, 8000, 7000, 2500)
const SPLIT = { kind: 'split', floor: 0, lots: ['F'] }
const doorsAfter = (setup, change) =>
  withChange(setup, change)?.floors[0].lots.flatMap(({ id, doors }) => (id === 'G' ? [] : doors))

test.each([
  ['a common room', { common: [corridor(5000), { kind: 'other', label: 'Damestoilet', outline: toilets }] }],
  ['a balcony', { common: [corridor(5000), { kind: 'outdoor', outline: rectangle(0, -1500, 12_000, 1500) }] }],
  ['a lift', { common: [corridor(5000), { kind: 'lift', outline: toilets }] }],
  ['a room that is not drawn', { common: [corridor(5000)] }],
  [
    'a room that the import left out',
    { common: undefined, lastImport: { rooms: [{ role: 'none', outline: toilets, area: 1, doors: [], windows: [] }] } },
  ],
])('no lot is split where a half could only have its door into %s', (_, floor) => {
  const setup = floorWith(floor)
  const building = buildingOf(setup)
  expect(withChange(setup, SPLIT)).toBeNull()
  expect(changesOn(building, building.floors[0])).not.toContainEqual(SPLIT)
})

test('a door comes on the corridor, drawn or not, and on the outside only at the ground floor', () => {
  const onNorthWall = [
    [2000, 8000],
    [9000, 8000],
  ]
  expect(doorsAfter(floorWith({ common: [corridor(12_000)] }), SPLIT)).toEqual(onNorthWall)
  expect(doorsAfter(floorWith({ common: undefined }), SPLIT)).toEqual(onNorthWall)
  const balcony = { kind: 'outdoor', outline: rectangle(0, -1500, 12_000, 1500) }
  expect(doorsAfter(floorWith({ common: [balcony, corridor(12_000)], name: 'Begane grond' }), SPLIT)).toEqual(
    onNorthWall,
  )
  const [, [x, y]] = doorsAfter(floorWith({ common: [corridor(5000)], name: 'Begane grond' }), SPLIT)
  expect(y === 0 || x === 12_000).toBe(true)
})

test('a cut stays clear of a door in the middle of the wall, and both halves are marked', () => {
  const setup = floorWith({ doors: [[6000, 8000]], common: [corridor(12_000)] })
  const halves = withChange(setup, SPLIT).floors[0].lots.filter(({ id }) => id !== 'G')
  const clearances = halves.flatMap(({ outline, doors }) =>
    doors.flatMap((door) => outline.map((corner) => distance(door, corner))),
  )
  expect(halves.map(({ doors }) => doors.length)).toEqual([1, 1])
  expect(Math.min(...clearances)).toBeGreaterThanOrEqual(500)
  expect(lotsChangedBy(setup, SPLIT)).toEqual(halves.map(({ id }) => id))
})
