import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { letSchool } from '../support/school'
import { open } from '../support/open-app'
import { paragraph, readWord, run, unzip, wordFile } from '../support/word'

test('a Dutch corporation gives its leases in Word, changes a date after issue, and prints for the board and the notary', async () => {
  const { file, write } = await letSchool()
  const app = await open({ file, locale: 'nl-NL' })
  const { page } = app
  const choose = (use, path) =>
    app.choose(
      () => page.getByRole('region', { name: use }).getByRole('button', { name: 'Word-bestand kiezen' }).click(),
      path,
    )
  await app.go('Documenten')
  await app.press(/^Huurcontracten in Word/)
  const example = await app.download(() => app.press('Voorbeeld opslaan'))
  await choose(
    'Elke functie',
    write('Huurcontract woonruimte (versie jurist, december).docx', readFileSync(example.path)),
  )
  await app.sees('Huurcontract woonruimte (versie')
  await choose('winkel', write('winkel.docx', await wordFile(paragraph(run('Vanaf {ingangsdatm}')))))
  await app.sees('Het lijkt het meest op {ingangsdatum}')
  await app.look('leases')
  await choose('winkel', write('winkel.docx', await wordFile(paragraph(run('Vanaf {ingangsdatum}')))))
  await page.getByText('winkel.docx', { exact: true }).waitFor()
  const all = await unzip(readFileSync((await app.download(() => app.press('Huurcontracten opslaan'))).path))
  expect(Object.keys(all)).toEqual(['H1.docx', 'H2.docx', 'K1.docx', 'W1.docx'])
  expect((await readWord(all['W1.docx'])).text).toBe('Vanaf 1 maart 2027')

  await app.press('Briefhoofd en teksten')
  await app.field('Ingangsdatum').fill('2027-04-01')
  await app.press('Omslag')
  await app.field('Locatie').fill('De aula, om 10.00 uur')
  await page.locator('.pdf-page canvas').first().waitFor()
  await app.look('stationery-cover')
  await app.press('Opslaan')

  await app.go('Verhuur')
  await page.getByRole('row', { name: /Amrani/ }).click()
  await app.press('Heeft getekend')
  await app.sees('Getekend: 1 van de 4')
  await app.look('letting-school')
  await app.menu('Meer', /nieuwe versie voor wie nog niet tekende/)
  await app.sees('Een nieuwe versie voor 3 huurders?')
  await app.type('Reden', 'De verbouwing loopt uit')
  await page.getByRole('dialog').waitFor({ state: 'detached' })
  await app.field('Zoek een huurder of kavel').fill('bakker')
  expect(await page.getByRole('row').count()).toBe(2)
  await page.getByRole('row', { name: /Bakkerij/ }).click()
  await app.sees('Gaat in op 1 april 2027 · Versie 2')
  await app.menu('Documenten', /^Datums/)
  await app.look('letting-terms')
  await app.type('Ingangsdatum', '2027-05-01')
  await app.sees('Gaat in op 1 mei 2027 · Versie 2')
  const saved = async (item) => (await readWord((await app.download(() => app.menu('Documenten', item))).path)).text
  expect([await saved('Het huurcontract in Word'), await saved('eerdere versie 1')]).toEqual([
    'Vanaf 1 mei 2027',
    'Vanaf 1 maart 2027',
  ])

  await app.menu('Meer', 'Samenvatting')
  await page.getByRole('combobox', { name: 'Taal van het document' }).selectOption({ index: 0 })
  await app.press(/^Contracten/)
  expect(await page.getByRole('combobox', { name: 'Taal van het document' }).locator(':checked').innerText()).toBe(
    'Taal van de bieder',
  )
  await app.press(/^Proces-verbaal/)
  await app.sees('2 pagina’s')
  await app.look('documents-minutes')
  expect((await app.printed(() => app.press('Afdrukken'))).pages).toEqual([
    expect.stringMatching(/De aula.*Het dossier klopt/),
    expect.stringContaining('Bijlage: de toewijzingen'),
  ])
})
