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
 */
export function bruteForce(market, off = '', mustHold = null) {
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

  const keepsRules = (chosen, shares) => {
    const won = chosen.filter(({ bid }) => bid)
    for (const { id, allOrNothing } of bidders.all) {
      const wins = won.filter(({ bid }) => bid.bidder === id).length
      if (
        allOrNothing
          ? on('allOrNothing') && wins > 0 && wins < bids.filter((bid) => bid.bidder === id).length
          : on('oneWin') && wins > 1
      )
        return false
    }
    for (const type of setup.bidderTypes) {
      const own = won.filter(({ bid }) => bidders.find(bid.bidder).type === type.id)
      const kinds = setup.uses.filter((use) => use.bidderTypes.includes(type.id)).map((use) => use.shaftKind)
      const kept = chosen.filter(
        ({ bid, space, shaft }) =>
          !bid &&
          on('vacantCounts') &&
          type.vacantCounts &&
          space.area <= type.maxArea * 100 &&
          kinds.includes(shaft.kind),
      )
      const share = (parts) => total(parts, ({ space }) => space.area) * 100
      if (on('minShare') && share([...own, ...kept]) < (shares[type.id] ?? type.minShare) * building.area) return false
      if (on('maxShare') && share(own) > type.maxShare * building.area) return false
      if ((on('minSpaces') && own.length < type.minSpaces) || (on('maxSpaces') && own.length > type.maxSpaces))
        return false
    }
    if (on('useCount') && setup.uses.some((use) => won.filter((part) => part.use === use).length > use.maxSpaces))
      return false
    const persons = (wing) =>
      total(chosen, ({ space, use }) =>
        Math.ceil(total(space.lots, (lot) => (lot.plan.wing === wing.id ? lot.area : 0)) / (use.areaPerPerson * 100)),
      )
    if (on('rescue') && setup.floors[0].wings.some((wing) => persons(wing) > wing.rescueCapacity)) return false
    const need =
      (id) =>
      ({ bid, space, use }) =>
        (on('utility') ? Math.ceil((space.area * Math.round((use.needsPerM2[id] ?? 0) * 10)) / 1000) : 0) +
        (on('extras') && bid?.extras.includes(id) ? 1 : 0)
    return setup.shafts.every((shaft) =>
      setup.utilities.every(
        ({ id }) =>
          total(
            chosen.filter((part) => part.shaft === shaft),
            need(id),
          ) <= shaft.capacity[id],
      ),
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
          ? total(chosen, ({ bid, space }) => (bid ? 0 : space.area * setup.auction.reservePerM2))
          : 0
      const lotterySum = total([...new Set(chosen.flatMap(({ bid }) => bid?.bidder ?? []))], (id) => tickets.get(id))
      const found = { status: 'optimal', fallback, objective: totalRent + vacancy, totalRent, lotterySum }
      if ((!best || beats(found, best)) && keepsRules(chosen, shares)) best = found
    }
    extend([], building.lots.all)
    if (best) return best
  }
  return { status: 'infeasible', fallback: 0, objective: null, totalRent: null, lotterySum: null }
}
