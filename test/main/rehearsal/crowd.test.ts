import { expect, test } from 'vitest'
import { crowdIn, drawProspects } from '@main/rehearsal/crowd'
import { simulate } from '@main/rehearsal/simulate'
import { checkTrial } from '@main/service/comparison'
import { loadRows } from '@main/service/inputs'
import { usualCrowd } from '@shared/auction/state/crowd'
import { buildingOf } from '@shared/building/building'
import { isPlaceable } from '@shared/building/placeable-list'
import { SURVEY_COLUMNS } from '@shared/import/tables/column-sets'
import { readSurveyRows } from '@shared/import/tables/survey-rows'
import { must, NO_SEARCH_LIMITS, problemsOf, rowSetup } from '../../support/auctions'
import { solids } from '../../support/cli'
import { readJson, sample, scratch } from '../../support/files'
import { schoolSetup } from '../../support/school'

test('simulated bidders want only spaces that are in the catalogue', () => {
  const setup = readJson(sample('setup.json'))
  const building = buildingOf(setup)
  const wishes = [...crowdIn(building, drawProspects(building, usualCrowd(setup), '1')).valuations.values()].flat()
  expect(wishes.length).toBeGreaterThan(500)
  expect(wishes.filter(({ space }) => !isPlaceable(building, space))).toEqual([])
})

test('what was let before is no vacancy, and efficiency stays within 100 where vacancy has a value', () => {
  const row = rowSetup(4, { vacant: { ...rowSetup(1).vacant, value: 'reserve' }, auction: { reservePerM2: 6 } })
  const occupied = [{ lots: ['A', 'B'], type: row.bidderTypes[0].id, use: row.uses[0].id, shaft: row.shafts[0].id }]
  const setup = { ...row, occupied }
  const found = []
  const runs = [1, 2, 20].map((bidders) => ({
    seed: '1',
    rules: setup.auction,
    strategy: 'power-set' as const,
    on: { setup, crowd: { ...usualCrowd(setup), bidders } },
  }))
  simulate(runs, NO_SEARCH_LIMITS, (measures) => found.push(measures))
  expect(found.at(-1).vacancy).toBe(0)
  expect(Math.max(...found.map(({ efficiency }) => efficiency))).toBeLessThanOrEqual(100)
})

test('a range that runs backward, and shares that are all 0, are refused', async () => {
  const setup = schoolSetup({ floors: 1 })
  const crowd = usualCrowd(setup)
  const withAll = (part) => ({ setup, crowd: { ...crowd, types: crowd.types.map((type) => ({ ...type, ...part })) } })
  expect(problemsOf(await checkTrial(withAll({ low: 30, high: 15 })))).toMatch(/from 30 down to 15/)
  expect(problemsOf(await checkTrial(withAll({ share: 0 })))).toMatch(/All shares are 0/)
})

test('a survey is read as a Dutch spreadsheet saves it, and its answers become the bidders', async () => {
  const setup = schoolSetup()
  const building = buildingOf(setup)
  const path = scratch().write(
    'enquête.csv',
    [
      'Naam;Soort;Grootte;Verdieping;Budget',
      'An;Social;47,5 m²;Floor\u00a02;€ 612,50',
      'Bo;commercial;96;maakt niet uit;1.250,00',
      'Cy;student;30;;400',
      'Di;social;groot;;400',
    ].join('\n'),
  )
  const read = readSurveyRows(building, must(await loadRows(path, SURVEY_COLUMNS)).rows)
  const survey = read.slice(0, 2).map(must)
  expect(survey).toEqual([
    { type: 'social', area: 47.5, floor: '2', budget: 612.5 },
    { type: 'commercial', area: 96, budget: 1250 },
  ])
  expect(read.slice(2).map(problemsOf)).toEqual([
    expect.stringMatching(/no type “student”/),
    expect.stringMatching(/“groot” is no size/),
  ])
  const { valuations } = crowdIn(
    building,
    drawProspects(building, { ...usualCrowd(setup), bidders: 1, survey: survey.slice(0, 1) }, '1'),
  )
  const [dearest] = valuations.get('M001')
  expect(dearest.space.floor.id).toBe('2')
  expect(dearest.rent).toBeLessThanOrEqual(61_250)
})

test('a seed gives the types that released mock auctions have registered for it', () => {
  const setup = schoolSetup()
  const initials = drawProspects(buildingOf(setup), usualCrowd(setup), '1').map(({ type }) => type[0])
  expect(initials.join('')).toBe('cssccrsrrrrcrcscssrsccrrrcrsccrrcscs')
})

test('in the lab, robots pay less than their values, and the rules of bidding matter', { tags: 'slow' }, async () => {
  const run = async (...flags) => (await solids('simulate', '--values', 'solids-lab', '--runs', '3', ...flags)).json
  const usual = await run()
  expect(usual).toMatchObject({ rounds: 5, runs: 3 })
  expect(usual.revenueShare).toBeGreaterThan(50)
  expect(usual.revenueShare).toBeLessThan(usual.efficiency)
  expect((await run('--anchor', 'B1', '--activity', 'none', '--feedback', 'own')).revenueShare).not.toBe(
    usual.revenueShare,
  )
})

test('a survey’s floor that two buildings have is refused, and one that only one has is found in either language', async () => {
  const setup = schoolSetup({ floors: 3 })
  setup.floors = setup.floors.map((floor, i) =>
    i < 2 ? { ...floor, building: 'School' } : { ...floor, name: 'Ground floor', building: 'Gymzaal' },
  )
  const path = scratch().write(
    'e.csv',
    'Soort;Grootte (m²);Verdieping;Budget per maand\nsocial;50;Begane grond;500\nsocial;50;Verdieping 1;500',
  )
  const [both, one] = readSurveyRows(buildingOf(setup), must(await loadRows(path, SURVEY_COLUMNS)).rows)
  expect([problemsOf(both), must(one).floor]).toEqual([expect.stringMatching(/Several floors.*Gymzaal/), '1'])
})
