import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { findingsFor } from '@main/service/findings'
import { STAGES } from '@shared/auction/phase'
import { compose } from '@shared/documents/compose'
import { documentsOf } from '@shared/documents/kinds'
import { isPdf } from '@shared/documents/request'
import { must, rowAuction, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { fixture } from '../../support/files'

async function dutchText(file, kind, bidder = undefined) {
  const { auction, entries } = must(readRecord(file))
  const order = { kind, bidder, language: 'nl', forced: true } as const
  const { files } = must(compose(auction, entries, order, must(await findingsFor(auction, order, true))))
  return files
    .flatMap(({ parts }) =>
      parts.map(({ body, sheets = [] }) =>
        renderToStaticMarkup([body, ...sheets.map((sheet) => sheet.body)]).replace(/<[^>]*>/g, ' '),
      ),
    )
    .join(' ')
}

test('no id that has a label reaches a Dutch page', async () => {
  const label = (nl) => ({ en: 'english-zzz', nl })
  const setup = rowSetup(3, {
    utilities: [{ id: 'gas-zzz', label: label('aardgas'), unit: 'unit-zzz', unitLabel: label('kuub') }],
    shafts: [{ id: 'S', kind: 'kind-zzz', at: [0, 0], capacity: { 'gas-zzz': 1 } }],
    shaftKindLabels: { 'kind-zzz': label('stijgleiding') },
    bidderTypes: [{ id: 'type-zzz', label: label('bewoner'), minShare: 90, vacantCounts: true }],
    uses: [
      {
        id: 'use-zzz',
        label: label('atelier'),
        bidderTypes: ['type-zzz'],
        shaftKind: 'kind-zzz',
        areaPerPerson: 10,
        needsPerM2: {},
        maxSpaces: 9,
      },
    ],
    auction: { rounds: 1 },
  })
  Object.assign(setup.floors[0], { id: 'floor-zzz', name: 'name-zzz', label: label('Zolder') })
  const { file, write } = await rowAuction(
    setup,
    ['P', 'Q', 'R'].map((id) => `${id},Naam,type-zzz,no`),
  )
  const pages = [await dutchText(file, 'forms')]
  await solids('round', file, write('bids.csv', 'bidder,lots,rent,extras\nP,A,90,gas-zzz\nQ,B,80,gas-zzz\nR,C,70,\n'))
  await solids('decline', file, '--bidder', 'P', '--reason', 'Te duur')
  await solids('offers', file)
  pages.push(await dutchText(file, 'letter', 'Q'))
  for (const kind of STAGES.flatMap(documentsOf).filter((each) => isPdf(each) && each !== 'forms'))
    pages.push(await dutchText(file, kind))
  expect(pages.join().match(/\S*zzz\S*/g)).toBeNull()
  for (const word of ['aardgas', 'kuub', 'stijgleiding', 'bewoner', 'atelier', 'Zolder'])
    expect(pages.join()).toContain(word)
})

test('an auction of the first release, which has no labels, gets Dutch ones', async () => {
  for (const kind of ['catalogue', 'handout', 'contracts', 'report'])
    expect(
      (await dutchText(fixture('version-1/sample.solids'), kind)).match(
        /\b(shop|office|home|social|residential|commercial|domestic|high(Gas|Power)|connections|ventilation|floor)\b/gi,
      ),
    ).toBeNull()
})
