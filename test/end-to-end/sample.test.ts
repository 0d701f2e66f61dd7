import { expect, test } from 'vitest'
import { solids } from '../support/cli'
import { fixture, readJson, sample } from '../support/files'
import { euros } from '../support/pdf'
import { open } from '../support/open-app'

const expected = readJson(fixture('expected.json'))

test('the five rounds of the sample of Solid 11’s size, through the window', { timeout: 480_000 }, async () => {
  const app = await open()
  const { page } = app
  await app.look('start')
  await app.call('openSample')
  await app.reload()
  await app.sees('674 spaces to bid on')
  await app.look('round-open')

  for (const { round, totalRent, winningBidders } of expected) {
    if (round > 1) await app.press(`Open round ${round}`)
    if (round === 3) {
      await app.choose(() => app.press('Import bids'), fixture('refused-in-round-3.csv'))
      await app.sees('Refused: 10 rows')
      await app.look('import-refused')
      await app.press('Cancel')
    }
    if (round === 2) await app.choose(() => app.press('Import bids'), sample('round-2.csv'))
    else await app.press('Load the sample’s bids')
    await app.button(/^Record \d+ bids/).waitFor()
    await app[round === 2 ? 'look' : 'shot'](`import-${round}`)
    await app.press(/^Record \d+ bids/)
    await app.sees(/bidders in this round/)
    await app[round === 2 ? 'look' : 'shot'](`demand-${round}`)
    await app.press('Close and solve')
    if (round > 1) {
      await app.sees(round < expected.length ? 'Bids that freeze for good' : 'Losing bidders who have not bid')
      await app.look('last-call')
      await app.press('Close and solve')
    }
    await app.sees('Proven the best allocation', 180_000)
    const result = (await page.getByRole('region', { name: 'Result' }).innerText()).replace(/\u00a0/g, ' ')
    expect(result).toContain(euros(totalRent))
    expect(result).toContain(`${winningBidders.length} winners`)
    await app.button(`Publish round ${round}`).waitFor()
    await page.getByRole('row').nth(8).click()
    await app[round === 2 ? 'look' : 'shot'](`solved-${round}`)
    await app.press(`Publish round ${round}`)
  }

  await app.sees('The auction ended with round 5')
  await app.field('Floor').selectOption({ label: 'Floor 1' })
  await app.press('Limits')
  expect(await page.getByRole('meter', { name: 'Least share for social' }).getAttribute('aria-valuetext')).toContain(
    'at least 14.25%',
  )
  await app.look('limits')
  await app.press('By round')
  await app.press('NL')
  await app.sees('Deze toewijzing is definitief')
  await app.look('course')
  await app.press('EN')
  await app.go('Bidders')
  await app.look('bidders')
  await app.go('History')
  await app.look('history')

  const { json } = await solids('status', await page.getByRole('heading', { level: 1 }).getAttribute('title'))
  const recorded = json.results.map((result) => ({
    ...result,
    winningBidders: [...new Set(result.winners.map(({ bidder }) => bidder))].sort(),
  }))
  expect(recorded).toMatchObject(expected)
})
