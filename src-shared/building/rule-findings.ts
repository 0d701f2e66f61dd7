import { joinIds } from '../basics/ids'
import { message } from '../messages'
import type { Building } from './building'
import { highestRentOf } from './caps'
import { lotListInWords, placeOfLots, type Finding } from './findings'
import { reservePrice, spaceByIds, spaceFault, type Space } from './space'
import { usesOpenTo } from './suitability'

/** Warns of rules on lots and spaces that have no effect, or leave nothing to bid on. The setup must have no faults. */
export function placeRuleFindings(building: Building, spaces: readonly Space[]): Finding[] {
  const lotsWithRules = building.freeLots.filter(({ plan }) => plan.uses || plan.reservePerM2 !== undefined)
  const isOpen = (space: Space): boolean =>
    building.types.all.some((type) => usesOpenTo(building, type, space).length > 0)
  const lotsInValidSpaces = new Set(lotsWithRules.length > 0 ? spaces.flatMap(({ lots }) => lots) : [])
  const biddableLots = new Set(lotsWithRules.length > 0 ? spaces.filter(isOpen).flatMap(({ lots }) => lots) : [])
  const unbiddableLots = lotsWithRules.filter((lot) => lotsInValidSpaces.has(lot) && !biddableLots.has(lot))
  const caps = (building.setup.rentCaps ?? []).map((cap) => ({ cap, space: spaceByIds(building, cap.lots) }))
  const capsOnFreeLots = caps.filter(({ space }) => !space.lots.some(({ isOccupied }) => isOccupied))
  const capsOnNoSpace = capsOnFreeLots.filter(({ space }) => spaceFault(building, space))
  const capsBelowReserve = capsOnFreeLots.filter(({ cap, space }) => highestRentOf(cap) < reservePrice(building, space))
  const aboutCaps = (key: 'ready.capOnNoSpace' | 'ready.capBelowReserve', faultyCaps: typeof caps): Finding[] => {
    const examples = faultyCaps.slice(0, 3).map(({ cap }) => joinIds(cap.lots))
    const text = message(key, { count: faultyCaps.length, spaces: examples })
    return faultyCaps.length > 0 ? [{ level: 'warning', text, place: { field: 'rentCaps' } }] : []
  }
  const onFirstFloor = unbiddableLots.filter(({ floor }) => floor === unbiddableLots[0]?.floor)
  const text = message('ready.nobodyMayBid', { lots: lotListInWords(unbiddableLots) })
  return [
    ...(unbiddableLots.length > 0
      ? [{ level: 'warning', text, place: placeOfLots(building, onFirstFloor) } as const]
      : []),
    ...aboutCaps('ready.capOnNoSpace', capsOnNoSpace),
    ...aboutCaps('ready.capBelowReserve', capsBelowReserve),
  ]
}
