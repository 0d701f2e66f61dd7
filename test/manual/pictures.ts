// Takes the manual's pictures from the real app, in both languages, on the synthetic sample and school.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { testCode } from '@shared/bids/scanner-test'
import { LANGUAGES, translator } from '@shared/messages'
import { launch, openApp, openWindow } from '../support/browser'
import { solids } from '../support/cli'
import { fixture, ROOT, sample, scratch } from '../support/files'
import { flawedSchool, schoolAuction } from '../support/school'

const browser = await launch()
for (const language of LANGUAGES) {
  const t = translator(language)
  const { folder, path } = scratch()
  const locale = language === 'en' ? 'en-GB' : 'nl-NL'
  const app = await openApp(browser, { locale })
  const { page } = app
  const take = async (name, of = page) => {
    await of.waitForTimeout(600)
    await of.screenshot({
      path: join(ROOT, 'docs', 'manual', language, `${name}.png`),
      style: '.notices { display: none }',
    })
  }
  const show = async (file) => {
    await app.call('openAuction', file)
    await page.reload()
  }

  await app.press(t('check.laptop'))
  await page.keyboard.type(`${testCode(0)}\n`)
  await take('check')
  await page.keyboard.press('Escape')
  await app.press(new RegExp(t('start.new')))
  await app.type(t('chooser.path'), folder)
  await app.sees(t('chooser.empty'))
  await app.type(t('chooser.name'), 'Solid')
  await app.choose(() => app.menu(t('draw.files'), /DXF/), fixture('drawings/sample-building.dxf'))
  await app.sees(t('rooms.clickWalls'))
  await take('import')
  await app.press(t('rooms.takeFloors', { count: 125, floors: 7 }))

  await app.press(t('screen.rules'))
  await app.press(t('section.bidderTypes'))
  await take('rules')
  await app.press(t('screen.building'))
  await app.press(`${t('do.shaft')} (S)`)
  await app.clickPlan(9.3, 19.4)
  await page.locator('.finding + .finding').first().waitFor()
  await take('ready')

  await show((await schoolAuction(flawedSchool())).file)
  for (const text of ['screen.building', 'allotment.tab', 'allotment.part.suggest', 'suggest.start'] as const)
    await app.press(t(text))
  await page.locator('.suggestion').first().hover({ timeout: 120_000 })
  await take('suggestions')

  await solids('new', path('day.solids'), '--setup', sample('setup.json'), '--bidders', sample('bidders.csv'))
  await solids('round', path('day.solids'), sample('round-1.csv'))
  await show(path('day.solids'))
  await page.getByRole('row').nth(8).waitFor()
  await take('round')
  const [hall] = await Promise.all([page.waitForEvent('popup'), app.press(t('hall.show'))])
  await hall.locator('.hall-slide').waitFor()
  for (const key of ['ArrowRight', 'ArrowRight']) await hall.keyboard.press(key)
  await take('hall', hall)
  await hall.close()
  await app.press(t('screen.explain'))
  await app.field(t('column.bidder')).selectOption({ index: 3 })
  await page.locator('.verdict strong').waitFor()
  await take('explain')
  await app.press(t('screen.rounds'))
  await app.press(t('step.open', { round: 2 }))
  await app.press(t('desk.title'))
  await app.type(t('desk.who'), 'B0003')
  await page.getByRole('form', { name: t('desk.sheet') }).waitFor()
  await page.keyboard.type('1600')
  await take('desk')

  const [setup, bidders, bids] = ['setup.json', 'bidders.csv', 'bids.csv'].map((name) => fixture(`queue/${name}`))
  await solids('new', path('queue.solids'), '--setup', setup, '--bidders', bidders)
  await solids('round', path('queue.solids'), bids)
  await show(path('queue.solids'))
  await app.press(t('tab.queue'))
  await take('queue')

  copyFileSync(fixture('version-1/sample.solids'), path('ended.solids'))
  await show(path('ended.solids'))
  await app.press(t('step.letting'))
  await page
    .getByRole('row', { name: t('letting.offered') })
    .first()
    .click()
  await app.press(t('letting.sign'))
  await take('letting')
  await app.menu(t('action.more'), t('document.leases'))
  const example = await app.download(() => app.press(t('lease.example')))
  copyFileSync(example.path, path(`${t('contract.title')}.docx`))
  await app.choose(
    () =>
      page
        .getByRole('button', { name: t('lease.choose') })
        .nth(1)
        .click(),
    path(`${t('contract.title')}.docx`),
  )
  await app.sees(`${t('contract.title')}.docx`)
  await take('leases')
  await app.close()

  if (language !== 'en') continue
  await solids('page', path('day.solids'), '--out', path('page.html'))
  const phone = await openWindow(browser, pathToFileURL(path('page.html')).href, {
    locale,
    viewport: { width: 390, height: 768 },
  })
  await phone.page.getByRole('radio').nth(1).check()
  await phone.press(t('page.toFind'))
  await phone.page.getByRole('checkbox', { name: '0N03,' }).first().click()
  await phone.page.screenshot({ path: join(ROOT, 'docs', 'images', 'bidders-page.png') })
  await phone.close()
}
await browser.close()
