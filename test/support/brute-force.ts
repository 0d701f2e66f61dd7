import { createHash } from 'node:crypto'
import { validSpaces } from '@shared/building/valid-spaces'
import { must } from './auctions'

export const RULES = [
  'oneWin',
  'allOrNothing',
  'minShare',
  'maxShare',
  'minSpaces',
  'maxSpaces',
  'useCount',
  'vacantCounts',
  'lotUses',
  'lotReserve',
  'validVacancy',
  'rescue',
  'utility',
  'extras',
  'shaftKind',
  'namedShaft',
  'shaftChoice',
  'vacantValue',
  'rentTie',
  'lottery',
  'fallbacks',
]

const total = (items, of) => items.reduce((sum, item) => sum + of(item), 0)
const ticket = (seed, id) => 1 + parseInt(createHash('sha256').update(`${seed}:${id}`).digest('hex').slice(0, 5), 16)

/**
 * Tries every allocation of a small one-floor market, with the rules written out anew from docs/rules.md.
 * It shares no code with the limits or the model. `off` names one rule to leave out.
 * `held` are parts that every allocation has, and add to no total. A limit that `present` breaks is moved to what it reaches.
 */
export function bruteForce(market, off = '', mustHold = null, { held = [], present = null } = {}) {
  const { building, bids, bidders, seed } = market
  const { setup } = building
  const on = (rule) => rule !== off
  const spaces = on('validVacancy')
    ? must(validSpaces(building))
    : [
        ...must(validSpaces(building)),
        ...building.lots.all.map((lot) => ({ lots: [lot], area: lot.area, shafts: setup.shafts })),
      ]
  const fits = (bid, shaft) =>
    (!on('shaftKind') || shaft.kind === bid.use.shaftKind) && (!on('namedShaft') || !bid.shaft || bid.shaft === shaft)
  const some = (shafts) => (on('shaftChoice') ? shafts : shafts.slice(0, 1))
  const options = [
    ...bids.flatMap((bid) =>
      some(bid.space.shafts.filter((shaft) => fits(bid, shaft))).map((shaft) => ({
        bid,
        space: bid.space,
        shaft,
        use: bid.use,
      })),
    ),
    ...spaces.flatMap((space) => some(space.shafts).map((shaft) => ({ space, shaft, use: setup.vacant }))),
  ]

  const winsRightly = (won) =>
    bidders.all.every(({ id, allOrNothing }) => {
      const wins = won.filter(({ bid }) => bid?.bidder === id).length
      return allOrNothing
        ? !on('allOrNothing') || wins === 0 || wins === bids.filter((bid) => bid.bidder === id).length
        : !on('oneWin') || wins <= 1
    })

  /** By how much each limit is broken. */
  const excesses = (chosen, shares) => {
    const won = chosen.filter(({ bid }) => bid)
    const found = []
    const note = (rule, excess) => found.push(on(rule) && excess > 0 ? excess : 0)
    for (const type of setup.bidderTypes) {
      const own = won.filter(({ bid }) => bidders.find(bid.bidder).type === type.id)
      const isAllowed = (use, { lots }) =>
        !on('lotUses') || lots.every(({ plan }) => plan.uses?.includes(use.id) ?? true)
      const kindsOn = (space) =>
        setup.uses
          .filter((use) => use.bidderTypes.includes(type.id) && isAllowed(use, space))
          .map((use) => use.shaftKind)
      const kept = chosen.filter(
        ({ bid, space, shaft }) =>
          !bid &&
          on('vacantCounts') &&
          type.vacantCounts &&
          space.area <= type.maxArea * 100 &&
          kindsOn(space).includes(shaft.kind),
      )
      const share = (parts) => total(parts, ({ space }) => space.area) * 100
      note('minShare', (shares[type.id] ?? type.minShare) * building.area - share([...own, ...kept]))
      note('maxShare', share(own) - type.maxShare * building.area)
      note('minSpaces', type.minSpaces - own.length)
      note('maxSpaces', own.length - type.maxSpaces)
    }
    for (const use of setup.uses) note('useCount', won.filter((part) => part.use === use).length - use.maxSpaces)
    const persons = (wing) =>
      total(chosen, ({ space, use }) =>
        Math.ceil(total(space.lots, (lot) => (lot.plan.wing === wing.id ? lot.area : 0)) / (use.areaPerPerson * 100)),
      )
    for (const wing of setup.floors[0].wings) note('rescue', persons(wing) - wing.rescueCapacity)
    const need =
      (id) =>
      ({ bid, space, use }) =>
        (on('utility') ? Math.ceil((space.area * Math.round((use.needsPerM2[id] ?? 0) * 10)) / 1000) : 0) +
        (on('extras') && bid?.extras.includes(id) ? 1 : 0)
    for (const shaft of setup.shafts)
      for (const { id } of setup.utilities)
        note(
          'capacity',
          total(
            chosen.filter((part) => part.shaft === shaft),
            need(id),
          ) - shaft.capacity[id],
        )
    return found
  }
  const keepsRules = (chosen, shares) => {
    const allowed = present ? excesses(present, shares) : []
    return (
      winsRightly(chosen) && excesses([...held, ...chosen], shares).every((excess, i) => excess <= (allowed[i] ?? 0))
    )
  }

  const rankOf = ({ objective, totalRent, lotterySum }) => [
    objective,
    on('rentTie') ? totalRent : -totalRent,
    on('lottery') ? lotterySum : -lotterySum,
  ]
  const beats = (a, b) =>
    (rankOf(a)
      .map((value, i) => value - rankOf(b)[i])
      .find((difference) => difference !== 0) ?? 0) > 0
  const rateOf = ({ plan }) => (on('lotReserve') ? plan.reservePerM2 : undefined) ?? setup.auction.reservePerM2
  const tickets = new Map(bidders.all.map(({ id }) => [id, ticket(seed, id)]))
  for (const [fallback, shares] of [{}, ...(on('fallbacks') ? market.fallbacks : [])].entries()) {
    let best = null
    const extend = (chosen, free) => {
      if (free.length > 0) {
        for (const option of options) {
          const { lots } = option.space
          if (lots.includes(free[0]) && lots.every((lot) => free.includes(lot)))
            extend(
              [...chosen, option],
              free.filter((lot) => !lots.includes(lot)),
            )
        }
        return
      }
      if (mustHold && !chosen.some(({ bid }) => bid === mustHold)) return
      const totalRent = total(chosen, ({ bid }) => bid?.rent ?? 0)
      const vacancy =
        setup.vacant.value === 'reserve' && on('vacantValue')
          ? total(chosen, ({ bid, space }) => (bid ? 0 : total(space.lots, (lot) => lot.area * rateOf(lot))))
          : 0
      const lotterySum = total([...new Set(chosen.flatMap(({ bid }) => bid?.bidder ?? []))], (id) => tickets.get(id))
      const found = { status: 'optimal', fallback, objective: totalRent + vacancy, totalRent, lotterySum }
      if ((!best || beats(found, best)) && keepsRules(chosen, shares)) best = found
    }
    extend(
      [],
      building.lots.all.filter((lot) => !held.some(({ space }) => space.lots.includes(lot))),
    )
    if (best) return best
  }
  return { status: 'infeasible', fallback: 0, objective: null, totalRent: null, lotterySum: null }
}
