import type { Placement } from '@shared/allocation/check'
import { priceOfSpace, type LotPrices } from '@shared/allocation/outcome'
import { lowestOf } from '@shared/basics/cents'
import { centsPerM2, type Cents } from '@shared/basics/units'
import { numberOrLots } from '@shared/bids/describe'
import type { Building, Lot } from '@shared/building/building'
import type { Words } from '@shared/messages'
import type { Overlay } from '@shared/plan/readers-plan'
import { heat, paintOf } from '@shared/plan/palette'

export function allocationOverlay(building: Building, placements: readonly Placement[], { t, money }: Words): Overlay {
  return {
    spaces: placements.map(({ space, tenant, pays }) => ({
      space,
      paint: paintOf(building, tenant?.type),
      lines: tenant
        ? [numberOrLots(building, space), money(pays ?? tenant.bid.rent), tenant.bid.bidder]
        : [numberOrLots(building, space), t('word.vacant')],
    })),
  }
}

type HeatOverlay<Value> = Overlay & { least: Value; most: Value }

export function heatOverlay<Value extends number>(
  values: ReadonlyMap<Lot, Value>,
  format: (value: Value) => string,
  least = 0 as Value,
  /** The text of a lot without a value. */
  blank = format(0 as Value),
): HeatOverlay<Value> {
  const most = Math.max(0, ...values.values()) as Value
  return {
    least,
    most,
    lotFill: (lot) => heat(((values.get(lot) ?? least) - least) / (most - least || 1)),
    lotLines: (lot) => [values.has(lot) ? format(values.get(lot) as Value) : blank, lot.id],
  }
}

/** Colours and labels each lot by its price per m². */
export function priceOverlay(building: Building, prices: LotPrices, { amount }: Words): HeatOverlay<Cents> {
  const perM2 = new Map(
    building.lots.all.map((lot) => [lot, centsPerM2(priceOfSpace(prices, { lots: [lot] }), lot.area)]),
  )
  return heatOverlay(perM2, amount, lowestOf(...perM2.values()))
}
