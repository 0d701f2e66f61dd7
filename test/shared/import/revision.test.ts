// What the architect changed is taken, and what staff did stays.
import { expect, test } from 'vitest'
import { buildingOf, lotArea } from '@shared/building/building'
import { doubtFindings } from '@shared/building/findings'
import { boxOf } from '@shared/building/geometry'
import { faultsOf } from '@shared/building/setup-faults'
import { addLots, changeLots, transformLots, withFloor } from '@shared/drawing/lots'
import { addCommon } from '@shared/drawing/common'
import { addShaft } from '@shared/drawing/shafts'
import { mergeLots, splitLots } from '@shared/drawing/split-merge'
import { withImportedBuilding, withImportedFloors } from '@shared/import/rooms/into-setup'
import { floorsFor } from '@shared/import/rooms/matching'
import { revised } from '@shared/import/rooms/revision'
import { say } from '@shared/messages'
import { must, rectangle, rowSetup } from '../../support/auctions'
import { corridor, room, storey } from '../../support/storeys'

const on = (setup, ...lots) => ({ setup, floor: 0, lots })

function school() {
  const setup = withImportedFloors(rowSetup(0, { shafts: [] }), 0, [storey(0), storey(1), storey(2)], String)
  const wings = [
    { id: 'West', rescueCapacity: 20 },
    { id: 'Oost', rescueCapacity: 30 },
  ]
  const lots = setup.floors[0].lots.map((lot, i) => ({ ...lot, wing: i < 2 ? 'West' : 'Oost' }))
  return addShaft(withFloor(on(setup), { wings, lots }), [18_000, 10_000])
}
function update(setup, ...storeys) {
  const result = revised(setup, storeys, floorsFor(setup, storeys, 0), String)
  expect([...faultsOf(result.setup)].map(({ text }) => say('en', text))).toEqual([])
  return result
}
const ground = ({ setup }) => setup.floors[0].lots.map((lot) => `${lot.id} ${lotArea(lot) / 100} ${lot.wing}`)
const changesOf = ({ floors }) =>
  floors.map(({ changes }) => changes.map(({ before, after }) => `${before?.id ?? ''}>${after?.id ?? ''}`))

test('a wall that moved changes two lots, and the same file again changes nothing', () => {
  const note = { en: 'Has a stage', nl: 'Met podium' }
  const before = changeLots(on(school(), 2), (lot) => ({ ...lot, note }))
  const version = [storey(0, [0, 6, 13, 18, 24]), storey(1), storey(2)]
  const result = update(before, ...version)
  expect(ground(result)).toEqual(['0.1 60 West', '0.2 70 West', '0.3 50 Oost', '0.4 60 Oost'])
  expect(changesOf(result)).toEqual([['0.2>0.2', '0.3>0.3'], [], []])
  expect(result.setup.floors[0].lots[2]).toMatchObject({
    note,
    shafts: [before.shafts[0].id],
    doors: [[14_000, 10_000]],
  })
  const again = update(result.setup, ...version)
  expect([again.setup, changesOf(again)]).toEqual([result.setup, [[], [], []]])
})

test('merges and splits by staff follow the walls', () => {
  const merged = must(mergeLots(on(school(), 0, 1)))
  const split = must(
    splitLots(on(merged), [
      [21_000, -1000],
      [21_000, 11_000],
    ]),
  )
  const areas = ({ setup }) => setup.floors[0].lots.map((lot) => lotArea(lot) / 100)
  expect(areas({ setup: split })).toEqual([120, 60, 30, 30])
  expect(areas(update(split, storey(0, [0, 5, 13, 18, 26])))).toEqual([130, 50, 30, 50])
})

test('a lot that staff deleted stays away, and their own door and surveyed area stay', () => {
  const own = changeLots(on(school(), 1), (lot) => ({ ...lot, area: 59, doors: [...lot.doors, [9000, 0]] }))
  const { setup } = update(
    changeLots(on(own, 3), () => []),
    storey(0, [0, 6, 14, 18, 25]),
  )
  expect(ground({ setup })).toEqual(['0.1 60 West', '0.2 59 West', '0.3 40 Oost'])
  expect(setup.floors[0].lots[1].doors).toContainEqual([9000, 0])
  expect(doubtFindings(buildingOf(setup)).map(({ text }) => say('en', text))).toEqual([
    expect.stringMatching(/0\.2 is drawn at 80.*surveyed 59/),
  ])
})

test('rooms that come and go, or have another number, keep the wing of their place', () => {
  const rooms = [room('0.1', 0, 6), room('A2', 6, 12), room('0.3', 12, 15), room('0.5', 15, 18), corridor(18)]
  const result = update(school(), { name: 'Laag 0', rooms })
  expect(ground(result)).toEqual(['0.1 60 West', 'A2 60 West', '0.3 30 Oost', '0.5 30 Oost'])
  expect(changesOf(result)).toEqual([['0.2>A2', '0.3>0.3', '0.4>', '>0.5']])
  expect(result.setup.floors[0].common).toEqual([{ kind: 'corridor', outline: corridor(18).outline }])
})

test('storeys are found by their numbers, a new one takes its place, and a plan may have moved on its sheet', () => {
  const moved = storey(1, [100, 106, 112, 118, 124])
  const result = update(school(), { ...storey(9), name: 'Kelder' }, storey(0), { ...moved, name: 'Anders' })
  expect(result.setup.floors.map(({ name }) => name)).toEqual(['Kelder', 'Laag 0', 'Laag 1', 'Laag 2'])
  expect(changesOf(result).map(({ length }) => length)).toEqual([4, 0, 0])
})

test('a plan without numbers is found where it has moved to', () => {
  const unnumbered = (walls) => ({ rooms: storey(0, walls).rooms.map((each) => ({ ...each, id: undefined })) })
  const setup = withImportedFloors(rowSetup(0, { shafts: [] }), 0, [unnumbered([0, 6, 12, 18, 24, 30, 36, 42])], String)
  const moved = revised(setup, [unnumbered([50, 56, 63, 68, 74, 80, 86, 92])], [0], String)
  expect(moved.setup.floors[0].lots.map(lotArea)).toEqual([6000, 7000, 5000, 6000, 6000, 6000, 6000])
})

test('a floor that was imported by an earlier release is matched by its lots', () => {
  const result = update(withFloor(on(school()), { lastImport: undefined }), storey(0, [0, 7, 12, 18, 24]))
  expect(ground(result)).toEqual(['0.1 70 West', '0.2 50 West', '0.3 60 Oost', '0.4 60 Oost'])
})

test('a wing with a capacity and no lots is named', () => {
  const setup = changeLots(on(school(), 2, 3), (lot) => ({ ...lot, wing: 'West' }))
  expect(doubtFindings(buildingOf(setup)).map(({ text }) => say('en', text))).toEqual([
    expect.stringMatching(/wing Oost has a rescue capacity and no lots/),
  ])
})

test('an annex in the same place does not pick up the school’s shaft, and may not share it', () => {
  const setup = withImportedBuilding(school(), 'Dependance', [storey(5)], String)
  expect(setup.floors[3].lots.flatMap(({ shafts }) => shafts)).toEqual([])
  const shared = changeLots({ setup, floor: 3, lots: [0] }, (lot) => ({ ...lot, shafts: [setup.shafts[0].id] }))
  expect([...faultsOf(shared)].map(({ text }) => say('en', text))).toEqual([expect.stringMatching(/several buildings/)])
})

test('when the architect numbers anew, wings stay with their places', () => {
  expect(ground(update(school(), storey(0, [0, 3, 6, 12, 18, 24]))).sort()).toEqual([
    '0.1 30 West',
    '0.2 30 West',
    '0.3 60 West',
    '0.4 60 Oost',
    '0.5 60 Oost',
  ])
  const rooms = [0, 6, 12, 18].map((x, i) => room(`0.${i + 2}`, x, x + 6))
  expect(ground(update(school(), { name: 'Laag 0', rooms }))).toEqual([
    '0.2 60 West',
    '0.3 60 West',
    '0.4 60 Oost',
    '0.5 60 Oost',
  ])
})

test.each([1000, 6000, 50_000])('lots that staff moved by %i mm follow two versions', (by) => {
  const moved = transformLots(on(school(), 0, 1, 2, 3), ([x, y]) => [x + by, y])
  const second = update(moved, storey(0, [0, 6, 13, 18, 24]))
  const third = update(second.setup, storey(0, [0, 6, 13, 19, 24]))
  expect([changesOf(second), changesOf(third)]).toEqual([[['0.2>0.2', '0.3>0.3']], [['0.3>0.3', '0.4>0.4']]])
  expect(third.setup.floors[0].lots.map(({ outline }) => boxOf(outline).left - by)).toEqual([0, 6000, 13_000, 19_000])
})

test('a floor from two files is updated by either', () => {
  const part = (to) => ({ rooms: [room('0.11', 30, 36), room('0.12', 36, to)] })
  const setup = withImportedFloors(school(), 0, [part(42)], String)
  expect(changesOf(update(setup, storey(0)))).toEqual([[]])
  const other = update(setup, part(43))
  expect([changesOf(other), changesOf(update(other.setup, storey(0)))]).toEqual([[['0.12>0.12']], [[]]])
})

test('a wall, a lot and a merge by staff outlast what the architect draws there', () => {
  const deeper = changeLots(on(school(), 1), (lot) => ({ ...lot, outline: rectangle(6000, -2000, 6000, 12_000) }))
  const drawn = addLots(on(must(mergeLots(on(deeper, 2, 3)))), [rectangle(24_000, 0, 5000, 10_000)], 'Oost')
  const { setup } = update(drawn, storey(0, [0, 5, 12, 18, 21, 24, 30]))
  expect(setup.floors[0].lots.map((lot) => lotArea(lot) / 100)).toEqual([50, 84, 120, 60])
})

test('an annex with the school’s numbers and names is told from it', () => {
  const annex = (walls) => storey(0, walls)
  const setup = withImportedBuilding(school(), 'Dependance', [annex([0, 10, 20])], String)
  expect([floorsFor(setup, [annex([0, 11, 20])], 3), floorsFor(setup, [storey(0)], 3)]).toEqual([[3], [0]])
})

test('a common area in a lot is named', () => {
  const setup = addCommon(on(school()), [rectangle(1000, 1000, 2000, 2000)])
  expect(doubtFindings(buildingOf(setup)).map(({ text }) => say('en', text))).toEqual([
    expect.stringMatching(/common area lies in lot 0\.1/),
  ])
})
