import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction, rowSetup } from '../support/auctions'
import { openFirstRound } from '../support/browser'
import { readPdf } from '../support/pdf'
import { open } from '../support/open-app'

test('staff edit the contract text, then save and print', async () => {
  const { file, round, write } = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
  await round('P,A+B,1000', 'R,D,450')
  const app = await open({ file })
  const { page } = app
  await app.press('Contracts')
  await app.sees('The address of 2 tenants is missing')
  await app.press('Letterhead and texts')
  await app.field('Landlord').fill('De Goede Woning')
  await app.field('Address').fill('Dam 1, Amsterdam')
  await app.field('Start date').fill('2027-03-01')
  const logo = write('logo.png', await page.locator('header img').screenshot())
  await app.choose(() => app.press('Choose a logo'), logo)
  await app.look('stationery-letterhead')
  await app.press('Contract')
  await app.field('Clauses').fill('Keys\nThe keys go to {tennant}')
  await app.sees('does not exist: {tennant}')
  await app.look('stationery')
  await app.field('Clauses').fill('Keys\nThe keys go to ')
  await app.press('{tenant}')
  await app.press('Save')
  await app.sees('The first is shown')
  await page.locator('.pdf-page canvas').first().waitFor()
  await app.look('documents')

  const all = await app.download(() => app.press('Save PDF'))
  expect(await readPdf(all.path)).toMatchObject({
    hasBitmap: true,
    text: expect.stringMatching(/De Goede Woning.*keys go to Pia.*keys go to Rui/),
  })
  const each = await app.download(() => app.press('One PDF each'))
  expect(readFileSync(each.path, 'latin1').match(/\b\w\.pdf/g)).toEqual(['P.pdf', 'R.pdf', 'P.pdf', 'R.pdf'])

  const printed = await app.printed(() => app.press('Print'))
  expect(printed.pages).toEqual((await readPdf(all.path)).pages)
  await app.go('History')
  await app.sees('Contracts were issued: 2 in English')
})

test('a logo that is slow to read is waited for, and what was typed meanwhile is kept', async () => {
  const { file, write } = await rowAuction()
  const app = await open({ file })
  await app.go('Documents')
  await app.press('Letterhead and texts')
  await app.page.evaluate(`{
    const decode = createImageBitmap
    const released = new Promise((resolve) => (window.release = resolve))
    window.createImageBitmap = (image) => released.then(() => decode(image))
  }`)
  const logo = write('logo.png', await app.page.locator('header img').screenshot())
  await app.choose(() => app.press('Choose a logo'), logo)
  await app.field('Landlord').fill('De Goede Woning')
  const couldSave = await app.button('Save').isEnabled()
  await app.look('stationery-reading-logo')
  await app.page.evaluate('release()')
  await app.button('No logo').waitFor()
  expect([await app.field('Landlord').inputValue(), couldSave]).toEqual(['De Goede Woning', false])

  await app.go('History')
  await app.sees('Verify the record')
  await app.go('Documents')
  await app.field('Landlord').waitFor()
  await app.press('Save')
  const specimen = await readPdf((await app.download(() => app.press('Save PDF'))).path)
  expect(specimen).toMatchObject({ hasBitmap: true, text: expect.stringContaining('De Goede Woning') })
})

test('every print button prints its own document, as text, when it is the first thing pressed', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
  await round('P,A+B,1000', 'Q,A,450')
  const app = await open({ file })
  const fromCold = async (...presses) => {
    await app.reload()
    return app.printed(async () => {
      for (const press of presses) await (press instanceof Function ? press() : app.press(press))
    })
  }
  const chooseQuinn = () => app.page.getByRole('combobox', { name: 'Bidder' }).selectOption({ label: 'Q Quinn' })
  const letter = await fromCold('Explain', chooseQuinn, 'Print letter')
  expect(letter.text).toContain('Quinn')
  expect(letter.text).not.toMatch(/Pia|History/)
  const contract = await fromCold(
    'Letting',
    () => app.page.getByRole('row').filter({ hasText: '1,000' }).click(),
    () => app.page.getByRole('complementary').getByRole('button', { name: 'Documents' }).click(),
    () => app.page.getByRole('menuitem', { name: 'Print the contract' }).click(),
  )
  expect(contract.text).toContain('Pia')
  expect(contract.text).not.toMatch(/Quinn|History/)
  const slips = await fromCold('Slips', 'Print')
  expect(slips.pages.map((text) => text.match(/Pia|Quinn|Rui/g)[0])).toEqual(['Pia', 'Quinn', 'Rui'])
})

test('the desk prints a receipt as its first print', async () => {
  const app = await open({ file: (await rowAuction()).file })
  await openFirstRound(app)
  await app.press('Desk')
  await app.type('Code or bidder', 'Q')
  await app.field('Space, row 1').fill('A')
  await app.type('Rent, row 1', '450')
  const { text } = await app.printed(() => app.press('Print the receipt'))
  expect(text).toMatch(/Receipt for round 1.*Quinn.*450.00/)
  expect(text).not.toMatch(/Pia|History/)
})

test('the hall is sent nothing private, and no result before it is published', async () => {
  const { file, round, bids } = await rowAuction(rowSetup(4, { auction: { lotterySeed: 'hidden seed' } }), [
    'P71,Pia,home,no',
    'Q72,Quinn,home,no',
  ])
  await round('P71,A+B,1000', 'Q72,A,333.33')
  const app = await open({ file })
  const received = []
  const [hall] = await Promise.all([app.page.waitForEvent('popup'), app.press('Open the hall display')])
  hall.on(
    'response',
    (response) =>
      response.request().resourceType() !== 'font' &&
      !response.url().includes('/assets/') &&
      received.push(response.text().catch(() => '')),
  )
  await hall.reload()
  await hall.getByText('The result of round 1 of 3').waitFor()
  await app.press('Open round 2')
  await app.menu('Countdown', '10 minutes')
  await hall.getByRole('timer').waitFor()
  await app.look('hall', hall)
  await app.choose(() => app.press('Import bids'), bids('Q72,A,1777.77'))
  await app.page.getByRole('checkbox', { name: 'I have checked' }).check()
  await app.press('Record 1 bid')
  await app.press('Close and solve')
  await app.sees('typing error')
  await app.press('Close and solve')
  await app.button('Publish round 2').waitFor()
  await hall.waitForResponse('**/call')
  await hall.getByText('Round 2 is closed').waitFor()

  const sent = (await Promise.all(received)).join()
  expect(sent).toContain('100000')
  expect(sent).not.toMatch(/P71|Q72|Pia|Quinn|33333|177777|hidden seed/)
  expect(app.requests.filter((url) => url.endsWith('/pushes'))).toHaveLength(1)
  await app.press('Publish round 2')
  await app.press('They are right: publish')

  await hall.getByText(/After round 2: €\s1,777.77/).waitFor()
})

test('weeks ahead, the overview says what is left to do, and a lawyer gets a specimen that leaves no trace', async () => {
  const app = await open({ file: (await rowAuction()).file, staysOnOverview: true })
  await app.button('Done Register the bidders 3 bidders').waitFor()
  await app.press(/^To do Fill in the letterhead It lacks the landlord, the address and the start date/)
  await app.press('Cancel')
  await app.press('Contracts')
  await app.sees(/\d pages/, 60_000)
  const { pages } = await app.printed(() => app.press('Print'))
  expect(pages.join(' ')).toMatch(/Specimen, to have the text checked.*Article 1.*Signature/s)
  expect((await app.call('session', '')).entries.map(({ event }) => event.type)).toEqual([
    'created',
    'bidders-registered',
  ])
  await app.press(/^Bidder’s page/)
  await app.download(() => app.press(/^Save the/))
  await app.go('Overview')
  await app.button('Done Save the bidder’s page').waitFor()
})
