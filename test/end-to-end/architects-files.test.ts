import { expect, test } from 'vitest'
import { lotArea } from '@shared/building/building'
import { distance } from '@shared/building/geometry'
import { rectangle } from '../support/auctions'
import { dxfOf, line, text } from '../support/dxf'
import { newBuilding, save, savedSetup } from '../support/editor'
import { fixture, readJson, sample } from '../support/files'
import { ifcOf, storeyOf } from '../support/ifc'

const take = (app, path) => app.choose(() => app.menu('Drawings and files', /DXF/), path)
const metresOf = ({ windows }) => Math.round(windows.reduce((all, [a, b]) => all + distance(a, b), 0) / 10) / 100

test('the sample’s sheet becomes its seven floors in four actions', async () => {
  const { app, file } = await newBuilding()
  await take(app, fixture('drawings/sample-building.dxf'))
  await app.sees('69 doors')
  await app.look('dxf-sample')
  await app.press('Take 125 lots on 7 floors')
  await save(app)
  await app.look('dxf-taken')
  const facts = ({ name, lots }) => [name, lots.map((lot) => [lot.id, lot.outline, lot.doors.length, metresOf(lot)])]
  const { floors } = savedSetup(file)
  expect(floors.map(facts)).toEqual(readJson(sample('setup.json')).floors.map(facts))
  expect(floors[1].wings).toHaveLength(2)
})

test('a model becomes floors without its corridors, and small lots are merged', async () => {
  const { app, file, write } = await newBuilding()
  await take(app, write('empty.ifc', ifcOf([{ name: 'BG', level: 0 }])))
  await app.sees('Ask the architect', 60_000)
  await take(app, write('model.ifc', ifcOf([storeyOf('BG', 0, 1), storeyOf('Eerste', 3, 100)], { north: [1, 1] })))
  await app.sees('6 doors', 60_000)
  expect(await app.field('Gang (2)').isChecked()).toBe(true)
  await app.look('ifc')
  await app.press('Take 6 lots on 2 floors')
  await app.press('Merge small lots…')
  await app.type(/merge neighbours/, '100')
  await app.sees('From 6 lots to 4')
  await save(app)
  const { floors, north, spaceRules } = savedSetup(file)
  expect([north, spaceRules.wallGap, floors[1].lots.map((lot) => [lot.doors.length, metresOf(lot)])]).toEqual([
    45,
    200,
    [
      [2, 9.2],
      [1, 4.6],
    ],
  ])
})

test('rooms are clicked between loose walls, and get their doors and windows in one drag each', async () => {
  const { app, file, write } = await newBuilding()
  const walls = [
    line('A-WALL', 0, 0, 18, 0),
    ...[0, 6, 12, 18].map((x) => line('A-WALL', x, 0, x, 8)),
    ...[0, 6, 12].map((x) => line('A-WALL', x + 0.9, 8, x + 6, 8)),
  ]
  await take(app, write('walls.dxf', dxfOf(6, [...walls, text('NOTES', 2, 3, 'Atelier')])))
  await app.sees('click inside the walls')
  for (const x of [3, 9, 15]) await app.clickPlan(x, 4)
  await app.press('Take 3 lots')
  await app.page.keyboard.press('w')
  await app.drag([0, 0], [18, 0])
  await app.page.keyboard.press('d')
  await app.drag([0, 9], [18, 9])
  await save(app)
  await app.look('bulk')
  expect(savedSetup(file).floors[0].lots.map((lot) => [lot.doors, metresOf(lot)])).toEqual(
    [3000, 9000, 15000].map((x) => [[[x, 8000]], 6]),
  )
})

function schoolOf(wall) {
  const storeys = ['Begane grond', 'Eerste verdieping met de oude aula', 'Zolder'].map((name, i) => {
    const storey = storeyOf(name, 3 * i, 100 * i + 1)
    storey.rooms.push(
      [`T${i}`, 'Trappenhuis', rectangle(18.6, 4, 3, 6.2)],
      [`L${i}`, 'Lift', rectangle(18.6, 1.8, 2, 2)],
    )
    return storey
  })
  storeys[1].rooms[1][2] = rectangle(6.2, 0, wall - 6.2, 8)
  storeys[1].rooms[2][2] = rectangle(wall + 0.2, 0, 18.2 - wall, 8)
  return ifcOf(storeys)
}

test('a new version of the model shows what it changes, and is undone in one step', async () => {
  const { app, file, write } = await newBuilding()
  await take(app, write('a.ifc', schoolOf(12.2)))
  await app.sees('9 doors', 60_000)
  await app.press('Take 9 lots on 3 floors')
  await save(app)
  const first = savedSetup(file)
  expect(first.floors[0].common.map(({ kind }) => kind)).toEqual(['corridor', 'stairs', 'lift'])

  await take(app, write('b.ifc', schoolOf(13.2)))
  await app.sees('There are lots already', 60_000)
  expect(await app.button(/^Take/).isDisabled()).toBe(true)
  await app.page.getByText('A new version of them').click()
  await app.look('revision-which')
  await app.press('Show what changes')
  await app.sees('Changed: 2. New: 0. Gone: 0.')
  await app.look('revision')
  await app.press('Update the building')
  await save(app)
  const areas = ({ floors }) => floors.map(({ lots }) => lots.map((lot) => lotArea(lot) / 100))
  expect(areas(savedSetup(file))).toEqual([
    [47, 48, 48],
    [47, 56, 40],
    [47, 48, 48],
  ])
  await app.page.keyboard.press('ControlOrMeta+z')
  await save(app)
  expect(savedSetup(file)).toEqual(first)
  await app.page.getByText('NL', { exact: true }).click()
  await app.clickPlan(3, 6)
  await app.look('school-nl')
})
