// What the ready check says of rules that a setup may hold, but that can hardly be meant.
import { expect, test } from 'vitest'
import { readinessOf } from '@main/studies/readiness'
import { buildingOf } from '@shared/building/building'
import { doubtAboutCap } from '@shared/building/caps'
import { countPlaceable } from '@shared/building/placeable-list'
import { hasStartingRules, newAuctionSetup, newAuctionSetupIn } from '@shared/building/starting-setup'
import { say } from '@shared/messages'
import { NO_SEARCH_LIMITS, rowSetup } from '../../support/auctions'

const check = (setup) => readinessOf(setup, NO_SEARCH_LIMITS, () => {})
const findingsOf = (setup) => check(setup).findings.map(({ level, text }) => `${level}: ${say('en', text)}`)

/** A new auction with four rooms, of which the last has no window, after staff have asked no daylight of a space. */
function withInnerRoom() {
  const { floors, shafts } = rowSetup(4)
  const start = newAuctionSetup('Row', '')
  return {
    ...start,
    floors: [{ ...floors[0], lots: floors[0].lots.map((lot) => (lot.id === 'D' ? { ...lot, windows: [] } : lot)) }],
    shafts: [{ ...shafts[0], kind: 'domestic', capacity: { ventilation: 1e6 } }],
    spaceRules: { ...start.spaceRules, windowPerM2: 0 },
    bidderTypes: start.bidderTypes.map(({ id, label }) => ({ id, label })),
  }
}

test('a new auction asks daylight of homes, whatever it asks of every space', () => {
  const setup = withInnerRoom()
  expect(findingsOf(setup).join()).not.toMatch(/window/)
  // Of the placeable spaces, D and C+D are too dark for a home, and have no shaft for anything else.
  expect(check(setup).toBidOn.all).toBe(countPlaceable(buildingOf(setup)) - 2)
})

test.each([
  ['home', 'domestic'],
  ['Zelfstandige woning', 'A'],
  ['studio', 'wonen'],
])('the use %s on a shaft of kind %s, which can be let without a window, gets a warning', (id, kind) => {
  const { uses, shafts, ...rest } = withInnerRoom()
  const home = {
    ...uses[0],
    id,
    label: undefined,
    shaftKind: kind,
    bidderTypes: ['commercial'],
    windowPerM2: undefined,
  }
  expect(findingsOf({ ...rest, uses: [home], shafts: [{ ...shafts[0], kind }] })).toContain(
    `warning: Lot D can be let as ${id} without any window. Ask daylight of that use under Rules, or draw the windows.`,
  )
})

test('a store without a window gets none', () => {
  const { uses, shafts, ...rest } = withInnerRoom()
  const setup = { ...rest, uses: [{ ...uses[1], id: 'store' }], shafts: [{ ...shafts[0], kind: 'commercial' }] }
  expect(findingsOf(setup).join()).not.toMatch(/window/)
})

test('a building without a name is not ready', () => {
  expect(findingsOf(rowSetup(2, { name: ' ' }))).toEqual([expect.stringMatching(/^error: The building has no name/)])
})

test('shares above the whole building give their sum, and blame no type', () => {
  const bidderTypes = [
    { id: 'home', minShare: 60 },
    { id: 'firm', minShare: 55 },
  ]
  expect(findingsOf(rowSetup(4, { bidderTypes }))).toEqual([expect.stringMatching(/^error: .*add up to 115%/)])
})

test('a highest rent of nothing, or of a hundred times too much, is doubted', () => {
  const setup = rowSetup(2, { version: 2, rentCaps: [{ lots: ['A'], maxRent: 65_000 }] })
  const doubts = [0, 650, 65_000].map((maxRent) => doubtAboutCap(buildingOf(setup), { lots: ['A'], maxRent })?.key)
  expect(doubts).toEqual(['caps.tooLow', undefined, 'caps.tooHigh'])
  expect(findingsOf(setup)).toEqual([expect.stringMatching(/^warning: .*far too high.*such as A/)])
})

test('the rules count as set once one differs, whatever is drawn', () => {
  const start = newAuctionSetupIn('nl', 'Row', 'Begane grond')
  const { floors, shafts } = rowSetup(2)
  expect(hasStartingRules({ ...start, floors, shafts, spaceRules: { ...start.spaceRules, wallGap: 200 } })).toBe(true)
  expect(hasStartingRules({ ...start, auction: { ...start.auction, rounds: 4 } })).toBe(false)
})
