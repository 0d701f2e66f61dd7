import type { Placement } from '@shared/allocation/check'
import type { Letting } from '@shared/auction/letting/letting'
import { assertDefined } from '@shared/basics/assert'
import type { Building } from '@shared/building/building'
import type { Words } from '@shared/messages'
import type { Overlay } from '@shared/plan/readers-plan'
import type { Paint } from '@shared/plan/marks'
import { ACCENT, PAPER, VACANT_PAINT } from '@shared/plan/palette'
import { allocationOverlay } from '../parts/overlays'

/** Violets, which no type of bidder has. */
export const PAINTS = {
  signed: { fill: '#ae9be0', hatch: 'diagonal' },
  offered: { fill: '#e6dff8' },
  proposed: { fill: PAPER, hatch: 'dots', stroke: ACCENT, width: 3.5 },
  vacant: VACANT_PAINT,
} satisfies Record<string, Paint>

export function stateOf({ signed }: Letting, { tenant }: Placement): 'signed' | 'offered' | 'vacant' {
  if (!tenant) return 'vacant'
  return signed.has(tenant.bid.bidder) ? 'signed' : 'offered'
}

/** Each space by whether it is offered, signed or vacant. Holders who are not in `present` are proposed ones. */
export function lettingOverlay(building: Building, letting: Letting, present: Letting, words: Words): Overlay {
  const placements = [...letting.holdings, ...letting.vacant]
  const { spaces = [], ...rest } = allocationOverlay(building, placements, words)
  const isProposed = (each: Placement): boolean =>
    each.tenant !== null && !present.holdings.some((holding) => holding === each)
  return {
    ...rest,
    spaces: placements.map((each, i) => ({
      ...assertDefined(spaces[i]),
      paint: PAINTS[isProposed(each) ? 'proposed' : stateOf(letting, each)],
    })),
  }
}
