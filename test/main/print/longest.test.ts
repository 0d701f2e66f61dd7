// Every paper, in both languages, with the longest letterhead, names and lists of bids, and with advice on the slips.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { readRecord } from '@main/record/read'
import { openingOf } from '@shared/auction/opening'
import { MAX_NOTICE_LENGTH, MAX_WELCOME_LENGTH } from '@shared/auction/state/stationery'
import { LANGUAGES } from '@shared/messages'
import { bidder, bidsCsv, must } from '../../support/auctions'
import { solids } from '../../support/cli'
import { ROOT, scratch } from '../../support/files'
import { print } from '../../support/papers'
import { append, schoolSetup } from '../../support/school'

const long = (words, length) => `${words} `.repeat(length).slice(0, length).trim()
const PICTURE = `data:image/png;base64,${readFileSync(join(ROOT, 'resources', 'icon.png'), 'base64')}`
const LONGEST = {
  landlord: long('Stichting Woningcorporatie voor Amsterdam en Omstreken', 200),
  address: long('Jan Pieter Heijestraat 120-124, 1054 MG Amsterdam,', 500),
  logo: 'picture',
  startDate: '2027-03-01',
  answerBy: '2027-01-15',
  pageAddress: 'https://www.woningcorporatie.example/veiling/ambachtsschool/biedpagina.html',
  privacy: { nl: long('Wij bewaren uw gegevens niet langer dan nodig.', MAX_NOTICE_LENGTH) },
  cover: {
    picture: 'picture',
    date: '2027-01-09',
    venue: long('De aula, ingang achter,', 200),
    welcome: { nl: long('Welkom in onze school.', MAX_WELCOME_LENGTH) },
  },
  clauses: {},
  conditions: { nl: 'U huurt een casco.' },
}
const IDS = ['B1', 'B2', 'B3']

/** B1 wins the ground floor's shop, and B2 and B3 lose with `count` bids each. */
async function school(count) {
  const { path, write } = scratch()
  const file = path('school.solids')
  const setup = schoolSetup({
    length: count + 1,
    floors: 1,
    auction: { rounds: 2, maxSpacesPerBidder: count, guidance: 'suggestions' },
  })
  Object.assign(setup, { version: 3, auction: { ...setup.auction, ties: 'queue' } })
  setup.spaceRules = { ...setup.spaceRules, wholeFloor: true }
  setup.bidderTypes = [{ id: 'social' }, { id: 'residential' }, { id: 'commercial' }]
  setup.floors[0].wings = [{ id: 'Z' }, { id: 'N' }]
  const bidders = IDS.map((id) => ({
    id,
    name: long('Vereniging van Kunstenaars en Ambachtslieden De Oude School', 500),
    address: long('Van Oldenbarneveldtstraat 1000,', 500),
    type: 'commercial',
    allOrNothing: false,
    limit: 9_000_000,
    representedBy: 'Mevrouw mr. dr. Van der Heijden-Wiśniewska',
  }))
  must(
    createRecord(file, { type: 'created', setup }, [
      { type: 'picture-added', id: 'picture', data: PICTURE },
      { type: 'stationery-saved', stationery: LONGEST },
      { type: 'bidders-registered', bidders },
    ]),
  )
  const pairs = (id, side) =>
    Array.from(
      { length: count },
      (_, i) => `${id},0.${side}${i + 1}+0.${side}${i + 2},${1500 + i},shop,${i + 1},${id === 'B3' ? 1900 : ''}`,
    )
  const all = setup.floors[0].lots.map(({ id }) => id).join('+')
  const bids = write(
    'bids.csv',
    [
      'bidder,lots,rent,use,preference,ceiling',
      `B1,${all},${count * 2500},shop`,
      ...pairs('B2', 'Z'),
      ...pairs('B3', 'N'),
    ].join('\n'),
  )
  return { file, round: async () => expect((await solids('round', file, bids)).stderr).toBe('') }
}

const SIGN = /Signature|Handtekening/

test('with eight bids, a slip, a form and a receipt take one page, and so do the minutes before their annexes, a cover, a closing letter, an offer and its annex', async () => {
  const { file, round } = await school(8)
  const inBoth = (kind, more = {}) =>
    LANGUAGES.reduce(
      async (before, language) => [
        ...(await before),
        (await print(file, kind, { language, ...more }, `longest-${kind}-${language}`)).pages,
      ],
      [],
    )
  const owners = async (kind) => (await inBoth(kind)).map((pages) => pages.map((page) => /B\d/.exec(page)?.[0]))
  expect(await owners('forms')).toEqual([IDS, IDS])
  for (const [cover, next] of await inBoth('catalogue')) {
    expect(cover).toMatch(/9 [Jj]anuar[yi] 2027.*De aula.*Welkom.*(18 lots|18 kavels)/)
    expect(next).toMatch(/What you can bid on|Waarop u kunt bieden/)
  }
  await round()
  expect(await owners('receipts')).toEqual([IDS, IDS])
  for (const pages of await inBoth('slips')) {
    expect(pages.map((page) => [/B\d/.exec(page)?.[0], SIGN.test(page)])).toEqual(IDS.map((id) => [id, true]))
    expect(pages[1].match(/won above|gewonnen boven/g)).toHaveLength(8)
  }
  append(file, {
    type: 'bid-amended',
    bidder: 'B2',
    lots: ['0.Z1', '0.Z2'],
    rent: 149_000,
    was: 150_000,
    reason: long('Tikfout.', 500),
  })
  append(file, openingOf(must(readRecord(file)).auction))
  await solids('round', file, scratch().write('none.csv', 'bidder,lots,rent\nB3,0.N1+0.N2,1600'))
  expect(await owners('slips')).toEqual([IDS, IDS])
  append(file, { type: 'offer-declined', bidder: 'B1', reason: 'Te duur' })
  await solids('offers', file)
  expect(await owners('offers')).toEqual(LANGUAGES.map(() => ['B2', 'B2', 'B3', 'B3']))
  expect((await inBoth('minutes')).map((pages) => [pages.length, pages[0].includes('Tikfout')])).toEqual([
    [3, true],
    [3, true],
  ])
  expect((await inBoth('summary')).map(({ length }) => length)).toEqual([2, 2])
  for (const kind of ['handout', 'contracts', 'report', 'letter', 'dossier']) {
    for (const pages of await inBoth(kind, { bidder: 'B2' })) {
      expect(pages.filter((page) => !/(Page|Pagina) \d+ (of|van) \d+/.test(page))).toEqual([])
      if (kind === 'letter') expect(pages.join()).not.toMatch(/later round|volgende ronde/)
    }
  }
})

test('a slip that cannot fit says on every sheet whose it is, and each sheet with amounts has the signature', async () => {
  const { file, round } = await school(24)
  await round()
  const { pages } = await print(file, 'slips', { language: 'nl', bidder: 'B2' }, 'longest-slip-of-24')
  const withAmounts = pages.filter((page) => /€ 1\.5\d\d,00/.test(page))
  expect(withAmounts.length).toBeGreaterThan(1)
  expect(withAmounts.filter((page) => !SIGN.test(page))).toEqual([])
  expect(pages.filter((page) => !/Vereniging van Kunstenaars[^·]*· B2/.test(page))).toEqual([])
})

test('the summary of a tower of sixty floors is two pages', async () => {
  const { path, write } = scratch()
  const setup = schoolSetup({ floors: 60, length: 2, auction: { rounds: 1, newSpacesUntilRound: 1 } })
  must(
    createRecord(path('tower.solids'), { type: 'created', setup }, [
      { type: 'bidders-registered', bidders: [bidder('P', { type: 'social' })] },
    ]),
  )
  await solids('round', path('tower.solids'), write('bids.csv', bidsCsv('P,59.Z1,700')))
  const { pages } = await print(path('tower.solids'), 'summary', {}, 'tower-summary')
  expect(pages).toEqual([
    expect.stringContaining('€ 8,400.00'),
    expect.stringContaining('Floor 56 to Floor 59 1 48.00'),
  ])
})
