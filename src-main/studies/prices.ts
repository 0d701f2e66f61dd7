import type { Market } from '@shared/allocation/market'
import type { Allocation, LotPrices, PriceRule } from '@shared/allocation/outcome'
import { assertDefined } from '@shared/basics/assert'
import { asCents } from '@shared/basics/cents'
import { groupBy } from '@shared/basics/lists'
import { bidKey, identityOf, type Bid } from '@shared/bids/bid'
import { reserveRateOf, type Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { withLinearProgram, type IncrementalProgram } from '../solver/highs/linear-program'

/** Rents are scaled so that the highest has this value, which suits the solver's tolerances. */
const SCALED_HIGHEST_RENT = 1000
const NOISE = 1e-7
/** A row that is settled keeps this much play, or rounding would in time leave no solution. */
const PLAY = 1e-6

/** Asks that a weighted sum of prices, plus `slack` times the level, is `min` or more. */
interface SoftRow {
  readonly columns: readonly number[]
  readonly weights: readonly number[]
  readonly slack: number
  readonly min: number
}

/**
 * Makes the worst level among the rows as low as it can be, then the next worst, and so on. A row with a dual
 * value is at its level in every optimum, so it is held there. That makes the prices unique.
 */
function levelOut(lp: IncrementalProgram, softRows: readonly SoftRow[], lowestLevel: number): void {
  const level = lp.addColumn(lowestLevel, 1)
  let unsettledRows = softRows.map((softRow) => ({
    ...softRow,
    row: lp.addRow(softRow.min, Infinity, [...softRow.columns, level], [...softRow.weights, softRow.slack]),
  }))
  while (unsettledRows.length > 0) {
    const { values, duals } = lp.minimise()
    const reachedLevel = assertDefined(values[level])
    const settledRows = new Set(
      unsettledRows.filter(
        ({ row }) => reachedLevel <= lowestLevel + NOISE || Math.abs(assertDefined(duals[row])) > NOISE,
      ),
    )
    if (settledRows.size === 0) throw new Error('No price could be settled')
    for (const { row, min, slack } of settledRows) lp.release(row, level, min - slack * reachedLevel - PLAY)
    unsettledRows = unsettledRows.filter((softRow) => !settledRows.has(softRow))
  }
}

function pricesOnFloor(
  lots: readonly Lot[],
  winningBids: readonly Bid[],
  losingBids: readonly Bid[],
  reserveOf: (lot: Lot) => number,
  rule: PriceRule,
): number[] {
  const highestLosingRents = new Map<Space, number>()
  for (const { space, rent } of losingBids)
    highestLosingRents.set(space, Math.max(rent, highestLosingRents.get(space) ?? 0))
  const unit = Math.max(1, ...highestLosingRents.values(), ...winningBids.map(({ rent }) => rent)) / SCALED_HIGHEST_RENT
  const largestArea = Math.max(...lots.map(({ area }) => area))
  return withLinearProgram((lp) => {
    const columnOf = new Map(lots.map((lot) => [lot, lp.addColumn((lot.area * reserveOf(lot)) / unit - PLAY, 0)]))
    const sumOver = (summedLots: readonly Lot[], weight: number): Pick<SoftRow, 'columns' | 'weights'> => ({
      columns: summedLots.map((lot) => assertDefined(columnOf.get(lot))),
      weights: summedLots.map(() => weight),
    })
    for (const { space, rent } of winningBids) {
      const { columns, weights } = sumOver(space.lots, 1)
      lp.addRow(rent / unit, rent / unit, columns, weights)
    }
    levelOut(
      lp,
      [...highestLosingRents].map(([space, rent]) => ({ ...sumOver(space.lots, 1), slack: 1, min: rent / unit })),
      0,
    )

    // The prices are evened out per m². RAD raises the lowest prices of let lots; ALPS lowers the highest. Nothing
    // holds the price of a vacant lot down under RAD's rule as printed, so vacant lots follow ALPS's rule.
    const isRaised = (lot: Lot): boolean => rule === 'rad' && winningBids.some(({ space }) => space.lots.includes(lot))
    const evenOutRow =
      (sign: number) =>
      (lot: Lot): SoftRow => ({ ...sumOver([lot], sign), slack: lot.area / largestArea, min: 0 })
    levelOut(
      lp,
      lots.filter(isRaised).map(evenOutRow(1)),
      (-2 * SCALED_HIGHEST_RENT * largestArea) / Math.min(...lots.map(({ area }) => area)),
    )
    levelOut(lp, lots.filter((lot) => !isRaised(lot)).map(evenOutRow(-1)), 0)
    return [...lp.minimise().values.slice(0, lots.length)].map((price) => Math.max(0, Math.round(price * unit)))
  })
}

/**
 * A price for each lot: a winner's lots add up to the winning bid, and each losing bid is priced out as nearly as can
 * be.
 */
export function pricesOf(
  { building, bids, several }: Market,
  { winners }: Allocation,
  rule: PriceRule,
  isHeeded: (bid: Bid) => boolean = () => true,
): LotPrices {
  const winningKeys = new Set(winners.map(bidKey))
  const winningBidders = new Set(winners.map(({ bidder }) => bidder))
  const wins = (bid: Bid): boolean => winningBidders.has(bid.bidder) && winningKeys.has(bidKey(identityOf(bid)))
  // ALPS leaves out a winner's other bids, since a bidder can win only one.
  const mustBePricedOut = (bid: Bid): boolean =>
    !wins(bid) && isHeeded(bid) && (rule === 'rad' || several || !winningBidders.has(bid.bidder))
  const byFloor = groupBy(bids, ({ space }) => space.floor)
  return building.floors.flatMap((floor) => {
    if (floor.freeLots.length === 0) return []
    const floorBids = byFloor.get(floor) ?? []
    const prices = pricesOnFloor(
      floor.freeLots,
      floorBids.filter(wins),
      floorBids.filter(mustBePricedOut),
      (lot) => reserveRateOf(building, lot),
      rule,
    )
    return floor.freeLots.map(({ id }, i) => ({ lot: id, price: asCents(assertDefined(prices[i])) }))
  })
}
