// Takes the manual's pictures from the real app, in both languages, on the synthetic samples and school.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMill } from '@main/service/sample'
import { MILL_FOLDER } from '@main/system/paths'
import { usualCrowd } from '@shared/auction/state/crowd'
import { testCode } from '@shared/bids/scanner-test'
import { LANGUAGES, translator } from '@shared/messages'
import { must } from '../support/auctions'
import { launch, openApp, openWindow } from '../support/browser'
import { solids } from '../support/cli'
import { fixture, ROOT, scratch } from '../support/files'
import { append, flawedSchool, schoolAuction } from '../support/school'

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
    await app.reload()
  }

  await app.press(t('check.laptop'))
  await page.keyboard.type(`${testCode(0)}\n`)
  await take('check')
  await page.keyboard.press('Escape')
  await app.press(new RegExp(t('start.new')))
  await app.type(t('chooser.path'), folder)
  await app.sees(t('chooser.empty'))
  await app.type(t('chooser.name'), 'Solid')
  await app.go(t('screen.building'))
  await app.choose(() => app.menu(t('draw.files'), /DXF/), fixture('drawings/sample-building.dxf'))
  await app.sees(t('rooms.clickWalls'))
  await take('import')
  await app.press(t('rooms.takeFloors', { count: 125, floors: 7 }))

  await app.go(t('screen.rules'))
  await take('rules')
  await app.go(t('screen.building'))
  await app.press(`${t('do.shaft')} (S)`)
  await app.clickPlan(9.3, 19.4)
  await page.locator('.finding + .finding').first().waitFor()
  await take('ready')
  await app.go(t('screen.overview'))
  await take('overview')

  const school = flawedSchool()
  const { file: schoolFile } = await schoolAuction(school)
  const variant = { types: school.bidderTypes.map(({ id }) => ({ id, minShare: id === 'social' ? 50 : undefined })) }
  append(
    schoolFile,
    { type: 'crowd-saved', crowd: { ...usualCrowd(school), followsRegister: undefined } },
    { type: 'comparison-saved', variants: [variant] },
  )
  await show(schoolFile)
  await app.go(t('screen.simulation'))
  await app.press(t('compare.start'))
  await page.locator('.outcomes').waitFor({ timeout: 120_000 })
  await take('simulation')
  for (const text of ['screen.building', 'allotment.tab', 'allotment.part.suggest', 'suggest.start'] as const)
    await app.press(t(text))
  await page.locator('.suggestion').first().hover({ timeout: 120_000 })
  await take('suggestions')

  const mill = must(await createMill(folder, language))
  await solids('round', mill, join(MILL_FOLDER, 'round-1.csv'))
  await show(mill)
  await page.getByRole('row').nth(8).waitFor()
  await take('round')
  const [hall] = await Promise.all([page.waitForEvent('popup'), app.press(t('hall.show'))])
  await hall.locator('.hall-slide').waitFor()
  for (const key of ['ArrowRight', 'ArrowRight']) await hall.keyboard.press(key)
  await take('hall', hall)
  await hall.close()
  await app.go(t('screen.explain'))
  await app.field(t('column.bidder')).selectOption({ index: 3 })
  await page.locator('.verdict strong').waitFor()
  await take('explain')
  await app.go(t('screen.rounds'))
  await app.press(t('step.open', { round: 2 }))
  await app.press(t('desk.title'))
  await app.type(t('desk.who'), 'B003')
  await page.getByRole('form', { name: t('desk.sheet') }).waitFor()
  await page.keyboard.type('600')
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
  await solids('page', mill, '--out', path('page.html'))
  const phone = await openWindow(browser, pathToFileURL(path('page.html')).href, {
    locale,
    viewport: { width: 390, height: 768 },
  })
  await phone.press(t('page.look'))
  await phone.field(t('finder.shape')).selectOption({ label: t('shape.angled') })
  await phone.page.locator('.space-card').first().click()
  await phone.page.waitForTimeout(600)
  await phone.page.screenshot({ path: join(ROOT, 'docs', 'images', 'bidders-page.png') })
  await phone.close()
}
await browser.close()
