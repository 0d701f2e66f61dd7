import { least, unique } from '@shared/basics/lists'
import type { Cents } from '@shared/basics/units'
import type { Space } from '@shared/building/space'
import type { StrategyName } from './names'
import type { Random } from '@shared/basics/random'

export interface Option {
  readonly space: Space
  /** What winning it at the going price would add to what the bidder has. */
  readonly gain: Cents
}

/** Picks what to bid on from all options, which come best first. Those with a loss are dropped afterwards. */
type Strategy = (options: readonly Option[], random: Random) => Option[]

const gainful = (options: readonly Option[], count: number): Option[] =>
  options.slice(0, count).filter(({ gain }) => gain > 0)
const perLot = ({ space, gain }: Option): number => gain / space.lots.length

/** From each of the smallest spaces, adds the lot that most raises the gain per lot, for as long as one does. */
const bestChain: Strategy = (options) => {
  const grow = (from: Option): Option => {
    const { lots } = from.space
    const larger = options.filter(
      ({ space }) => space.lots.length === lots.length + 1 && lots.every((lot) => space.lots.includes(lot)),
    )
    const next = least(larger, (option) => -perLot(option))
    return next && perLot(next) > perLot(from) ? grow(next) : from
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
  // He is offered single lots only.
  naive: (options) => [...options],
}
