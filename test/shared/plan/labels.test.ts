import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { floorGridOf } from '@renderer/plan/floor-grid'
import { buildingOf } from '@shared/building/building'
import { distance } from '@shared/building/geometry'
import { turned } from '@shared/building/orientation'
import { spaceOf } from '@shared/building/space'
import { wordsFor } from '@shared/messages'
import { pointShownAt } from '@shared/plan/arrangement'
import { BuildingPicture } from '@shared/plan/BuildingPicture'
import { layOutFloor } from '@shared/plan/FloorDrawing'
import { gridSetup, lot, rectangle, rowSetup } from '../../support/auctions'

const words = wordsFor('nl')

function floorOf(lots, common = []) {
  const setup = rowSetup(0)
  const building = buildingOf({ ...setup, floors: [{ ...setup.floors[0], lots, common }] })
  const spaces = building.lots.all.map((each, i) => ({
    space: spaceOf(building, [each]),
    paint: {},
    lines: [`${10_000 + i}`, '€ 1.234,56'],
  }))
  return { building, floor: building.floors[0], spaces }
}

const textsOf = (labels) => labels.map(({ lines }) => lines.join(' '))

test('a rent that does not fit is listed by its number, and a number that does not fit gets a key', () => {
  const { floor, spaces } = floorOf([
    lot('A', rectangle(0, 0, 40_000, 20_000)),
    lot('B', rectangle(40_000, 0, 3600, 1600)),
    lot('C', rectangle(40_000, 1600, 1500, 1500)),
    lot('D', rectangle(40_000, 19_600, 400, 400), { doors: [], windows: [] }),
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

const HALL = { width: 1310, height: 520, textSizes: [{ main: 20, minor: 20 }], isFixed: true }

test('on a crowded floor every space is on the plan or in the list, which takes the free side', () => {
  const cupboards = Array.from({ length: 6 }, (_, i) => lot(`C${i}`, rectangle(i * 500, 36_000, 500, 500)))
  const rooms = Array.from({ length: 24 }, (_, i) => lot(`R${i}`, rectangle(i * 1500, 30_000, 1500, 6000)))
  const { floor, spaces } = floorOf([lot('A', rectangle(0, 0, 36_000, 30_000)), ...cupboards, ...rooms])
  const { labels, notes, scale, width, height } = layOutFloor(floor, { spaces }, words, HALL)
  const said = textsOf([...labels, ...notes]).join()
  expect(spaces.filter(({ lines }) => !said.includes(lines[0]))).toEqual([])
  expect(36_500 * scale).toBeGreaterThan(0.95 * HALL.height)
  expect({ width: Math.round(width), height: Math.round(height) }).toEqual({ width: HALL.width, height: HALL.height })
})

test('a floor with too many spaces to list stays on the hall’s screen, and says that it leaves names out', () => {
  const { floor, spaces } = floorOf(gridSetup(20, 15).floors[0].lots)
  const { notes, height } = layOutFloor(floor, { spaces }, words, HALL)
  expect(textsOf(notes)).toEqual([expect.stringContaining('Niet elke naam past')])
  expect(height).toBeLessThanOrEqual(HALL.height)
})

const onCircle = (radius, degrees) => turned([radius, 0], degrees).map(Math.round)
const roundLots = Array.from({ length: 8 }, (_, i) => {
  const arc = (radius) => [0, 15, 30, 45].map((degrees) => onCircle(radius, 45 * i + degrees))
  return lot(`T${i}`, [...arc(11_000), ...arc(6000).reverse()])
})

test('a round floor is not tilted, and a ring has its name on the ring', () => {
  const { floor, building } = floorOf(roundLots)
  const spaces = [{ space: spaceOf(building, floor.lots), paint: {}, lines: ['1007', '€ 900,00'] }]
  const { labels, arrangement } = layOutFloor(floor, { spaces }, words)
  expect(arrangement.angle + 0).toBe(0)
  expect(textsOf(labels)).toEqual(['1007 € 900,00'])
})

test('two buildings that are drawn far apart each fill their own part of the result and of the picture', () => {
  const setup = rowSetup(0)
  const far = Array.from({ length: 4 }, (_, i) => lot(`P${i}`, rectangle(400_000 + i * 6000, 300_000, 6000, 15_000)))
  const floors = [
    ['Toren', roundLots],
    ['Pakhuis', far],
  ].map(([name, lots]) => ({ ...setup.floors[0], id: name, name: 'Floor 1', building: name, lots }))
  const building = buildingOf({ ...setup, floors })
  const { extent } = floorGridOf(building.floors, {}, 1.6)
  expect(extent.right - extent.left).toBeLessThan(60_000)
  const picture = renderToStaticMarkup(
    createElement(BuildingPicture, { building, words, width: 340, height: 240, textSize: 12 }),
  )
  expect(picture.match(/(?<=>)[^<]+(?=<\/text>)/g)).toEqual(['Verdieping 1', 'Toren', 'Verdieping 1', 'Pakhuis'])
})
