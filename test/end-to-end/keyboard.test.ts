import { expect, test } from 'vitest'
import { rowAuction } from '../support/auctions'
import { openFirstRound } from '../support/browser'
import { open } from '../support/open-app'

test('a round by keyboard alone, from opening it to the slips, with no long way to any step', async () => {
  const app = await open({ file: (await rowAuction()).file })
  const { keyboard } = app.page
  const focused = () =>
    app.page.evaluate<string>('document.activeElement.ariaLabel ?? document.activeElement.innerText')
  const take = async (name) => {
    await app.button(name).waitFor()
    await expect.poll(() => app.page.evaluate('document.activeElement !== document.body')).toBe(true)
    for (let tabs = 0; tabs < 5 && (await focused()) !== name; tabs++) await keyboard.press('Tab')
    expect(await focused()).toBe(name)
    await keyboard.press('Enter')
  }

  await take('Open round 1')
  await app.sees('are fixed')
  await keyboard.press('Escape')
  await expect.poll(focused).toBe('Open round 1')
  await keyboard.press('Enter')
  await app.sees('are fixed')
  await take('Open round 1')
  await take('Desk')
  for (const [bidder, lot, rent] of [
    ['P', 'A', '100'],
    ['Q', 'B', '80'],
    ['R', 'C', '60'],
  ]) {
    await app.sees('Next bidder')
    await keyboard.type(`${bidder}\n`)
    await app.field('Space, row 1').waitFor()
    await keyboard.type(lot)
    await keyboard.press('Tab')
    await keyboard.type(`${rent}\n`)
  }
  await app.sees('Recorded for Rui')
  expect((await app.printed(() => keyboard.press('ControlOrMeta+p'))).pages).toEqual([
    expect.stringMatching(/Receipt.*60\.00/),
  ])
  await keyboard.press('Escape')
  await take('Close and solve')
  await take('Publish round 1')
  await take('Slips')
  await app.sees('The first is shown')
  expect((await app.printed(() => keyboard.press('ControlOrMeta+p'))).pages).toHaveLength(3)
  await keyboard.press('F2')
  await app.sees('Round 1 is published')
})

test('a double click takes one step, though the next comes in its place', async () => {
  const { file, bids } = await rowAuction()
  const app = await open({ file })
  await openFirstRound(app)
  await app.choose(() => app.press('Import bids'), bids('P,A,100', 'Q,B,77', 'R,C,55'))
  await app.press('Record 3 bids')
  await app.press('Close and solve')
  await app.press('Publish round 1')
  await app.button('Open round 2').hover()
  await app.page.mouse.down({ clickCount: 2 })
  await app.page.mouse.up({ clickCount: 2 })
  await app.go('History')
  await app.sees('Verify the record')
  expect((await app.call('session', '')).entries.at(-1).event.type).toBe('round-published')
})
