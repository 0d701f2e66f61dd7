import type { Placement } from '../../src-shared/allocation/check'
import type { Building, Lot } from '../../src-shared/building/building'
import type { Dressing } from '../../src-shared/plan/floor-marks'
import { heat, paintOf } from '../../src-shared/plan/palette'
import type { Words } from '../../src-shared/messages'

export function allocationDressing(
  building: Building,
  placements: readonly Placement[],
  { t, money, area }: Words,
): Dressing {
  return {
    lotLines: (lot) => [lot.id],
    spaces: placements.map(({ space, tenant }) => ({
      space,
      paint: paintOf(building, tenant?.type),
      lines: tenant
        ? [tenant.bid.bidder, money(tenant.bid.rent), area(space.area)]
        : [t('word.vacant'), area(space.area)],
    })),
  }
}

export function heatDressing(
  values: ReadonlyMap<Lot, number>,
  format: (value: number) => string,
): Dressing & { most: number } {
  const most = Math.max(0, ...values.values())
  return {
    most,
    lotFill: (lot) => heat((values.get(lot) ?? 0) / (most || 1)),
    lotLines: (lot) => [format(values.get(lot) ?? 0), lot.id],
  }
}
