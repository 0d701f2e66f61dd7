// The sample that the window offers.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { solids } from '../support/cli'
import { scratch } from '../support/files'
import { open } from '../support/open-app'
import { readPdf } from '../support/pdf'
import { readWord } from '../support/word'

test('staff try the sample: its conditions until the first bid, a sheet, five rounds and the outcomes', async () => {
  const app = await open({ locale: 'nl-NL' })
  const { page } = app
  await app.press(/Probeer het voorbeeld/)
  await app.sees('Ronde 1 is open')
  const editConditions = async () => {
    for (const name of ['Documenten', 'Briefhoofd en teksten', 'Voorwaarden']) await app.press(name)
    return app.field('Voorwaarden van de veiling')
  }
  const conditions = await editConditions()
  await conditions.fill('')
  await app.press('Begin met het voorbeeld')
  expect(await conditions.inputValue()).toMatch(/U huurt een casco.*De inbouw is van u/s)
  await conditions.fill('Een tekst die blijft liggen.')
  await app.look('conditions')

  await app.go('Ruimtes')
  await page.getByRole('row', { name: /^1007/ }).click()
  expect((await app.printed(() => app.press('Blad afdrukken'))).pages).toEqual([
    expect.stringMatching(/ruimte 1007.*op het zuiden/),
  ])

  await app.go('Rondes')
  for (const round of [1, 2, 3, 4, 5]) {
    if (round > 1) await app.press(`Ronde ${round} openen`)
    await app.press('Voorbeeldbiedingen laden')
    await app.press(/^\d+ biedingen vastleggen/)
    await app.sees(/bieders in deze ronde/)
    await app.press('Sluiten en berekenen')
    const lastCall = page.getByRole('dialog')
    await lastCall.or(app.button(`Ronde ${round} bekendmaken`)).waitFor()
    if (await lastCall.isVisible()) await app.press('Sluiten en berekenen')
    await app.press(`Ronde ${round} bekendmaken`)
  }
  await app.sees('€ 53.937,12')
  await app.look('mill-result')

  await app.go('Documenten')
  await app.press('Voorwaarden')
  await app.sees('De voorwaarden kunnen dus niet meer veranderen')
  await app.look('conditions-fixed')
  await app.press('Terug naar de geldende voorwaarden')
  expect(await conditions.inputValue()).toContain('U huurt een casco')
  await app.press('Opslaan')
  await app.button('Briefhoofd en teksten').waitFor()

  await app.go('Verhuur')
  await app.look('mill-letting')
  const { name } = await app.download(() => app.menu('Meer', /Uitkomst per bieder/))
  expect(name).toBe('de-spinnerij-uitkomsten.xlsx')
})

test('the demo of the mill leaves its page, a Word lease and minutes that mark ties', async () => {
  const { folder, path } = scratch()
  const { json } = await solids('demo', folder, '--mill')
  expect(json.files.map((file) => basename(file))).toEqual(
    expect.arrayContaining(['spinnerij.solids', 'page.html', 'catalogue.pdf', 'contracts.pdf']),
  )
  expect((await readPdf(path('minutes.pdf'))).text).toMatch(
    /Synthetic sample.*The record is sound.*A tie decided \d+ awards/,
  )
  const lease = await readWord(readFileSync(json.files.find((file) => file.endsWith('.docx'))))
  expect(lease.text).toMatch(/Woonstichting Het Voorbeeld.*Space \d{4}/s)
})
