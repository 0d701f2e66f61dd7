import { expect, test } from 'vitest'
import { openingOf } from '@shared/auction/opening'
import { terms } from '../../support/auctions'
import { print } from '../../support/papers'
import { DICE, queueSchool, queueSchoolAfterRoundOne } from '../../support/queue-school'
import { append } from '../../support/school'

const textOf = async (file, kind, more = {}) =>
  (await print(file, kind, more, `queue-${kind}-${Object.values(more).join('-')}`)).pages
    .join(' ')
    .replaceAll('\u00a0', ' ')

test('a slip gives the place, says nothing of raising at the cap, and shows what a ceiling raised and has left', async () => {
  const { file, round } = await queueSchoolAfterRoundOne()
  await round('S4;1.Z1;648;;;')
  const slipOf = (bidder, number = 2) => textOf(file, 'slips', { bidder, round: number })
  for (const atCap of [await slipOf('S3', 1), await slipOf('S3')]) {
    expect(atCap).toContain('U biedt het hoogste bedrag dat mag. Bij gelijke biedingen bent u de 3e van 4')
    expect(atCap).not.toMatch(/bevr|verho/i)
  }
  const raised = await slipOf('W2')
  expect(raised).toContain('voor u verhoogd van € 1.250,00. Uw plafond is € 1.400,00. Er is dus nog € 54,00 over.')
  expect(raised).toContain('Let op')
  const covered = await slipOf('W2', 1)
  expect(covered).toContain('U hoeft in ronde 2 niet naar de balie')
  expect(covered).not.toContain('Let op')
  expect(await slipOf('S4')).toMatch(/you are 4th of 4.*Take care.*Frozen.*Ask the desk for a ceiling/)
})

test('just below the cap a slip asks for the cap, and what is left of a ceiling is what the limit leaves', async () => {
  const { file, round, auction } = await queueSchool()
  await round('S1;1.Z1;900;;;', 'S2;1.Z1;880;;;900', 'S3;1.Z1;880;;;', 'W1;0.Z1;900;shop;;', 'W2;0.Z1;500;shop;;700')
  append(file, {
    type: 'bidders-registered',
    bidders: [{ ...auction().bidders.find('W2'), limit: 53_000 }],
    reason: 'Garantie',
  })
  const slipOf = (bidder) => textOf(file, 'slips', { bidder, language: 'nl' })
  for (const slip of [await slipOf('S2'), await slipOf('S3')])
    expect(slip).not.toMatch(/928|laatste kans om het te verhogen/)
  const limited = await slipOf('W2')
  expect(limited).toContain('binnen uw limiet is er nog € 30,00 over')
  expect(limited).not.toContain('niet naar de balie')
})

test('the minutes have the queue as an annex, and the handout only counts a change of priority', async () => {
  const { file, round, auction } = await queueSchoolAfterRoundOne()
  const changed = { ...auction().bidders.find('S3'), priority: 97.25 }
  append(file, { type: 'bidders-registered', bidders: [changed], reason: 'Urgentieverklaring' })
  await round()
  const minutes = await textOf(file, 'minutes', { language: 'nl' })
  expect(minutes).toMatch(/Voorrang.*12.*97,25.*Urgentieverklaring/)
  expect(minutes).toMatch(new RegExp(`Bijlage: de wachtrij in ronde 2.*${DICE}.* 1 S3 .* 1e van 4 97,25 \\d+ 2 S1`))
  expect(minutes).not.toMatch(/Connor|1\.400/)
  const handout = await textOf(file, 'handout', { language: 'nl' })
  expect(handout).toContain('de voorrang van 1 bieder gewijzigd')
  expect(handout).not.toMatch(/97,25|S3|1\.400/)
  const report = await textOf(file, 'report')
  expect(report).toContain('The queue goes by higher priority')
  expect(report).not.toContain('add up to')
})

test('a letter names places and choices, and a receipt what a ceiling will do', async () => {
  const { file, auction } = await queueSchoolAfterRoundOne()
  expect(await textOf(file, 'letter', { bidder: 'S2' })).toMatch(
    /Bieder 1 in de wachtrij koos deze ruimte\. U staat op plaats 2/,
  )
  expect(await textOf(file, 'letter', { bidder: 'S1' })).toMatch(/U kreeg uw eerste keus: /)
  const moved = terms('W2', '0.Z1+0.Z2', 1250, { use: 'shop', ceiling: 150_000 })
  append(file, openingOf(auction()), { type: 'bids-entered', bids: [moved] })
  expect(await textOf(file, 'receipts')).toMatch(/plafond € 1\.500,00.*verhoogt uw plafond het naar € 1\.346,00/)
})

test('the catalogue has its three examples, and the form asks for preferences and ceilings', async () => {
  const { file } = await queueSchool()
  const catalogue = await textOf(file, 'catalogue', { language: 'nl' })
  expect(catalogue).toMatch(
    /hoogste bod verliest.*hoger bod verliest op dezelfde ruimte.*gelijke biedingen en de wachtrij.*€ 900,00/,
  )
  expect(await textOf(file, 'forms', { bidder: 'W1' })).toMatch(
    /Nummer uw biedingen.*hoogste totale huur gaat voor.*Evt. plafond/,
  )
})
