import { expect, test } from 'vitest'
import { rowAuction, rowSetup } from '../support/auctions'
import { solids } from '../support/cli'
import { readPdf } from '../support/pdf'
import { open } from '../support/open-app'

const textOf = async (path) => (await readPdf(path)).text
const BIDS = ['P,A+B,1000', 'Q,A,600', 'Q,C,111.11', 'R,B,750', 'R,D,333.33']

test('staff answer a bidder, work out levels and prices, and try another rule', async () => {
  const { file, round } = await rowAuction(rowSetup(4, { bidderTypes: [{ id: 'home', maxSpaces: 1 }, { id: 'firm' }] }))
  await round(...BIDS)
  const app = await open({ file })
  await app.go('Explain')
  await app.field('Bidder').selectOption({ label: 'P Pia' })
  await app.sees('your bid had to be more than €')
  expect(await app.text()).toMatch(/€ 16.67 less rent[^]*The result: € 1,350.00[^]*The best with this bid: € 1,333.33/)
  await app.look('explain-1')
  const letter = await textOf((await app.download(() => app.press('Save letter'))).path)
  expect(letter).toMatch(/Pia[^]*1,016.67[^]*promise nothing/)
  expect(letter).not.toMatch(/Quinn|Rui|111.11|333.33/)

  await app.press('Winning levels')
  await app.sees('5 of 5')
  await app.sees('2 bids, raised by')
  await app.look('explain-2')
  expect(await app.button('Prices per lot').count()).toBe(0)
  await app.go('Rules')
  await app.field(/^Show what researchers use/).check()
  await app.go('Explain')
  await app.press('Prices per lot')
  await app.sees('Euros per m²')
  await app.look('explain-3')

  await app.press('What if')
  await app.menu('Change a quota or capacity', 'Most spaces for home')
  await app.sees(/94.44 more rent a month/)
  await app.press('Work it out')
  await app.page.getByRole('region', { name: 'What each rule costs' }).getByText('94.44').waitFor()
  await app.menu('Leave a bidder out', 'R Rui')
  await app.sees(/238.89 less rent a month/)
  await app.look('explain-4')
  expect((await solids('status', file)).json.results[0].totalRent).toBe(1350)
})

test.each([
  [undefined, false],
  ['suggestions', true],
])('with guidance %s, slips give advice: %s', async (guidance, advises) => {
  const { file, round, path } = await rowAuction(
    rowSetup(4, { auction: { guidance }, bidderTypes: [{ id: 'home', maxSpaces: 1 }, { id: 'firm' }] }),
  )
  await round(...BIDS)
  await solids('print', file, 'slips', '--bidder', 'P', '--out', path('slip.pdf'))
  const text = await textOf(path('slip.pdf'))
  const advice = /Would have won above.*We suggest.*promise nothing/
  if (advises) expect(text).toMatch(advice)
  else expect(text).not.toMatch(/Would have won|We suggest/)
})
