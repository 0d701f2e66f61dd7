import { engineFor } from '@main/solver/engine'
import { modelOf, OBJECTIVE } from '@main/solver/model'
import { relaxedVacancy } from '@main/solver/model/vacancy'
import { admit } from '@shared/auction/admission'
import { evolve } from '@shared/auction/evolve'
import { changesIn } from '@shared/bids/admission'
import { lotIds } from '@shared/building/space'
import { spacesOf } from '@shared/building/valid-spaces'
import { bidder, firstMarket, firstRound, lot, NO_SEARCH_LIMITS, rectangle, rowSetup, terms } from './auctions'
import { seeded } from './small-auctions'

/** Columns, rows, and whether the middle is a courtyard. Brute force can take the small ones. */
const SHAPES = {
  small: [
    [3, 3, true],
    [2, 4, false],
    [3, 3, false],
  ],
  large: [
    [5, 4, true],
    [5, 3, false],
    [4, 4, false],
  ],
}

/** A ring or a deep floor, on which not every lot has a door or a shaft, and vacancy needs much of tight shafts and wings. */
export function shapedSetup(seed, size = 'small') {
  const { between, random, pick } = seeded(seed)
  const [columns, rows, isRing] = pick(SHAPES[size])
  const cells = Array.from({ length: columns * rows }, (_, i) => [i % columns, Math.floor(i / columns)])
  const lots = cells
    .filter(([x, y]) => !isRing || x % (columns - 1) === 0 || y % (rows - 1) === 0)
    .map(([x, y], i) =>
      lot(`L${i}`, rectangle(x * 5000, y * 6000, 5000, 6000), {
        wing: x < columns / 2 ? 'W' : 'E',
        area: between(2000, 4000) / 100,
        shafts: pick([['S'], ['S'], ['T'], ['U'], ['S', 'T'], []]),
        ...(random(0.2) && { doors: [] }),
      }),
    )
  const shaft = (id, kind) => ({ id, kind, at: [0, 0], capacity: { air: between(6, 22) * lots.length, gas: 1 } })
  const wing = (id) => ({
    id,
    rescueCapacity: random(0.5) ? Math.round((between(10, 20) * lots.length) / 10) : undefined,
  })
  const social = { id: 'social', minArea: pick([0, 0, 45]), maxArea: 70, minShare: pick([0, 25, 45]) }
  return rowSetup(0, {
    utilities: ['air', 'gas'].map((id) => ({ id, unit: '' })),
    shafts: [shaft('S', 'home'), shaft('T', 'work'), shaft('U', 'home')],
    floors: [{ id: '0', name: '0', wings: [wing('W'), wing('E')], lots }],
    spaceRules: { minArea: pick([20, 30, 45]), maxArea: 105, wholeFloor: random(0.2) },
    bidderTypes: [
      { ...social, vacantCounts: random(0.8) },
      { id: 'firm', minShare: pick([0, 0, 20]) },
    ],
    uses: [
      { id: 'home', bidderTypes: ['social', 'firm'], shaftKind: 'home', areaPerPerson: 15, needsPerM2: { air: 1.1 } },
      { id: 'cafe', bidderTypes: ['firm'], shaftKind: 'work', areaPerPerson: 8, needsPerM2: { air: 1.7 } },
    ],
    vacant: { value: pick(['zero', 'reserve']), areaPerPerson: 20, needsPerM2: { air: 0.9 } },
    auction: { reservePerM2: 1, lotterySeed: `seed ${seed}`, firstRoundFallbacks: random(0.5) ? [{ social: 0 }] : [] },
  })
}

export function shapedMarket(seed, size = 'small') {
  const { between, random, pick } = seeded(seed + 1)
  const setup = shapedSetup(seed, size)
  const bidders = Array.from({ length: between(2, setup.floors[0].lots.length) }, (_, i) =>
    bidder(`B${i}`, { type: pick(['social', 'firm']), allOrNothing: random(0.1) }),
  )
  const open = firstRound(setup, bidders)
  const spaces = spacesOf(open.building)
  const rows = bidders.flatMap(({ id, type }) =>
    Array.from({ length: spaces.length > 0 ? between(1, 4) : 0 }, () => {
      const space = pick(spaces)
      const more = { use: type === 'firm' ? pick(['home', 'cafe']) : 'home', extras: random(0.2) ? ['gas'] : [] }
      return terms(id, lotIds(space).join('+'), space.lots.length * pick([40, 50, 50, 60, 60.01]), more)
    }),
  )
  return firstMarket(evolve(open, { type: 'bids-entered', bids: changesIn(admit(open, rows)) }))
}

/** Whether the relaxed vacancy promises more than the best allocation has, so that its completion must fail. */
export function completionFails(market, { objective, fallback }) {
  const model = modelOf(market)
  const variables = [...model.variables, ...relaxedVacancy(model, new Set())]
  const { choice, bound } = engineFor(model, variables, OBJECTIVE, NO_SEARCH_LIMITS)({})
  return choice !== null && (objective === null || fallback > 0 || bound > objective)
}
