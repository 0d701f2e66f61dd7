// An error that nobody caught reaches the user as a message, on every page.
import { expect, test } from 'vitest'
import { rowAuction } from '../support/auctions'
import { solids } from '../support/cli'
import { open } from '../support/open-app'

test.each([
  ['the bidder’s page', [], { width: 360, height: 640 }],
  ['the desk copy', ['--desk'], { width: 1366, height: 768 }],
])('%s tells of a fault, also when nothing else is left on it, and can be loaded again', async (_, flags, viewport) => {
  const { file, path } = await rowAuction()
  await solids('page', file, '--out', path('page.html'), ...flags)
  const app = await open.page(path('page.html'), { viewport })
  await app.page.evaluate(
    'document.querySelector("#root").replaceChildren(); void Promise.reject(new TypeError("Stuk"))',
  )
  await app.sees('Something went wrong on this page (TypeError: Stuk)')
  await app.look(`fault${flags.join('')}`)
  expect(app.errors.splice(0)).toEqual(['TypeError: Stuk'])
  await app.press('Load again')
  await app.press('NL')
  expect(await app.page.locator('.fault-band').count()).toBe(0)
})

test('the window tells of a worker that does not load and of what its policy blocks, and the hall of a fault', async () => {
  const { file, bids } = await rowAuction()
  const app = await open({ file })
  await app.go('Bidders')
  await app.page.context().route('**/reader.worker*', (route) => route.abort())
  await app.choose(() => app.press('Import'), bids('P,A,1'))
  await app.sees('Something went wrong in the program (Error: A worker did not load)')
  await app.button('Import').and(app.page.locator('[aria-busy=false]')).waitFor()

  await app.page.evaluate('document.head.append(Object.assign(document.createElement("script"), { text: "1" }))')
  await app.sees('script-src-elem blocked inline')
  await app.look('fault-in-the-window')

  await app.go('Rounds')
  const [hall] = await Promise.all([app.page.context().waitForEvent('page'), app.press('Open the hall display')])
  await hall.locator('#root *').first().waitFor()
  await hall.evaluate('void Promise.reject(new TypeError("Stuk"))')
  await hall.getByText('Something went wrong on this page').waitFor()
  await app.shot('fault-in-the-hall', hall)
  expect(app.errors.splice(0)).toEqual(expect.arrayContaining(['Error: A worker did not load', 'TypeError: Stuk']))
})

test('a file that is still being read when another auction opens does not land there', async () => {
  const first = await rowAuction()
  const second = await rowAuction()
  const app = await open({ file: first.file })
  await app.go('Bidders')
  await app.page.context().route('**/reader.worker*', async (route) => {
    await app.call('openAuction', second.file)
    await app.page.getByTitle(second.file).waitFor()
    await route.continue()
  })
  await app.choose(() => app.press('Import'), first.write('more.csv', 'bidder,type\nS,home'))
  await app.sees('more.csv: Another auction was opened')
  expect(await app.page.getByRole('dialog').count()).toBe(0)
})
