import { assertDefined } from '../basics/assert'
import { joinIds, sameId } from '../basics/ids'
import { unique } from '../basics/lists'
import type { Building } from '../building/building'
import { spaceOf, type Space } from '../building/space'
import { message, type Formats } from '../messages'
import { readAmount, type DecimalSign } from './amount'
import type { BidTerms } from './bid'
import { idsIn, lotsIn } from './id-lists'
import { refusal, type Refusal } from './refusal'

/** A bid as someone wrote it down. A workbook may hold the rent as a number. */
export type TypedBid<Rent = string> = Readonly<Record<Exclude<keyof BidTerms, 'rent'>, string> & { rent: Rent }>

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
  return {
    bidder,
    lots,
    rent: rent.value,
    use: typed.use,
    shaft: typed.shaft,
    extras: idsIn(typed.extras, building.utilities),
  }
}

export function asTyped({ bidder, lots, rent, use, shaft, extras }: BidTerms, { amount }: Formats): TypedBid {
  return { bidder, lots: joinIds(lots), rent: amount(rent), use, shaft, extras: joinIds(extras) }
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
