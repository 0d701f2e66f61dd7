import { strike } from '@shared/auction/evolve'
import type { Auction } from '@shared/auction/state'
import { assertDefined } from '@shared/basics/assert'
import { splitIds } from '@shared/basics/ids'
import { unique } from '@shared/basics/lists'
import type { Verdict } from '@shared/bids/admission'
import type { Bid } from '@shared/bids/bid'
import type { Building } from '@shared/building/building'
import { lotIds, spaceOf, type Space } from '@shared/building/space'
import { judgeFiles } from './bid-rows'
import type { BidField } from './columns'

/** A paper bid as staff type it. */
export type TypedBid = Readonly<Record<BidField, string>>

/** Judged as a row of a file is; a correction as if the bid that it replaces were struck. */
export function judgeTyped(auction: Auction, cells: TypedBid, replaces?: Bid): Verdict {
  const before = replaces ? strike(auction, replaces.bidder, lotIds(replaces.space)) : auction
  const [judged] = judgeFiles(before, [
    { name: '', sha256: '', rows: [{ sheet: '', row: 1, cells, overflows: false }] },
  ])
  return assertDefined(judged?.verdicts[0])
}

/** The lots that a list names, as far as they exist. */
export function spaceNamed(building: Building, list: string): Space | null {
  const lots = unique(splitIds(list).flatMap((id) => building.lots.find(id) ?? []))
  return lots.length > 0 ? spaceOf(building, lots) : null
}
