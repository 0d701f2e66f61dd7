// Rooms that have no outline of their own, or whose layer says what they are.
import { expect, test } from 'vitest'
import { areaOf } from '@shared/building/geometry'
import { readDxf } from '@shared/import/dxf/drawing'
import { roomsFoundAgain } from '@shared/import/dxf/find-again'
import { roomFinder } from '@shared/import/dxf/room-around'
import { sheetOf } from '@shared/import/dxf/sheet'
import { commonKindOf } from '@shared/import/rooms/common-rooms'
import { must, rectangle } from '../../support/auctions'
import { dxfOf, polyline, text } from '../../support/dxf'
import { room } from '../../support/storeys'

/** Rooms 10 m deep between these walls, in metres. */
function planOf(...places) {
  const line = (...ends) => ends.map(([x, y]) => [1000 * x, 1000 * y])
  const walls = [
    ...[0, 10].map((y) => line([places[0], y], [places.at(-1), y])),
    ...places.map((x) => line([x, 0], [x, 10])),
  ]
  return { walls, roomAround: roomFinder(walls) }
}
const OLD_ROOMS = [room('1', 0, 6), room('2', 6, 11), room('3', 11, 18, { role: 'common' })]
const found = (...args) =>
  roomsFoundAgain(...args).map(({ outline, earlierRole }) => `${areaOf(outline) / 100} ${earlierRole}`)

test.each([
  ['stayed', [0, 6, 11, 18, 22]],
  ['moved on its sheet', [50, 56, 61, 68, 72]],
  ['got another origin and a new room on each side', [988, 1000, 1006, 1011, 1018, 1022]],
])('the rooms of a plan that %s are found again, and no others', (_, places) => {
  expect(found(planOf(...places), OLD_ROOMS, [])).toEqual(['60 lot', '50 lot', '70 common'])
})

test('a row of like rooms that has moved by one room is told by its numbers', () => {
  const { walls, roomAround } = planOf(6, 12, 18, 24, 30)
  const numbered = (point) => roomAround(point) && { ...roomAround(point), id: String(Math.floor(point[0] / 6000)) }
  const oldRooms = [0, 1, 2, 3].map((i) => room(String(i + 1), 6 * i, 6 * i + 6))
  expect(roomsFoundAgain({ walls, roomAround: numbered }, oldRooms, []).map(({ id }) => id)).toEqual([
    '1',
    '2',
    '3',
    '4',
  ])
})

test('a room without an outline follows the rooms with outlines that have moved', () => {
  const [first, second, third] = OLD_ROOMS
  const moved = [room('1', 100, 106), room('3', 111, 118)]
  expect(found(planOf(100, 106, 111, 118, 130), [first, { ...second, isWalled: true }, third], moved)).toEqual([
    '50 lot',
  ])
})

test('a room whose outline the architect removed is not brought back, unless it never had one', () => {
  const [first, second, third] = OLD_ROOMS
  expect(found(planOf(0, 6, 11, 18), OLD_ROOMS, [first, third])).toEqual([])
  expect(found(planOf(0, 6, 11, 18), [first, { ...second, isWalled: true }, third], [first, third])).toEqual(['50 lot'])
})

test.each([
  ['Stairs', '0.9', 'stairs'],
  ['Ruimten dakverdieping', '0.9', undefined],
  ['Ruimten hal', 'Woning 0.9', undefined],
])('on the layer %s, the room %s is of the common kind %s', (layer, name, kind) => {
  const entities = [
    polyline('Rooms', rectangle(0, 0, 6, 10)),
    polyline(layer, rectangle(6, 0, 6, 10)),
    text('Nr', 9, 5, name),
  ]
  const drawing = must(readDxf(Buffer.from(dxfOf(6, entities))))
  const { rooms } = must(sheetOf(drawing, { rooms: ['Rooms', layer], labels: ['Nr'], doors: [], windows: [] }, 'm'))
  expect(rooms.map(commonKindOf)).toEqual([undefined, kind])
})
