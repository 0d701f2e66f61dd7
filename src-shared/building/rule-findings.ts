import { joinIds } from '../basics/ids'
import { message } from '../messages'
import type { Building } from './building'
import { highestRentOf } from './caps'
import { namesOf, placeOfLots, type Finding } from './findings'
import { reservePrice, spaceByIds, spaceFault, type Space } from './space'
import { usesOpenTo } from './suitability'

/** Rules by place that come to nothing, or leave nothing to bid on. For a setup without faults. */
export function placeRuleFindings(building: Building, spaces: readonly Space[]): Finding[] {
  const ruled = building.freeLots.filter(({ plan }) => plan.uses || plan.reservePerM2 !== undefined)
  const isOpen = (space: Space): boolean =>
    building.types.all.some((type) => usesOpenTo(building, type, space).length > 0)
  const lettable = new Set(ruled.length > 0 ? spaces.flatMap(({ lots }) => lots) : [])
  const open = new Set(ruled.length > 0 ? spaces.filter(isOpen).flatMap(({ lots }) => lots) : [])
  const shut = ruled.filter((lot) => lettable.has(lot) && !open.has(lot))
  const caps = (building.setup.rentCaps ?? []).map((cap) => ({ cap, space: spaceByIds(building, cap.lots) }))
  const free = caps.filter(({ space }) => !space.lots.some(({ isOccupied }) => isOccupied))
  const idle = free.filter(({ space }) => spaceFault(building, space))
  const low = free.filter(({ cap, space }) => highestRentOf(cap) < reservePrice(building, space))
  const aboutCaps = (key: 'ready.capOnNoSpace' | 'ready.capBelowReserve', some: typeof caps): Finding[] => {
    const first = some.slice(0, 3).map(({ cap }) => joinIds(cap.lots))
    const text = message(key, { count: some.length, spaces: first })
    return some.length > 0 ? [{ level: 'warning', text, place: { field: 'rentCaps' } }] : []
  }
  const onFirstFloor = shut.filter(({ floor }) => floor === shut[0]?.floor)
  const text = message('ready.nobodyMayBid', { lots: namesOf(shut) })
  return [
    ...(shut.length > 0 ? [{ level: 'warning', text, place: placeOfLots(building, onFirstFloor) } as const] : []),
    ...aboutCaps('ready.capOnNoSpace', idle),
    ...aboutCaps('ready.capBelowReserve', low),
  ]
}
