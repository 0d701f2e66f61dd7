// The machine's share of round 1 of the sample, in the real window, beside a plain solve of that round.
import { sampleCodes } from '../support/auctions'
import { launch, openApp, openFirstRound } from '../support/browser'
import { solids } from '../support/cli'
import { readJson, sample, scratch } from '../support/files'
import { percentile, plainSeconds, timed } from './measure'

const { path, write } = scratch()
const files = ['setup.json', 'bidders.csv', 'round-1.csv'].map((name) => sample(name))
const plainSolve = () => plainSeconds(files)

const setup = readJson(files[0])
const withLevels = write('setup.json', JSON.stringify({ ...setup, auction: { ...setup.auction, guidance: 'levels' } }))
await solids('new', path('a.solids'), '--setup', withLevels, '--bidders', files[1], '--backup', scratch().folder)
const codes = await sampleCodes()
const before = plainSolve()

const browser = await launch()
const app = await openApp(browser, { file: path('a.solids') })
const { page } = app
page.setDefaultTimeout(120_000)
await openFirstRound(app)
await app.press('Desk')

const steps = []
const step = async (name, act) => steps.push({ name, seconds: (await timed(act)).seconds })
const each = []
await step(`Taking in ${codes.length} codes at the desk`, async () => {
  for (const code of codes) {
    const { seconds } = await timed(async () => {
      await page.keyboard.insertText(code)
      await page.keyboard.press('Enter')
      await page.locator('[type=submit]:focus').waitFor()
      await page.keyboard.press('Enter')
      await page.locator('.desk-start input:focus').waitFor()
    })
    each.push(seconds)
  }
})
await step('Closing, solving and publishing', async () => {
  await app.press('Close and solve')
  await app.press('Publish round 1')
  await app.sees('Round 1 is published')
})
await step('All winning levels', async () => {
  const { ok, value } = await app.call('study', 'levels', { round: 1 })
  if (!ok || value.length !== 523) throw new Error('Levels are missing')
})
for (const [name, kind] of [
  ['The handout, as a PDF', 'handout'],
  [`${codes.length} slips with levels, as a PDF`, 'slips'],
]) {
  await step(name, async () => {
    const { ok, value } = await app.call('documents', { kind, language: 'en' })
    if (!ok || value.warnings.length > 0) throw new Error(`The ${kind} failed`)
  })
}
await app.sees('54,348.56')
await app.close()
await browser.close()

const plain = (before + plainSolve()) / 2
steps.push({ name: 'In all', seconds: steps.reduce((all, { seconds }) => all + seconds, 0) })
console.log('| Step | Seconds | Plain solves |\n|---|---|---|')
for (const { name, seconds } of steps)
  console.log(`| ${name} | ${seconds.toFixed(1)} | ${(seconds / plain).toFixed(2)} |`)
console.log(`\nA plain solve: ${plain.toFixed(1)} s. The slowest code: ${percentile(each, 1).toFixed(2)} s.`)
