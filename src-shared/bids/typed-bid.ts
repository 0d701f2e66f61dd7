import { assertDefined } from '../basics/assert'
import { joinIds, sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import type { Cents } from '../basics/units'
import type { Building } from '../building/building'
import { spaceOf, type Space } from '../building/space'
import { message, type Formats } from '../messages'
import { readAmount, type DecimalSign } from './amount'
import type { BidTerms } from './bid'
import { idsIn, lotsIn } from './id-lists'
import { MAX_PREFERENCE, type Instructions } from './instructions'
import { isRefusal, refusal, type Refusal } from './refusal'

/** A bid as someone wrote it down. A workbook may hold an amount as a number. */
export interface TypedBid<Amount = string> {
  readonly bidder: string
  readonly lots: string
  readonly rent: Amount
  readonly use: string
  readonly shaft: string
  readonly extras: string
  readonly preference?: string
  readonly ceiling?: Amount
}

/** `2`, and also `2.`, `2,00`, `2nd` and `2e keus`. */
const PREFERENCE = /^(\d+)(?:[.,]0*|\s?(?:e|de|ste|st|nd|rd|th))?(?:\s(?:keus|keuze|choice))?$/i

function readPreference(typed: string): Instructions | Refusal {
  const text = typed.trim()
  if (text === '') return {}
  const preference = Number(PREFERENCE.exec(text)?.[1])
  if (preference >= 1 && preference <= MAX_PREFERENCE) return { preference }
  return refusal('unreadable', message('preference.unreadable', { text }))
}

function readCeiling(typed: string | number, rent: Cents, sign: DecimalSign | null): Instructions | Refusal {
  if (String(typed).trim() === '') return {}
  const ceiling = readAmount(typed, sign)
  if (!ceiling.ok) {
    const problem = assertDefined(ceiling.problems[0])
    return refusal('unreadable', message('problem.at', { place: message('column.ceiling'), problem }))
  }
  if (ceiling.value === 0 || ceiling.value >= rent) return { ceiling: ceiling.value }
  return refusal('unreadable', message('ceiling.belowRent', { ceiling: ceiling.value, rent }))
}

export function readTypedBid(
  building: Building,
  typed: TypedBid<string | number>,
  sign: DecimalSign | null = null,
): BidTerms | Refusal {
  const bidder = typed.bidder.trim()
  const lots = lotsIn(typed.lots, building)
  const lengths = { bidder: bidder.length, lots: lots.length, rent: String(typed.rent).trim().length }
  const emptyField = (['bidder', 'lots', 'rent'] as const).find((field) => lengths[field] === 0)
  if (emptyField) return refusal('unreadable', message('table.emptyCell', { column: message(`column.${emptyField}`) }))
  const rent = readAmount(typed.rent, sign)
  if (!rent.ok) return refusal('unreadable', assertDefined(rent.problems[0]))
  const preference = readPreference(typed.preference ?? '')
  if (isRefusal(preference)) return preference
  const ceiling = readCeiling(typed.ceiling ?? '', rent.value, sign)
  if (isRefusal(ceiling)) return ceiling
  return {
    ...preference,
    ...ceiling,
    bidder,
    lots,
    rent: rent.value,
    use: typed.use,
    shaft: typed.shaft,
    extras: idsIn(typed.extras, building.utilities),
  }
}

/** A bid without its instructions, which then stay as they are. */
export function asTyped({ bidder, lots, rent, use, shaft, extras }: BidTerms, { amount }: Formats): TypedBid {
  return { bidder, lots: joinIds(lots), rent: amount(rent), use, shaft, extras: joinIds(extras) }
}

export function asTypedWithInstructions(terms: BidTerms, formats: Formats): TypedBid {
  const { preference, ceiling } = terms
  return {
    ...asTyped(terms, formats),
    ...(preference !== undefined && { preference: String(preference) }),
    ...(ceiling !== undefined && { ceiling: formats.amount(ceiling) }),
  }
}

/** The lots that a list names, as far as they exist. */
export function spaceNamed(building: Building, list: string): Space | null {
  const lots = unique(lotsIn(list, building).flatMap((id) => building.lots.find(id) ?? []))
  return lots.length > 0 ? spaceOf(building, lots) : null
}

/** The list without the id if it has it, and otherwise with the id added. */
export function withIdToggled(ids: readonly string[], id: string): string[] {
  const others = ids.filter((other) => !sameId(other, id))
  return others.length < ids.length ? others : [...ids, id]
}
