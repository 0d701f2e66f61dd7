import type { AuctionRules } from '../../building/setup'
import type { Auction } from '../state'
import type { Design } from './design'
import { solids } from './solids'

const designs: Record<AuctionRules['design'], Design> = { solids }

export function designOf(auction: Auction): Design {
  return designs[auction.building.setup.auction.design]
}
