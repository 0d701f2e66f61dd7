import { expect, test } from 'vitest'
import { compareVariants } from '@main/service/comparison'
import { suggestChanges } from '@main/service/suggestions'
import { NO_SEARCH_LIMITS } from '@main/solver/model/search-limits'
import { judgeAllotment } from '@main/studies/allotment'
import { replay } from '@shared/auction/evolve'
import { usualCrowd } from '@shared/auction/state/crowd'
import { sum } from '@shared/basics/lists'
import { estimateOf } from '@shared/basics/statistics'
import { buildingOf } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { usesOpenTo } from '@shared/building/suitability'
import { validSpaces } from '@shared/building/valid-spaces'
import { withChange } from '@shared/drawing/small-changes'
import { rentGain } from '@shared/explanation/estimates'
import { must, problemsOf } from '../../support/auctions'
import { solids, run } from '../../support/cli'
import { scratch } from '../../support/files'
import { flawedSchool, schoolSetup } from '../../support/school'
import { smallAuction } from '../../support/small-auctions'

/** Every way to divide these lots into these spaces. */
function divisionsOf(lots, spaces) {
  if (lots.length === 0) return [[]]
  return spaces
    .filter((space) => space.lots.includes(lots[0]) && space.lots.every((each) => lots.includes(each)))
    .flatMap((space) =>
      divisionsOf(
        lots.filter((each) => !space.lots.includes(each)),
        spaces,
      ).map((rest) => [space, ...rest]),
    )
}

test('the most share and the inseparable lots are what trying every division gives', () => {
  const seen = { partial: 0, inseparable: 0 }
  for (let seed = 1; seed <= 150; seed++) {
    const { setup } = smallAuction(seed).building
    const doorless = ['L0', 'L2', 'L3'].slice(0, seed % 4)
    const lots = setup.floors[0].lots.map((lot) => (doorless.includes(lot.id) ? { ...lot, doors: [] } : lot))
    const building = buildingOf({ ...setup, floors: [{ ...setup.floors[0], lots }] })
    const judged = judgeAllotment(building.setup, NO_SEARCH_LIMITS)
    const divisions = divisionsOf(building.lots.all, must(validSpaces(building)))
    if (!judged.ok || divisions.length === 0) continue
    const placeable = [...new Set<Space>(divisions.flat())]
    const shares = building.types.all.map((type) => {
      const taken = (space) => (usesOpenTo(building, type, space).length > 0 ? space.area : 0)
      return (
        (100 * Math.max(...divisions.map((spaces) => sum(spaces, taken)))) / sum(building.lots.all, ({ area }) => area)
      )
    })
    const partners = building.lots.all.map((one) =>
      building.lots.all
        .filter((other) => placeable.every(({ lots }) => lots.includes(one) === lots.includes(other)))
        .map(({ id }) => id),
    )
    const groups = partners.filter((ids, i) => ids.length > 1 && ids[0] === building.lots.all[i].id)
    expect(judged.value, `seed ${seed}`).toMatchObject({
      placeable: placeable.length,
      inseparable: groups,
      types: shares.map((share) => ({ mostShare: expect.closeTo(share, 1) })),
    })
    seen.partial += Number(shares.some((share) => share > 0 && share < 100))
    seen.inseparable += Number(groups.length > 0)
  }
  expect(Math.min(seen.partial, seen.inseparable)).toBeGreaterThan(10)
})

test('solids allotment says that a least size rules out every flat of two classrooms', async () => {
  const setup = schoolSetup()
  Object.assign(setup.bidderTypes[1], { minArea: 150, minShare: 20 })
  const path = scratch().write('school.json', setup)
  const { json } = await solids('allotment', path)
  expect(json).toMatchObject({
    spaces: 90,
    placeable: 90,
    inseparable: [],
    alike: [['0', '1', '2']],
    types: [
      { id: 'social', spaces: 66, mostShare: 100 },
      { id: 'residential', spaces: 0, mostShare: 0 },
      { id: 'commercial', spaces: 90, mostShare: 100 },
    ],
  })
  expect((await run(['allotment', path])).stdout).toMatch(
    /less than the quota of 20%.*rules out 90 spaces, the largest of 144/,
  )
})

test('a floor for shops alone is not like the floors above it', () => {
  const setup = schoolSetup()
  for (const lot of setup.floors[0].lots) lot.uses = ['shop']
  expect(must(judgeAllotment(setup, NO_SEARCH_LIMITS)).alike).toEqual([['1', '2']])
})

test('the mend of a planted flaw ranks first, and holds on fresh seeds', { tags: 'slow' }, async () => {
  const school = flawedSchool()
  const setup = { ...school, auction: { ...school.auction, rounds: 2, newSpacesUntilRound: 1 } }
  const crowd = usualCrowd(setup)
  const { found, runs } = must(await suggestChanges({ setup, crowd }, {}))
  const [{ change, gain }] = found
  expect(change).toEqual({ kind: 'door', floor: 1, lots: ['1.N2', '1.N3', '1.N4'] })

  // A comparison of the two drawings plays the same auctions first, and then others.
  const auction = replay([
    { type: 'created', setup },
    { type: 'variant-saved', name: 'mended', setup: withChange(setup, change) },
  ])
  const question = { setup, crowd, variants: [{}, { drawing: 'mended' }], runs: runs + 20 }
  const [before, after] = must(await compareVariants(auction, question, {}))
  expect(rentGain(before.slice(0, runs), after.slice(0, runs))).toEqual(gain)
  const fresh = rentGain(before.slice(runs), after.slice(runs))
  expect(fresh.mean).toBeGreaterThan(fresh.margin)
  expect(must(await suggestChanges({ setup: withChange(setup, change), crowd }, {})).found).toEqual([])
})

test('a larger shaft is suggested where one holds tenants back', { tags: 'slow' }, async () => {
  const setup = schoolSetup({ floors: 1 })
  for (const use of setup.uses) use.needsPerM2 = { gas: 1 }
  setup.shafts[0].capacity.gas = 1000
  setup.shafts[1].capacity.gas = 200
  const trial = { setup, crowd: { ...usualCrowd(setup), bidders: 30 } }
  expect(must(await suggestChanges(trial, {})).found.map(({ change }) => change)).toEqual([
    { kind: 'shaft', shaft: 'N', utility: 'gas', capacity: 250 },
  ])
})

test('a search for suggestions can be stopped', async () => {
  const setup = flawedSchool()
  const stop = new AbortController()
  const found = await suggestChanges(
    { setup, crowd: usualCrowd(setup) },
    { signal: stop.signal, onProgress: () => stop.abort() },
  )
  expect(problemsOf(found)).toMatch(/stopped/i)
})

test('a margin of error is that of Student’s t', () => {
  expect(estimateOf([1, 2, 3, 4, 5, 6], 95).margin).toBeCloseTo(2.5706 * Math.sqrt(3.5 / 6), 2)
  expect(estimateOf([1, 3], 99).margin).toBeCloseTo(63.657, 2)
  expect(estimateOf([1], 95).margin).toBe(Infinity)
})
