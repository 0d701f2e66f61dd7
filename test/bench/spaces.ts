// What the offices' 57,264 spaces cost: listing them beside a plain solve of the warehouse, and their page beside the sample's.
import { pathToFileURL } from 'node:url'
import { generate } from '../support/auctions'
import { launch, openWindow } from '../support/browser'
import { solids, start } from '../support/cli'
import { sample, scratch } from '../support/files'
import { percentile, plainSeconds, timed } from './measure'

const SEED = process.env.SEED ?? '31'
const { path } = scratch()
const offices = generate(`--shape offices --seed ${SEED}`)

const listing = await timed(() => start(['spaces', offices[0], '--json']).ended)
if (listing.value.status !== 0) throw new Error(listing.value.stderr)
const plain = plainSeconds(generate(`--shape warehouse --seed ${SEED}`))
console.log(
  `solids spaces: ${listing.seconds.toFixed(1)} s, ${(listing.seconds / plain).toFixed(2)} plain solves of the warehouse`,
)

/** From opening the page until the spaces of the type with the most are there to choose from. */
async function secondsUntilUsable(browser, file) {
  const phone = await openWindow(browser, 'about:blank', { viewport: { width: 375, height: 667 } })
  const session = await phone.page.context().newCDPSession(phone.page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  const { seconds } = await timed(async () => {
    await phone.page.goto(pathToFileURL(file).href)
    await phone.page.getByRole('radio', { name: /commercial/ }).click()
    await phone.press('Find a space')
    await phone.page.locator('.space-list li').first().waitFor()
  })
  await phone.page.context().close()
  return seconds
}

const files = { sample: ['setup.json', 'bidders.csv'].map(sample), offices }
const times = { sample: [], offices: [] }
for (const [name, [setup, bidders]] of Object.entries(files)) {
  await solids('new', path(`${name}.solids`), '--setup', setup, '--bidders', bidders)
  await solids('page', path(`${name}.solids`), '--out', path(`${name}.html`))
}
const browser = await launch()
for (let run = 0; run < 5; run++)
  for (const name of Object.keys(files)) times[name].push(await secondsUntilUsable(browser, path(`${name}.html`)))
await browser.close()
const median = (name) => percentile(times[name], 0.5)
const ratio = (median('offices') / median('sample')).toFixed(2)
console.log(`The page, slowed four times: ${median('offices').toFixed(1)} s, ${ratio} times the sample's (median of 5)`)
