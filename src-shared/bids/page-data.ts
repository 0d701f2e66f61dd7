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
  /** The placeable spaces come with the page, since a phone would take long to work them out. */
  readonly placeable: PlaceableList
  /** How many of those some type may bid on. */
  readonly spaceCount: number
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
  /** The record knows each copy by its id, and staff by its number. `earlier` has the ids of the round's other copies. */
  readonly copy: { readonly id: string; readonly number: number; readonly earlier: readonly string[] }
  readonly round: number
  readonly bidders: readonly Bidder[]
  /**
   * Where the auction has a password, `bidders` has no names, and this holds the bidders with their names, encrypted.
   */
  readonly sealed?: SealedText
  readonly excluded: readonly string[]
  readonly bids: readonly SlipBid[]
  /** The bids that staff took out as errors. */
  readonly mistaken: readonly BidTerms[]
  /** The old amounts of amended bids, which slips may still show. */
  readonly outdated: readonly BidTerms[]
  /** The usual rent per m². */
  readonly usual: Cents | null
}

export const PAGE_DATA_ID = 'page-data'

/** What a page judges bids against. It lacks the design's own rule, which needs the other bidders' bids. */
export function biddingOnPage(
  page: PageData,
  { round, bidders, excluded, bids }: Pick<DeskData, 'round' | 'bidders' | 'excluded' | 'bids'>,
): Bidding {
  const building = buildingOf(page.setup)
  const bookOf = (slipBids: readonly SlipBid[]): Book =>
    groupBy(
      slipBids.map(({ since, frozen, ...terms }) => ({ ...bidOf(building, terms), since, frozen })),
      ({ bidder }) => bidder,
    )
  const openingBids = bids.flatMap((bid) => {
    const rent = openingRentOf(bid)
    return rent === undefined ? [] : { ...bid, rent }
  })
  return {
    building,
    bidders: directoryOf(bidders),
    excluded: new Set(excluded),
    round,
    book: bookOf(bids),
    openingBook: bookOf(openingBids),
    enteredCount: 0,
    roundRights: roundRightsOf(page, page.setup.auction, round),
  }
}
