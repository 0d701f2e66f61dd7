import type { Building } from '../building/building'
import { bidOf, placeKey, type Bid, type BidTerms, type HandedTerms } from './bid'
import { openingRentOf, writeCode, type SlipBid } from './bid-code'
import { bidderOf } from './bidder'
import type { DeskServices } from './desk'
import { deskLineOf, type DeskMark } from './desk-file'
import { biddingOnPage, type DeskData, type PageData } from './page-data'
import { rightsOnSlip } from './rights'

/** What a second desk took of one bidder. */
interface TakenSheet {
  readonly bidder: string
  /** These went into a file, and may be in the record. They stand: only the auction's laptop corrects them. */
  readonly saved: readonly HandedTerms[]
  /** These can still be changed here. Null where all that he handed in is saved. */
  readonly pending: readonly HandedTerms[] | null
}

/** What a second desk has taken in one round, with whichever copies it was given. */
export interface Taken {
  readonly sheets: readonly TakenSheet[]
  /** The digests of the codes. */
  readonly codes: readonly string[]
  readonly copies: readonly DeskMark[]
}

export const NOTHING_TAKEN: Taken = { sheets: [], codes: [], copies: [] }

const isSamePlace = (a: BidTerms, b: BidTerms): boolean => placeKey(a) === placeKey(b)

export function unsavedIn({ sheets }: Taken): number {
  return sheets.filter(({ pending }) => pending).length
}

/** Whether this copy has made its last file. */
export function hasEnded({ copies }: Taken, { copy }: DeskData): boolean {
  return copies.some(({ id, isLast }) => id === copy.id && isLast)
}

function withCopy({ copies }: Taken, { copy: { id } }: DeskData): readonly DeskMark[] {
  return copies.some((each) => each.id === id) ? copies : [...copies, { id, isLast: false }]
}

/** Without the saved bids that the laptop has taken out since, as far as this copy knows. */
function withoutMistakes({ mistaken, bids }: DeskData, taken: Taken): Taken {
  const isAmong = (all: readonly BidTerms[], bid: BidTerms): boolean =>
    all.some((each) => isSamePlace(each, bid) && each.rent === bid.rent)
  const stands = (bid: HandedTerms): boolean => !isAmong(mistaken, bid) || isAmong(bids, bid)
  return { ...taken, sheets: taken.sheets.map((sheet) => ({ ...sheet, saved: sheet.saved.filter(stands) })) }
}

/** The bids of the copy, with what this desk has saved on top. */
function standingAt({ bids, round }: DeskData, { sheets }: Taken): SlipBid[] {
  const saved = sheets.flatMap((sheet) => sheet.saved)
  const raised = bids.map((bid) => {
    const raise = saved.find((each) => isSamePlace(each, bid) && each.rent > bid.rent)
    const holds = raise && (raise.madeFrom ?? openingRentOf(bid)) === openingRentOf(bid)
    return holds ? { ...bid, rent: raise.rent, opening: openingRentOf(bid) ?? null } : bid
  })
  const added = saved.filter((bid) => bid.madeFrom === undefined && !bids.some((each) => isSamePlace(each, bid)))
  return [
    ...raised,
    ...added.map((bid) => ({ ...bid, since: round, frozen: false, winning: false, least: null, opening: null })),
  ]
}

export function secondDeskOf(page: PageData, data: DeskData, taken: Taken, keep: (taken: Taken) => void): DeskServices {
  const bids = standingAt(data, withoutMistakes(data, taken))
  const onPage = biddingOnPage(page, { ...data, bids })
  const resolved = (all: readonly BidTerms[]): Bid[] => all.map((terms) => bidOf(onPage.building, terms))
  const bidding = { ...onPage, isCopy: true, mistaken: resolved(data.mistaken), outdated: resolved(data.outdated) }
  /** A raise that the clerk typed was made from what this copy shows. */
  const stamped = (bid: HandedTerms): HandedTerms => {
    const standing = bids.find((each) => isSamePlace(each, bid))
    return { ...bid, madeFrom: bid.madeFrom ?? (standing && openingRentOf(standing)) }
  }
  const slipOf = (bidder: string): SlipBid[] => bids.filter((bid) => bid.bidder === bidder)
  const sheetOf = (bidder: string): TakenSheet | undefined => taken.sheets.find((sheet) => sheet.bidder === bidder)
  return {
    bidding,
    rightsOf: (bidder) => rightsOnSlip(bidding.building, page, data.round, bidderOf(bidding, bidder), slipOf(bidder)),
    usual: data.usual,
    slipOf,
    pending: (bidder) => sheetOf(bidder)?.pending ?? [],
    hasHandedIn: (bidder) => sheetOf(bidder) !== undefined,
    hasTaken: (code) => taken.codes.includes(code),
    record: (bidder, pending, code) => {
      const others = taken.sheets.filter((sheet) => sheet.bidder !== bidder)
      keep({
        sheets: [...others, { bidder, saved: sheetOf(bidder)?.saved ?? [], pending: pending.map(stamped) }],
        codes: code ? [...taken.codes, code] : taken.codes,
        copies: withCopy(taken, data),
      })
      return Promise.resolve(true)
    },
  }
}

/** A file with all that the desk took, so that one which is mislaid loses nothing; and the desk after it. */
export function deskFileOf(
  building: Building,
  data: DeskData,
  taken: Taken,
  isLast: boolean,
): { text: string; taken: Taken } {
  const sheets = withoutMistakes(data, taken).sheets.map(({ bidder, saved, pending }) => ({
    bidder,
    saved: [...saved.filter((bid) => !pending?.some((each) => isSamePlace(each, bid))), ...(pending ?? [])],
    pending: null,
  }))
  const copies = withCopy(taken, data).map((copy) => ({ ...copy, isLast: copy.isLast || isLast }))
  const codes = sheets.map(({ bidder, saved }) =>
    writeCode(building, { kind: 'sheet', round: data.round, bidder, bids: saved }),
  )
  const text = [...copies.map(deskLineOf), ...codes].map((line) => `${line}\r\n`).join('')
  return { text, taken: { ...taken, sheets, copies } }
}
