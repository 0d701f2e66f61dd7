// What staff typed or set is taken, stays in view, or is named before it goes.
import { expect, test } from 'vitest'
import { lotArea } from '@shared/building/building'
import { rowAuction, rowSetup } from '../support/auctions'
import { openFirstRound } from '../support/browser'
import { solids } from '../support/cli'
import { dxfOf, line, text } from '../support/dxf'
import { newBuilding, save, savedSetup } from '../support/editor'
import { open } from '../support/open-app'

const BIDDERS = 'bidder,name,type,represented_by\nP,Pia,home,Notaris Jansen'
const dialogs = (app) => app.page.locator('[role=dialog]').count()

test('a click on the next lot takes what was typed, and a refused value holds the screen', async () => {
  const { file } = await rowAuction()
  const app = await open({ file })
  await app.go('Building')
  await app.clickPlan(2.5, 5)
  await app.page.getByText('Uses and reserve price', { exact: true }).click()
  await app.field('Reserve price').fill('€ 12,50')
  await app.clickPlan(7.5, 5)
  await app.sees('Lot B')
  await app.field('Reserve price').fill('twelve')
  for (const leave of [() => app.clickPlan(12.5, 5), () => app.go('Rules'), () => app.page.keyboard.press('F2')]) {
    await leave()
    await app.sees('“twelve” was not taken')
    expect(await app.field('Reserve price').inputValue()).toBe('twelve')
  }
  await app.page.keyboard.press('Shift+Tab')
  expect(await app.page.locator(':focus').inputValue()).toBe('twelve')
  await app.look('refused-on-a-lot')
  await app.press('Empty the field')

  await app.go('Rules')
  await app.field('Highest rent: home').fill('€ 1,100')
  await app.field('Least share: home').fill('130%')
  await app.go('Bidders')
  await app.sees('at most 100')
  await app.look('refused-in-a-table')
  await app.field('Least share: home').fill('30%')
  await app.go('Bidders')
  await app.sees('Pia')
  const { floors, bidderTypes } = savedSetup(file)
  expect(floors[0].lots.map(({ reservePerM2 }) => reservePerM2)).toEqual([12.5, undefined, undefined, undefined])
  expect(bidderTypes[0]).toMatchObject({ maxRent: 1100, minShare: 30 })
})

test('one round and back leaves the last round for new spaces, a name gives the id, and a translation stays beside it', async () => {
  const { app, file } = await newBuilding()
  await app.go('Rules')
  for (const rounds of ['1', '5']) await app.type('Rounds', rounds)
  await app.type('Name of the building', ' ')
  await app.press('Back to Canal house')
  await app.press('Add a use')
  await app.page.keyboard.type('Workshop\n')
  await app.press('NL')
  await app.type('Naam', 'Werkplaats')
  await app.press('EN')
  await save(app)
  const { auction, uses, name } = savedSetup(file)
  expect(auction.newSpacesUntilRound).toBe(2)
  expect(name).toBe('Canal house')
  expect(uses.at(-1)).toMatchObject({ id: 'workshop', label: { en: 'Workshop', nl: 'Werkplaats' } })
})

test('a use keeps its id for a text that is not saved yet, and a starting name outlasts its translation', async () => {
  const { app, file } = await newBuilding()
  await app.go('Documents')
  await app.press('Letterhead and texts')
  await app.press('Contract')
  await app.field('Text for').selectOption({ label: 'office' })
  await app.field('Clauses').fill('Only for offices')
  await app.go('Rules')
  await app.press('office')
  await app.press('Remove this row')
  await app.sees('Its own contract text')
  await app.press('Cancel')
  await app.type('Name', 'Studio')
  await app.press('home')
  await app.press('NL')
  await app.type(app.page.getByRole('rowgroup', { name: 'woning' }).getByLabel('Naam', { exact: true }), 'appartement')
  await app.press('EN')
  await save(app)
  expect(savedSetup(file).uses.slice(0, 2)).toMatchObject([
    { id: 'home', label: { en: 'home', nl: 'appartement' } },
    { id: 'office', label: { en: 'Studio' } },
  ])
})

test('a price for the whole floor, or an area that halves a home, first names what it affects', async () => {
  const setup = rowSetup(4, { version: 2, rentCaps: [{ lots: ['B'], maxRent: 900 }] })
  setup.floors[0].lots[0].reservePerM2 = 9
  const app = await open({ file: (await rowAuction(setup)).file })
  await app.go('Building')
  await app.page.getByText('Uses and reserve price of the whole floor').click()
  await app.type('Reserve price', '7')
  await app.sees('The reserve price of A')
  await app.press('Cancel')
  await app.clickPlan(7.5, 5)
  await app.type('Surveyed area', '25')
  await app.sees('The highest rent of B stays')
  expect(await dialogs(app)).toBe(1)
})

test('removing a floor names its highest rents first', async () => {
  const { file } = await rowAuction(rowSetup(4, { version: 2, rentCaps: [{ lots: ['B'], maxRent: 900 }] }))
  const app = await open({ file })
  await app.go('Building')
  await app.press('Copy this floor')
  await app.press(/^Ground floor/)
  await app.press('Remove this floor')
  await app.sees(/The highest rent of B goes: €\s900.00/)
  await app.look('losses')
  await app.press('Cancel')
  await app.press('Remove this floor')
  await app.press('Change it anyway')
  await app.sees('Ready to open')
  await save(app)
  expect(savedSetup(file).rentCaps).toBeUndefined()
})

/** Rooms between these walls, with their numbers on a layer that is not known by its name. */
const wallsOnly = (walls) =>
  dxfOf(6, [
    ...[0, 10].map((y) => line('Walls', 0, y, walls.at(-1), y)),
    ...walls.map((x) => line('Walls', x, 0, x, 10)),
    ...walls.slice(0, -1).map((x) => text('Tekst', x + 1, 5, `1.${String(x).padStart(2, '0')}`)),
  ])

test('the rooms of a drawing with only walls have their numbers, and a revision finds them again', async () => {
  const { app, file, write } = await newBuilding()
  const take = async (walls) => {
    await app.choose(() => app.menu('Drawings and files', /DXF/), write('walls.dxf', wallsOnly(walls)))
    await app.field('Numbers on Tekst').check()
  }
  await take([0, 6, 12, 18, 24, 30])
  for (const x of [3, 9, 15, 21]) await app.clickPlan(x, 3)
  await app.page.keyboard.press('Escape')
  await app.sees('lose what you entered')
  await app.press('Go on editing')
  await app.press('Take 4 lots')
  await app.clickPlan(9, 3)
  await app.page.getByText('More', { exact: true }).click()
  await app.type('Note for bidders', 'Has a stage')

  await take([0, 12, 18, 21, 24, 30])
  await app.press('A new version of them')
  await app.sees('had 4 rooms between walls; in those places there are now 4')
  await app.look('found-again')
  await app.press('Show what changes')
  await app.look('found-again-changes')
  await app.press('Update the building')
  await save(app)
  expect(savedSetup(file).floors[0].lots.map((lot) => [lot.id, lotArea(lot), lot.note?.en])).toEqual([
    ['1.00', 12_000, 'Has a stage'],
    ['1.12', 6000, undefined],
    ['1.18', 3000, undefined],
    ['1.21', 3000, undefined],
  ])

  await app.press('Copy this floor')
  await take([0, 12, 18, 21, 24, 30])
  await app.press('A new version of them')
  await app.sees('4 lots, 240.00')
})

test('Esc asks before it drops the mends of a preview, and closes the door’s dialog', async () => {
  const { file, bids, write } = await rowAuction()
  const app = await open({ file })
  const { keyboard } = app.page
  await app.go('Bidders')
  await app.choose(() => app.press('Import'), write('again.csv', BIDDERS))
  await app.press('Register 1 bidder')
  await app.go('Rounds')
  await app.menu('More', /Check bidders in/)
  await app.field('Code or bidder').fill('Quin')
  await app.press('Check in')
  await app.sees('1 of 3 checked in')
  expect(await app.field('Code or bidder').inputValue()).toBe('')
  await app.field('Code or bidder').press('Escape')
  await expect.poll(() => dialogs(app)).toBe(0)

  await openFirstRound(app)
  await app.choose(() => app.press('Import bids'), bids('Q,Z,500'))
  await app.type(/^Lots, row/, 'A')
  await app.button('Record 1 bid').focus()
  await keyboard.press('Escape')
  await app.sees('lose what you entered')
  await app.look('discard')
  await keyboard.press('Escape')
  await app.press('Record 1 bid')

  await app.press('Desk')
  await app.type('Code or bidder', 'Jansen')
  expect(await app.page.getByRole('form', { name: 'Bids of this bidder' }).innerText()).toContain('Pia')
})

test('a warning goes with its screen, and an erased bidder is not offered a letting', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
  await round('P,A,500')
  await solids('forget', file, '--bidder', 'Q', '--reason', 'Asked')
  const app = await open({ file })
  await app.go('Letting')
  await app.press('Let directly')
  expect(await app.page.locator('.letting option').allInnerTexts()).toEqual([
    expect.anything(),
    expect.stringMatching(/Rui/),
  ])
  await app.type('Lots', 'Z')
  await app.page.locator('.notice.problem').waitFor()
  await app.go('Documents')
  await app.sees('Contracts')
  expect(await app.page.locator('.notice').count()).toBe(0)
})
