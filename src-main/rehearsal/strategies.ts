import { minBy, unique } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import { spreadOut } from '@shared/bids/spread'
import type { Space } from '@shared/building/space'
import { MOST_SPACES } from './lifelike'
import type { StrategyName } from './names'
import type { Random } from '@shared/basics/random'

export interface BidOption {
  readonly space: Space
  /** What the bidder would gain by winning the space at the going price. */
  readonly gain: Cents
}

/** Picks what to bid on from all options, which come best first. The caller drops the picks that make a loss. */
type Strategy = (options: readonly BidOption[], random: Random) => BidOption[]

const gainful = (options: readonly BidOption[], count: number): BidOption[] =>
  options.slice(0, count).filter(({ gain }) => gain > 0)
const gainPerLot = ({ space, gain }: BidOption): number => gain / space.lots.length

/** From each of the smallest spaces, adds the lot that most raises the gain per lot, for as long as one does. */
const bestChain: Strategy = (options) => {
  const grow = (from: BidOption): BidOption => {
    const { lots } = from.space
    const larger = options.filter(
      ({ space }) => space.lots.length === lots.length + 1 && lots.every((lot) => space.lots.includes(lot)),
    )
    const next = minBy(larger, (option) => -gainPerLot(option))
    return next && gainPerLot(next) > gainPerLot(from) ? grow(next) : from
  }
  const smallest = Math.min(...options.map(({ space }) => space.lots.length))
  return unique(options.filter(({ space }) => space.lots.length === smallest).map(grow)).sort((a, b) => b.gain - a.gain)
}

export const STRATEGIES: Record<StrategyName, Strategy> = {
  'best-response': (options) => options.filter(({ gain }) => gain === options[0]?.gain),
  'power-set': (options) => gainful(options, 10),
  '3-of-10': (options, random) => random.some(gainful(options, 10), 3),
  '5-of-20': (options, random) => random.some(gainful(options, 20), 5),
  'best-chain': bestChain,
  // A naive bidder's options are only single lots, and the bidder takes them all.
  naive: (options) => [...options],
  // Its habits are those of sealed rounds. Where a design asks prices, it only spreads its bids.
  lifelike: (options) => spreadOut(options, MOST_SPACES),
}
