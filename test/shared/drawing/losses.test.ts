// Whatever staff set is still there after an edit or a revision, or was named before it went.
import { expect, test } from 'vitest'
import { lotAllows, lotArea } from '@shared/building/building'
import { areaOf, boxOf, sharedArea } from '@shared/building/geometry'
import { faultsOf } from '@shared/building/setup-faults'
import { withSmallLotsMerged, withSuggestedWings } from '@shared/drawing/bulk'
import { lotsMadeCommon } from '@shared/drawing/common'
import { addFloor, removeFloor } from '@shared/drawing/floors'
import { lossesOf } from '@shared/drawing/losses'
import { changeLots, withBond, withFloor } from '@shared/drawing/lots'
import { numberedAfterSplit, renumber } from '@shared/drawing/numbering'
import { wingRenamed } from '@shared/drawing/references'
import { mergeLots, splitLots } from '@shared/drawing/split-merge'
import { withDrawingOf } from '@shared/drawing/variants'
import { withImportedFloors } from '@shared/import/rooms/into-setup'
import { revised } from '@shared/import/rooms/revision'
import { say } from '@shared/messages'
import { rowSetup } from '../../support/auctions'
import { storey } from '../../support/storeys'
import { randomOf } from '@shared/basics/random'

const USES = ['flat', 'cafe'].map((id) => ({
  id,
  bidderTypes: ['home'],
  shaftKind: 'any',
  areaPerPerson: 10,
  needsPerM2: {},
}))
const school = () => withImportedFloors(rowSetup(0, { uses: USES }), 0, [storey(0), storey(1)], String)
const named = (before, after) => lossesOf(before, after).map((loss) => say('en', loss).replace(/\u00a0/g, ' '))
const on = (setup, floor, ...lots) => ({ setup, floor, lots })
const withLot = (at, more) => changeLots(at, (lot) => ({ ...lot, ...more }))
const withCap = (setup, lots, maxRent) => ({ ...setup, rentCaps: [...(setup.rentCaps ?? []), { lots, maxRent }] })
const revise = (setup, walls, floor = 0) => revised(setup, [storey(floor, walls)], [floor], String)

test('a wall that goes leaves the note and the ban of both rooms, and names the reserve price that changes', () => {
  const before = withLot(on(school(), 0, 1), { note: 'Met podium', reservePerM2: 10, uses: ['flat'] })
  for (const walls of [
    [0, 12, 18, 24],
    [0, 6, 18, 24],
  ]) {
    const { setup } = revise(before, walls)
    const merged = setup.floors[0].lots.find((lot) => lotArea(lot) === 12_000)
    expect(merged).toMatchObject({ note: { nl: 'Met podium' }, reservePerM2: 5, uses: ['flat'] })
    expect(named(before, setup)).toEqual([
      `The reserve price of 0.2, € 10.00 per m², becomes € 5.00 for all of ${merged.id}.`,
    ])
  }
})

test('a wall that goes leaves the door that staff drew and the shaft that they ticked', () => {
  const before = changeLots(on(school(), 0, 1), (lot) => ({
    ...lot,
    doors: [...lot.doors, [9000, 0]],
    shafts: ['Far'],
  }))
  const [merged] = revise(before, [0, 12, 18, 24]).setup.floors[0].lots
  expect(merged.doors).toEqual([
    [1000, 10_000],
    [9000, 0],
  ])
  expect(merged.shafts).toEqual(['S', 'Far'])
})

test('a home that is halved keeps its highest rent, and staff are told', () => {
  const before = withCap(school(), ['0.4'], 900)
  expect(named(before, revise(before, [0, 6, 12, 18, 21, 24]).setup)).toEqual([
    expect.stringMatching(/0\.4 stays € 900\.00, but that space goes from 60\.00 m² to 30\.00 m²/),
  ])
})

test('a corridor that changes is listed', () => {
  const [{ common }] = revise(school(), [0, 6, 12, 18, 30]).floors
  expect(common.map(({ before, after }) => [areaOf(before.outline), areaOf(after.outline)])).toEqual([[4800, 6000]])
  expect(revise(school(), [0, 6, 13, 18, 24]).floors[0].common).toEqual([])
})

test('a floor takes its highest rents and tenants with it, and the next copy inherits none', () => {
  const occupied = [{ lots: ['1.1'], type: 'home', use: 'flat', shaft: 'S' }]
  const before = { ...withCap(withCap(school(), ['1.2'], 900), ['0.2'], 800), occupied }
  const removed = removeFloor(on(before, 1))
  expect(named(before, removed)).toEqual([
    'Laag 1 goes, with 4 lots.',
    'The highest rent of 1.2 goes: € 900.00.',
    '1.1 no longer counts as already let.',
  ])
  const { floors, rentCaps, occupied: stillLet } = addFloor(removed, 0, true, String)
  expect(floors[1].lots.map(({ id }) => id)).toEqual(['1.1', '1.2', '1.3', '1.4'])
  expect({ rentCaps, stillLet }).toEqual({ rentCaps: [{ lots: ['0.2'], maxRent: 800 }], stillLet: [] })
})

/** Each sets something with a figure of its own, by which it can be found again. */
const SETTINGS = [
  (at, n) => withLot(at, { note: { en: `note ${n}.`, nl: `noot ${n}.` } }),
  (at, n) => withLot(at, { reservePerM2: n }),
  (at) => withLot(at, { uses: ['flat'] }),
  (at, n) => withLot(at, { area: n + 0.25 }),
  ({ setup, floor, lots }, n) => withCap(setup, [setup.floors[floor].lots[lots[0]].id], n),
  (at, n) => withFloor(at, { wings: at.setup.floors[at.floor].wings.map((wing) => ({ ...wing, rescueCapacity: n })) }),
  (at) => withBond({ ...at, lots: [0, at.lots[0] || 1] }, 'separated'),
]

const orSame = (at, result) => (result.ok ? result.value : at.setup)

/** These take nothing away, so they may name nothing. */
const HARMLESS_EDITS = {
  renumber: (at) => renumber(at),
  copy: (at) => addFloor(at.setup, at.floor, true, String),
  split(at, draw) {
    const x = 500 + 1000 * draw(24)
    const line = [
      [x, -1000],
      [x, 11_000],
    ]
    return numberedAfterSplit(at, orSame(at, splitLots(at, line)))
  },
}

const EDITS = {
  ...HARMLESS_EDITS,
  merge: (at) => orSame(at, mergeLots({ ...at, lots: [at.lots[0], at.lots[0] + 1] })),
  mergeSmall: (at) => withSmallLotsMerged(at.setup, 9000),
  remove: (at) => changeLots(at, () => []),
  makeCommon: (at) => lotsMadeCommon(at),
  removeFloor: (at) => (at.setup.floors.length > 1 ? removeFloor(at) : at.setup),
  suggestWings: (at) => withSuggestedWings(at),
  removeWing: (at) =>
    at.setup.floors[at.floor].wings.length > 1 ? wingRenamed(at.setup, at.floor, 0, null) : at.setup,
  bringBack: (at, draw, earlier) => withDrawingOf(at.setup, earlier[draw(earlier.length)]),
  revise(at, draw) {
    const walls = [0, ...[3, 6, 9, 12, 15, 18, 21].filter(() => draw(2)), 24]
    return revised(at.setup, [storey(at.floor, walls)], [at.floor], String).setup
  },
}

/** What is gone after an edit, each as the words that must name it. All lots are rectangles in a row. */
function goneIn(before, after) {
  const gone = []
  for (const floor of before.floors) {
    const floorAfter = after.floors.find(({ id }) => id === floor.id)
    for (const lot of floor.lots) {
      const isThere = (each) => sharedArea(boxOf(each.outline), boxOf(lot.outline)) > 0 || each.id === lot.id
      const lacks = (test) => !floorAfter?.lots.some((each) => isThere(each) && test(each))
      if (lot.note && lacks(({ note }) => note?.en.includes(lot.note.en))) gone.push(lot.note.en)
      if (lot.reservePerM2 && lacks((each) => each.reservePerM2 === lot.reservePerM2))
        gone.push(`reserve price of ${lot.id}`)
      if (!lotAllows(lot, 'cafe') && lacks((each) => !lotAllows(each, 'cafe'))) gone.push(`ban on cafe in ${lot.id}`)
      if (lot.area && lacks(({ area }) => area)) gone.push(`surveyed area of ${lot.id}`)
    }
    for (const { id, rescueCapacity: persons } of floor.wings)
      if (persons && !floorAfter?.wings.some(({ rescueCapacity }) => rescueCapacity === persons))
        gone.push(`wing ${id} goes (${persons} persons)`)
    if (floor.separated?.length > 0 && !floorAfter?.separated?.length) gone.push('apart')
  }
  const areaUnder = ({ floors }, cap) =>
    floors.flatMap(({ lots }) => lots).reduce((total, lot) => total + (cap.lots.includes(lot.id) ? lotArea(lot) : 0), 0)
  for (const cap of before.rentCaps ?? []) {
    const capAfter = after.rentCaps?.find(({ maxRent }) => maxRent === cap.maxRent)
    if (!capAfter || Math.abs(areaUnder(after, capAfter) / areaUnder(before, cap) - 1) > 0.01)
      gone.push(`€ ${cap.maxRent}.00`)
  }
  return gone
}

test('over random edits and revisions, all that staff set stays or is named', () => {
  const lossesByEdit = new Map()
  for (let seed = 0; seed < 150; seed++) {
    const random = randomOf(String(seed))
    const draw = (count) => Math.floor(random.between(0, count))
    const earlier = [school()]
    for (let step = 0; step < 30; step++) {
      const setup = earlier.at(-1)
      const floor = draw(setup.floors.length)
      const { length } = setup.floors[floor].lots
      const at = on(setup, floor, draw(length))
      if (length > 1 && draw(2)) {
        earlier.push(SETTINGS[draw(SETTINGS.length)](at, 20 + step))
        continue
      }
      const name = Object.keys(EDITS)[draw(Object.keys(EDITS).length)]
      const after = EDITS[name](at, draw, earlier)
      const place = `seed ${seed}, step ${step}: ${name}`
      const losses = named(setup, after)
      const gone = goneIn(setup, after)
      expect(
        gone.filter((words) => !losses.some((loss) => loss.includes(words))),
        place,
      ).toEqual([])
      expect(name in HARMLESS_EDITS ? losses : [], place).toEqual([])
      expect(
        [...faultsOf(after)].filter(({ text }) => text.key === 'setup.unknownId'),
        place,
      ).toEqual([])
      if (gone.length > 0) lossesByEdit.set(name, (lossesByEdit.get(name) ?? 0) + 1)
      earlier.push(after)
    }
  }
  // The walk must have met what it is about.
  expect([...lossesByEdit.keys()]).toEqual(
    expect.arrayContaining(['merge', 'remove', 'makeCommon', 'removeFloor', 'bringBack', 'revise']),
  )
})
