import { expect, test } from 'vitest'
import { buildingOf } from '@shared/building/building'
import { distance } from '@shared/building/geometry'
import { spaceOf } from '@shared/building/space'
import { wordsFor } from '@shared/messages'
import { pointShownAt } from '@shared/plan/arrangement'
import { layOutFloor } from '@shared/plan/FloorDrawing'
import { lot, rectangle, rowSetup } from '../../support/auctions'

const words = wordsFor('nl')

function floorOf(lots, common = []) {
  const setup = rowSetup(0)
  const building = buildingOf({ ...setup, floors: [{ ...setup.floors[0], lots, common }] })
  const spaces = building.lots.all.map((each, i) => ({
    space: spaceOf(building, [each]),
    paint: {},
    lines: [`${10_000 + i}`, '€ 1.234,56'],
  }))
  return { floor: building.floors[0], spaces }
}

const textsOf = (labels) => labels.map(({ lines }) => lines.join(' '))

test('a rent that does not fit is listed by its number, and a number that does not fit gets a key', () => {
  const { floor, spaces } = floorOf([
    lot('A', rectangle(0, 0, 40_000, 20_000)),
    lot('B', rectangle(40_000, 0, 3600, 1600)),
    lot('C', rectangle(40_000, 1600, 1500, 1500)),
    lot('D', rectangle(40_000, 19_600, 400, 400)),
  ])
  const { labels, notes } = layOutFloor(floor, { spaces }, words)
  expect(textsOf(labels)).toEqual(['10000 € 1.234,56', '10001', 'a', 'b'])
  expect(textsOf(notes)).toEqual(['10001 · € 1.234,56', 'a: 10002 · € 1.234,56', 'b: 10003 · € 1.234,56'])
})

test('a common room whose own name does not fit goes by its kind', () => {
  const corridor = {
    kind: 'corridor',
    label: 'VERKEERSRUIMTE_NOORDVLEUGEL_0.01',
    outline: rectangle(40_000, 0, 2000, 5000),
  }
  const { floor } = floorOf([lot('A', rectangle(0, 0, 40_000, 20_000))], [corridor])
  expect(textsOf(layOutFloor(floor, {}, words).labels)).toEqual(['Gang'])
})

test.each([
  ['a page', { width: 657, height: 360 }, 0],
  ['a phone', { width: 340, height: 440 }, -90],
])('on %s a row of forty lots is cut between lots, and a point of the plan is still found', (_, frame, angle) => {
  const { floor } = floorOf(Array.from({ length: 40 }, (_, i) => lot(`L${i + 10}`, rectangle(i * 3600, 0, 3600, 5400))))
  const { arrangement, marks, scale } = layOutFloor(floor, { lotLines: ({ id }) => [id] }, words, frame)
  expect(arrangement.angle + 0).toBe(angle)
  expect(3600 * scale).toBeGreaterThan(36)
  const middles = marks
    .filter(({ kind }) => kind === 'name')
    .map(({ rings: [[a, , c]] }) => pointShownAt([(a[0] + c[0]) / 2, (a[1] + c[1]) / 2], arrangement))
  expect(middles.map((middle, i) => Math.round(distance(middle, [(i + 0.5) * 3600, 2700])))).toEqual(Array(40).fill(0))
})
