// The ids and names that the program makes.
import { expect, test } from 'vitest'
import { boxOf } from '@shared/building/geometry'
import { newAuctionSetup } from '@shared/building/starting-setup'
import { addFloor, removeFloor } from '@shared/drawing/floors'
import { addLots, changeLots, withFloor } from '@shared/drawing/lots'
import { isWrittenInOther, nameFrom, withItemLabelled } from '@shared/drawing/names'
import { numberedAfterSplit } from '@shared/drawing/numbering'
import { splitLots } from '@shared/drawing/split-merge'
import { must, rectangle, rowSetup } from '../../support/auctions'

const cut = (setup, from, to) =>
  numberedAfterSplit({ setup, floor: 0 }, must(splitLots({ setup, floor: 0 }, [from, to])))
const cutDown = (setup, x) => cut(setup, [x, -1000], [x, 21_000])
const idsInRow = ({ floors }, bottom) =>
  floors[0].lots
    .filter(({ outline }) => boxOf(outline).bottom === bottom)
    .sort((a, b) => boxOf(a.outline).left - boxOf(b.outline).left)
    .map(({ id }) => id)
const block = () => addLots({ setup: rowSetup(0), floor: 0 }, [rectangle(0, 0, 50_000, 20_000)], 'W')

test('cuts through two rows number each row from the left', () => {
  const rows = cut(block(), [-1000, 10_000], [51_000, 10_000])
  const setup = [10_000, 20_000, 30_000, 40_000].reduce(cutDown, rows)
  expect(idsInRow(setup, 10_000)).toEqual(['0W01', '0W02', '0W03', '0W04', '0W05'])
  expect(idsInRow(setup, 0)).toEqual(['0W06', '0W07', '0W08', '0W09', '0W10'])
})

test('once a lot has a door or an id of staff’s own, a cut leaves the ids of the other lots', () => {
  const two = cutDown(block(), 25_000)
  const withFirst = (more) => changeLots({ setup: two, floor: 0, lots: [0] }, (lot) => ({ ...lot, ...more }))
  expect(idsInRow(cutDown(withFirst({ id: 'Aula' }), 5000), 0)).toEqual(['0W01', 'Aula', '0W02'])
  expect(idsInRow(cutDown(withFirst({ doors: [[1000, 0]] }), 5000), 0)).toEqual(['0W01', '0W03', '0W02'])
})

test('a floor that is added after one was removed is named and numbered as the highest', () => {
  const three = [0, 1].reduce((setup, from) => addFloor(setup, from, true, String), block())
  const { floors } = addFloor(removeFloor({ setup: three, floor: 1 }), 1, true, String)
  expect(floors.map(({ id, lots }) => `${id}: ${lots[0].id}`)).toEqual(['0: 0W01', '2: 2W01', '3: 3W01'])
})

test.each([
  ['0W07 0W02', '1W07 1W02'],
  ['203 210A', '303 310A'],
  ['1203 1210', '1303 1310'],
  ['K0.14 K0.2', 'K1.14 K1.2'],
  ['Aula Gym', '1Aula 1Gym'],
  ['3.06A 0W02', '4.06A 1W02'],
  ['7 2', '1W07 1W02'],
])('a copy of the floor with %s has %s', (ids, expected) => {
  const lots = rowSetup(2).floors[0].lots.map((lot, i) => ({ ...lot, id: ids.split(' ')[i] }))
  const { floors } = addFloor(withFloor({ setup: rowSetup(2), floor: 0 }, { lots }), 0, true, String)
  expect(floors[1].lots.map(({ id }) => id).join(' ')).toBe(expected)
})

const OFFICE = { list: 'uses', index: 1 } as const
const rename = (setup, name, isIdInUse = false) =>
  withItemLabelled(setup, OFFICE, nameFrom('use', name, 'nl'), { language: 'nl', isIdInUse })

test('an id follows its name, and so does all that names it', () => {
  const setup = { ...newAuctionSetup('', ''), rentCaps: [{ lots: ['A'], maxRent: 1, uses: ['office'] }] }
  const { uses, rentCaps } = rename(rename(setup, 'Atelier'), 'Werk + wonen')
  expect(uses[1]).toMatchObject({ id: 'werk wonen', label: { en: 'Werk + wonen', nl: 'Werk + wonen' } })
  expect(rentCaps[0].uses).toEqual(['werk wonen'])
})

test('an id stays where it is in use or is the corporation’s own, and is never another’s', () => {
  const setup = newAuctionSetup('', '')
  expect(rename(setup, 'Atelier', true).uses[1].id).toBe('office')
  const coded = { ...setup, uses: setup.uses.with(1, { ...setup.uses[1], id: 'F02' }) }
  expect(rename(coded, 'Atelier').uses[1].id).toBe('F02')
  expect(rename(setup, 'Shop').uses[1].id).toBe('shop 2')
})

test('only a translation that someone wrote counts as one', () => {
  expect(isWrittenInOther('use', { en: 'office', nl: 'kantoor' }, 'nl')).toBe(false)
  expect(isWrittenInOther('floor', { en: 'Floor 3', nl: 'Verdieping 3' }, 'nl')).toBe(false)
  expect(isWrittenInOther('use', { en: 'studio', nl: 'atelier' }, 'nl')).toBe(true)
  expect(isWrittenInOther('use', nameFrom('use', 'atelier', 'nl'), 'nl')).toBe(false)
  expect(isWrittenInOther('use', nameFrom('use', 'atelier', 'nl'), 'en')).toBe(true)
})
