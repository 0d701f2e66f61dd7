// The rules that hold for some lots or spaces only, in words.
import { groupBy } from '../basics/lists'
import { priceOf } from '../basics/units'
import { message, type Label, type Message } from '../messages'
import { lotsAllow, type Building, type Lot } from './building'
import { capsOn, highestRentOf } from './caps'
import { notesOn, type Space } from './space'

/** The uses that all these lots allow; null where that is every use. */
export function usesAllowedOn({ uses, labels }: Building, lots: readonly Lot[]): Label[] | null {
  const allowed = uses.all.filter((use) => lotsAllow(lots, use))
  return allowed.length < uses.all.length ? allowed.map(({ id }) => labels.use(id)) : null
}

const idsOf = (lots: readonly Lot[]): string[] => lots.map(({ id }) => id)

/** The rules that hold for these lots but not for the whole building. */
export function lotRulesInWords(building: Building, lots: readonly Lot[]): Message[] {
  const byUses = groupBy(lots, (lot) => JSON.stringify(usesAllowedOn(building, [lot])))
  const byRate = groupBy(lots, ({ plan }) => plan.reservePerM2)
  return [
    ...[...byUses.values()].flatMap((sameRuleLots) => {
      const uses = usesAllowedOn(building, sameRuleLots)
      return uses ? message(uses.length > 0 ? 'place.only' : 'place.noUse', { lots: idsOf(sameRuleLots), uses }) : []
    }),
    ...[...byRate].flatMap(([rate, sameRuleLots]) =>
      rate === undefined ? [] : message('place.reserve', { lots: idsOf(sameRuleLots), reserve: priceOf(100, rate) }),
    ),
  ]
}

export function capsInWords(building: Building, space: Space): Message[] {
  return capsOn(building, space).map((cap) =>
    cap.uses
      ? message('place.capFor', { cap: highestRentOf(cap), uses: cap.uses.map(building.labels.use) })
      : message('place.cap', { cap: highestRentOf(cap) }),
  )
}

/** All that someone who chooses this space should know of it in particular. */
export function remarksOnSpace(building: Building, space: Space): Message[] {
  return [...lotRulesInWords(building, space.lots), ...capsInWords(building, space), ...notesOn(space)]
}
