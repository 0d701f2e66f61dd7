import { directoryOf } from '../basics/ids'
import { groupBy } from '../basics/lists'
import type { SealedText } from '../basics/password'
import type { Cents } from '../basics/units'
import { buildingOf } from '../building/building'
import type { PlaceableList } from '../building/placeable-list'
import type { Setup } from '../building/setup'
import type { Label, Message } from '../messages'
import { bidOf, type BidTerms, type Book } from './bid'
import { openingRentOf, type SlipBid } from './bid-code'
import type { Bidder } from './bidder'
import type { Bidding } from './bidding'
import { roundRightsOf, type DesignRules } from './rights'

/** A rule of bidding, in words. */
export interface BiddingRule extends Message {
  /** The bidder's page leaves this rule out of its list, since it explains freezing in a section of its own. */
  readonly isAboutFreezing?: true
}

/** All that the bidder's page is given. Its public copy holds no name, bid or seed. */
export interface PageData extends DesignRules {
  readonly setup: Setup
  /** A phone would take long to work this out. */
  readonly placeable: PlaceableList
  /** The rules of bidding, as the catalogue words them. */
  readonly rules: readonly BiddingRule[]
  /** A remark for every screen and sheet, such as that this is a mock auction. */
  readonly mark: Message | null
  readonly privacy?: Partial<Label>
  /** Only in a desk copy, which is private. */
  readonly desk?: DeskData
}

/** What a desk knows of the round that it takes bids for. */
export interface DeskData {
  /** The record knows each copy by its id, and staff by its number. */
  readonly copy: { readonly id: string; readonly number: number }
  readonly round: number
  readonly bidders: readonly Bidder[]
  /** Under a password the bidders have no names, and are here once more with them. */
  readonly sealed?: SealedText
  readonly excluded: readonly string[]
  readonly bids: readonly SlipBid[]
  /** What staff took out as errors, and what older slips may still show. */
  readonly mistaken: readonly BidTerms[]
  readonly outdated: readonly BidTerms[]
  /** The usual rent per m². */
  readonly usual: Cents | null
}

export const PAGE_DATA_ID = 'page-data'

/** The checks of the auctioneer's laptop, less those of a design with prices, which need the other bids. */
export function biddingOnPage(
  page: PageData,
  { round, bidders, excluded, bids }: Pick<DeskData, 'round' | 'bidders' | 'excluded' | 'bids'>,
): Bidding {
  const building = buildingOf(page.setup)
  const bookOf = (some: readonly SlipBid[]): Book =>
    groupBy(
      some.map(({ since, frozen, ...terms }) => ({ ...bidOf(building, terms), since, frozen })),
      ({ bidder }) => bidder,
    )
  const opening = bids.flatMap((bid) => {
    const rent = openingRentOf(bid)
    return rent === undefined ? [] : { ...bid, rent }
  })
  return {
    building,
    bidders: directoryOf(bidders),
    excluded: new Set(excluded),
    round,
    book: bookOf(bids),
    before: bookOf(opening),
    entered: 0,
    roundRights: roundRightsOf(page, page.setup.auction, round),
  }
}
