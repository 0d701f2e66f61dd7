import { groupBy } from '../basics/lists'
import { priceOf } from '../basics/units'
import { reserveRateOf, type Building, type Lot } from '../building/building'
import { usesAllowedOn } from '../building/place-rules'
import type { Words } from '../messages'
import { PAPER } from './palette'

export const LOT_RULES = ['uses', 'reserve'] as const
export type LotRule = (typeof LOT_RULES)[number]

const FILLS = ['#f6cf7d', '#a9dcc9', '#b7d3f2', '#efc1d8', '#d5c8ef', '#f3b99b', '#d4e29a', '#c9ced6']

export interface RuleColours {
  readonly keys: readonly { readonly fill: string; readonly text: string }[]
  readonly lotFill: (lot: Lot) => string | undefined
}

/** A colour for each value that a rule has in the building. A lot that follows the general rule stays white. */
export function ruleColours(building: Building, rule: LotRule, { t, say, list, money }: Words): RuleColours {
  const textOf = (lot: Lot): string => {
    if (rule === 'reserve') return `${money(priceOf(100, reserveRateOf(building, lot)))}/m²`
    const uses = usesAllowedOn(building, [lot])
    return uses ? list(uses.map(say)) || t('word.none') : t('place.everyUse')
  }
  const isUsual = (lot: Lot): boolean =>
    rule === 'reserve'
      ? reserveRateOf(building, lot) === building.setup.auction.reservePerM2
      : usesAllowedOn(building, [lot]) === null
  let count = 0
  const keys = [...groupBy(building.lots.all, textOf)].map(([text, lots]) => ({
    text,
    lots,
    fill: lots.some(isUsual) ? PAPER : (FILLS[count++ % FILLS.length] ?? PAPER),
  }))
  const fills = new Map(keys.flatMap(({ lots, fill }) => lots.map((lot) => [lot, fill] as const)))
  return { keys, lotFill: (lot) => fills.get(lot) }
}
