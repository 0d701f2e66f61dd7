import { utf8ToBytes } from '@noble/hashes/utils.js'
import { assertDefined } from '../basics/assert'
import { asCents } from '../basics/cents'
import { digestOf } from '../basics/digest'
import { idKey, type Directory } from '../basics/ids'
import { MAX_RENT, type Cents } from '../basics/units'
import type { Building } from '../building/building'
import { editionOf } from '../building/edition'
import { textIn } from '../building/practice'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { packNumbers, unpackNumbers } from './base32'
import type { BidTerms, HandedTerms } from './bid'
import type { BidderProfile } from './bidder'
import { hasInstructions, MAX_PREFERENCE, type Instructions } from './instructions'
import { isSavedList } from './saved-list'

/** What a bidder hands in for a round. */
export interface SheetCode {
  readonly kind: 'sheet'
  readonly round: number
  readonly bidder: string
  readonly bids: readonly HandedTerms[]
}

/** A standing bid as its slip shows it. */
export interface SlipBid extends BidTerms {
  readonly since: number
  readonly frozen: boolean
  readonly winning: boolean
  /** The least raise that the rules ask for, as a rent; null where they ask none. */
  readonly least: Cents | null
  /** Set only where this round changed the bid: its rent when the round opened, or null for a new bid. */
  readonly opening?: Cents | null
}

/** The rent of a bid when the round opened, if it stood then. */
export function openingRentOf({ opening, rent }: SlipBid): Cents | undefined {
  return opening === undefined ? rent : (opening ?? undefined)
}

/**
 * The code on a form or a slip: it gives the bidder's page his bids, and tells a desk who he is. `round` is the round
 * to bid in.
 */
export interface StandingCode extends BidderProfile {
  readonly kind: 'standing'
  readonly round: number
  readonly bidder: string
  readonly bids: readonly SlipBid[]
}

export type BidCode = SheetCode | StandingCode

/** docs/bid-codes.md gives the format. */
const PREFIX = 'SOLID'
const VERSION = 3
const SHAPE = new RegExp(`^${PREFIX}(\\d)([A-Z0-9]*)$`)
const KINDS = ['sheet', 'standing'] as const
const LONGEST_CODE = 100_000

/** A code without the link before it, and in capitals, since Caps Lock inverts the case of what a scanner types. */
function normalisedCode(text: string): string {
  const plain = text.replace(/[\s-]/g, '').toUpperCase()
  return plain.slice(Math.max(0, plain.lastIndexOf(PREFIX)))
}

/** Whether a text was meant as a bid code, damaged or not. No amount or list has 40 letters and digits in a row. */
export function looksLikeCode(text: string): boolean {
  return (
    isSavedList(text.slice(0, 1000)) ||
    new RegExp(`^${PREFIX}\\d[A-Z0-9]{8}`).test(normalisedCode(text.slice(0, 1000))) ||
    /^\s*[A-Za-z0-9]{40,}\s*$/.test(text)
  )
}

/** The codes on a line. A scanner that sends no Enter, or a hand that pastes, puts several on one. */
export function codesIn(line: string): string[] {
  if (isSavedList(line)) return [line]
  const [leadingText = '', ...codes] = line
    .replace(/https?:\/\/[^\s#]*#/gi, ' ')
    .split(/(solid\d)/i)
    .map((piece) => piece.replace(/[",;|]/g, ' ').trim())
  const wholeCodes = codes.flatMap((start, i) => (i % 2 === 0 ? start + (codes[i + 1] ?? '') : []))
  // Text before the first code is a scanner's prefix, or the end of a code that lost its start.
  return wholeCodes.length === 0 || looksLikeCode(leadingText)
    ? [leadingText, ...wholeCodes].filter(Boolean)
    : wholeCodes
}

function stampOf({ setup }: Building): [name: number, edition: number] {
  return [parseInt(digestOf(idKey(setup.name ?? '')).slice(0, 3), 16), parseInt(editionOf(setup), 16)]
}

/** The lowest version of the format that can hold this code. */
function versionFor(code: BidCode): number {
  if (code.bids.some(hasInstructions)) return 3
  if (code.kind === 'standing') return code.limit !== undefined || code.admitted === false ? 2 : 1
  return code.bids.some(({ madeFrom }) => madeFrom !== undefined) ? 2 : 1
}

/** An absent amount is written as 0, and any other as one more than it is. */
const optionalAmountNumber = (amount: Cents | undefined): number => (amount === undefined ? 0 : 1 + amount)

export function writeCode(building: Building, code: BidCode): string {
  const version = versionFor(code)
  const indexIn = <T extends { id: string }>({ all, find }: Directory<T>, id: string): number =>
    all.indexOf(assertDefined(find(id), id))
  const withLength = (numbers: ArrayLike<number> & Iterable<number>): number[] => [numbers.length, ...numbers]
  const numbersOf = (bid: HandedTerms | SlipBid): number[] => [
    ...withLength(bid.lots.map((id) => indexIn(building.lots, id))),
    bid.rent,
    indexIn(building.uses, bid.use),
    bid.shaft === '' ? 0 : 1 + indexIn(building.shafts, bid.shaft),
    ...withLength(bid.extras.map((id) => indexIn(building.utilities, id))),
    ...(code.kind === 'standing' && 'since' in bid
      ? [bid.since, Number(bid.frozen), Number(bid.winning), bid.least === null ? 0 : 1 + bid.least]
      : []),
    ...(code.kind === 'sheet' && version > 1
      ? [optionalAmountNumber('madeFrom' in bid ? bid.madeFrom : undefined)]
      : []),
    ...(version > 2 ? [bid.preference ?? 0, optionalAmountNumber(bid.ceiling)] : []),
  ]
  const numbers = [
    KINDS.indexOf(code.kind),
    ...stampOf(building),
    code.round,
    ...withLength(utf8ToBytes(code.bidder)),
    ...(code.kind === 'standing' ? [indexIn(building.types, code.type), Number(code.allOrNothing)] : []),
    ...(code.kind === 'standing' && version > 1
      ? [optionalAmountNumber(code.limit), Number(code.admitted !== false)]
      : []),
    code.bids.length,
    ...code.bids.flatMap(numbersOf),
  ]
  return `${PREFIX}${version}${packNumbers(numbers)}`
}

/** Throws where the numbers run out, or name something that the building lacks. */
function parse(building: Building, version: number, kind: BidCode['kind'], numbers: readonly number[]): BidCode {
  let at = 0
  const next = (): number => assertDefined(numbers[at++])
  const readList = <T>(read: () => T): T[] => Array.from({ length: Math.min(next(), numbers.length) }, read)
  const idIn = ({ all }: Directory<{ id: string }>, index = next()): string => assertDefined(all[index]).id
  const round = next()
  const bidder = new TextDecoder().decode(Uint8Array.from(readList(next)))
  const terms = (): BidTerms => {
    const lots = readList(() => idIn(building.lots))
    const rent = asCents(next())
    const use = idIn(building.uses)
    const shaft = next()
    if (lots.length === 0 || rent > MAX_RENT) throw new RangeError('Not a bid')
    return {
      bidder,
      lots,
      rent,
      use,
      shaft: shaft ? idIn(building.shafts, shaft - 1) : '',
      extras: readList(() => idIn(building.utilities)),
    }
  }
  const instructions = (): Instructions => {
    if (version < 3) return {}
    const preference = next()
    const ceiling = next()
    if (preference > MAX_PREFERENCE || ceiling - 1 > MAX_RENT) throw new RangeError('Not an instruction')
    return { ...(preference > 0 && { preference }), ...(ceiling > 0 && { ceiling: asCents(ceiling - 1) }) }
  }
  const handedTerms = (): HandedTerms => {
    const bid = terms()
    const madeFrom = version > 1 ? next() : 0
    return { ...bid, ...(madeFrom > 0 && { madeFrom: asCents(madeFrom - 1) }), ...instructions() }
  }
  if (kind === 'sheet') return { kind, round, bidder, bids: readList(handedTerms) }
  const slipBid = (): SlipBid => {
    const bid = terms()
    const since = next()
    const frozen = next() > 0
    const winning = next() > 0
    const least = next()
    return { ...bid, since, frozen, winning, least: least ? asCents(least - 1) : null, ...instructions() }
  }
  const type = idIn(building.types)
  const allOrNothing = next() > 0
  const limit = version > 1 ? next() : 0
  const isAdmitted = version === 1 || next() > 0
  const bounds = { ...(limit > 0 && { limit: asCents(limit - 1) }), ...(!isAdmitted && ({ admitted: false } as const)) }
  return { kind, round, bidder, type, allOrNothing, ...bounds, bids: readList(slipBid) }
}

/** With `round`, a code for any other round is refused. */
export function readCode(building: Building, text: string, round?: number): Result<BidCode> {
  const damaged = fail(message('code.damaged'))
  if (isSavedList(text)) return fail(message('code.savedList'))
  if (codesIn(text).length > 1) return fail(message('code.several'))
  const [, version, body = ''] = (text.length <= LONGEST_CODE && SHAPE.exec(normalisedCode(text))) || []
  if (Number(version) > VERSION) return fail(message('code.newer'))
  const [index = NaN, name, edition = 0, ...numbers] = (Number(version) >= 1 && unpackNumbers(body)) || []
  const kind = KINDS[index]
  if (!kind) return damaged
  const [buildingStamp, buildingEdition] = stampOf(building)
  if (name !== buildingStamp) return fail(message('code.otherBuilding'))
  if (edition !== buildingEdition) {
    const editions = { its: edition.toString(16).toUpperCase().padStart(6, '0'), ours: editionOf(building.setup) }
    return fail(textIn(building.setup, message('code.otherEdition', editions)))
  }
  try {
    const code = parse(building, Number(version), kind, numbers)
    return code.round === (round ?? code.round)
      ? ok(code)
      : fail(message('code.otherRound', { its: code.round, ours: round ?? 0 }))
  } catch {
    return damaged
  }
}

/** Identifies a code, whatever its letter case, spacing or link. */
export function digestOfCode(text: string): string {
  return digestOf(normalisedCode(text))
}
