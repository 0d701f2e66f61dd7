import { utf8ToBytes } from '@noble/hashes/utils.js'
import { assertDefined } from '../basics/assert'
import { digestOf } from '../basics/digest'
import { idKey, type Directory } from '../basics/ids'
import { MAX_RENT, type Cents } from '../basics/units'
import type { Building } from '../building/building'
import { editionOf } from '../building/edition'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { packNumbers, unpackNumbers } from './base32'
import type { BidTerms } from './bid'
import type { Bidder } from './bidder'

/** What a bidder hands in for a round. */
export interface BidSheet {
  readonly kind: 'sheet'
  readonly round: number
  readonly bidder: string
  readonly bids: readonly BidTerms[]
}

/** A standing bid as its slip shows it. */
export interface SlipBid extends BidTerms {
  readonly since: number
  readonly frozen: boolean
  readonly winning: boolean
  /** The least raise that the rules ask for, as a rent; null where they ask none. */
  readonly least: Cents | null
}

/** What a form or a slip tells the bidder's page, and by which the desk finds him. `round` is the one to bid in. */
export interface Standing extends Pick<Bidder, 'type' | 'allOrNothing'> {
  readonly kind: 'standing'
  readonly round: number
  readonly bidder: string
  readonly bids: readonly SlipBid[]
}

export type BidCode = BidSheet | Standing

/** docs/files.md gives the format. */
const [PREFIX, VERSION] = ['SOLID', 1]
const SHAPE = new RegExp(`^${PREFIX}(\\d)([A-Z0-9]*)$`)
const KINDS = ['sheet', 'standing'] as const
const LONGEST_CODE = 100_000

/** Without the address that a link has before it, and in capitals, since Caps Lock turns round what a scanner types. */
function tidied(text: string): string {
  const plain = text.replace(/[\s-]/g, '').toUpperCase()
  return plain.slice(Math.max(0, plain.lastIndexOf(PREFIX)))
}

/** Whether a text was meant as a bid code, damaged or not. No amount or list is this long without a sign in it. */
export function looksLikeCode(text: string): boolean {
  return (
    new RegExp(`^${PREFIX}\\d[A-Z0-9]{8}`).test(tidied(text.slice(0, 1000))) || /^\s*[A-Za-z0-9]{40,}\s*$/.test(text)
  )
}

function stampOf({ setup }: Building): [name: number, edition: number] {
  return [parseInt(digestOf(idKey(setup.name ?? '')).slice(0, 3), 16), parseInt(editionOf(setup), 16)]
}

export function writeCode(building: Building, code: BidCode): string {
  const at = <T extends { id: string }>({ all, find }: Directory<T>, id: string): number =>
    all.indexOf(assertDefined(find(id), id))
  const counted = (numbers: ArrayLike<number> & Iterable<number>): number[] => [numbers.length, ...numbers]
  const numbersOf = (bid: BidTerms | SlipBid): number[] => [
    ...counted(bid.lots.map((id) => at(building.lots, id))),
    bid.rent,
    at(building.uses, bid.use),
    bid.shaft === '' ? 0 : 1 + at(building.shafts, bid.shaft),
    ...counted(bid.extras.map((id) => at(building.utilities, id))),
    ...(code.kind === 'standing' && 'since' in bid
      ? [bid.since, Number(bid.frozen), Number(bid.winning), bid.least === null ? 0 : 1 + bid.least]
      : []),
  ]
  const numbers = [
    KINDS.indexOf(code.kind),
    ...stampOf(building),
    code.round,
    ...counted(utf8ToBytes(code.bidder)),
    ...(code.kind === 'standing' ? [at(building.types, code.type), Number(code.allOrNothing)] : []),
    code.bids.length,
    ...code.bids.flatMap(numbersOf),
  ]
  return `${PREFIX}${VERSION}${packNumbers(numbers)}`
}

/** Throws where the numbers run out, or name something that the building lacks. */
function parse(building: Building, kind: BidCode['kind'], numbers: readonly number[]): BidCode {
  let at = 0
  const next = (): number => assertDefined(numbers[at++])
  const several = <T>(read: () => T): T[] => Array.from({ length: Math.min(next(), numbers.length) }, read)
  const idIn = ({ all }: Directory<{ id: string }>, index = next()): string => assertDefined(all[index]).id
  const [round, bidder] = [next(), new TextDecoder().decode(Uint8Array.from(several(next)))]
  const terms = (): BidTerms => {
    const [lots, rent, use, shaft] = [several(() => idIn(building.lots)), next(), idIn(building.uses), next()]
    if (lots.length === 0 || rent > MAX_RENT) throw new RangeError('Not a bid')
    return {
      bidder,
      lots,
      rent,
      use,
      shaft: shaft ? idIn(building.shafts, shaft - 1) : '',
      extras: several(() => idIn(building.utilities)),
    }
  }
  if (kind === 'sheet') return { kind, round, bidder, bids: several(terms) }
  const slipBid = (): SlipBid => {
    const [bid, since, frozen, winning, least] = [terms(), next(), next() > 0, next() > 0, next()]
    return { ...bid, since, frozen, winning, least: least ? least - 1 : null }
  }
  return { kind, round, bidder, type: idIn(building.types), allOrNothing: next() > 0, bids: several(slipBid) }
}

/** With `round`, a code for any other round is refused. */
export function readCode(building: Building, text: string, round?: number): Result<BidCode> {
  const damaged = fail(message('code.damaged'))
  const [, version, body = ''] = (text.length <= LONGEST_CODE && SHAPE.exec(tidied(text))) || []
  if (Number(version) > VERSION) return fail(message('code.newer'))
  const [index = NaN, name, edition = 0, ...numbers] = (Number(version) === VERSION && unpackNumbers(body)) || []
  const kind = KINDS[index]
  if (!kind) return damaged
  const [ownName, ownEdition] = stampOf(building)
  if (name !== ownName) return fail(message('code.otherBuilding'))
  if (edition !== ownEdition) {
    return fail(
      message('code.otherEdition', {
        its: edition.toString(16).toUpperCase().padStart(6, '0'),
        ours: editionOf(building.setup),
      }),
    )
  }
  try {
    const code = parse(building, kind, numbers)
    return code.round === (round ?? code.round)
      ? ok(code)
      : fail(message('code.otherRound', { its: code.round, ours: round ?? 0 }))
  } catch {
    return damaged
  }
}

/** What tells a code from every other, however it was typed. */
export function digestOfCode(text: string): string {
  return digestOf(tidied(text))
}
