import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { expect, test } from 'vitest'
import { generate, rowAuction, rowSetup } from '../support/auctions'
import { giveReason, openFirstRound } from '../support/browser'
import { solids } from '../support/cli'
import { fixture, readJson, sample, scratch } from '../support/files'
import { open } from '../support/open-app'
import { unzip } from '../support/word'

test('paper bids, corrections, a crash, an exclusion and a reopened round', async () => {
  const { file, path } = await rowAuction()
  const app = await open({ file, canCrash: true })
  const { page } = app
  await app.go('Bidders')
  await app.press('Add')
  await app.field('Bidder id').fill('S')
  await app.field('Name').fill('Şahin <b>&co')
  await app.look('bidder-form')
  await app.press('Save')
  await app.sees('S · Şahin <b>&co')
  await app.go('Rounds')
  await openFirstRound(app)

  mkdirSync(path('stick'))
  await app.press('No backup')
  await app.field('Folder').fill(path(''))
  await page.keyboard.press('Enter')
  await app.button('stick').waitFor()
  await app.look('chooser')
  await app.press('stick')
  await app.sees('nothing to choose')
  await app.press('Use this folder')
  await app.sees(/Backup \d\d:/)
  await app.menu('Countdown', '10 minutes')
  await app.button(/^9:5\d/).waitFor()

  await app.press('Desk')
  await app.type('Code or bidder', 's')
  for (const lot of ['A', 'C']) await page.getByRole('checkbox', { name: `${lot},` }).click()
  await app.sees('not connected')
  await page.getByRole('checkbox', { name: 'B,' }).click()
  await app.field('Rent, row 1').fill('9.000,-')
  await app.look('desk-by-plan')

  await app.crash(file)
  await app.press('Desk')
  await app.press('Record 1 bid')
  await app.sees('Recorded for Şahin')
  for (const [id, lots, rent, row] of [
    ['P', 'a', '100', 1],
    ['Q', 'D', '100', 1],
    ['Q', 'C', '70', 2],
  ]) {
    await app.type('Code or bidder', id)
    await app.field(`Space, row ${row}`).fill(lots)
    await app.type(`Rent, row ${row}`, rent)
    await app.sees('Next bidder')
  }
  await page.keyboard.press('Escape')
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Desk')
  await page.getByRole('row', { name: /^Q \d+ C/ }).click()
  await app.press('Strike…')
  await giveReason(app, 'Entered twice', 'Strike the bid')
  await page.getByRole('row', { name: /A\+\s*B/ }).click()
  await app.look('bid-selected')
  await app.press('Correct…')
  await app.field(/^Rent/).fill('900')
  await app.field('Reason').fill('A zero too many')
  await app.look('bid-correction')
  await app.press(/Record €\s900.00/)
  await page.getByRole('row', { name: /^Q/ }).click()
  await app.press('Strike…')
  await giveReason(app, 'Not signed', 'Strike the bid')

  await app.press('Close and solve')
  await app.sees('Bidders who have not bid: 2')
  await app.press('Close and solve')
  await app.sees('Proven the best')
  await app.button('Publish round 1').waitFor()
  expect(await app.text()).toContain('€ 900.00 a month')
  await app.press('S')
  await app.menu('More', 'Exclude…')
  await giveReason(app, 'False papers', 'Exclude')
  await app.go('Rounds')
  await app.press('Solve')
  await app.sees('€ 100.00 a month')
  await app.go('Bidders')
  await app.menu('More', /^Admit again/)
  await giveReason(app, 'The papers were sound', 'Admit again')
  await app.go('Rounds')
  await app.press('Solve')
  await app.sees('€ 900.00 a month')
  await app.press('S')
  await app.menu('More', 'Exclude…')
  await giveReason(app, 'False papers after all', 'Exclude')
  await app.go('Rounds')
  await app.press('Solve')
  await app.press('Publish round 1')
  await app.sees('Round 1 is published')
  expect(await app.text()).toContain('€ 100.00 a month')
  await expect.poll(() => readdirSync(path('stick'))).toHaveLength(2)

  const results = await app.download(() => app.menu('More', 'Export the results as CSV'))
  expect([results.name, readFileSync(results.path, 'utf8')]).toEqual([
    'row-results.csv',
    expect.stringContaining('1,P,Pia,home,A,50.00,100.00,S'),
  ])
  const forms = await app.download(() => app.menu('More', 'Save a workbook for each bidder'))
  expect(readFileSync(forms.path, 'latin1')).toContain('P.xlsx')
  await app.menu('More', 'Reopen round 1…')
  await giveReason(app, 'A box of forms was found', 'Reopen')
  await app.go('History')
  for (const reason of ['A zero too many', 'Not signed', 'False papers', 'A box of forms was found'])
    await app.sees(`Reason: ${reason}`)
  await app.press('Verify the record')
  await app.sees('The record is sound')
  await app.look('history-corrections')
})

test('an import asks what it cannot know, remembers columns, and lets rows be mended', async () => {
  const { file, write, bids } = await rowAuction()
  const app = await open({ file })
  await openFirstRound(app)
  const odd = write('odd.csv', 'Who;What;Offer\nP;A;1.250\nQ;Z;1.300\nR;C;1200\nR;D;99000\nX;A;5')
  await app.choose(() => app.press('Import bids'), odd)
  await app.sees('has no column “bidder”')
  for (const [field, label] of [
    ['Bidder', 'A: Who'],
    ['Lots', 'B: What'],
    ['Rent', 'C: Offer'],
  ])
    await app.field(field).selectOption({ label })
  await app.sees('is ambiguous')
  await app.press('Dutch: 1.250,50')
  await app.field('Lots, row 3').fill('B')
  await app.page.keyboard.press('Enter')
  await app.sees('A typing error?')
  await app.look('import-columns')
  const refused = await app.download(() => app.press('Save the refused rows'))
  const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(refused.path)).worksheets
  expect(sheet.getRow(2).values).toEqual(
    expect.arrayContaining(['X', 6, expect.stringContaining('No bidder “X” is registered.')]),
  )
  expect(await app.button('Record 4 bids').isDisabled()).toBe(true)
  await app.field('Rent, row 5').fill('990')
  await app.page.keyboard.press('Enter')
  await app.press('Record 4 bids')
  await app.sees('Recorded: 4 bids')
  await app.sees('4 bids from 3 bidders')

  const before = readFileSync(file)
  const dataTransfer = await app.page.evaluateHandle((text) => {
    const held = new DataTransfer()
    held.items.add(new File([text], 'again.csv'))
    return held
  }, 'Who;What;Offer\nP;A;1250')
  await app.page.dispatchEvent('main', 'drop', { dataTransfer })
  await app.sees('Unchanged 1')
  expect(await app.button('Record 0 bids').isDisabled()).toBe(true)
  await app.press('Cancel')
  expect(readFileSync(file)).toEqual(before)

  const book = new ExcelJS.Workbook()
  book.addWorksheet('x').addRows([
    ['bidder', 'lots', 'rent'],
    ['P', 'A', 1300],
  ])
  await app.choose(
    () => app.press('Import bids'),
    write('p.xlsx', Buffer.from(await book.xlsx.writeBuffer())),
    bids('Q,B,1400'),
    write('photo.csv', Buffer.from([1, 0, 0, 0, 255, 216, 9, 9, 9])),
  )
  await app.sees('photo.csv: This is not a text file')
  await app.sees('Raised 2')
})

test('a fallback is announced, and cancelling is asked first', async () => {
  const setup = rowSetup(4, {
    bidderTypes: [{ id: 'home', minShare: 50 }, { id: 'firm' }],
    auction: { firstRoundFallbacks: [{ home: 25 }] },
  })
  const { file, round } = await rowAuction(setup)
  await round('P,A,100')
  const app = await open({ file })
  await app.sees('Fallback 1 applies')
  await app.look('fallback')
  await app.press('Open round 2')
  await app.press('Close and solve')
  await app.sees('No bid was entered')
  await app.press('Close and solve')
  await app.sees('No allocation meets the rules')
  await app.sees('can get at most 25%')
  await app.look('infeasible')
  await app.press('Cancel the auction…')
  await giveReason(app, 'The quota cannot be met', 'Cancel the auction')
  expect((await solids('status', file)).json.phase).toBe('cancelled')
})

test('a search can be stopped, and what it found accepted with a reason', async () => {
  const [setup, bidders, bids] = generate('--bidders 500 --bids 40')
  const file = scratch().path('large.solids')
  await solids('new', file, '--setup', setup, '--bidders', bidders)
  await solids('round', file, bids, '--time-limit', '0')
  const app = await open({ file })
  await app.press('Search again')
  await app.sees('The search goes on', 120_000)
  await app.look('solving')
  await app.press('Stop')
  await app.press('Accept without proof…')
  await giveReason(app, 'The hall closes at five', 'Accept')
  await app.sees('Staff accepted it')
  await app.look('accepted')
  expect((await solids('status', file)).json.results).toMatchObject([{ status: 'stopped' }])
})

test('the sample’s workbooks are saved whole and under its name, also when it is closed meanwhile', async () => {
  const { file } = await rowAuction(
    readJson(sample('setup.json')),
    ['B0001', 'B0002', 'B0003'].map((id) => `${id},,commercial,no`),
  )
  const app = await open({ file })
  await app.go('Rounds')
  // The worker in which the first workbook is packed waits here until the auction is closed.
  await app.page.evaluate(`{
    const post = Worker.prototype.postMessage
    const closed = new Promise((done) => (window.goOn = done))
    Worker.prototype.postMessage = function (...args) { closed.then(() => post.apply(this, args)) }
  }`)
  const { name, path } = await app.download(async () => {
    await app.menu('More', 'Save a workbook for each bidder')
    await app.sees('are being made')
    await app.button('More').click()
    expect(await app.page.getByRole('menuitem', { name: /each bidder/ }).isDisabled()).toBe(true)
    await app.shot('workbooks-being-made')
    await app.page.keyboard.press('Escape')
    await app.press('Close this auction')
    await app.sees('Try the sample')
    await app.page.evaluate('goOn()')
  })
  const workbooks = await unzip(readFileSync(path))
  expect(name).toMatch(/^sample-solid/)
  expect(Object.keys(workbooks)).toEqual(['B0001.xlsx', 'B0002.xlsx', 'B0003.xlsx'])
  const { worksheets } = await new ExcelJS.Workbook().xlsx.load(workbooks['B0001.xlsx'])
  expect(worksheets[2].rowCount).toBeGreaterThan(400)
})

test('an import asks whether struck rows count, and names what it does not read', async () => {
  const app = await open()
  await app.call('openSample')
  await app.reload()
  await app.choose(
    () => app.press('Import bids'),
    fixture('as-filled/struck-row.ods'),
    fixture('as-filled/cover-legend.xlsx'),
  )
  await app.sees('“Toelichting” is not read')
  expect(await app.button(/^Record \d bids/).isDisabled()).toBe(true)
  await app.look('import-struck')
  await app.press('Cancel')
  await app.choose(() => app.press('Import bids'), fixture('as-filled/hidden-row.xls'))
  await app.press('Leave them out')
  expect(await app.button('Record 3 bids').isEnabled()).toBe(true)
  await app.press('They count')
  await app.press('Record 4 bids')
  await app.sees('4 bids from 3 bidders')
})
