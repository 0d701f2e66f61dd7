import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction, rowSetup } from '../support/auctions'
import { useCheapPasswords } from '../support/cheap-passwords'
import { solids, run } from '../support/cli'
import { newBuilding } from '../support/editor'
import { open } from '../support/open-app'

const PASSWORD = 'één geheim woord'
const BIDDERS = ['B1,Wanda Winnaar,home,no', 'B2,Lodewijk Merkteken tot Westerflier,home,no']

async function setPassword(app, button = 'Set a password…') {
  await app.press(button)
  await app.field('New password').fill(PASSWORD)
  await app.field('The same again').fill(PASSWORD)
  await app.look('password')
  await app.press('Set a password')
  await app.page.getByRole('dialog').waitFor({ state: 'detached' })
}

test('a new auction is offered a password', async () => {
  const { app, file } = await newBuilding()
  await app.go('Overview')
  await setPassword(app, 'Protect names with a password…')
  expect(JSON.parse(readFileSync(file, 'utf8').split('\n')[0])).toMatchObject({ version: 3, key: {} })
})

test('the password hides the names until it is given, and Letting reminds staff to erase', async () => {
  useCheapPasswords()
  const { file, round } = await rowAuction(rowSetup(1, { auction: { rounds: 1, newSpacesUntilRound: 1 } }), BIDDERS)
  await round('B1,A,500', 'B2,A,400')
  const app = await open({ file })
  await app.go('History')
  await setPassword(app)
  await app.press('Close this auction')
  await app.page.getByText(file).click()
  await app.sees('The password hides the names')
  await app.go('Bidders')
  expect(await app.text()).not.toMatch(/Merkteken/)
  await app.look('locked')
  await app.press('Show the names…')
  await app.type('Password', 'wrong')
  await app.sees('not the password')
  await app.type('Password', PASSWORD)
  await app.sees('Lodewijk Merkteken')

  await app.go('Letting')
  await app.press('Set a reminder…')
  await app.type('Remind me to erase on', '2020-01-31')
  await app.sees('It is time to erase them')
  await app.look('reminder')
  await app.press('Erase personal details…')
  await app.sees('Saved PDFs')
  await app.field('Reason').fill('The time to keep them is over')
  await app.look('erase')
  await app.press('Erase 1 bidder for good')
  await app.sees('are erased')
  await app.go('Bidders')
  await app.sees('Bidder B2')
  expect(await app.text()).toMatch(/^(?!.*Merkteken).*Wanda/s)
  await app.go('History')
  await app.sees('The time to keep them is over')
  await app.look('history-privacy')
  const { path } = await app.download(() => app.press('Save a copy for an auditor'))
  expect((await solids('verify', path)).json.ok).toBe(true)
})

test('a desk copy has names only for whoever knows the password', async () => {
  const { file, path } = await rowAuction(rowSetup(), BIDDERS)
  await run(['password', file], { SOLIDS_NEW_PASSWORD: PASSWORD })
  await run(['page', file, '--desk', '--out', path('desk.html')], { SOLIDS_PASSWORD: PASSWORD })
  expect(readFileSync(path('desk.html'), 'utf8')).not.toMatch(/Merkteken|geheim woord/)
  const desk = await open.page(path('desk.html'))
  await desk.look('desk-locked')
  await desk.field('Password').click()
  await desk.page.keyboard.type(`${PASSWORD}\n`)
  await desk.sees('Lodewijk Merkteken', 60_000)
})
