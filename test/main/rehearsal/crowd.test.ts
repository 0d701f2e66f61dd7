import { expect, test } from 'vitest'
import { crowdIn, drawProspects } from '@main/rehearsal/crowd'
import { simulate } from '@main/rehearsal/simulate'
import { usualCrowd } from '@shared/auction/state/crowd'
import { buildingOf } from '@shared/building/building'
import { isPlaceable } from '@shared/building/placeable-list'
import { NO_SEARCH_LIMITS, rowSetup } from '../../support/auctions'
import { readJson, sample } from '../../support/files'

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
