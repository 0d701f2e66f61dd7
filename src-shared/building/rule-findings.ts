// What the ready check says of rules that a setup may hold, but that cannot work or can hardly be meant.
import { joinIds } from '../basics/ids'
import { sum, unique } from '../basics/lists'
import { toHundredths } from '../basics/units'
import { message, type Label, type Message } from '../messages'
import type { Building } from './building'
import { highestRentOf, isImplausiblyHigh } from './caps'
import { lotListInWords, placeOfLots, type Finding } from './findings'
import { labelsOf } from './labels'
import type { Setup, Use } from './setup'
import { reservePrice, spaceByIds, spaceFault, type Space } from './space'
import { isOpenToAny, usesOpenTo } from './suitability'

/** In percent. */
export function sumOfLeastShares({ bidderTypes }: Setup): number {
  return Number(sum(bidderTypes, ({ minShare = 0 }) => minShare).toFixed(6))
}

/** What can be said of the rules before anything is drawn. */
export function ruleFindings(setup: Setup): Finding[] {
  const findings: Finding[] = []
  const add = (level: Finding['level'], field: string, text: Message): unknown =>
    findings.push({ level, text, place: { field } })
  if (!setup.name?.trim()) add('error', 'name', message('ready.noName'))
  const total = sumOfLeastShares(setup)
  if (total > 100) add('error', 'bidderTypes', message('ready.sharesTooLarge', { total }))
  for (const type of setup.bidderTypes.filter(({ maxRent }) => maxRent !== undefined)) {
    const values = { type: labelsOf(setup).type(type.id), cap: highestRentOf(type) }
    const largest = toHundredths(type.maxArea ?? setup.spaceRules.maxArea)
    if (values.cap === 0 || isImplausiblyHigh(setup, values.cap, largest))
      add('warning', 'bidderTypes', message('ready.oddTypeCap', values))
  }
  return findings
}

function unbiddableLotFindings(building: Building, spaces: readonly Space[]): Finding[] {
  const asksDaylight = building.uses.all.some(({ windowPerM2 }) => windowPerM2)
  const suspects = building.freeLots.filter(
    ({ plan, windowLength }) => plan.uses || plan.reservePerM2 !== undefined || (asksDaylight && windowLength === 0),
  )
  if (suspects.length === 0) return []
  const lotsInValidSpaces = new Set(spaces.flatMap(({ lots }) => lots))
  const biddableLots = new Set(spaces.filter((space) => isOpenToAny(building, space)).flatMap(({ lots }) => lots))
  const unbiddableLots = suspects.filter((lot) => lotsInValidSpaces.has(lot) && !biddableLots.has(lot))
  if (unbiddableLots.length === 0) return []
  const onFirstFloor = unbiddableLots.filter(({ floor }) => floor === unbiddableLots[0]?.floor)
  const text = message('ready.nobodyMayBid', { lots: lotListInWords(unbiddableLots) })
  return [{ level: 'warning', text, place: placeOfLots(building, onFirstFloor) }]
}

function capFindings(building: Building): Finding[] {
  const caps = (building.setup.rentCaps ?? [])
    .map((cap) => ({ lots: cap.lots, rent: highestRentOf(cap), space: spaceByIds(building, cap.lots) }))
    .filter(({ space }) => !space.lots.some(({ isOccupied }) => isOccupied))
  const faultyCaps = {
    capOnNoSpace: caps.filter(({ space }) => spaceFault(building, space)),
    capBelowReserve: caps.filter(({ rent, space }) => rent < reservePrice(building, space)),
    capTooHigh: caps.filter(({ rent, space }) => isImplausiblyHigh(building.setup, rent, space.area)),
  }
  return (['capOnNoSpace', 'capBelowReserve', 'capTooHigh'] as const).flatMap((fault): Finding[] => {
    const { length: count } = faultyCaps[fault]
    const spaces = faultyCaps[fault].slice(0, 3).map(({ lots }) => joinIds(lots))
    const text = message(`ready.${fault}`, { count, spaces })
    return count > 0 ? [{ level: 'warning', text, place: { field: 'rentCaps' } }] : []
  })
}

/** Warns of rules on lots and spaces that have no effect, or leave nothing to bid on. The setup must have no faults. */
export function placeRuleFindings(building: Building, spaces: readonly Space[]): Finding[] {
  return [...unbiddableLotFindings(building, spaces), ...capFindings(building)]
}

const HOME_WORDS =
  /home|dwelling|apartment|\bflats?\b|residen|housing|living|domestic|social|woning|wonen|woon|appartement/i

/** A setup does not say which uses are homes, so that goes by the names of a use, its kind of shaft and its types. */
function isHome({ labels }: Building, use: Use): boolean {
  const tellsOfHomes = (id: string, { en, nl }: Label): boolean => HOME_WORDS.test(`${id} ${en} ${nl}`)
  return (
    tellsOfHomes(use.id, labels.use(use.id)) ||
    tellsOfHomes(use.shaftKind, labels.kind(use.shaftKind)) ||
    use.bidderTypes.every((type) => tellsOfHomes(type, labels.type(type)))
  )
}

/** Warns of each use that is a home, and can be let in one of these spaces without any window. */
export function darkHomeFindings(building: Building, spaces: readonly Space[]): Finding[] {
  const darkSpaces = spaces.filter(({ lots }) => lots.every(({ windowLength }) => windowLength === 0))
  const isOpenFor = (space: Space, use: Use): boolean =>
    building.types.all.some((type) => usesOpenTo(building, type, space).includes(use))
  return building.uses.all
    .filter((use) => isHome(building, use))
    .flatMap((use): Finding[] => {
      const lots = unique(darkSpaces.filter((space) => isOpenFor(space, use)).flatMap((space) => space.lots))
      const text = message('ready.darkHome', { lots: lotListInWords(lots), use: building.labels.use(use.id) })
      return lots.length > 0 ? [{ level: 'warning', text, place: { field: 'uses' } }] : []
    })
}
