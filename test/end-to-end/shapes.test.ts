// Buildings with far more spaces than the sample, as bidders and auditors meet them.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { lotsText } from '@shared/building/space'
import { spaceOfNumber } from '@shared/building/space-numbers'
import { contentsOf } from '@shared/documents/catalogue-contents'
import { generate, must, sampleAuction } from '../support/auctions'
import { solids } from '../support/cli'
import { keepForReview, scratch } from '../support/files'
import { readPdf } from '../support/pdf'
import { open } from '../support/open-app'

async function auctionOn(args, change = (setup) => setup) {
  const [setup, bidders, bids] = generate(args)
  writeFileSync(setup, JSON.stringify(change(JSON.parse(readFileSync(setup, 'utf8')))))
  const { path } = scratch()
  const file = path('shape.solids')
  expect((await solids('new', file, '--setup', setup, '--bidders', bidders)).status).toBe(0)
  return { file, path, bids, building: must(readRecord(file)).auction.building }
}

function withLongIds(setup) {
  for (const floor of setup.floors) for (const lot of floor.lots) lot.id = `Hoofdgebouw-${lot.id}`
  return setup
}

function threeTimesAsHigh(setup) {
  const copy = (floor, i) => ({
    ...floor,
    id: floor.id + i,
    lots: floor.lots.map((lot) => ({ ...lot, id: lot.id + i })),
  })
  return { ...setup, floors: ['a', 'b', 'c'].flatMap((i) => setup.floors.map((floor) => copy(floor, i))) }
}

test.each([
  ['warehouse', undefined],
  ['offices', withLongIds],
  ['tower', threeTimesAsHigh],
])('the catalogue of the %s is a booklet, and says what it leaves out', async (shape, change) => {
  const { file, path, building } = await auctionOn(`--shape ${shape}`, change)
  const pdf = path(`catalogue-${shape}.pdf`)
  await solids('print', file, 'catalogue', '--lang', 'nl', '--out', pdf)
  keepForReview(pdf)
  const { pages, text } = await readPdf(pdf)
  expect(pages.length).toBeLessThanOrEqual(60)
  expect(text).toContain('Op elke andere mag u ook bieden')
  const [, number, firstLot] = /\b(\d{5,6}) (?:Verdieping \d+ )?(\S+) \+/.exec(text)
  expect(lotsText(spaceOfNumber(building, number))).toContain(`${firstLot} +`)
})

test('a selection has every size on every floor, and the sample’s catalogue is complete', async () => {
  const { building } = await auctionOn('--shape warehouse')
  const lists = contentsOf(building).lists.filter(({ type }) => type.id === 'commercial')
  const sizes = lists.map(({ listed }) => new Set(listed.map(({ lots }) => lots.length)))
  expect(sizes).toEqual(building.floors.map(() => new Set([2, 3, 4, 5, 6, 24])))
  const social = contentsOf(building).lists.filter(({ type }) => type.id === 'social')
  expect(social.map(({ listed }) => listed.length)).toEqual(social.map(({ count }) => count))
  const sample = must(readRecord((await sampleAuction()).file)).auction.building
  expect(contentsOf(sample).lists.filter(({ listed, count }) => listed.length < count)).toEqual([])
})

test('the page of the offices numbers a space as the laptop does, and verify says what its second opinion shares', async () => {
  const { file, path, bids, building } = await auctionOn('--shape offices --bidders 40', (setup) => ({
    ...setup,
    bidderTypes: setup.bidderTypes.map((type) => ({ ...type, minShare: 0 })),
  }))
  await solids('page', file, '--out', path('page.html'))
  const phone = await open.page(path('page.html'), { viewport: { width: 375, height: 667 } })
  await phone.page.getByRole('radio', { name: /commercial/ }).click()
  await phone.press('Find a space')
  await phone.field('Floor').first().selectOption({ label: 'Floor 2' })
  for (const lot of ['2A17', '2A18', '2B17', '2B18'])
    await phone.page.getByRole('checkbox', { name: `${lot},` }).click()
  await phone.sees('You can bid on this')
  const [, number] = /Floor 2, space (\d+)/.exec(await phone.text())
  expect(spaceOfNumber(building, number).key).toBe('2A17+2A18+2B17+2B18')
  await phone.look('page-offices', phone.page, true)

  expect((await solids('round', file, bids)).json.status).toBe('optimal')
  const { json } = await solids('verify', file)
  expect(json).toMatchObject({
    ok: true,
    notes: [expect.stringContaining('too many spaces for the papers’ plain model')],
  })
})
