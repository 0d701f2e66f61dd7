import { readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { readRecord } from '@main/record/read'
import { usualCrowd } from '@shared/auction/state/crowd'
import { must } from '../support/auctions'
import { savedSetup } from '../support/editor'
import { keepForReview } from '../support/files'
import { readPdf } from '../support/pdf'
import { append, flawedSchool, schoolAuction } from '../support/school'
import { open } from '../support/open-app'

const doorsUpstairs = (file) => savedSetup(file).floors[1].lots.flatMap(({ doors }) => doors).length

test('staff judge a drawing, take a suggestion, undo it, and compare the two drawings on paper', async () => {
  const setup = { ...flawedSchool(), auction: { ...flawedSchool().auction, rounds: 2, newSpacesUntilRound: 1 } }
  // With this limit the survey's bidders make hard rounds.
  setup.bidderTypes[2].maxShare = undefined
  const { file, write } = await schoolAuction(setup)
  append(file, { type: 'crowd-saved', crowd: { ...usualCrowd(setup), followsRegister: undefined } })
  const app = await open({ file, locale: 'nl-NL' })
  const save = async () => {
    await app.page.keyboard.press('ControlOrMeta+s')
    await app.button('Opgeslagen').waitFor()
  }
  await app.go('Gebouw')
  await app.menu('Bestanden', /Varianten/)
  await app.type('Naam voor deze tekening', 'Zoals de architect het in november tekende')
  await app.press('Beoordelen')
  await app.press('1.N1 + 1.N2 + 1.N3 + 1.N4')
  await app.look('allotment-supply')
  await app.press('Samenvoegen')
  await app.page.getByText('Kavels die altijd samen gaan').waitFor({ state: 'detached' })
  await app.page.keyboard.press('ControlOrMeta+z')
  await app.sees('Kavels die altijd samen gaan')

  await app.press('Suggesties')
  await app.press('Verbeteringen zoeken')
  await app.sees('een deur voor elk van de kavels 1.N2, 1.N3 en 1.N4', 120_000)
  await app.page.locator('.suggestion').first().hover()
  await app.look('allotment-suggestions')
  await app.page.getByRole('button', { name: 'Overnemen' }).first().click()
  await save()
  expect(doorsUpstairs(file)).toBe(10)
  await app.page.keyboard.press('ControlOrMeta+z')
  await save()
  expect(doorsUpstairs(file)).toBe(7)
  await app.page.keyboard.press('ControlOrMeta+Shift+z')

  await app.go('Simulatie')
  await app.press('Neem de 5 die zijn ingeschreven')
  await app.sees('Dit zijn de 5 ingeschreven bieders')
  await app.type('Van €/m²', '30')
  await app.sees('van 30 omlaag naar 18')
  await app.type('Van €/m²', '8')
  const answers = Array.from({ length: 30 }, (_, i) =>
    i % 2 ? `sociaal;${45 + i};;${500 + 5 * i}` : `commercial;${50 + 2 * i};1e;${700 + 37 * i}`,
  )
  await app.choose(
    () => app.press('Enquête importeren'),
    write('enquête.csv', ['soort;grootte;verdieping;budget', ...answers].join('\n')),
  )
  await app.sees('Eén rij per persoon')
  await app.look('survey')
  await app.press('30 antwoorden overnemen')
  await app.press('Variant toevoegen')
  await app.field('Tekening').selectOption('Zoals de architect het in november tekende')
  await vi.waitFor(() => expect(must(readRecord(file)).auction.comparedVariants[0]?.drawing).toBeDefined())
  await app.reload()
  await app.go('Simulatie')
  await app.look('simulation-start')
  await app.press('Simuleren')
  await app.sees('Elke kolom berust', 90_000)
  await app.press('Berekenen')
  await app.sees(/Zonder \(C\)/, 90_000)
  await app.sees('uit een enquête met 30 antwoorden', 90_000)
  await app.sees('Ten opzichte van A', 90_000)
  await app.look('comparison')
  await app.page.locator('.forecast-plan').scrollIntoViewIfNeeded()
  await app.look('comparison-plan')
  const paper = await app.download(() => app.press('PDF opslaan'))
  keepForReview(write('comparison.pdf', readFileSync(paper.path)))
  const { pages } = await readPdf(paper.path)
  expect(pages).toEqual([
    expect.stringMatching(/in november[^]*Afgelast 0 van 20[^]*Ten opzichte van A –[^]*30 aangenomen bieders/),
  ])
  expect(must(readRecord(file)).auction.crowd.survey).toHaveLength(30)
})
