import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { rowAuction, rowSetup } from '../support/auctions'
import { readPdf } from '../support/pdf'
import { useApp } from '../support/use-app'

const open = useApp()
const textOf = async (path) => (await readPdf(path)).text

test('rules are compared, and a mock clock auction runs through the real screens, apart from the real record', async () => {
  const { file } = await rowAuction(rowSetup(6, { auction: { reservePerM2: 6 } }))
  const app = await open({ file })
  await app.press('Rehearsal')
  await app.press('Add a set of rules')
  await app.field('Design').selectOption({ label: 'ALPS: prices, more room to bid' })
  await app.type('Runs of each', '3')
  await app.press('Compare')
  await app.sees('The mean over 3 runs', 60_000)
  expect(await app.text()).toMatch(/Efficiency, %[^]*A: \d[^]*B: \d/)
  await app.look('rehearsal-1')

  await app.press('Rules')
  await app.press('Auction')
  await app.page.getByText('Other auction designs').click()
  await app.field('Design').selectOption({ label: 'Clock: rising prices' })
  await app.sees('bid exactly the prices')
  await app.look('rehearsal-2')
  await app.press('Rehearsal')
  await app.sees('Simulated bidders')
  const before = readFileSync(file)
  await app.press('Start a mock auction')
  await app.sees('nothing here is binding')
  await app.press('Let them bid')
  await app.press(/^Record \d+ bid/)
  await app.press('Close and solve')
  await app.press('Publish round 1')
  await app.press('Prices')
  await app.look('rehearsal-3')
  await app.press('Handout')
  const handout = await app.download(() => app.press('Save PDF'))
  expect(handout.name).toMatch(/^rehearsal-/)
  expect(await textOf(handout.path)).toMatch(/nothing here is binding[^]*Prices of the lots for round 2/)
  await app.press('Back to the real auction')
  await app.button('Rehearsal').waitFor()
  expect(readFileSync(file)).toEqual(before)
})
