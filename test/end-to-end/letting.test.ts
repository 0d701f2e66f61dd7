import { copyFileSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { lettingOf } from '@shared/auction/letting/letting'
import { usesOpenTo } from '@shared/building/suitability'
import { must, rowAuction, rowSetup } from '../support/auctions'
import { giveReason } from '../support/browser'
import { solids } from '../support/cli'
import { fixture, scratch } from '../support/files'
import { open } from '../support/open-app'

test('the sample’s letting: answers, further offers, a direct letting, the rent roll and a next auction', async () => {
  const { path, folder } = scratch()
  copyFileSync(fixture('version-1/sample.solids'), path('sample.solids'))
  const app = await open({ file: path('sample.solids') })
  const { page } = app
  const row = (name) => page.getByRole('row', { name }).first().click()
  await app.press('On to the letting')
  await app.sees('Signed: 0 of 39')
  await row(/Offered/)
  await app.press('Has signed')
  await app.sees('Signed: 1 of 39')
  await app.press('Take back…')
  await giveReason(app, 'By telephone', 'Take back')
  await app.press('Has signed')
  await app.sees('Signed: 1 of 39')
  for (let i = 0; i < 3; i++) {
    await page
      .getByRole('row', { name: /Offered/ })
      .nth(2)
      .click()
    await app.press('Declines…')
    await giveReason(app, 'By telephone', 'Declines')
  }
  await app.sees('Signed: 1 of 36')
  await row(/Offered/)
  await app.look('letting')

  await app.press('Further offers')
  await app.sees('Nobody who holds a space is moved')
  await app.look('letting-offers')
  await app.press('Make these offers')
  await app.sees('Print the letter and the contract')

  const { auction } = must(readRecord(path('sample.solids')))
  const { building } = auction
  const { space } = lettingOf(auction).vacant.find(
    (each) =>
      each.space.area < 20_000 && usesOpenTo(building, building.types.find('residential'), each.space).length > 0,
  )
  await app.press('Let directly')
  await app.type('Lots', lettingOf(auction).holdings[0].space.key)
  await app.sees('is already let')
  await app.type('Lots', space.key)
  await app.press('New')
  await app.field('Bidder id').fill('N1')
  await app.field('Name').fill('Noor')
  await app.field('Type').selectOption({ label: 'residential' })
  await app.press('Save')
  await app.field(/^Rent/).fill('1640')
  await expect.poll(() => app.button('Offer this space').isEnabled()).toBe(true)
  await app.look('letting-direct')
  await app.press('Offer this space')
  await app.button('Offer this space').waitFor({ state: 'detached' })
  const roll = await app.download(() => app.menu('More', 'Export the rent roll as CSV'))
  expect(readFileSync(roll.path, 'utf8')).toMatch(/N1,Noor,.*,1640.00,/)

  await app.go('Rounds')
  await app.menu('More', 'Reopen round 5…')
  await app.sees('1 tenant has signed')
  await app.go('Letting')
  await app.menu('More', 'Start a next auction…')
  await app.sees(/Not yet signed: \d+ offers/)
  await app.press('Start it all the same')
  await app.type('Folder', folder)
  await app.button('sample.solids').waitFor()
  await app.press('Create')
  await app.button('Building').waitFor()
  await app.go('Rules')
  await app.press(/spaces have a tenant/)
  await page.getByRole('region', { name: space.key, exact: true }).getByRole('button').click()
  await app.look('occupied-rules')
  await app.go('Spaces')
  await page.getByRole('row', { name: space.key }).first().click()
  await app.sees('This is a valid space')
  await app.look('occupied-finder')
})

test('reopening after contracts warns of them, and the new result lists who changed', async () => {
  const { file, round, path } = await rowAuction(rowSetup(4, { auction: { rounds: 1 } }))
  await round('P,A,900', 'Q,A,500', 'R,B,400')
  await solids('print', file, 'contracts', '--out', path('contracts.pdf'))
  const app = await open({ file })
  await app.menu('More', 'Reopen round 1…')
  await app.sees('Contracts were issued to 2 tenants')
  await giveReason(app, 'By telephone', 'Reopen')
  await app.page.getByRole('row', { name: /^P/ }).click()
  await app.press('Strike…')
  await giveReason(app, 'By telephone', 'Strike the bid')
  await app.press('Close and solve')
  await app.press('Close and solve')
  await app.sees('P no longer wins A')
  expect(await app.text()).toContain('Q now wins A at € 500.00')
  await app.look('changed')
})

test('a direct letting names the lots that it would strand, and a long name shows whole when pointed at', async () => {
  const name = 'Stichting Kinderopvang en Buitenschoolse Opvang De Kleine Kapitein Amsterdam Oud-West en De Baarsjes'
  const setup = rowSetup(6, { spaceRules: { minArea: 100 }, auction: { rounds: 1 } })
  const { file, round } = await rowAuction(setup, [`P,${name},home,no`, 'Q,Quinn,home,no'])
  await round('P,A+B,900')
  const app = await open({ file })
  await app.press('On to the letting')
  await app.page.getByText(name).hover()
  expect(await app.page.getByText(name).getAttribute('title')).toBe(name)
  await app.press('Let directly')
  await app.type('Lots', 'D+E')
  await app.sees('cannot all be let: C and F.')
  await app.look('letting-strands')
})
