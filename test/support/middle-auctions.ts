import { admit } from '@shared/auction/admission'
import { evolve } from '@shared/auction/evolve'
import { changesIn } from '@shared/bids/admission'
import { lotIds } from '@shared/building/space'
import { spacesOf } from '@shared/building/valid-spaces'
import { bidder, firstMarket, firstRound, gridSetup, terms } from './auctions'
import { seeded } from './small-auctions'

/** Up to 18 lots and 60 bidders, with shafts that may be tight, a cap at which many tie, and rents of mixed roundness. */
export function middleMarket(seed) {
  const { between, random, pick } = seeded(seed)
  const setup = gridSetup(between(5, 9), 2, {
    spaceRules: { minArea: pick([20, 20, 30]), maxArea: 90 },
    shafts: ['S', 'T', 'U'].map((id) => ({ id, kind: 'any', at: [0, 0], capacity: { gas: between(130, 330) } })),
    bidderTypes: [
      { id: 'home', maxRent: 500, minShare: pick([0, 20, 35]), vacantCounts: random(0.5) },
      { id: 'firm', maxSpaces: between(3, 8) },
    ],
    uses: [{ id: 'any', bidderTypes: ['home', 'firm'], shaftKind: 'any', areaPerPerson: 10, needsPerM2: { gas: 1 } }],
    vacant: { value: pick(['zero', 'reserve']), areaPerPerson: 50, needsPerM2: {} },
    auction: { reservePerM2: pick([1, 5, 10]), lotterySeed: String(seed) },
  })
  for (const lot of setup.floors[0].lots)
    Object.assign(lot, { area: pick([20, 25, 25, 30]), shafts: pick([['S'], ['T'], ['U'], ['S', 'T'], ['T', 'U']]) })
  const bidders = Array.from({ length: between(10, 60) }, (_, i) =>
    bidder(`B${i}`, { type: pick(['home', 'home', 'firm']), allOrNothing: random(0.04) }),
  )
  const open = firstRound(setup, bidders)
  const every = between(1, 5)
  const unit = pick([1, 10, 50])
  const spaces = spacesOf(open.building).filter((_, i) => i % every === 0)
  const rows = bidders.flatMap(({ id, type }) =>
    Array.from({ length: between(1, 6) }, () => {
      const space = pick(spaces)
      const rent =
        unit * Math.round(((space.area / 100) * between(10, 14)) / unit) + (random(0.1) ? between(1, 999) / 100 : 0)
      return terms(id, lotIds(space).join('+'), type === 'home' ? Math.min(500, rent) : rent)
    }),
  )
  return firstMarket(evolve(open, { type: 'bids-entered', bids: changesIn(admit(open, rows)) }))
}
