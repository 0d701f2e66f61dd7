import { assertDefined } from '../basics/assert'
import { sameId } from '../basics/ids'
import type { Setup } from '../building/setup'
import { floorOf, withFloor } from './lots'

export type SetupList = 'utilities' | 'shafts' | 'bidderTypes' | 'uses'

/** Gives an item another id, or with null removes it, and changes everything that names it to match. */
export function withItemRenamed(setup: Setup, list: SetupList, index: number, id: string | null): Setup {
  const oldId = assertDefined(setup[list][index]).id
  const inList = (ids: readonly string[]): string[] => ids.flatMap((each) => (sameId(each, oldId) ? (id ?? []) : each))
  const inKeys = (amounts: Readonly<Record<string, number>>): Record<string, number> =>
    Object.fromEntries(Object.entries(amounts).flatMap(([key, amount]) => inList([key]).map((name) => [name, amount])))
  const follow = (reference: string, kind: SetupList): string =>
    list === kind && sameId(reference, oldId) ? (id ?? reference) : reference
  const occupied = setup.occupied?.map(({ type, use, shaft, extras, ...rest }) => ({
    ...rest,
    type: follow(type, 'bidderTypes'),
    use: follow(use, 'uses'),
    shaft: follow(shaft, 'shafts'),
    extras: extras && list === 'utilities' ? inList(extras) : extras,
  }))
  const next: Setup = {
    ...setup,
    ...(occupied && { occupied }),
    [list]:
      id === null
        ? setup[list].toSpliced(index, 1)
        : setup[list].map((item, i) => (i === index ? { ...item, id } : item)),
  }
  switch (list) {
    case 'utilities':
      return {
        ...next,
        shafts: next.shafts.map((shaft) => ({ ...shaft, capacity: inKeys(shaft.capacity) })),
        uses: next.uses.map((use) => ({ ...use, needsPerM2: inKeys(use.needsPerM2) })),
        vacant: { ...next.vacant, needsPerM2: inKeys(next.vacant.needsPerM2) },
      }
    case 'shafts':
      return {
        ...next,
        floors: next.floors.map((floor) => ({
          ...floor,
          lots: floor.lots.map((lot) => ({ ...lot, shafts: inList(lot.shafts) })),
        })),
      }
    case 'bidderTypes':
      return {
        ...next,
        uses: next.uses.map((use) => ({ ...use, bidderTypes: inList(use.bidderTypes) })),
        auction: { ...next.auction, firstRoundFallbacks: next.auction.firstRoundFallbacks.map(inKeys) },
      }
    case 'uses': {
      const withUsesRenamed = <T extends { uses?: string[] }>(item: T): T =>
        item.uses ? { ...item, uses: inList(item.uses) } : item
      return {
        ...next,
        floors: next.floors.map((floor) => ({ ...floor, lots: floor.lots.map(withUsesRenamed) })),
        ...(next.rentCaps && { rentCaps: next.rentCaps.map(withUsesRenamed).filter(({ uses }) => uses?.length !== 0) }),
      }
    }
  }
}

/** Gives a wing another id, or with null removes it and gives its lots to the first wing that is left. */
export function wingRenamed(setup: Setup, floor: number, index: number, id: string | null): Setup {
  const plan = floorOf({ setup, floor })
  const oldWing = assertDefined(plan.wings[index])
  const wings = id === null ? plan.wings.toSpliced(index, 1) : plan.wings.with(index, { ...oldWing, id })
  const wing = id ?? assertDefined(wings[0]).id
  return withFloor(
    { setup, floor },
    { wings, lots: plan.lots.map((lot) => (sameId(lot.wing, oldWing.id) ? { ...lot, wing } : lot)) },
  )
}

/** Sets or removes the amount for an id in a field such as `capacity`. */
export function withAmount(
  amounts: Readonly<Record<string, number>>,
  id: string,
  amount: number | undefined,
): Record<string, number> {
  return Object.fromEntries([
    ...Object.entries(amounts).filter(([key]) => !sameId(key, id)),
    ...(amount === undefined ? [] : [[id, amount] as const]),
  ])
}
