// The bidder's page as a listing: the building first, then its spaces, before anyone needs an id.
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { standingCode } from '@shared/auction/standing'
import { spaceByIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { must } from '../support/auctions'
import { solids } from '../support/cli'
import { open } from '../support/open-app'
import { append, SCHOOL_STATIONERY, schoolAuction, schoolSetup } from '../support/school'
import { shapedAuction } from '../support/shaped-buildings'

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, locale: 'nl-NL' }

async function pageOf({ file, path }) {
  await solids('page', file, '--out', path('page.html'))
  return open.page(path('page.html'), PHONE)
}

const lotOn = (phone, id) => phone.page.getByRole('checkbox', { name: `${id},` })

async function addBid(phone, lot, rent) {
  await phone.press('Zoeken')
  await lotOn(phone, lot).tap()
  await phone.type(/^Uw bod/, rent)
  await phone.sees('Uw biedingen voor ronde')
}

test('the page opens on the building, and anyone can find a space by its shape or number before saying who he is', async () => {
  const setup = schoolSetup()
  setup.floors[2].lots[0].windows = []
  const school = await schoolAuction(setup)
  const cover = {
    date: '2027-01-09',
    venue: 'De aula, ingang achter',
    welcome: { nl: 'Welkom in <b>onze</b> school.' },
  }
  const stationery = {
    ...SCHOOL_STATIONERY,
    cover,
    timetable: { nl: '10.00 Ronde 1' },
    conditions: { nl: 'U huurt een casco.' },
  }
  append(school.file, { type: 'stationery-saved', stationery })
  const phone = await pageOf(school)
  expect(await phone.text()).toMatch(
    /De Goede Woning.*9 januari 2027.*De aula.*1 maart 2027.*<b>onze<\/b> school.*Uw biedernummer.*10.00\s+Ronde 1/s,
  )
  await phone.page.getByText('Lees de voorwaarden').tap()
  await phone.sees('U huurt een casco.')
  await phone.look('listing-start', phone.page, true)

  await phone.press('Bekijk de ruimtes')
  await phone.sees('90 ruimtes')
  await phone.field('Vorm').selectOption({ label: 'langwerpig' })
  await phone.sees('24 ruimtes')
  const cards = phone.page.locator('.space-card')
  expect(await cards.first().innerText()).toMatch(/18,00.m.*Ruimte \d+.*144,00.m²/s)
  await phone.look('listing-cards', phone.page, true)

  const { building } = must(readRecord(school.file)).auction
  const number = numberOfSpace(building, spaceByIds(building, ['2.Z1']))
  await phone.field('Ruimtenummer').fill(`${number.slice(0, 3)}${(Number(number[3]) + 1) % 10}`)
  await phone.sees('Geen ruimte heeft dit nummer')
  await phone.field('Ruimtenummer').fill(`nr. ${number}`)
  expect(await cards.innerText()).toContain('Geen ramen')
  await cards.tap()
  await phone.sees('In deze ruimte komt geen daglicht')
  await expect
    .poll(async () => (await phone.page.getByRole('heading', { name: `ruimte ${number}` }).boundingBox()).y)
    .toBeLessThan(150)
  await phone.look('listing-sheet', phone.page, true)
  expect(await phone.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375)
  await phone.page.getByRole('radio', { name: /sociale huur/i }).tap()
  await phone.type(/^Uw bod/, '400')
  await phone.press('Mijn biedingen inleveren')
  await phone.field('Uw biedernummer').fill('V1')
  await phone.sees('Door in te leveren aanvaardt u de voorwaarden')
})

test('a long floor stands upright with lots that a finger hits, and can be pinched and dragged', async () => {
  const barracks = await shapedAuction('barracks')
  const phone = await pageOf(barracks)
  await phone.press('Bekijk de ruimtes')
  const boxOf = (id) => lotOn(phone, id).boundingBox()
  const first = await boxOf('0A01')
  expect(Math.min(first.width, first.height)).toBeGreaterThan(36)
  expect(await boxOf('0A02')).toMatchObject({ x: first.x, y: expect.closeTo(first.y + first.height, 0) })
  await phone.look('barracks-upright')

  const touch = await phone.page.context().newCDPSession(phone.page)
  const gesture = async (pointsAt) => {
    const send = (type, points) =>
      touch.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) })
    await send('touchStart', pointsAt(0))
    for (let step = 1; step <= 10; step++) await send('touchMove', pointsAt(step / 10))
    await send('touchEnd', [])
  }
  const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2]
  const before = await boxOf('0A15')
  const [x, y] = middleOf(before)
  await gesture((part) => [-1, 1].map((side) => [x, y + side * (30 + 60 * part)]))
  const pinched = await boxOf('0A15')
  expect(pinched.width / before.width).toBeGreaterThan(2)
  expect(Math.hypot(middleOf(pinched)[0] - x, middleOf(pinched)[1] - y)).toBeLessThan(25)
  expect(await phone.page.evaluate('visualViewport.scale')).toBe(1)
  await gesture((part) => [[x + 100 - 80 * part, y]])
  await expect.poll(async () => (await boxOf('0A15')).x).toBeLessThan(pinched.x - 40)
  expect(await phone.page.getByRole('checkbox', { checked: true }).count()).toBe(0)
  await phone.look('barracks-pinched')
  await lotOn(phone, '0A15').tap()
  expect(await lotOn(phone, '0A15').isChecked()).toBe(true)

  const laptop = await open.page(barracks.path('page.html'), { locale: 'nl-NL' })
  for (const name of ['Bekijk de ruimtes', 'Groter']) await laptop.press(name)
  const start = middleOf(await lotOn(laptop, '0A03').boundingBox())
  await laptop.page.mouse.move(...start)
  await laptop.page.mouse.down()
  await laptop.page.mouse.move(start[0] - 100, start[1], { steps: 5 })
  await laptop.page.mouse.up()
  expect(middleOf(await lotOn(laptop, '0A03').boundingBox())[0]).toBeLessThan(start[0] - 80)
  expect(await lotOn(laptop, '0A03').isChecked()).toBe(false)
  await lotOn(laptop, '0A03').click()
  expect(await lotOn(laptop, '0A03').isChecked()).toBe(true)
})

test('a bid that is taken off the list after it was in a code is said to bind, until the bidder settles that', async () => {
  const phone = await pageOf(await schoolAuction(schoolSetup()))
  await phone.field('Uw biedernummer').fill('V1')
  await phone.page.getByRole('radio', { name: /sociale huur/i }).tap()
  await addBid(phone, '0.Z1', '400')
  await addBid(phone, '0.Z2', '410')
  const removeLast = () => phone.press('Dit bod van mijn lijst halen')
  const warning = phone.page.getByText(
    /ruimte 1\d+ staat niet meer op uw lijst. Hebt u dit bod al ingeleverd\? Dan zit u er nog aan vast/,
  )
  await phone.press('Mijn biedingen inleveren')
  await addBid(phone, '0.Z3', '420')
  await removeLast()
  expect(await warning.count()).toBe(0)
  await removeLast()
  await warning.waitFor()
  await phone.look('listing-removed')
  await phone.page.reload()
  await phone.press('Mijn biedingen inleveren')
  await warning.waitFor()
  await phone.press('Terugzetten')
  await phone.sees('€ 410,00')
  expect(await warning.count()).toBe(0)
  await phone.press(/^Biedingen/)
  await removeLast()
  await phone.press('Ik heb het niet ingeleverd')
  expect(await warning.count()).toBe(0)
})

test('one id never has two lists: not by typing it again, and not from what an earlier page kept', async () => {
  const phone = await pageOf(await schoolAuction(schoolSetup()))
  const stored = (name) =>
    phone.page.evaluate((end) => Object.entries(localStorage).find(([key]) => key.endsWith(end)), `:${name}`)
  const lists = async () => [
    JSON.parse((await stored('list'))[1]).state,
    ...JSON.parse((await stored('others'))[1]).state.lists,
  ]
  const summary = async () =>
    (await lists()).map(
      ({ bidder, lines }) => `${bidder}: ${lines.map(({ lots, rent }) => `${lots} ${rent}`).join(', ')}`,
    )
  const social = phone.page.getByRole('radio', { name: /sociale huur/i })
  await phone.field('Uw biedernummer').fill('V1')
  await social.tap()
  await addBid(phone, '0.Z1', '400')
  await phone.press('Start')
  await phone.press('Een lijst voor een andere bieder beginnen')
  await social.tap()
  await addBid(phone, '0.Z1', '450')
  await addBid(phone, '0.Z2', '500')
  await phone.press('Start')
  await phone.field('Uw biedernummer').pressSequentially('v12')
  expect(await summary()).toEqual(['v12: 0.Z1 450, 0.Z2 500', 'V1: 0.Z1 400'])
  await phone.field('Uw biedernummer').blur()
  await phone.field('Uw biedernummer').fill('v1')
  await phone.sees('Op dit apparaat staat al een lijst voor V1')
  expect(await summary()).toEqual(['v12: 0.Z1 450, 0.Z2 500', 'V1: 0.Z1 400'])
  await phone.look('listing-id-taken')
  await phone.press('Die lijst openen, met deze biedingen erbij')
  expect(await summary()).toEqual(['V1: 0.Z1 400, 0.Z2 500'])
  await phone.press(/^Biedingen/)
  await phone.sees('Eerder had u voor deze ruimte € 450 ingevuld')

  const [list] = await lists()
  const twin = { ...list, bidder: ' v1', lines: [{ ...list.lines[1], lots: '0.Z3' }] }
  const [key] = await stored('others')
  await phone.page.evaluate(
    ([name, value]) => localStorage.setItem(name, value),
    [key, JSON.stringify({ state: { lists: [twin] }, version: 1 })],
  )
  await phone.page.reload()
  await phone.sees('Biedingen (3)')
  expect(await summary()).toEqual(['V1: 0.Z1 400, 0.Z2 500, 0.Z3 500'])
})

test('the page says “your limit”, and names a use in the bidder’s language', async () => {
  const school = await schoolAuction(schoolSetup())
  const bidderOf = (id) => must(readRecord(school.file)).auction.bidders.find(id)
  append(school.file, { type: 'bidders-registered', bidders: [{ ...bidderOf('V1'), limit: 50_000 }] })
  const phone = await pageOf(school)
  await phone.page.getByRole('radio', { name: /bedrijf/i }).tap()
  await phone.press('Zoeken')
  await lotOn(phone, '0.Z1').tap()
  await phone.field(/^Waarvoor gaat u/).selectOption({ label: 'kantoor' })
  await phone.type(/^Uw bod/, '600')
  await phone.press('Start')
  await phone.type('Of plak de code hier', standingCode(must(readRecord(school.file)).auction, 1, bidderOf('V1')))
  await phone.press(/^Biedingen/)
  await phone.sees('U kunt de functie “kantoor” niet kiezen')
  await phone.field(/^Waarvoor gaat u/).selectOption({ label: 'wonen' })
  await phone.sees('Dat is meer dan uw limiet van € 500,00')
  await phone.field(/^Uw bod/).fill('400')
  await phone.page.getByText('Verhoog dit bod voor mij').tap()
  await phone.page.locator('details[open] input').last().fill('550')
  await phone.sees('is te hoog. Dat is meer dan uw limiet')
  expect(await phone.text()).not.toMatch(/van de bieder|office/)
})
