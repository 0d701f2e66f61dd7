import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { chargesOn } from '@shared/building/charges'
import { editionOf } from '@shared/building/edition'
import { bidsCsv, must, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { keepForReview, scratch } from '../../support/files'
import { readPdf } from '../../support/pdf'

const SHOP = { ...rowSetup().uses[0], serviceChargesPerM2: 1.15, vatPercent: 21, depositMonths: 2.5 }

test('each charge is rounded to the nearest cent, halves up', () => {
  // 10.10 m² × 1.15 is 11.615, and 2.5 × 100.01 is 250.025.
  expect(chargesOn(SHOP, 1010, 10_001)).toEqual({ serviceCharges: 1162, vat: 2344, total: 13_507, deposit: 25_003 })
  expect(chargesOn(rowSetup().uses[0], 1010, 10_001)).toEqual({ serviceCharges: 0, vat: 0, total: 10_001, deposit: 0 })
})

test('bidders see the charges beforehand, and the contract and the rent roll have them', async () => {
  const { path, write } = scratch()
  const file = path('shop.solids')
  const setup = rowSetup(1, { version: 2, uses: [SHOP], auction: { rounds: 1, newSpacesUntilRound: 1 } })
  expect(editionOf(setup)).not.toBe(editionOf(rowSetup(1)))
  const list = write('list.csv', 'bidder,name,type,KvK-nummer\nB1,Bakkerij {huur} & Zn,firm,01234567\n')
  await solids('new', file, '--setup', write('setup.json', setup), '--bidders', list, '--keep', 'kvk-nummer')
  const open = must(openRecord(file))
  const nl = '{huurder}, {kvk-nummer}, {verdieping}: {servicekosten} + {btw} = {totaal}; {waarborgsom}'
  must(open.append([{ type: 'stationery-saved', stationery: { landlord: 'Wij', address: 'Hier', clauses: { nl } } }]))
  open.close()
  expect((await solids('round', file, write('bids.csv', bidsCsv('B1,A,1000')))).json.totalRent).toBe(1000)

  const printed = async (kind) => {
    await solids('print', file, kind, '--out', path(`charges-${kind}.pdf`), '--lang', 'nl')
    keepForReview(path(`charges-${kind}.pdf`))
    return (await readPdf(path(`charges-${kind}.pdf`))).text
  }
  expect(await printed('catalogue')).toMatch(/€ 1,15 servicekosten per m².*21% btw.*2,5 keer de huur/)
  expect(await printed('slips')).toMatch(/€ 57,50 servicekosten en € 222,08 btw.*€ 1.279,58.*€ 2.500,00/)
  expect(await printed('contracts')).toContain(
    'Bakkerij {huur} & Zn, 01234567, Begane grond: € 57,50 + € 222,08 = € 1.279,58; € 2.500,00',
  )
  await solids('export', file, 'rent-roll', '--out', path('roll.csv'))
  expect(readFileSync(path('roll.csv'), 'utf8')).toMatch(
    /Service charges,VAT,Total a month,Deposit.*57\.50,222\.08,1279\.58,2500\.00/s,
  )
})
