import { directoryOf } from '../basics/ids'
import { groupBy } from '../basics/lists'
import type { Cents } from '../basics/units'
import { buildingOf } from '../building/building'
import type { PlaceableList } from '../building/placeable-list'
import type { Setup } from '../building/setup'
import type { Message } from '../messages'
import { bidOf } from './bid'
import type { SlipBid } from './bid-code'
import type { Bidder } from './bidder'
import { refuseNewSpace, type Bidding } from './bidding'

/** All that the bidder's page is given. Its public copy holds no name, bid or seed. */
export interface PageData {
  readonly setup: Setup
  /** A phone would take long to work this out. */
  readonly placeable: PlaceableList
  /** The design limits how many spaces a bidder bids on, and until which round he adds one. */
  readonly limitsSpaces: boolean
  /** Bids that are not raised freeze. */
  readonly freezes: boolean
  /** The rules of bidding, as the catalogue words them. */
  readonly rules: readonly Message[]
  /** A remark for every screen and sheet, such as that this is a mock auction. */
  readonly mark: Message | null
  /** Only in a desk copy, which is private. */
  readonly desk?: DeskData
}

/** What a desk knows of the round that it takes bids for. */
export interface DeskData {
  readonly round: number
  readonly bidders: readonly Bidder[]
  readonly excluded: readonly string[]
  readonly bids: readonly SlipBid[]
  /** The usual rent per m². */
  readonly usual: Cents | null
}

export const PAGE_DATA_ID = 'page-data'

/** The checks of the auctioneer's laptop, less those of a design with prices, which need the other bids. */
export function biddingOnPage(page: PageData, { round, bidders, excluded, bids }: Omit<DeskData, 'usual'>): Bidding {
  const building = buildingOf(page.setup)
  const standing = bids.map(({ since, frozen, ...terms }) => ({ ...bidOf(building, terms), since, frozen }))
  return {
    building,
    bidders: directoryOf(bidders),
    excluded: new Set(excluded),
    round,
    book: groupBy(standing, ({ bidder }) => bidder),
    entered: 0,
    refuse: (offer) => (page.limitsSpaces ? refuseNewSpace(page.setup.auction, round, offer) : null),
  }
}

export function takesNewSpaces(
  { limitsSpaces }: Pick<PageData, 'limitsSpaces'>,
  { auction }: Setup,
  round: number,
): boolean {
  return !limitsSpaces || round <= auction.newSpacesUntilRound
}

/** Whether a standing bid freezes at this rent. After the last round that no longer matters. */
export function freezesAt(
  { freezes }: Pick<PageData, 'freezes'>,
  { auction }: Setup,
  round: number,
  { least }: SlipBid,
  rent: Cents,
): boolean {
  return freezes && round < auction.rounds && least !== null && rent < least
}
