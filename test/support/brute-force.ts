import { createHash } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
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

/** The rules that only a setup of version 3 has. */
export const QUEUE_RULES = ['priority', 'ticketInQueue', 'preference', 'largerFirst', 'lotsFirst', 'daylight']

const total = (items, of) => items.reduce((sum, item) => sum + of(item), 0)
const ticket = (seed, id) => 1 + parseInt(createHash('sha256').update(`${seed}:${id}`).digest('hex').slice(0, 5), 16)
const byText = (a, b) => Number(a > b) - Number(a < b)

/** The queue, written out anew: each bidder with his choices in order, and a choice as the bids that it holds. */
export function turnsByHand({ bidders, bids, seed }, off = '') {
  const sign = (rule) => (rule === off ? -1 : 1)
  const byPlace = (a, b) =>
    sign('priority') * ((b.priority ?? 0) - (a.priority ?? 0)) ||
    sign('ticketInQueue') * (ticket(seed, b.id) - ticket(seed, a.id)) ||
    byText(a.id, b.id)
  const lotsOf = ({ space }) =>
    space.lots
      .map(({ id }) => id)
      .sort()
      .join('+')
  const byChoice = (a, b) =>
    sign('preference') * ((a.preference ?? 1e9) - (b.preference ?? 1e9)) ||
    sign('largerFirst') * (b.space.area - a.space.area) ||
    sign('lotsFirst') * byText(lotsOf(a), lotsOf(b))
  return bidders.all.toSorted(byPlace).map(({ id, type, allOrNothing }) => {
    const ordered = bids.filter(({ bidder }) => bidder === id).sort(byChoice)
    return { id, type, choices: allOrNothing ? [ordered] : ordered.map((bid) => [bid]) }
  })
}

/** For each turn, the index of the choice that these winning bids give; the number of choices where they give none. */
export const choicesIn = (turns, wonBids) =>
  turns.map(({ choices }) => [...choices, null].findIndex((bids) => !bids || bids.some((bid) => wonBids.includes(bid))))

/**
 * Tries every allocation of a small one-floor market, with the rules written out anew from docs/rules.md.
 * It shares no code with the limits or the model. `off` names one rule to leave out.
 * `held` are parts that every allocation has, and add to no total. A limit that `present` breaks is moved to what it reaches.
 * `onAllocation` hears of every allocation that keeps the rules.
 */
export function bruteForce(market, off = '', mustHold = null, { held = [], present = null, onAllocation = null } = {}) {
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
      const hasDaylight = (use, { lots, area }) =>
        !on('daylight') || total(lots, (lot) => lot.windowLength) >= Math.round(10 * area * (use.windowPerM2 ?? 0))
      const isAllowed = (use, space) =>
        hasDaylight(use, space) &&
        (!on('lotUses') || space.lots.every(({ plan }) => plan.uses?.includes(use.id) ?? true))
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

  const turns = setup.auction.ties === 'queue' ? turnsByHand(market, off) : null
  const rankOf = ({ objective, totalRent, lotterySum, wonBids }) => [
    objective,
    on('rentTie') ? totalRent : -totalRent,
    ...(turns ? choicesIn(turns, wonBids).map((index) => -index) : [on('lottery') ? lotterySum : -lotterySum]),
  ]
  const beats = (a, b) => {
    if (a.objective !== b.objective) return a.objective > b.objective
    const otherRank = rankOf(b)
    return (
      (rankOf(a)
        .map((value, i) => value - otherRank[i])
        .find(Boolean) ?? 0) > 0
    )
  }
  /** Only the queue makes the winners unique. */
  const resultOf = ({ wonBids, ...totals }) => {
    const winners = wonBids
      .map(({ bidder, space }) => ({ bidder, lots: space.lots.map(({ id }) => id) }))
      .sort((a, b) => byText(a.bidder, b.bidder) || byText(a.lots.join('+'), b.lots.join('+')))
    return turns ? { ...totals, winners } : totals
  }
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
      const wonBids = chosen.flatMap(({ bid }) => bid ?? [])
      const found = { status: 'optimal', fallback, objective: totalRent + vacancy, totalRent, lotterySum, wonBids }
      if (onAllocation && keepsRules(chosen, shares)) onAllocation(found)
      if ((!best || beats(found, best)) && keepsRules(chosen, shares)) best = found
    }
    extend(
      [],
      building.lots.all.filter((lot) => !held.some(({ space }) => space.lots.includes(lot))),
    )
    if (best) return resultOf(best)
  }
  return { status: 'infeasible', fallback: 0, objective: null, totalRent: null, lotterySum: null }
}

/** The rules that could be switched off without changing the best allocation of any of these cases. */
export function rulesWithoutEffect(rules, cases) {
  return rules.filter((rule) => cases.every(({ market, best }) => isDeepStrictEqual(bruteForce(market, rule), best)))
}
