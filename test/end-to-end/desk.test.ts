import { copyFileSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { standingCode } from '@shared/auction/standing'
import { writeCode } from '@shared/bids/bid-code'
import { buildingOf } from '@shared/building/building'
import { placeableSpaces } from '@shared/building/placeable-list'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { usesOpenTo } from '@shared/building/suitability'
import { must, rowAuction, rowSetup, sampleAuction, sampleCodes, terms } from '../support/auctions'
import { giveReason } from '../support/browser'
import { solids } from '../support/cli'
import { open } from '../support/open-app'

/** Presses keys one by one, as a clerk would, and gives their number. A word such as `Enter` is one key. */
async function keys({ page }, ...texts) {
  const all = texts.flatMap((text) => (/^[A-Z][a-z]{2,}/.test(text) ? text : [...text]))
  for (const key of all) await page.keyboard.press(key)
  return all.length
}

/** One press of a scanner's trigger types the code and Enter. */
async function scan({ page }, code) {
  await page.keyboard.type(`${code}\n`)
  return 1
}

const standing = (file, bidder) =>
  must(readRecord(file))
    .auction.rounds.at(-1)
    .book.get(bidder)
    .map(({ space, rent }) => [space.key, rent / 100])
const ready = (app) => app.field('Code or bidder').waitFor()
const sheetIsOpen = (app) => app.page.getByRole('form', { name: 'Bids of this bidder' }).waitFor()

async function atDesk(file, round) {
  const app = await open({ file })
  await app.press(`Open round ${round}`)
  if (round === 1) {
    await app.sees('are fixed')
    await app.press('Open round 1')
  }
  await app.press('Desk')
  return app
}

test('a code takes 2 keystrokes and a new bid 11; a second scan changes nothing; wrong codes say why', async () => {
  const { file } = await sampleAuction()
  const codes = await sampleCodes()
  const { building } = must(readRecord(file)).auction
  const app = await atDesk(file, 1)
  await app.look('desk-empty')

  let count = await scan(app, codes[1])
  await app.sees('Bidder 2 · B0002')
  await app.look('desk-code')
  await scan(app, codes[0])
  await app.sees('Record or cancel these bids first')
  count += await keys(app, 'Enter')
  await app.sees('Recorded for Bidder 2 · B0002')
  expect(count).toBe(2)
  expect(standing(file, 'B0002')).toContainEqual(['0M02+0N03+0S02', 1818])
  await app.sees('Handed in: 1 of 114')
  await app.look('desk-recorded')

  const before = readFileSync(file)
  const sheet = { kind: 'sheet', round: 1, bidder: 'B0001', bids: [] }
  const other = (changes) => writeCode(buildingOf({ ...building.setup, ...changes }), sheet)
  for (const [code, answer] of [
    [codes[1].toLowerCase(), 'was taken before'],
    [codes[0].slice(0, -1), 'damaged'],
    [other({ name: 'Solid 12' }), 'another building'],
    [other({ spaceRules: { ...building.setup.spaceRules, minArea: 31 } }), 'for edition'],
    [writeCode(building, { ...sheet, round: 2 }), 'for round 2, and this is round 1'],
  ]) {
    await scan(app, code)
    await app.sees(answer)
  }
  expect(readFileSync(file)).toEqual(before)

  const numberFor = (type) =>
    placeableSpaces(building).find(
      (space) =>
        space.area < 15_000 &&
        usesOpenTo(building, building.types.find(type), space).length >= (type === 'commercial' ? 4 : 1),
    )
  const home = numberFor('residential')
  const shop = numberFor('commercial')
  await keys(app, 'b0001', 'Enter')
  await sheetIsOpen(app)
  expect(await keys(app, numberOfSpace(building, home), '1428', 'Enter')).toBe(9)
  await ready(app)
  expect(standing(file, 'B0001')).toEqual([[home.key, 1428]])
  const firm = must(readRecord(file)).auction.bidders.all.findLast(({ type }) => type === 'commercial').id
  await keys(app, firm.toLowerCase(), 'Enter')
  await sheetIsOpen(app)
  count = await keys(app, numberOfSpace(building, shop), '1800', 'Tab', 's')
  await app.look('desk-paper')
  expect(count + (await keys(app, 'Enter'))).toBe(11)
  await ready(app)
  expect(must(readRecord(file)).auction.rounds[0].book.get(firm)).toMatchObject([{ rent: 180000, use: { id: 'shop' } }])
})

test('a raise takes 6 keystrokes at most, and raising all takes 1', async () => {
  const { file, round } = await rowAuction()
  await round('P,A,1000', 'P,B,1000', 'Q,A,1100', 'Q,C,900', 'R,A+B+C+D,6000')
  const app = await atDesk(file, 2)
  await keys(app, 'p', 'Enter')
  await sheetIsOpen(app)
  const count = await keys(app, '1200', 'ArrowDown', '1020')
  await app.sees('less than the least step')
  await app.look('desk-raise')
  expect((count + (await keys(app, 'Enter'))) / 2).toBeLessThanOrEqual(6)
  await ready(app)
  expect(standing(file, 'P')).toEqual([
    ['A', 1200],
    ['B', 1020],
  ])

  const { auction } = must(readRecord(file))
  await scan(app, standingCode(auction, 2, auction.bidders.find('Q')))
  await sheetIsOpen(app)
  expect(await keys(app, '+')).toBe(1)
  await app.sees('Recorded for Quinn')
  expect(standing(file, 'Q')).toEqual([
    ['A', 1150],
    ['C', 950],
  ])
})

test('a typing error is not confirmed by Enter, is listed twice more, and is amended a round later', async () => {
  const { file } = await rowAuction(rowSetup(4, { auction: { reservePerM2: 10 } }))
  const app = await atDesk(file, 1)
  for (const [bidder, rent] of [
    ['q', '900'],
    ['p', '8180'],
  ]) {
    await ready(app)
    await keys(app, bidder, 'Enter')
    await sheetIsOpen(app)
    await keys(app, 'a', 'Tab', rent, 'Enter')
  }
  await app.sees('Is this amount right?')
  await keys(app, 'Enter', 'Enter', '818', 'Enter')
  await app.sees('This differs')
  await app.look('desk-suspect')
  expect(must(readRecord(file)).auction.rounds[0].book.has('P')).toBe(false)
  await app.type(/space \d+/, '8180')
  await app.sees('Recorded for Pia')

  await app.press('Close and solve')
  await app.sees('look like typing errors: 1')
  await app.press('Close and solve')
  await app.press('Publish round 1')
  await app.sees('look like typing errors: 1')
  await app.look('publish-suspect')
  await app.press('They are right: publish')
  await app.press('Open round 2')
  await app.page.getByRole('row', { name: /^P/ }).click()
  await app.press('Amend…')
  await app.field(/The right rent/).fill('818')
  await app.field('Reason').fill('A zero too many')
  await app.look('amend')
  await app.press('Amend the bid')
  await app.sees('€ 818.00')
  await app.press('Handed in')
  await app.look('handed-in')
  await app.press('Close and solve')
  await app.press('Close and solve')
  await app.button('Publish round 2').waitFor()
  expect((await solids('status', file)).json.results.map(({ winners }) => winners)).toMatchObject([
    [{ bidder: 'P', rent: 8180 }],
    [{ bidder: 'Q', rent: 900 }],
  ])
})

test('a second desk works from disk, keeps what it took, and hands in one file', async () => {
  const { file, round, path } = await rowAuction()
  await round('P,A,1000', 'Q,B,1100', 'R,A+B,6000')
  const app = await atDesk(file, 2)
  copyFileSync((await app.download(() => app.menu('More', 'Save a copy for a second desk'))).path, path('desk.html'))
  const desk = await open.page(path('desk.html'))
  for (const [bidder, typed] of [
    ['p', ['1500', 'Enter']],
    ['q', ['+']],
    ['p', ['ControlOrMeta+a', '1300', 'Enter']],
  ]) {
    await ready(desk)
    await keys(desk, bidder, 'Enter')
    await sheetIsOpen(desk)
    await keys(desk, ...typed)
  }
  await desk.sees('Recorded for Pia')
  await desk.type('Code or bidder', 'R')
  await desk.page.setViewportSize({ width: 375, height: 667 })
  await desk.look('desk-copy-375')
  await desk.page.setViewportSize({ width: 1366, height: 768 })
  await desk.press('Handed in, no change')
  await desk.page.reload()
  await desk.sees('Not in a saved file yet: 3 bidders')
  await desk.look('desk-copy')
  const soFar = await desk.download(() => desk.press('Save what is in so far'))
  await app.choose(() => app.press('Import bids'), soFar.path)
  await app.look('import-codes')
  await app.press('Record 2 bids')
  await app.sees('Handed in: 3 of 3')
  const codes = await desk.download(() => desk.press('Close this desk and save its file'))
  await desk.look('desk-copy-closed')
  await desk.press('Wipe this desk')
  await desk.press('Remove')
  await desk.page.reload()
  await desk.sees('This desk is wiped')
  expect(await desk.text()).not.toContain('Pia')

  await app.press('Close and solve')
  await app.sees('Desk copy 1 has not handed in its last file')
  await app.look('close-second-desk')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()

  await app.choose(() => app.press('Import bids'), codes.path)
  await app.press('Note it as handed in')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
  expect([standing(file, 'P'), standing(file, 'Q')]).toEqual([[['A', 1300]], [['B', 1150]]])
  await app.press('Close and solve')
  await app.button(/^Publish/).waitFor()
})

test('a corrected bid comes back neither by a changed code nor by a file, unless the clerk confirms it', async () => {
  const { file, round, bids } = await rowAuction(rowSetup(4, { auction: { rounds: 3, newSpacesUntilRound: 3 } }))
  await round('P,A,1000')
  const { building } = must(readRecord(file)).auction
  const app = await open({ file })
  await app.press('Open round 2')
  await app.choose(() => app.press('Import bids'), bids('P,A,1510'))
  await app.press('Record 1 bid')
  await app.page.getByRole('row', { name: /^P/ }).click()
  await app.press('Correct…')
  await app.field(/^Rent/).fill('1150')
  await giveReason(app, 'Digits swapped', /^Record/)
  await expect.poll(() => standing(file, 'P')).toEqual([['A', 1150]])

  await app.choose(() => app.press('Import bids'), bids('P,A,1510'))
  await app.sees('took this very bid out')
  expect(await app.button('Record 1 bid').isEnabled()).toBe(false)
  await app.look('import-mistaken')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()

  await app.press('Desk')
  await ready(app)
  const again = [terms('P', 'A', 1510), terms('P', 'B', 900)]
  await scan(app, writeCode(building, { kind: 'sheet', round: 2, bidder: 'P', bids: again }))
  await app.press('Record 2 bids')
  await app.sees('Is this amount right?')
  await app.look('desk-mistaken')
  expect(standing(file, 'P')).toEqual([['A', 1150]])
  await keys(app, '1510', 'Enter')
  await ready(app)
  expect(standing(file, 'P')).toEqual([
    ['A', 1510],
    ['B', 900],
  ])
})

test('a frozen bid keeps its row, a new space takes no other bid’s terms, and a scan finds its field', async () => {
  const { file, round, write } = await rowAuction(rowSetup(4, { auction: { rounds: 4, newSpacesUntilRound: 4 } }))
  await solids(
    'round',
    file,
    write('first.csv', 'bidder,lots,rent,extras\nP,A,1000,gas\nP,B,1000,\nP,C,1000,\nR,A+B+C+D,6000,'),
  )
  await round('P,B,1050', 'P,C,1050')
  const app = await atDesk(file, 3)
  await app.button('Photo').focus()
  await keys(app, 'p', 'Enter')
  await sheetIsOpen(app)
  await keys(app, 'ArrowDown', '1100', 'ArrowDown', 'ArrowDown', 'A+B', 'Tab', '2000', 'Enter')
  await ready(app)
  expect(standing(file, 'P')).toEqual([
    ['A', 1000],
    ['B', 1100],
    ['C', 1050],
    ['A+B', 2000],
  ])
  expect(must(readRecord(file)).auction.rounds[2].book.get('P').at(-1).extras).toEqual([])
})

test('a hurried clerk: a name, a Tab too many, a sign between thousands, a short raise, and closing too soon', async () => {
  const { file, round } = await rowAuction(
    rowSetup(4, { auction: { rounds: 3, incrementPerM2: 1, activityRule: 'raise-or-freeze' } }),
  )
  await round('P,A,1500', 'R,A,1000')
  const { building } = must(readRecord(file)).auction
  const app = await atDesk(file, 2)
  const { keyboard } = app.page
  await keyboard.type('rui\n')
  await sheetIsOpen(app)
  await keyboard.type('1,010')
  await keyboard.press('ArrowDown')
  await keyboard.type(String(numberOfSpace(building, spaceByIds(building, ['B']))))
  await keyboard.press('Tab')
  await keyboard.type('900')

  await app.press('Close and solve')
  await app.sees('The bids of bidder R are typed at the desk, but not recorded')
  await app.look('close-in-hand')
  await app.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  await app.press('Record 2 bids')
  await app.sees('1 bid will freeze')
  await app.look('desk-freezes')
  expect(standing(file, 'R')).toEqual([
    ['A', 1010],
    ['B', 900],
  ])
})

test('a raise on an amended amount is held, a sheet follows the record, and a raise that was never made is undone', async () => {
  const { file, round, path } = await rowAuction(
    rowSetup(4, { auction: { rounds: 4, activityRule: 'raise-or-freeze' } }),
  )
  await round('P,A,1213', 'Q,B,800', 'R,A+B,6000')
  const app = await atDesk(file, 2)
  copyFileSync((await app.download(() => app.menu('More', 'Save a copy for a second desk'))).path, path('desk.html'))
  await keys(app, 'p', 'Enter')
  await app.sees('least step € 1,263.00')
  const amendment = { type: 'bid-amended', bidder: 'P', lots: ['A'], rent: 112300, reason: 'Digits swapped' }
  await app.call('record', (await app.call('session', '')).entries.at(-1).hash, [amendment])
  await app.sees('least step € 1,173.00')

  const desk = await open.page(path('desk.html'))
  for (const bidder of ['r', 'p']) {
    await keys(desk, bidder, 'Enter')
    await sheetIsOpen(desk)
    await keys(desk, '+')
    if (bidder === 'r') await desk.sees('No bid needs a least step')
    if (bidder === 'r') await keys(desk, 'Escape')
    await ready(desk)
  }
  const codes = await desk.download(() => desk.press('Close this desk and save its file'))
  await app.choose(() => app.press('Import bids'), codes.path)
  await app.sees('made on a bid of € 1,213.00, but that bid is € 1,123.00')
  await app.look('import-stale')
  await app.press('Note it as handed in')
  await app.press(/^Raise all/)
  await ready(app)
  expect(standing(file, 'P')).toEqual([['A', 1173]])

  await keys(app, 'q', 'Enter')
  await sheetIsOpen(app)
  await keys(app, '950', 'Enter')
  await app.sees('Recorded for Quinn')
  await app.press('Close and solve')
  await app.press('Publish round 2')
  await app.press('Open round 3')
  await app.page.getByRole('row', { name: /^Q/ }).click()
  await app.press('Amend…')
  await app.page.getByRole('radio', { name: /back to €.800.00/ }).check()
  expect(await app.text()).toMatch(/Round 1: € 800.00.*Round 2: € 950.00.*must now bid at least € 850.00/s)
  await app.look('amend-undo')
  await giveReason(app, 'Keyed on the wrong bidder', 'Undo the raise')
  expect(standing(file, 'Q')).toEqual([['B', 800]])
})

test('Esc in a cell keeps the preview and its mends', async () => {
  const { file, bids } = await rowAuction()
  const app = await atDesk(file, 1)
  await app.choose(() => app.press('Import bids'), bids('X,A,10', 'Y,B,10'))
  await app.type('Bidder, row 2', 'P')
  await app.field('Bidder, row 3').fill('wrong')
  await keys(app, 'Escape')
  expect(await app.field('Bidder, row 3').inputValue()).toBe('Y')
  await app.press('Record 1 bid')
  await expect.poll(() => must(readRecord(file)).auction.rounds[0].book.has('P')).toBe(true)
})
