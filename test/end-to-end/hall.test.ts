import { copyFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { must } from '../support/auctions'
import { fixture, scratch } from '../support/files'
import { open } from '../support/open-app'

const smallestText = (page) =>
  page.evaluate(() => {
    const written = [...document.querySelectorAll('.hall *')].filter((each) =>
      [...each.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent.trim()),
    )
    return Math.min(...written.map((each) => parseFloat(getComputedStyle(each).fontSize))) / innerHeight
  })

test('the hall shows each floor in turn, with every rent, and all of it large enough for the back row', async () => {
  const file = scratch().path('sample.solids')
  copyFileSync(fixture('version-1/sample.solids'), file)
  const { building, rounds } = must(readRecord(file)).auction
  const { winners, vacant } = rounds.at(-1).outcome
  const app = await open({ file })
  const { page } = app
  await page.goto(`${app.origin}/hall.html`)
  await page.locator('.hall-floor svg').first().waitFor()
  await page.keyboard.press('Space')
  // Wherever it has got to by itself, the top floor is at most one turn of the building away.
  const top = page.getByRole('region', { name: building.floors.at(-1).label.en })
  await expect
    .poll(async () => (await top.isVisible()) || page.keyboard.press('ArrowRight'), { timeout: 20_000 })
    .toBe(true)
  const captions = []
  for (const { label } of building.floors) {
    await page.keyboard.press('ArrowRight')
    const slide = page.getByRole('region', { name: label.en })

    await slide.locator('.name-of-space').first().waitFor()
    captions.push(
      ...(await slide.locator('.name-of-space text:nth-of-type(2), svg > g:not([class]) > text').allTextContents()),
    )
    expect(await smallestText(page)).toBeGreaterThanOrEqual(1 / 40)
    await app.shot(`hall-${label.en.replace(' ', '-')}`)
  }
  const rents = winners.map(({ rent }) => String(rent))
  expect(captions.map((text) => text.replace(/^.*·|\D/g, '')).sort()).toEqual(
    [...rents, ...vacant.map(() => '')].sort(),
  )

  await page.keyboard.press('Space')
  await page.locator('.hall-overview svg').first().waitFor()
  await page.keyboard.press('Space')
  expect(await smallestText(page)).toBeGreaterThanOrEqual(1 / 40)
  await app.look('hall-overview')
})
