import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { must, rectangle, rowAuction } from '../support/auctions'
import { solids } from '../support/cli'
import { dxfOf, polyline } from '../support/dxf'
import { newBuilding, save, savedSetup } from '../support/editor'
import { open } from '../support/open-app'

test('by pointer and keys: draw two floors, set the rules, run an auction', async () => {
  const { app, file } = await newBuilding({ canCrash: true, staysOnOverview: true })
  const { keyboard } = app.page
  await app.look('editor-empty')

  await keyboard.press('r')
  await app.clickPlan(5, 5)
  await app.page.mouse.move(...(await app.pixel(20, 12)))
  await keyboard.type('24x10')
  await app.look('editor-rectangle')
  await keyboard.press('Enter')
  await keyboard.press('x')
  for (const x of [11, 20, 24]) await app.drag([x, 3], [x, 17])
  await keyboard.press('v')
  await app.clickPlan(22, 10)
  await keyboard.down('Shift')
  await app.clickPlan(27, 10)
  await keyboard.up('Shift')
  await keyboard.press('m')
  await app.drag([20, 10], [19, 10], () => app.look('editor-wall'))
  await keyboard.press('p')
  for (const corner of [
    [29, 5],
    [35, 5],
    [33, 15],
    [29, 15],
    [29, 5],
  ])
    await app.clickPlan(...corner)
  await keyboard.press('Delete')
  await keyboard.press('ControlOrMeta+z')

  await keyboard.press('d')
  for (const x of [8, 15, 24, 31]) await app.clickPlan(x, 14.9)
  await keyboard.press('w')
  for (const [from, to] of [
    [6, 10],
    [12, 18],
    [20, 28],
    [30, 34],
  ])
    await app.drag([from, 5.05], [to, 5.05])
  await keyboard.press('s')
  await app.clickPlan(11, 15)
  await app.clickPlan(29, 15)
  await app.look('editor-shaft')
  await keyboard.press('Escape')
  await keyboard.press('Escape')
  await app.press('Merge small lots…')
  await app.type(app.page.getByRole('dialog').getByRole('textbox'), '60 ft')
  await app.sees('Type a number')
  expect(await app.page.getByRole('dialog').getByRole('textbox').inputValue()).toBe('60 ft')
  await app.press('Cancel')
  await app.press('Number the lots anew')
  await app.type('Rescue capacity', '40')
  await app.press('Copy this floor')
  await app.sees('Whoever bids: Type commercial')
  await app.clickPlan(24, 10)
  await app.look('editor-lot')

  await app.crash(file)
  await app.sees('unsaved changes to the building are back')
  await app.go('Bidders')
  for (const id of ['P', 'Q']) {
    await app.press('Add')
    await app.field('Type').selectOption({ label: 'residential' })
    await app.type('Bidder id', id)
    await app.page.getByRole('region', { name: id }).waitFor()
  }
  await app.go('Rounds')
  await app.press('Open round 1')
  await app.sees('cannot open while the ready check')
  await app.press('Dismiss')
  await app.type('Least share: commercial', '')
  await app.sees('Ready to open')
  await app.look('rules-types')
  await app.type('Rounds', '1,5')
  await app.sees('Type a whole number')
  await app.type('Rounds', '1')
  await app.look('rules-auction')

  await app.go('Spaces')
  await app.field('Bidder type').selectOption({ label: 'social' })
  await app.sees(/\d spaces to bid on/)
  await app.page.getByRole('row', { name: /0A01/ }).click()
  await app.sees('Open to: social')
  await app.look('finder')

  await app.go('Rounds')
  await app.press('Open round 1')
  await app.sees('are fixed')
  await app.press('Open round 1')
  await app.press('Desk')
  for (const [id, lots, rent] of [
    ['P', '0A01+0A02', '1400'],
    ['Q', '1A03', '1000.50'],
  ]) {
    await app.type('Code or bidder', id)
    await app.field('Space, row 1').fill(lots)
    await app.type('Rent, row 1', rent)
    await app.sees(`Recorded for ${id}`)
  }
  await app.press('Close round 1')
  await app.press('Hold the draw')
  await app.type('The dice', '3615243612')
  await app.press('Publish round 1')
  await app.sees('The auction ended')
  expect((await solids('status', file)).json.results).toMatchObject([{ totalRent: 2400.5, fallback: 0 }])
  const { floors, shafts } = savedSetup(file)
  expect(floors.map(({ wings }) => wings[0].rescueCapacity)).toEqual([40, 40])
  expect(
    floors[1].lots
      .toSorted((a, b) => a.id.localeCompare(b.id))
      .map(({ id, doors, windows, shafts: own }) => [id, doors.length, windows.length, own.join()]),
  ).toEqual([
    ['1A01', 1, 1, 'S1'],
    ['1A02', 1, 1, 'S1'],
    ['1A03', 1, 1, 'S2'],
    ['1A04', 1, 1, 'S2'],
  ])
  expect(shafts.map(({ at }) => at)).toEqual([
    [11000, 15000],
    [29000, 15000],
  ])
})

test('lots are duplicated and mirrored, a step is undone and redone, and a cancelled drag changes nothing', async () => {
  const { app, file } = await newBuilding()
  const { keyboard } = app.page
  const outlines = async () => {
    await save(app)
    return savedSetup(file).floors[0].lots.map(({ outline }) =>
      outline
        .map(([x, y]) => [x / 1000, y / 1000])
        .sort()
        .join(' '),
    )
  }
  await keyboard.press('p')
  for (const corner of ['5 5', '15 5', '5 13', '5 5']) await app.clickPlan(...corner.split(' ').map(Number))
  expect(await outlines()).toEqual(['15,5 5,13 5,5'])
  await keyboard.press('v')
  await app.press(/^Mirror left/)
  expect(await outlines()).toEqual(['15,13 15,5 5,5'])
  await keyboard.press('Shift+V')
  expect(await outlines()).toEqual(['15,13 15,5 5,13'])
  await app.press(/^Duplicate/)
  const both = ['15,13 15,5 5,13', '15,13 25,13 25,5']
  expect(await outlines()).toEqual(both)
  await app.press(/^Undo/)
  expect(await outlines()).toHaveLength(1)
  await app.press(/^Redo/)
  expect(await outlines()).toEqual(both)
  expect(await app.button(/^Redo/).isDisabled()).toBe(true)

  await app.drag([13, 11], [13, 19], () => app.page.getByRole('application').dispatchEvent('pointercancel'))
  expect(await outlines()).toEqual(both)
  await app.drag([13, 11], [13, 19])
  expect(await outlines()).toEqual(['15,13 15,21 5,21', both[1]])
})

test('lots come from a DXF, after the unit is confirmed', async () => {
  const { app, file, write } = await newBuilding()
  const rooms = [0, 1, 2].map((i) => polyline('Rooms', rectangle(i * 620, 0, 600, 900)))
  await app.choose(
    () => app.menu('Drawings and files', /DXF/),
    write('plan.dxf', dxfOf(4, [...rooms, polyline('Walls', rectangle(-30, -30, 1900, 960))])),
  )
  await app.field('Unit of the drawing').selectOption({ label: 'centimetres' })
  await app.sees('2 pairs of neighbours')
  await app.look('dxf')
  await app.press('Take 3 lots')
  await save(app)
  const { floors, spaceRules } = savedSetup(file)
  expect([floors[0].lots[1].outline, spaceRules.wallGap, floors[0].underlay.width]).toEqual([
    rectangle(6200, 0, 6000, 9000),
    200,
    19000,
  ])
})

test.each(['png', 'pdf'])('a %s is traced to scale, aligned, and kept in the auction file', async (kind) => {
  const { app, file, write } = await newBuilding()
  const sheet = await app.page.context().newPage()
  await sheet.setContent(
    '<div style="margin: 80px; height: 400px; border: 8px solid; break-after: page"></div><p>2</p>',
  )
  const picture = write(`plan.${kind}`, await (kind === 'png' ? sheet.screenshot() : sheet.pdf({ landscape: true })))
  await sheet.close()
  await app.choose(() => app.menu('Drawings and files', /Trace/), picture)
  if (kind === 'pdf') await app.type(/^Page, from 1 to 2/, '1')
  await app.sees('Click two points')
  await app.clickPlan(10, 10)
  await app.clickPlan(30, 10)
  await app.type(/^Real distance/, '10')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
  await save(app)
  await app.look(`underlay-${kind}`)
  const { building, pictures } = must(readRecord(file)).auction
  const { underlay } = building.setup.floors[0]
  expect(underlay.width / 1000).toBeCloseTo(20, 0)
  expect(pictures[underlay.picture]).toMatch(/^data:image\/webp/)

  await app.press('Move')
  const [x, y] = underlay.at.map((length) => length / 1000)
  await app.clickPlan(x + 4, y - 4)
  await app.clickPlan(x + 9, y - 6)
  await save(app)
  const { at, width } = savedSetup(file).floors[0].underlay
  expect(Math.hypot(at[0] - underlay.at[0] - 5000, at[1] - underlay.at[1] + 2000)).toBeLessThan(500)
  expect(width).toBe(underlay.width)
})

test('an exported setup reads back the same', async () => {
  const { file, write } = await rowAuction()
  const first = await open({ file })
  await first.go('Building')
  await first.page.keyboard.press('?')
  await first.shot('editor-help')
  await first.press('Close')
  const exported = await first.download(() => first.menu('Drawings and files', /Export/))
  const second = await newBuilding()
  await second.app.choose(
    () => second.app.menu('Drawings and files', /Import a setup/),
    write('row.json', readFileSync(exported.path)),
  )
  await second.app.sees('were replaced')
  await second.app.sees('This file has no queue')
  await save(second.app)
  expect(savedSetup(second.file)).toEqual(savedSetup(file))
})

test('a ready check that finds the program gone says so, and is no error of the page', async () => {
  const { app } = await newBuilding({ canCrash: true })
  await app.kill()
  await app.page.keyboard.press('r')
  await app.drag([5, 5], [15, 15])
  await expect.poll(() => app.page.getByRole('alert').last().innerText()).toMatch(/has stopped/)
})

test('bidders whose type was renamed are named by the ready check, and move to another', async () => {
  const { file } = await rowAuction()
  const app = await open({ file })
  await app.go('Rules')
  await app.field(/^Ask each name in Dutch too/).check()
  await app.press('home')
  await app.type('Id', 'flat')
  await app.sees('no type “home” any more, and 2 bidders have it')
  await app.press('Give these bidders another type…')
  await app.field(/becomes/).selectOption({ label: 'flat' })
  await app.look('retype')
  await app.press('Save')
  await app.sees('Ready to open')
  expect(must(readRecord(file)).auction.bidders.all.map(({ type }) => type)).toEqual(['flat', 'flat', 'firm'])
})
