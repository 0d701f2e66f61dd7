import { expect, test } from 'vitest'
import { appealIn, compactnessOf } from '@main/rehearsal/appeal'
import { crowdIn, drawProspects } from '@main/rehearsal/crowd'
import { simulate } from '@main/rehearsal/simulate'
import { checkTrial } from '@main/service/comparison'
import { loadRows } from '@main/service/inputs'
import { crowdFor, usualCrowd, withHeadcounts, withoutSurvey } from '@shared/auction/state/crowd'
import { buildingOf } from '@shared/building/building'
import { isPlaceable } from '@shared/building/placeable-list'
import { spaceByIds } from '@shared/building/space'
import { SURVEY_COLUMNS } from '@shared/import/tables/column-sets'
import { doubtsAbout, readSurveyRows } from '@shared/import/tables/survey-rows'
import { bidder, must, NO_SEARCH_LIMITS, problemsOf, rectangle, rowSetup } from '../../support/auctions'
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
  expect(problemsOf(await checkTrial(withAll({ share: 0 })))).toMatch(/Nobody would come/)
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

test('the crowd is the registered bidders, or else 55, 30 and 15 percent, until staff type their own', () => {
  const setup = readJson(sample('setup.json'))
  const drawn = (crowd) =>
    setup.bidderTypes.map(
      ({ id }) => drawProspects(buildingOf(setup), crowd, '1').filter(({ type }) => type === id).length,
    )
  const firstUsed = crowdFor(setup, undefined)
  expect(drawn({ ...firstUsed, bidders: 100 })).toEqual([55, 30, 15])
  const registered = Array.from({ length: 152 }, (_, i) =>
    bidder(`B${i}`, { type: i < 100 ? 'social' : 'Commercial', admitted: i < 150 }),
  )
  expect(drawn(crowdFor(setup, firstUsed, registered))).toEqual([100, 0, 50])
  const typed = { ...withHeadcounts(firstUsed, [7, 1, 2]), followsRegister: false }
  expect(drawn(crowdFor(setup, typed, registered))).toEqual([7, 1, 2])
  const surveyed = { bidders: 1, survey: [{ type: 'social', area: 50, budget: 500 }] }
  expect(withoutSurvey(setup, { ...typed, ...surveyed })).toEqual(typed)
  expect(withoutSurvey(setup, { ...firstUsed, ...surveyed })).toEqual(firstUsed)
  const released = { bidders: 125, types: firstUsed.types.map((type) => ({ ...type, share: 33 })) }
  expect(drawn(crowdFor(setup, released, registered))).toEqual([100, 0, 50])
  expect(drawn(crowdFor(setup, { ...released, bidders: 60 }, registered))).toEqual([20, 20, 20])
  expect(withoutSurvey(setup, { ...crowdFor(setup, { ...released, bidders: 60 }), ...surveyed }).bidders).toBe(60)
})

test('bidders pay more for daylight and for a compact shape, however the plan is turned', () => {
  const setup = schoolSetup({ floors: 1 })
  setup.floors[0].lots[0].windows = []
  const appealOf = (of, lots) => appealIn(buildingOf(of))(spaceByIds(buildingOf(of), lots))
  expect(appealOf(setup, ['0.Z1'])).toBeLessThan(0.8 * appealOf(setup, ['0.Z2']))
  expect(appealOf(setup, ['0.Z2', '0.Z3', '0.Z4', '0.Z5'])).toBeLessThan(0.95 * appealOf(setup, ['0.Z2']))
  const turn = ([x, y]) => [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y]
  const shapeOf = (outline) => compactnessOf({ lots: [{ outline }] })
  expect(shapeOf(rectangle(0, 0, 5000, 5000))).toBeCloseTo(1)
  expect(shapeOf(rectangle(700, 0, 10_000, 5000).map(turn).reverse())).toBeCloseTo(0.8)
})

async function surveyOf(setup, ...rows) {
  const path = scratch().write('e.csv', ['Soort;Grootte;Verdieping;Budget', ...rows].join('\n'))
  return readSurveyRows(buildingOf(setup), must(await loadRows(path, SURVEY_COLUMNS)).rows)
}

test.each([
  [['Floor 0', 'Floor 1', 'Floor 2']],
  [['00 begane grond', '01 eerste verdieping', '02 tweede verdieping']],
  [['Level 1', 'Level 2', 'Level 3']],
  [['Parterre', 'Bel-etage', 'Zolder']],
  [['Winkels', 'Ateliers', 'Zolder']],
])('a survey names floors and types as people do, where the floors are %j', async (names) => {
  const setup = schoolSetup()
  setup.floors = setup.floors.map((floor, i) => ({ ...floor, id: 'abc'[i], name: names[i] }))
  const rows = [
    'sociaal;50;begane grond;500',
    'Vrije sector;95;2e;1100',
    'bedrijven;60;BG;900',
    'commercieel;60;1ste etage;900',
  ]
  expect((await surveyOf(setup, ...rows)).map(must)).toMatchObject([
    { type: 'social', floor: 'a' },
    { type: 'residential', floor: 'c' },
    { type: 'commercial', floor: 'a' },
    { type: 'commercial', floor: 'b' },
  ])
})

test('a survey’s budget per m² is refused, and one below the reserve or for a year is doubted', async () => {
  const setup = schoolSetup()
  const rows = ['12', '500', '1200', '14400'].map((budget) => `commercial;100;;${budget}`)
  const [perM2, ...others] = await surveyOf(setup, ...rows)
  expect(problemsOf(perM2)).toMatch(/not per m²/)
  expect(others.map((answer) => doubtsAbout(buildingOf(setup), must(answer)).map(({ key }) => key))).toEqual([
    ['survey.belowReserve'],
    [],
    ['survey.budgetPerYear'],
  ])
  const misread = [
    'social;50;niet begane grond;500',
    'social;50;vanaf 2e;500',
    'vrije beroepen;95;;900',
    'niet-sociaal;95;;900',
  ]
  expect((await surveyOf(setup, ...misread)).filter(({ ok }) => ok)).toEqual([])
  const unclear = await surveyOf(setup, 'social;50;1e of 2e;500', 'social;50;7e;500')
  expect(unclear.map(problemsOf)).toEqual([
    expect.stringMatching(/no floor “1e of 2e”/),
    expect.stringMatching(/no floor “7e”/),
  ])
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
