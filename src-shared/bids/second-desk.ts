import type { Building } from '../building/building'
import { bidKey, bidOf, leavesRent, mergedTerms, type Bid, type BidTerms, type HandedTerms } from './bid'
import { openingRentOf, writeCode, type SlipBid } from './bid-code'
import { bidderOf } from './bidder'
import type { DeskServices } from './desk'
import { deskLineOf, type DeskMark } from './desk-file'
import { changesBid, instructionsOf } from './instructions'
import { biddingOnPage, type DeskData, type PageData } from './page-data'
import { rightsOnSlip } from './rights'

interface TakenBid extends HandedTerms {
  /** How many of the auction's mistakes the copy knew when this bid was taken. It is none of those, but a new bid. */
  readonly mistakesKnown?: number
}

/** What a second desk took of one bidder. */
interface TakenSheet {
  readonly bidder: string
  /** The bids that went into a file and may be in the record. Only the auctioneer's laptop can correct them. */
  readonly saved: readonly TakenBid[]
  /** The bids that can still be changed at this desk. Null where all that the bidder handed in is saved. */
  readonly pending: readonly TakenBid[] | null
}

/** What a second desk has taken in one round, with whichever copies it was given. */
export interface DeskIntake {
  readonly sheets: readonly TakenSheet[]
  /** The digests of the bid codes that were scanned. */
  readonly codes: readonly string[]
  readonly copies: readonly DeskMark[]
}

export const EMPTY_INTAKE: DeskIntake = { sheets: [], codes: [], copies: [] }

const isSameBidderAndSpace = (a: BidTerms, b: BidTerms): boolean => bidKey(a) === bidKey(b)

export function unsavedIn({ sheets }: DeskIntake): number {
  return sheets.filter(({ pending }) => pending).length
}

/** Whether this copy has made its last file. */
export function hasEnded({ copies }: DeskIntake, { copy }: DeskData): boolean {
  return copies.some(({ id, isLast }) => id === copy.id && isLast)
}

function withCopy({ copies }: DeskIntake, { copy: { id } }: DeskData): readonly DeskMark[] {
  return copies.some((each) => each.id === id) ? copies : [...copies, { id, isLast: false }]
}

/** Leaves out the saved bids that staff have since taken out on the auctioneer's laptop, as far as this copy knows. */
function withoutMistakes({ mistaken, bids }: DeskData, intake: DeskIntake): DeskIntake {
  const isAmong = (bidTerms: readonly BidTerms[], bid: BidTerms): boolean =>
    bidTerms.some((each) => isSameBidderAndSpace(each, bid) && !changesBid(each, bid))
  const isStillValid = (bid: TakenBid): boolean =>
    !isAmong(mistaken.slice(bid.mistakesKnown), bid) || isAmong(bids, bid)
  return { ...intake, sheets: intake.sheets.map((sheet) => ({ ...sheet, saved: sheet.saved.filter(isStillValid) })) }
}

/** The bids of the copy, with what this desk has saved on top. */
function standingAt({ bids, round }: DeskData, { sheets }: DeskIntake): SlipBid[] {
  const saved = sheets.flatMap((sheet) => sheet.saved)
  const raised = bids.map((bid) => {
    const change = saved.find((each) => isSameBidderAndSpace(each, bid))
    if (!change) return bid
    const instructed = { ...bid, ...instructionsOf(change) }
    const isRaiseCurrent =
      !leavesRent(change) && change.rent > bid.rent && (change.madeFrom ?? openingRentOf(bid)) === openingRentOf(bid)
    return isRaiseCurrent ? { ...instructed, rent: change.rent, opening: openingRentOf(bid) ?? null } : instructed
  })
  const added = saved.filter(
    (bid) => bid.madeFrom === undefined && !bids.some((each) => isSameBidderAndSpace(each, bid)),
  )
  return [
    ...raised,
    ...added.map((bid) => ({ ...bid, since: round, frozen: false, winning: false, least: null, opening: null })),
  ]
}

export function secondDeskOf(
  page: PageData,
  data: DeskData,
  intake: DeskIntake,
  saveIntake: (intake: DeskIntake) => void,
): DeskServices {
  const bids = standingAt(data, withoutMistakes(data, intake))
  const onPage = biddingOnPage(page, { ...data, bids })
  const resolved = (bidTerms: readonly BidTerms[]): Bid[] => bidTerms.map((terms) => bidOf(onPage.building, terms))
  const bidding = { ...onPage, isCopy: true, mistaken: resolved(data.mistaken), outdated: resolved(data.outdated) }
  /** A raise that the clerk typed was made from what this copy shows. */
  const asTaken = (bid: HandedTerms): TakenBid => {
    const standing = bids.find((each) => isSameBidderAndSpace(each, bid))
    return {
      ...bid,
      madeFrom: bid.madeFrom ?? (standing && openingRentOf(standing)),
      mistakesKnown: data.mistaken.length,
    }
  }
  const slipOf = (bidder: string): SlipBid[] => bids.filter((bid) => bid.bidder === bidder)
  const sheetOf = (bidder: string): TakenSheet | undefined => intake.sheets.find((sheet) => sheet.bidder === bidder)
  return {
    bidding,
    rightsOf: (bidder) => rightsOnSlip(bidding.building, page, data.round, bidderOf(bidding, bidder), slipOf(bidder)),
    usual: data.usual,
    slipOf,
    pending: (bidder) => sheetOf(bidder)?.pending ?? [],
    hasHandedIn: (bidder) => sheetOf(bidder) !== undefined,
    hasTaken: (code) => intake.codes.includes(code),
    record: (bidder, pending, code) => {
      const others = intake.sheets.filter((sheet) => sheet.bidder !== bidder)
      saveIntake({
        sheets: [...others, { bidder, saved: sheetOf(bidder)?.saved ?? [], pending: pending.map(asTaken) }],
        codes: code ? [...intake.codes, code] : intake.codes,
        copies: withCopy(intake, data),
      })
      return Promise.resolve(true)
    },
  }
}

function withPending(saved: readonly TakenBid[], pending: readonly TakenBid[]): TakenBid[] {
  const savedOn = (bid: HandedTerms): HandedTerms | undefined => saved.find((each) => isSameBidderAndSpace(each, bid))
  const untouched = saved.filter((bid) => !pending.some((each) => isSameBidderAndSpace(each, bid)))
  return [
    ...untouched,
    ...pending.map((bid) => ({ ...mergedTerms(savedOn(bid), bid), mistakesKnown: bid.mistakesKnown })),
  ]
}

/**
 * The text of a desk's file, and the desk's state after saving it. Each file has every bid, so a mislaid file loses
 * nothing.
 */
export function deskFileOf(
  building: Building,
  data: DeskData,
  intake: DeskIntake,
  isLast: boolean,
): { text: string; taken: DeskIntake } {
  const sheets = withoutMistakes(data, intake).sheets.map(({ bidder, saved, pending }) => ({
    bidder,
    saved: withPending(saved, pending ?? []),
    pending: null,
  }))
  const copies = withCopy(intake, data).map((copy) => ({ ...copy, isLast: copy.isLast || isLast }))
  const codes = sheets.map(({ bidder, saved }) =>
    writeCode(building, { kind: 'sheet', round: data.round, bidder, bids: saved }),
  )
  const text = [...copies.map(deskLineOf), ...codes].map((line) => `${line}\r\n`).join('')
  return { text, taken: { ...intake, sheets, copies } }
}
