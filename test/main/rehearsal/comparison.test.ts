// What a board is told: the figures of a comparison, in words.
import { expect, test } from 'vitest'
import { play, testBedOf } from '@main/rehearsal/simulate'
import { compareVariants } from '@main/service/comparison'
import { replay } from '@shared/auction/evolve'
import { usualCrowd, withHeadcounts } from '@shared/auction/state/crowd'
import { mean } from '@shared/basics/lists'
import { randomOf } from '@shared/basics/random'
import { chanceOf, differenceOf, estimateOf } from '@shared/basics/statistics'
import { buildingOf } from '@shared/building/building'
import { withItemRenamed } from '@shared/drawing/references'
import { withChange } from '@shared/drawing/small-changes'
import { cancellationNotes, outcomeRows, readingNotes } from '@shared/explanation/comparison-table'
import { describeChance, describeEuros, describeGain } from '@shared/explanation/estimates'
import { limitCosts } from '@shared/explanation/limit-costs'
import { lotForecasts } from '@shared/explanation/lot-forecast'
import { setupOfVariant } from '@shared/explanation/simulation'
import { say } from '@shared/messages'
import { must, NO_SEARCH_LIMITS, problemsOf } from '../../support/auctions'
import { flawedSchool, schoolSetup } from '../../support/school'

const inEnglish = (text) => (text ? say('en', text).replace(/\s/g, ' ') : null)
const auctionOf = (setup) => replay([{ type: 'created', setup }])
const quotas = (setup, shares) => ({ types: setup.bidderTypes.map(({ id }) => ({ id, minShare: shares[id] })) })

async function compare(setup, headcounts, ...variants) {
  const crowd = withHeadcounts(usualCrowd(setup), headcounts)
  const question = { setup, crowd, variants: [{}, ...variants], runs: 12 }
  const compared = { ...question, results: must(await compareVariants(auctionOf(setup), question, {})) }
  const table = Object.fromEntries(
    outcomeRows(compared).map(({ name, cells }) => [inEnglish(name), cells.map(inEnglish)]),
  )
  return { compared, table }
}

test('a quota has one cost, and vacant space that counts toward it is shown', async () => {
  const setup = schoolSetup({ floors: 1 })
  setup.bidderTypes[0].minShare = 50
  const lifted = { kind: 'share', side: 'min', type: 'social' }
  const { compared, table } = await compare(setup, [2, 10, 6], quotas(setup, { social: 0 }), { lifted })
  const [, byQuota, byLifting] = table['Beside A']
  expect(byQuota).toMatch(/^\+ € [\d,]+0 ± \d+0$/)
  expect(byLifting).toBe(byQuota)
  expect(inEnglish(limitCosts(compared)[0].cost)).toBe(`Without it (C): ${byQuota}`)
  const percentOf = (name) => parseFloat(table[name][0])
  expect(percentOf('Let to social')).toBeLessThan(30)
  expect(percentOf('Let to social') + percentOf('Vacant, and counted toward the quota of social')).toBeGreaterThan(48)
  expect(inEnglish(readingNotes(compared)[0])).toMatch(/Vacant space that suits social counts toward that quota/)
})

test('a cancelled auction counts toward the chance of cancelling, with its cause, and not as no rent', async () => {
  const setup = schoolSetup({ floors: 1 })
  const variants = [quotas(setup, { commercial: 40 }), quotas(setup, { residential: 80 })]
  const { compared, table } = await compare(setup, [12, 3, 3], ...variants)
  const rents = compared.results[1].flatMap(({ cancelled, rent }) => (cancelled ? [] : rent))
  expect(rents.length).toBeGreaterThan(1)
  expect(rents.length).toBeLessThan(11)
  expect(table.Cancelled).toEqual([
    '0 of 12 (a chance under 25%)',
    expect.stringContaining(`${12 - rents.length} of 12`),
    '12 of 12 (a chance over 75%)',
  ])
  expect(table['Rent a month, if it goes ahead'].slice(1)).toEqual([
    inEnglish(describeEuros(estimateOf(rents, 95))),
    null,
  ])
  expect(cancellationNotes(compared).map(inEnglish).join(' ')).toMatch(
    /quota of commercial.*under B.*quota of residential.*12 auctions under C.*Some ended in round 1/,
  )
  const hopeless = { ...compared, variants: [variants[1]], results: [compared.results[2]] }
  expect(cancellationNotes(hopeless).map(inEnglish).join(' ')).not.toContain('on the high side')
})

test('a quota that cancels auctions is not listed as costing nothing', async () => {
  const setup = schoolSetup({ floors: 1 })
  setup.bidderTypes[2].minShare = 40
  const { compared } = await compare(setup, [12, 3, 3], { lifted: { kind: 'share', side: 'min', type: 'commercial' } })
  const count = compared.results[0].filter(({ cancelled }) => cancelled).length
  const { reached, cost } = limitCosts(compared).find(({ limit }) => limit.type === 'commercial')
  expect(inEnglish(reached)).toContain(`missed in ${count} of 12 auctions`)
  expect(inEnglish(cost)).toContain(`0 cancelled instead of ${count}`)
})

test('a lot without windows brings clearly less than a glazed corner, and a tight shaft leaves its wing vacant', async () => {
  const setup = schoolSetup({ floors: 1 })
  const [corner, dark] = setup.floors[0].lots
  corner.windows.push([
    [0, 1000],
    [0, 7000],
  ])
  dark.windows = []
  for (const use of setup.uses) use.needsPerM2 = { gas: 1 }
  setup.shafts[0].capacity.gas = 1000
  setup.shafts[1].capacity.gas = 200
  const { compared } = await compare(setup, [15, 8, 7])
  const forecasts = new Map(
    [...lotForecasts(buildingOf(setup), compared.results[0])].map(([{ id }, each]) => [id, each]),
  )
  expect(forecasts.get(dark.id).rent).toBeLessThan(0.85 * forecasts.get(corner.id).rent)
  const vacancyIn = (wing) => mean([...forecasts].flatMap(([id, { vacancy }]) => (id.includes(wing) ? vacancy : [])))
  expect(vacancyIn('N')).toBeGreaterThan(vacancyIn('Z') + 20)
  expect(limitCosts(compared).map(({ limit }) => limit)).toContainEqual(expect.objectContaining({ shaft: 'N' }))
})

test('a round that neither engine can prove soon ends near its best', () => {
  const school = withChange(flawedSchool(), { kind: 'door', floor: 1, lots: ['1.N2', '1.N3', '1.N4'] })
  const rules = { ...school.auction, rounds: 2, newSpacesUntilRound: 1 }
  const survey = Array.from({ length: 30 }, (_, i) =>
    i % 2
      ? { type: 'social', area: 45 + i, budget: 500 + 5 * i }
      : { type: 'commercial', area: 50 + 2 * i, floor: '1', budget: 700 + 37 * i },
  )
  const on = { setup: school, crowd: { ...usualCrowd(school), survey, bidders: 30 } }
  const { rounds } = play(testBedOf({ seed: '9', rules, on }, NO_SEARCH_LIMITS), 'lifelike', '9', NO_SEARCH_LIMITS)
  const { status, objective, bound } = rounds[1].outcome
  expect(status).toBe('stopped')
  expect(objective / bound).toBeGreaterThan(0.99)
})

test('a variant follows the rules as they are edited, and says so where what it names is gone', async () => {
  const setup = schoolSetup({ floors: 1 })
  const edited = {
    ...withItemRenamed(setup, 'bidderTypes', 0, 'sociaal'),
    auction: { ...setup.auction, reservePerM2: 8 },
  }
  expect(setupOfVariant(auctionOf(edited), edited, quotas(setup, { social: 25 }))).toMatchObject({
    bidderTypes: [{ id: 'sociaal', minShare: 25 }, {}, {}],
    auction: { reservePerM2: 8 },
  })
  const lifting = { lifted: { kind: 'share', side: 'min', type: 'social' }, ...quotas(setup, {}) }
  expect(setupOfVariant(auctionOf(edited), edited, lifting).bidderTypes[0].minShare).toBeUndefined()
  const problemsWith = async (variant) =>
    problemsOf(
      await compareVariants(
        auctionOf(setup),
        { setup, crowd: usualCrowd(setup), variants: [{}, variant], runs: 2 },
        {},
      ),
    )
  expect(await problemsWith({ drawing: 'November' })).toMatch(/B.*“November” is no longer kept/)
  expect(await problemsWith({ lifted: { kind: 'shaft', side: 'max', shaft: 'X', utility: 'gas' } })).toMatch(
    /B.*no longer has this rule/,
  )
})

test('a figure has no more digits than its margin allows', () => {
  expect(inEnglish(describeEuros({ mean: 7310.36, margin: 412.7 }))).toBe('€ 7,300 ± 400')
  expect(inEnglish(describeEuros({ mean: 28_480, margin: 2310 }))).toBe('€ 28,000 ± 2,000')
  expect(inEnglish(describeEuros({ mean: 28_480, margin: Infinity }))).toBe('too few auctions to tell')
  expect(inEnglish(describeGain({ mean: -312, margin: 890 }))).toBe('no clear difference (− € 300 ± 900)')
  expect(inEnglish(describeGain({ mean: 340, margin: 310 }))).toBe('+ € 340 ± 310')
  expect(inEnglish(describeChance(6, 20))).toBe('6 of 20 (a chance of 10–55%)')
  const { mean: middle, margin } = chanceOf(6, 20)
  expect({ low: middle - margin, high: middle + margin }).toEqual({
    low: expect.closeTo(14.55, 1),
    high: expect.closeTo(51.9, 1),
  })
})

test('a difference is the paired t interval, and keeps its confidence where runs are missing', () => {
  expect(differenceOf([10, 20, 30, 45], [11, 23, 32, 49], 95).margin).toBeCloseTo(estimateOf([1, 3, 2, 4], 95).margin)
  const random = randomOf('coverage')
  const covers = Array.from({ length: 2000 }, () => {
    const days = Array.from({ length: 20 }, () => random.normal(100, 25))
    const series = (shift, missing) =>
      days.map((day) => (random.between(0, 1) < missing ? null : day + random.normal(shift, 4)))
    const { mean: difference, margin } = differenceOf(series(0, 0.1), series(3, 0.4), 95)
    return Number(Math.abs(difference - 3) <= margin)
  })
  expect(mean(covers)).toBeGreaterThan(0.93)
  expect(mean(covers)).toBeLessThan(0.985)
})
