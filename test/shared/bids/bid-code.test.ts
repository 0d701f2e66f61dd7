import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadSetup } from '@main/service/inputs'
import { directoryOf } from '@shared/basics/ids'
import { MAX_RENT } from '@shared/basics/units'
import { readCode, writeCode } from '@shared/bids/bid-code'
import { idsIn, lotsIn } from '@shared/bids/id-lists'
import { unknownLot } from '@shared/bids/unknown-ids'
import { buildingOf } from '@shared/building/building'
import { placeableSpaces } from '@shared/building/placeable-list'
import { lotIds } from '@shared/building/space'
import { numberOfSpace } from '@shared/building/space-numbers'
import { say } from '@shared/messages'
import { must, sampleCodes } from '../../support/auctions'
import { sample } from '../../support/files'

const building = buildingOf(must(loadSetup(sample('setup.json'))))
const idsOf = ({ all }) => all.map(({ id }) => id)

test('any sheet reads back the same, from capitals and digits alone', () => {
  const bid = fc.record({
    lots: fc.subarray(idsOf(building.lots), { minLength: 1 }),
    rent: fc.integer({ min: 0, max: MAX_RENT }),
    use: fc.constantFrom(...idsOf(building.uses)),
    shaft: fc.constantFrom('', ...idsOf(building.shafts)),
    extras: fc.subarray(idsOf(building.utilities)),
  })
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme', minLength: 1 }),
      fc.integer({ min: 1, max: 1000 }),
      fc.array(bid),
      (bidder, round, bids) => {
        const sheet = { kind: 'sheet', round, bidder, bids: bids.map((each) => ({ bidder, ...each })) }
        const code = writeCode(building, sheet)
        expect(code).toMatch(/^[A-Z0-9]+$/)
        expect(must(readCode(building, code))).toEqual(sheet)
      },
    ),
    { seed: 1, numRuns: 200 },
  )
})

test('a code with any one character changed, dropped or swapped is refused, or reads as it did', async () => {
  const [code] = await sampleCodes()
  const right = must(readCode(building, code))
  const damaged = [...code].flatMap((_, i) => [
    ...[...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((char) => code.slice(0, i) + char + code.slice(i + 1)),
    code.slice(0, i) + code.slice(i + 1),
    code.slice(0, i) + code.charAt(i + 1) + code[i] + code.slice(i + 2),
  ])
  const read = damaged.map((text) => readCode(building, text))
  for (const result of read.filter(({ ok }) => ok)) expect(result.value).toEqual(right)
  expect(new Set(read.flatMap((result) => (result.ok ? [] : result.problems[0].key)))).toEqual(
    new Set(['code.damaged', 'code.newer']),
  )
})

test.each([
  ['3S02 3S03\n3s09', ['3S02', '3S03', '3s09']],
  ['3S02; 3S03 en 3S09', ['3S02', '3S03', '3S09']],
  ['3S02, 3S03, and 3S09', ['3S02', '3S03', '3S09']],
  ['3S02-3S04+3S09', ['3S02', '3S03', '3S04', '3S09']],
  ['3S09 & 3S02 t/m 04', ['3S09', '3S02', '3S03', '3S04']],
  ['3S02 – 3S03', ['3S02', '3S03']],
  ['3S04-3S02', ['3S04-3S02']],
  ['3S02-4S04', ['3S02-4S04']],
  ['3S02 t/m', ['3S02', 't/m']],
  ['the corner one', ['the corner one']],
  ['#1000', ['#1000']],
])('the list %j names %j', (list, lots) => {
  expect(lotsIn(list, building)).toEqual(lots)
})

test('a number stands for its lots, and an id is never taken apart', () => {
  const space = placeableSpaces(building)[200]
  expect(lotsIn(`# ${numberOfSpace(building, space)}`, building)).toEqual(lotIds(space))
  const odd = directoryOf(['1', '2', '3', '1-3', 'Jan en Piet', 'a;b', 'Unit 1'].map((id) => ({ id })))
  expect(idsIn('1-3+Jan en Piet,a;b,Unit 1 en 2', odd)).toEqual(['1-3', 'Jan en Piet', 'a;b', 'Unit 1', '2'])
})

test('an unknown id gets the nearest, and is never taken for it', () => {
  expect(['3SO2', '3S2', '30S2', 'kitchen'].map((text) => say('en', unknownLot(building, text)))).toEqual([
    'There is no lot “3SO2”. Nearest: 3S02.',
    'There is no lot “3S2”. Nearest: 3S02.',
    expect.stringMatching(/Nearest: .*3S02/),
    'There is no lot “kitchen”.',
  ])
})
