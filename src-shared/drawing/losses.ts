// What an edit takes away of that which staff set, in words. It is found by comparing the two setups, so that no tool
// or import can forget to tell of it.
import { directoryOf, idKey, sameId, successorOf } from '../basics/ids'
import { groupBy, memoized, sum, unique } from '../basics/lists'
import { priceOf, type Area } from '../basics/units'
import { amountFor, lotAllows, lotArea } from '../building/building'
import { highestRentOf } from '../building/caps'
import { floorLabelOf, freeLabel, labelsOf } from '../building/labels'
import { overlappingPairs } from '../building/overlap'
import type { FloorPlan, LotPlan, Setup, Shaft } from '../building/setup'
import { STARTING_CAPACITY } from '../building/starting-setup'
import { LANGUAGES, message, type Message } from '../messages'
import { LABEL_KIND } from './names'

interface Edit {
  readonly before: Setup
  readonly after: Setup
  /** The lots that an old lot has become: those in its place, and the one with its id, which may have moved. */
  readonly heirsOf: (lot: LotPlan) => readonly LotPlan[]
}

/** A space whose area changes by less than this part of it has only been drawn anew. */
const SAME_AREA = 0.01

const floorAfter = (after: Setup, { id }: FloorPlan): FloorPlan | undefined => directoryOf(after.floors).find(id)

const lotsIn = memoized((setup: Setup) => directoryOf(setup.floors.flatMap(({ lots }) => lots)))

function heirsIn(before: Setup, after: Setup): Edit['heirsOf'] {
  const floorOfLot = new Map(before.floors.flatMap((floor) => floor.lots.map((lot) => [lot, floor] as const)))
  const lotsAfter = new Set(lotsIn(after).all)
  return memoized((lot: LotPlan) => {
    if (lotsAfter.has(lot)) return [lot]
    const floor = floorOfLot.get(lot)
    const lots = (floor && floorAfter(after, floor)?.lots) ?? []
    const inSamePlace = lots.filter(({ outline }) => outline === lot.outline)
    if (inSamePlace.length > 0) return inSamePlace
    const overlapping = overlappingPairs([lot], lots, 0.5).map(([, heir]) => heir)
    // A lot that has taken over the id and stands where another one stood was numbered anew, and has not moved.
    const hasMoved = ({ id, outline }: LotPlan): boolean =>
      sameId(id, lot.id) && !floor?.lots.some((other) => String(other.outline) === String(outline))
    return unique([...overlapping, ...lots.filter(hasMoved)])
  })
}

function lostNote({ heirsOf }: Edit, lot: LotPlan): Message[] {
  const note = freeLabel(lot.note)
  if (!note) return []
  const hasNote = (heir: LotPlan): boolean =>
    LANGUAGES.every((language) => freeLabel(heir.note)?.[language].includes(note[language]))
  return heirsOf(lot).some(hasNote) ? [] : [message('loss.note', { lot: lot.id, note })]
}

function lostReserve({ heirsOf }: Edit, lot: LotPlan): Message[] {
  const rate = lot.reservePerM2
  if (rate === undefined || heirsOf(lot).some(({ reservePerM2 }) => reservePerM2 === rate)) return []
  const values = { lot: lot.id, was: priceOf(100, rate) }
  const [heir] = heirsOf(lot)
  if (heir?.reservePerM2 === undefined) return [message('loss.reserve', values)]
  return [message('loss.reserveChanges', { ...values, heir: heir.id, is: priceOf(100, heir.reservePerM2) })]
}

function lostBans({ before, after, heirsOf }: Edit, lot: LotPlan): Message[] {
  const isLifted = (use: string): boolean => {
    const useAfter = successorOf(use, before.uses, after.uses)
    return useAfter !== undefined && heirsOf(lot).every((heir) => lotAllows(heir, useAfter))
  }
  const uses = before.uses.filter(({ id }) => !lotAllows(lot, id) && isLifted(id))
  if (uses.length === 0) return []
  return [message('loss.ban', { lot: lot.id, uses: uses.map(({ id }) => labelsOf(before).use(id)) })]
}

function lostSurvey({ heirsOf }: Edit, lot: LotPlan, { lastImport }: FloorPlan): Message[] {
  if (lot.area === undefined || lastImport?.rooms.some(({ area }) => area === lotArea(lot))) return []
  const isKept = heirsOf(lot).some((heir) => (heir.outline === lot.outline ? heir.area === lot.area : heir.area))
  return isKept ? [] : [message('loss.surveyed', { lot: lot.id, area: lotArea(lot) })]
}

function lostBonds({ after, heirsOf }: Edit, floor: FloorPlan): Message[] {
  const lots = directoryOf(floor.lots)
  const heirKeys = (id: string): string[] => {
    const lot = lots.find(id)
    return lot ? heirsOf(lot).map((heir) => idKey(heir.id)) : []
  }
  return (['joined', 'separated'] as const).flatMap((bond) =>
    (floor[bond] ?? []).flatMap(([a, b]) => {
      const links = (pair: readonly string[]): boolean =>
        [a, b].every((id) => pair.some((other) => heirKeys(id).includes(idKey(other))))
      return floorAfter(after, floor)?.[bond]?.some(links) ? [] : message(`loss.${bond}`, { a, b })
    }),
  )
}

function lostWings({ after }: Edit, floor: FloorPlan): Message[] {
  const wings = floorAfter(after, floor)?.wings ?? []
  return floor.wings.flatMap(({ id, rescueCapacity: count }) => {
    const heir = directoryOf(wings).find(successorOf(id, floor.wings, wings) ?? '')
    if (count === undefined || heir?.rescueCapacity === count) return []
    return message('loss.wing', { wing: id, floor: floorLabelOf(floor), count })
  })
}

function lossesOn(edit: Edit, floor: FloorPlan): Message[] {
  const heir = floorAfter(edit.after, floor)
  if (heir === floor) return []
  const count = floor.lots.length
  return [
    ...(!heir && count > 0 ? [message('loss.floor', { floor: floorLabelOf(floor), count })] : []),
    ...lostWings(edit, floor),
    ...floor.lots.flatMap((lot) => [lostNote, lostReserve, lostBans, lostSurvey].flatMap((of) => of(edit, lot, floor))),
    ...lostBonds(edit, floor),
  ]
}

interface OfSpace {
  readonly lots: readonly string[]
}

/** The area of a space before the edit, and that of the candidate that it has become, if there is one. */
function areasOf({ before, after, heirsOf }: Edit, space: OfSpace, candidates: readonly OfSpace[]): Area[] {
  const lotsOf = (setup: Setup, { lots }: OfSpace): LotPlan[] => lots.flatMap((id) => lotsIn(setup).find(id) ?? [])
  const oldLots = lotsOf(before, space)
  const was = sum(oldLots, lotArea)
  const heirs = new Set(oldLots.flatMap(heirsOf))
  const areas = candidates
    .map((candidate) => lotsOf(after, candidate))
    .filter((lots) => lots.every((lot) => heirs.has(lot)) && (lots.length > 0 || oldLots.length === 0))
    .map((lots) => sum(lots, lotArea))
  return [was, ...areas.sort((a, b) => Math.abs(a - was) - Math.abs(b - was)).slice(0, 1)]
}

const isResized = (was: Area, is: Area): boolean => Math.abs(is - was) > SAME_AREA * was

function lostCaps(edit: Edit): Message[] {
  const byRent = groupBy(edit.after.rentCaps ?? [], ({ maxRent }) => maxRent)
  const isUntouched = (id: string): boolean => lotsIn(edit.before).find(id) === lotsIn(edit.after).find(id)
  return (edit.before.rentCaps ?? []).flatMap((cap) => {
    const candidates = byRent.get(cap.maxRent) ?? []
    if (cap.lots.every(isUntouched) && candidates.some(({ lots }) => String(lots) === String(cap.lots))) return []
    const values = { space: cap.lots.join(' + '), cap: highestRentOf(cap) }
    const [was = 0, is] = areasOf(edit, cap, candidates)
    if (is === undefined) return message('loss.cap', values)
    return isResized(was, is) ? message('loss.capResized', { ...values, was, is }) : []
  })
}

function lostTenancies(edit: Edit): Message[] {
  return (edit.before.occupied ?? []).flatMap((tenancy) => {
    const space = tenancy.lots.join(' + ')
    const [was = 0, is] = areasOf(edit, tenancy, edit.after.occupied ?? [])
    if (is === undefined) return message('loss.occupied', { space })
    return isResized(was, is) ? message('loss.occupiedResized', { space, was, is }) : []
  })
}

function lostItems({ before, after }: Edit): Message[] {
  const labels = labelsOf(before)
  return (['bidderTypes', 'uses', 'utilities'] as const).flatMap((list) =>
    before[list]
      .filter(({ id }) => !successorOf(id, before[list], after[list]))
      .map(({ id }) => message(`loss.${list}`, { name: labels[LABEL_KIND[list]](id) })),
  )
}

/** A new shaft copies the capacities of another, so only those that no shaft has any more were typed and are lost. */
function lostCapacities({ before, after }: Edit): Message[] {
  const matches = (old: Shaft['capacity'], next: Shaft['capacity']): boolean =>
    before.utilities.every(({ id }) => {
      const idAfter = successorOf(id, before.utilities, after.utilities)
      return idAfter === undefined || (amountFor(old, id) ?? 0) === (amountFor(next, idAfter) ?? 0)
    })
  const remaining = [{}, STARTING_CAPACITY, ...after.shafts.map(({ capacity }) => capacity)]
  return before.shafts
    .filter(({ capacity }) => !remaining.some((other) => matches(capacity, other)))
    .map(({ id }) => message('loss.shaft', { shaft: id }))
}

/** Only the highest rents and the tenancies, for a change of a lot's area that staff typed themselves. */
export function lossesOfSpaces(before: Setup, after: Setup): Message[] {
  const edit = { before, after, heirsOf: heirsIn(before, after) }
  return [...lostCaps(edit), ...lostTenancies(edit)]
}

/** What staff set in `before` and is gone from `after`, or now holds for a space of another size. */
export function lossesOf(before: Setup, after: Setup): Message[] {
  const edit = { before, after, heirsOf: heirsIn(before, after) }
  return [
    ...lostItems(edit),
    ...before.floors.flatMap((floor) => lossesOn(edit, floor)),
    ...lostCaps(edit),
    ...lostTenancies(edit),
    ...lostCapacities(edit),
  ]
}
