import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildingOf } from '@shared/building/building'
import { areNeighbours } from '@shared/building/neighbours'
import { spaceByIds, spaceFault, spaceOf } from '@shared/building/space'
import { validSpaces } from '@shared/building/valid-spaces'
import { readSetup } from '@shared/import/setup-file'
import { say } from '@shared/messages'
import { lot, must, problemsOf, rectangle, rowSetup } from '../../support/auctions'
import { smallMarket } from '../../support/small-auctions'

describe('neighbours', () => {
  const square = rectangle(0, 0, 4000, 4000)
  const ell = [
    [0, 0],
    [4000, 0],
    [4000, 600],
    [600, 600],
    [600, 4000],
    [0, 4000],
  ]
  const cases = [
    ['a T-junction', square, rectangle(4000, 1000, 3000, 1000), 1, true],
    ['a wall one millimetre too short', square, rectangle(4000, 3001, 3000, 3000), 1, false],
    ['a corner', square, rectangle(4000, 4000, 3000, 3000), 1, false],
    ['two short walls of an L', ell, rectangle(600, 600, 500, 500), 1, true],
    [
      'a tilted wall with rounded corners',
      [
        [0, 0],
        [3000, 7000],
        [0, 7000],
      ],
      [
        [1000, 2333],
        [5000, 2333],
        [2000, 4667],
      ],
      1,
      true,
    ],
    ['a wall’s thickness within the gap', square, rectangle(4150, 0, 3000, 4000), 150, true],
    ['a wall’s thickness beyond the gap', square, rectangle(4151, 0, 3000, 4000), 150, false],
  ]
  test.each(cases)('%s', (_, a, b, gap, expected) => {
    expect([areNeighbours(a, b, gap, 1000), areNeighbours(b.toReversed(), a, gap, 1000)]).toEqual([expected, expected])
  })

  test('stay neighbours at any angle', () => {
    const turned = (outline, angle) =>
      outline.map(([x, y]) =>
        [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)].map(Math.round),
      )
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 628 }), (angle) => {
        expect(
          areNeighbours(turned(square, angle / 100), turned(rectangle(4000, 1000, 3000, 2000), angle / 100), 2, 1000),
        ).toBe(true)
      }),
      { seed: 1 },
    )
  })
})

describe('valid spaces', () => {
  const fault = (setup, lots) => {
    const building = buildingOf(setup)
    const found = spaceFault(building, spaceByIds(building, lots.split('+')))
    return found && say('en', found)
  }

  test.each([
    [{}, 'A+C', 'not connected'],
    [{ maxArea: 99.99 }, 'A+B', 'too large'],
    [{ minArea: 50.01 }, 'A', 'too small'],
    [{ areaPerDoor: 49.99 }, 'A', '1 door and needs 2'],
    [{ windowPerM2: 0.1001 }, 'A', 'windows'],
  ])('under %j, %s is %s', (spaceRules, lots, reason) => {
    expect(fault(rowSetup(3, { spaceRules }), lots)).toContain(reason)
  })

  test('bounds include their ends, and a whole floor may be larger', () => {
    const spaceRules = { minArea: 100, maxArea: 100, areaPerDoor: 50, windowPerM2: 0.1, wholeFloor: true }
    expect(must(validSpaces(buildingOf(rowSetup(3, { spaceRules })))).map(({ key }) => key)).toEqual([
      'A+B',
      'A+B+C',
      'B+C',
    ])
  })

  test('joined and separated overrule the drawing', () => {
    const setup = rowSetup(3)
    Object.assign(setup.floors[0], { joined: [['a', 'C']], separated: [['A', 'B']] })
    expect([fault(setup, 'A+C'), fault(setup, 'A+B')]).toEqual([null, expect.stringContaining('not connected')])
  })

  test('the search finds exactly the sets that pass the check', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { building } = smallMarket(seed)
      const sets = Array.from({ length: 63 }, (_, bits) =>
        spaceOf(
          building,
          building.lots.all.filter((__, i) => ((bits + 1) >> i) & 1),
        ),
      )
      expect(new Set(must(validSpaces(building)))).toEqual(
        new Set(sets.filter((space) => !spaceFault(building, space))),
      )
    }
  })

  test('a plan with too many is refused with advice', () => {
    const setup = rowSetup(0)
    setup.floors[0].lots = Array.from({ length: 144 }, (_, i) =>
      lot(`L${i}`, rectangle((i % 12) * 3000, Math.floor(i / 12) * 3000, 3000, 3000)),
    )
    expect(problemsOf(validSpaces(buildingOf(setup)))).toMatch(/more than 250,000 valid spaces.*Merge small lots/)
  })
})

describe('a setup file', () => {
  const read = (change) => {
    const setup = structuredClone(rowSetup(2))
    change(setup, setup.floors[0].lots)
    return problemsOf(readSetup(Buffer.from(JSON.stringify(setup))))
  }

  test.each([
    [(setup) => delete setup.spaceRules.minArea, 'spaceRules.minArea: This field is missing'],
    [(_, lots) => (lots[1].outline[0][0] = 0.5), 'floors[0].lots[1].outline[0][0] (B): This must be a whole number'],
    [(setup) => (setup.bidderTypes[0].minshare = 10), 'Did you mean “minShare”'],
    [(_, lots) => (lots[1].id = ' a'), 'used twice'],
    [(_, lots) => (lots[1].shafts = ['X']), '(B): “X” is not defined'],
    [(_, lots) => (lots[1].outline = rectangle(4000, 0, 5000, 5000)), 'Lots A and B overlap'],
    [
      (_, lots) =>
        (lots[0].outline = [
          [0, 0],
          [5000, 9000],
          [5000, 0],
          [0, 5000],
        ]),
      'crosses itself',
    ],
    [(setup) => (setup.version = 4), 'newer'],
  ])('names the field at fault: %#', (change, problem) => {
    expect(read(change)).toContain(problem)
  })

  test('may be UTF-16, and keeps fields that other programs add', () => {
    const setup = { ...rowSetup(2), architect: 'X' }
    expect(must(readSetup(Buffer.from(`\ufeff${JSON.stringify(setup)}`, 'utf16le')))).toEqual(setup)
  })
})
