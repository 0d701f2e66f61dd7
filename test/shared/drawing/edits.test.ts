import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readinessOf } from '@main/studies/readiness'
import { sum } from '@shared/basics/lists'
import { buildingOf, lotArea } from '@shared/building/building'
import { distance, signedArea } from '@shared/building/geometry'
import { faultsOf } from '@shared/building/setup-faults'
import { spacesMatching } from '@shared/building/space-search'
import { validSpaces } from '@shared/building/valid-spaces'
import { addFloor } from '@shared/drawing/floors'
import { withStep, historyOf, redone, undone } from '@shared/drawing/history'
import { changeLots, duplicateLots, mirrorLots, transformLots, withBond } from '@shared/drawing/lots'
import { lotName } from '@shared/drawing/naming'
import { renumber } from '@shared/drawing/numbering'
import { withItemRenamed } from '@shared/drawing/references'
import { addShaft, moveShaft } from '@shared/drawing/shafts'
import { snap } from '@shared/drawing/snap'
import { mergeLots, splitLots } from '@shared/drawing/split-merge'
import { moveCorner, pushWalls, runOf } from '@shared/drawing/walls'
import { readDraftSetup, readSetup } from '@shared/import/setup-file'
import { say } from '@shared/messages'
import { gridSetup, lot, must, NO_SEARCH_LIMITS, problemsOf, rectangle, rowSetup } from '../../support/auctions'
import { sample } from '../../support/files'

const on = (setup, ...lots) => ({ setup, floor: 0, lots })
const lotsOf = (setup) => setup.floors[0].lots
const withLots = (lots, more = {}) => {
  const setup = rowSetup(0, more)
  setup.floors[0].lots = lots
  return setup
}
const squareMetres = (setup) => sum(lotsOf(setup), ({ outline }) => Math.abs(signedArea(outline))) / 1e6
const windowMetres = (setup) =>
  sum(
    lotsOf(setup).flatMap(({ windows }) => windows),
    (window) => distance(...window),
  ) / 1000
const point = fc.tuple(fc.integer({ min: -1000, max: 13000 }), fc.integer({ min: -1000, max: 11000 }))

describe('split and merge', () => {
  const shapes = [
    rectangle(0, 0, 12000, 10000),
    [
      [0, 0],
      [12000, 0],
      [12000, 10000],
      [8000, 10000],
      [8000, 4000],
      [4000, 4000],
      [4000, 10000],
      [0, 10000],
    ],
    [
      [0, 0],
      [12000, 0],
      [10333, 9871],
      [1207, 7003],
    ].reverse(),
  ]

  test('keep the total area, the doors and the windows', { tags: 'slow' }, () => {
    let splits = 0
    fc.assert(
      fc.property(
        fc.constantFrom(...shapes),
        point,
        point,
        fc.option(fc.constant(101.37), { nil: undefined }),
        (outline, a, b, area) => {
          const whole = withLots([
            lot('A', outline, {
              area,
              doors: [[1001, 0]],
              windows: [
                [
                  [2000, 0],
                  [11000, 0],
                ],
              ],
            }),
          ])
          const result = splitLots(on(whole), [a, b])
          if (!result.ok) return
          splits++
          const split = result.value
          const merged = must(mergeLots(on(split, ...lotsOf(split).keys())))
          expect(lotsOf(merged)).toHaveLength(1)
          for (const setup of [split, merged]) {
            // Corners are whole millimetres, so a cut through a slanting wall moves it by a fraction of one.
            expect(Math.abs(squareMetres(setup) - squareMetres(whole))).toBeLessThan(0.02)
            if (area) expect(sum(lotsOf(setup), lotArea)).toBe(10137)
            expect(lotsOf(setup).flatMap(({ doors }) => doors)).toEqual([[1001, 0]])
            expect(Math.abs(windowMetres(setup) - 9)).toBeLessThan(0.11)
            expect([...faultsOf(setup)]).toEqual([])
          }
        },
      ),
      { seed: 4, numRuns: 300 },
    )
    expect(splits).toBeGreaterThan(200)
  })

  test('a line cuts the lots that it enters, and no others', () => {
    expect(
      lotsOf(
        must(
          splitLots(on(rowSetup(3)), [
            [1000, 4000],
            [7000, 4000],
          ]),
        ),
      ).map(lotArea),
    ).toEqual([3000, 2000, 3000, 2000, 5000])
    expect(
      problemsOf(
        splitLots(on(rowSetup(3)), [
          [5000, 0],
          [5000, 10000],
        ]),
      ),
    ).toContain('does not run through')
  })

  test('an L is split along its own inner wall, however it is turned', () => {
    const corners = '0 0, 12 0, 12 4, 6 4, 6 8, 0 8'.split(',').map((corner) => corner.trim().split(' ').map(Number))
    for (let degrees = 0; degrees < 360; degrees++) {
      const cos = 1000 * Math.cos((degrees * Math.PI) / 180)
      const sin = 1000 * Math.sin((degrees * Math.PI) / 180)
      const outline = corners.map(([x, y]) => [Math.round(x * cos - y * sin), Math.round(x * sin + y * cos)])
      const setup = rowSetup(0)
      setup.floors[0].lots = [lot('L', outline)]
      const split = splitLots(on(setup), [outline[2], outline[3]])
      expect(split.ok && lotsOf(split.value).map((piece) => Math.round(lotArea(piece) / 100)), `${degrees}°`).toEqual([
        48, 24,
      ])
    }
  })

  test('merging takes in the wall between two rooms, and drops its door', () => {
    const rooms = [
      lot('A', rectangle(0, 0, 4000, 5000), {
        doors: [
          [4000, 2000],
          [0, 2000],
        ],
      }),
      lot('B', rectangle(4200, 0, 4000, 5000), { doors: [] }),
    ]
    expect(lotsOf(must(mergeLots(on(withLots(rooms, { spaceRules: { wallGap: 200 } }), 0, 1))))).toMatchObject([
      { id: 'A', outline: rectangle(0, 0, 8200, 5000), doors: [[0, 2000]] },
    ])
    expect(problemsOf(mergeLots(on(withLots(rooms), 0, 1)))).toContain('share a wall')
    expect(problemsOf(mergeLots(on(gridSetup(3, 3), 0, 1, 2, 3, 5, 6, 7, 8)))).toContain('hole')
  })
})

describe('a dragged wall', () => {
  const tee = withLots([
    lot('A', rectangle(0, 0, 5000, 10000), {
      doors: [[5000, 2000]],
      windows: [
        [
          [1000, 0],
          [4500, 0],
        ],
      ],
    }),
    lot('B', rectangle(5000, 0, 5000, 4000), { doors: [], windows: [] }),
    lot('C', rectangle(5000, 4000, 5000, 6000), { doors: [], windows: [] }),
  ])
  const push = (setup, handle, by) => pushWalls(on(setup), runOf(on(setup), handle), by)

  test('takes every lot along it, and its door; a window on the facade stays and changes hands', () => {
    const [a, b, c] = lotsOf(push(tee, { lot: 0, corner: 1 }, 1000))
    expect([a, b, c].map(lotArea)).toEqual([4000, 2400, 3600])
    expect([a.doors, a.windows, b.windows]).toEqual([
      [[4000, 2000]],
      [
        [
          [1000, 0],
          [4000, 0],
        ],
      ],
      [
        [
          [4000, 0],
          [4500, 0],
        ],
      ],
    ])
  })

  test('cannot fold a lot over', () => {
    expect(push(tee, { lot: 0, corner: 1 }, 5000)).toBe(null)
    expect(moveCorner(on(tee), [5000, 0], [20000, 2000])).toBe(null)
  })
})

test('undo restores the drawing after any edits, and a saved drawing reads back the same', () => {
  const edits = [
    (setup, a, b) => splitLots(on(setup), [a, b]).value,
    (setup) => mergeLots(on(setup, 0, 1)).value,
    (setup, a) => pushWalls(on(setup), runOf(on(setup), { lot: 0, corner: 1 }), a[0] / 7),
    (setup, a) => moveCorner(on(setup), lotsOf(setup)[0].outline[2], a),
    (setup, a) => transformLots(on(setup, 0), ([x, y]) => [x - a[0], y]),
    (setup) => duplicateLots(on(setup, 0)),
    (setup) => mirrorLots(on(setup, 0, 1), 'sideways'),
    (setup) => lotsOf(setup).length > 2 && changeLots(on(setup, 1), () => []),
    (setup) => renumber(on(withBond(on(setup, 0, 1), 'separated'))),
    (setup) => addFloor(setup, 0, true, String),
    (setup, a, b) => moveShaft(addShaft(setup, a), 0, b),
    (setup, a) => withItemRenamed(setup, 'utilities', 0, `u${a[0]}`),
  ]
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...edits), point, point), { maxLength: 12 }), (steps) => {
      let history = historyOf(gridSetup(3, 2))
      const seen = [JSON.stringify(history.present)]
      for (const [edit, a, b] of steps) {
        history = withStep(history, edit(history.present, a, b) || history.present)
        seen.push(JSON.stringify(history.present))
      }
      expect(must(readDraftSetup(Buffer.from(seen.at(-1))))).toEqual(history.present)
      for (const state of seen.toReversed()) {
        expect(JSON.stringify(history.present)).toBe(state)
        history = undone(history)
      }
      expect(JSON.stringify(steps.reduce(redone, history).present)).toBe(seen.at(-1))
    }),
    { seed: 5, numRuns: 150 },
  )
})

test('a point snaps to a corner, a wall, 15° or the grid, in that order', () => {
  const outlines = [rectangle(0, 0, 5030, 5030)]
  expect(snap([5100, 5000], outlines, 20)).toEqual({ at: [5030, 5030], kind: 'corner' })
  expect(snap([5100, 2040], outlines, 20)).toEqual({ at: [5030, 2000], kind: 'wall' })
  expect(snap([18_700, 5020], outlines, 20, [10_000, 0])).toEqual({ at: [18_660, 5000], kind: 'angle' })
  expect(snap([7040, 7060], outlines, 20)).toEqual({ at: [7000, 7100], kind: 'grid' })
})

test('no lot gets an id that a spreadsheet would change', () => {
  expect([
    lotName('2', 'N', 7),
    lotName('2', 'E', 7),
    lotName('1', '2', 3),
    lotName('1', 'mar', 3),
    lotName('-1', '=A', 3),
  ]).toEqual(['2N07', 'L2E07', 'L1203', 'L1mar03', '1A03'])
})

test('renaming or removing a bidder type leaves nothing that names the old one', () => {
  const setup = must(readSetup(readFileSync(sample('setup.json'))))
  for (const id of ['owner', null]) {
    const changed = withItemRenamed(setup, 'bidderTypes', 1, id)
    const ids = JSON.stringify(changed, (field, value) => (field === 'label' ? undefined : value))
    expect([ids.includes('residential'), [...faultsOf(changed)]]).toEqual([false, []])
  }
})

test('the space finder asks by area, budget, type and the way windows face', () => {
  const setup = rowSetup(3, {
    bidderTypes: [{ id: 'home', maxArea: 50 }, { id: 'firm' }],
    auction: { reservePerM2: 2 },
  })
  lotsOf(setup)[2].windows = [
    [
      [15000, 0],
      [15000, 3000],
    ],
  ]
  const find = (wishes, north = 0) => {
    const building = buildingOf({ ...setup, north })
    return spacesMatching(building, must(validSpaces(building)), wishes).map(({ key }) => key)
  }
  expect(find({ minArea: 100, budget: 200 })).toEqual(['A+B', 'B+C'])
  expect([find({ type: 'home', facing: 'east' }), find({ type: 'home', facing: 'east' }, 90)]).toEqual([
    ['C'],
    ['A', 'B'],
  ])
})

describe('the ready check', () => {
  const findings = (setup) =>
    readinessOf(setup, NO_SEARCH_LIMITS, () => {}).findings.map(
      ({ level, text, place }) => `${level}: ${say('en', text)} ${JSON.stringify(place)}`,
    )

  test('passes the sample, and counts its spaces by type', () => {
    const readiness = readinessOf(must(readSetup(readFileSync(sample('setup.json')))), NO_SEARCH_LIMITS, () => {})
    expect(readiness).toMatchObject({
      findings: [],
      spaces: {
        all: 979,
        byType: [
          ['social', expect.any(Number)],
          ['residential', expect.any(Number)],
          ['commercial', expect.any(Number)],
        ],
      },
    })
  })

  test.each([
    [
      withLots([lot('A', rectangle(0, 0, 5000, 5000)), lot('B', rectangle(4000, 0, 5000, 5000))]),
      /^error: Lots A and B overlap.*"lots":\[1\]/,
    ],
    [
      withLots([lot('A', rectangle(0, 0, 5000, 5000)), lot('B', rectangle(5040, 0, 5000, 5000))]),
      /^warning: A narrow gap keeps lots A and B/,
    ],
    [withLots([lot('A', rectangle(0, 0, 5000, 5000), { doors: [] })]), /^error: Lot A: too few doors/],
    [rowSetup(3, { spaceRules: { maxArea: 40, wholeFloor: true } }), /^warning: Lots A, B and C: larger than/],
    [rowSetup(3, { spaceRules: { maxArea: 40 } }), /^error: Lots A, B and C: larger than a space may be/],
    [
      rowSetup(3, { spaceRules: { minArea: 200, wholeFloor: false } }),
      /^error: Lots A, B and C: too small for a space/,
    ],
    // Each lot alone is too small, but that is not what keeps it out of a space.
    [rowSetup(3, { spaceRules: { minArea: 100, windowPerM2: 9 } }), /^error: Lots A, B and C: too few windows/],
    [
      rowSetup(3, { spaceRules: { minArea: 100, maxArea: 100 } }),
      /^error: Wing W of “Ground floor” cannot be divided into valid spaces. Lot [AC] would be left over. .*too small/,
    ],
    [
      rowSetup(3, { bidderTypes: [{ id: 'home', minShare: 70, minArea: 100, maxArea: 100 }, { id: 'firm' }] }),
      /^error: Whoever bids: Type home.*at most 66.67%/,
    ],
    [
      rowSetup(3, { bidderTypes: [{ id: 'home', maxArea: 40 }, { id: 'firm' }] }),
      /^warning: A bidder of type home has nothing/,
    ],
  ])('finds fault %#', (setup, finding) => {
    expect(findings(setup)).toContainEqual(expect.stringMatching(finding))
  })

  test('names lots that lack a shaft once, and not again as a wing that cannot be divided', () => {
    const setup = rowSetup(4, { spaceRules: { maxArea: 100, wholeFloor: true } })
    for (const each of setup.floors[0].lots.slice(1)) each.shafts = []
    expect(findings(setup)).toEqual([expect.stringMatching(/Lots C and D: no shaft within reach/)])
  })

  test('names a floor that can only be let whole before the quota that fails by it', () => {
    const spaceRules = { minArea: 100, maxArea: 100, wholeFloor: true }
    expect(findings(rowSetup(3, { spaceRules }))).toEqual([expect.stringMatching(/^warning: .*only be let whole/)])
    const bidderTypes = [{ id: 'home', minShare: 10, maxArea: 100 }, { id: 'firm' }]
    expect(findings(rowSetup(3, { spaceRules, bidderTypes }))).toEqual([
      expect.stringMatching(/^error: .*only be let whole/),
      expect.stringMatching(/^error: Whoever bids: .*First mend the floors/),
    ])
  })
})

test('the pieces of a room that the architect numbered keep its number', () => {
  const cut = (setup, x) =>
    must(
      splitLots(on(setup), [
        [x, -1],
        [x, 6000],
      ]),
    )
  const setup = cut(cut(withLots([lot('203', rectangle(0, 0, 9000, 5000))]), 3000), 6000)
  expect(setup.floors[0].lots.map(({ id }) => id).sort()).toEqual(['203', '203A', '203B'])
})
