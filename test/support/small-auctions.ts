import { admit } from '@shared/auction/admission'
import { evolve } from '@shared/auction/evolve'
import { changesIn } from '@shared/bids/admission'
import { lotIds } from '@shared/building/space'
import { validSpaces } from '@shared/building/valid-spaces'
import { bidder, firstMarket, firstRound, lot, must, rectangle, rowSetup, terms } from './auctions'

export function seeded(seed) {
  let state = (seed * 48271 + 11) % 2147483647
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647
  next()
  const between = (low, high) => low + Math.floor(next() * (high - low + 1))
  return { between, random: (part) => next() < part, pick: (items) => items[between(0, items.length - 1)] }
}

/** Two rows of three lots in two wings, with every kind of rule in force now and then, and rents that often tie. */
export function smallAuction(seed, { base = 0, crowd = 0, rounds = 3, queue = false } = {}) {
  const { between, random, pick } = seeded(seed)
  const maybe = (value) => (random(0.25) ? value : undefined)
  const lots = [0, 1, 2, 3, 4, 5].map((i) =>
    lot(`L${i}`, rectangle((i % 3) * 5000, Math.floor(i / 3) * 6000, 5000, 6000), {
      wing: i % 3 === 0 ? 'W' : 'E',
      area: between(20, 40),
      shafts: pick([['S'], ['S'], ['T'], ['S', 'T'], ['S', 'U'], ['T', 'U'], ['U'], []]),
    }),
  )
  const shaft = (id, kind) => ({ id, kind, at: [0, 0], capacity: { air: between(60, 260), gas: between(0, 2) } })
  const type = (id, more) => ({
    id,
    minShare: maybe(between(10, 45)),
    maxShare: maybe(between(45, 70)),
    minSpaces: random(0.1) ? 2 : undefined,
    maxSpaces: maybe(2),
    ...more,
  })
  const setup = rowSetup(0, {
    version: 2,
    utilities: [
      { id: 'air', unit: '' },
      { id: 'gas', unit: '' },
    ],
    shafts: [shaft('S', 'home'), shaft('T', 'work'), shaft('U', 'home')],
    floors: [
      { id: '0', name: '0', wings: ['W', 'E'].map((id) => ({ id, rescueCapacity: maybe(between(6, 14)) })), lots },
    ],
    spaceRules: { minArea: pick([20, 20, 30]), maxArea: 100, wholeFloor: random(0.2) },
    bidderTypes: [type('social', { maxArea: 60, vacantCounts: random(0.7) }), type('firm', {})],
    uses: [
      { id: 'home', bidderTypes: ['social', 'firm'], shaftKind: 'home', areaPerPerson: 15, needsPerM2: { air: 1.1 } },
      {
        id: 'cafe',
        bidderTypes: ['firm'],
        shaftKind: 'work',
        areaPerPerson: 6,
        needsPerM2: { air: 1.7 },
        maxSpaces: pick([0, 1, 9]),
      },
    ],
    vacant: { value: pick(['zero', 'zero', 'reserve']), areaPerPerson: 30, needsPerM2: { air: 0.4 } },
    auction: {
      rounds,
      reservePerM2: 1,
      lotterySeed: `seed ${seed}`,
      firstRoundFallbacks: random(0.5) ? [{ social: 10 }, { social: 0, firm: 0 }] : [],
    },
  })
  // These have a stream of their own, so that a seed's other draws do not depend on them.
  const byPlace = seeded(seed + 1e6)
  for (const each of byPlace.random(0.4) ? setup.floors[0].lots : []) {
    if (byPlace.random(0.25)) each.uses = byPlace.pick([['home'], ['cafe'], ['cafe']])
    if (byPlace.random(0.25)) each.reservePerM2 = byPlace.pick([0, 0.5, 1.25])
  }
  const bidders = Array.from({ length: between(3, 7) + crowd }, (_, i) =>
    bidder(`B${i}`, { type: pick(['social', 'firm']), allOrNothing: random(crowd ? 0.03 : 0.2) }),
  )
  const inQueue = seeded(seed + 2e6)
  if (queue) {
    Object.assign(setup, { version: 3, auction: { ...setup.auction, ties: 'queue' } })
    for (const each of bidders) if (inQueue.random(0.4)) each.priority = inQueue.pick([1, 1, 2.5])
    // Equal areas leave the order of a bidder's choices to their lots.
    for (const each of inQueue.random(0.4) ? setup.floors[0].lots : []) each.area = 30
    if (inQueue.random(0.4)) {
      setup.uses[0].windowPerM2 = 0.1
      setup.bidderTypes[0].minShare ??= inQueue.between(10, 30)
    }
    for (const each of setup.floors[0].lots) if (inQueue.random(0.25)) each.windows = []
  }
  const open = firstRound(setup, bidders)
  const spaces = must(validSpaces(open.building))
  const rows = bidders.flatMap(({ id, type }) =>
    Array.from({ length: spaces.length > 0 ? between(2, 5) : 0 }, () => {
      const space = pick(crowd ? spaces.filter((_, i) => i % 7 === 0) : spaces)
      const rent = Math.max(
        space.area / 100,
        space.lots.length * (base + pick(crowd || queue ? [50, 50, 50, 50, 40] : [0, 40, 40, 50, 50.01])),
      )
      const more = {
        use: type === 'firm' ? pick(['home', 'cafe']) : 'home',
        shaft: random(0.15) ? pick(space.shafts).id : '',
        extras: random(0.25) ? ['gas'] : [],
        preference: queue && inQueue.random(0.6) ? inQueue.between(1, 4) : undefined,
      }
      return terms(id, lotIds(space).join('+'), rent, more)
    }),
  )
  return evolve(open, { type: 'bids-entered', bids: changesIn(admit(open, rows)) })
}

export const smallMarket = (seed, options = {}) => firstMarket(smallAuction(seed, options))
