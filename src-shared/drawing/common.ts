import type { Outline } from '../building/geometry'
import type { CommonArea, Setup } from '../building/setup'
import { changeLots, floorOf, lotsOf, withFloor, type OnFloor, type PickedLots } from './lots'

/** A floor without common areas gets no `common` field, so that its setup stays at version 1. */
export function withCommon(on: OnFloor, common: readonly CommonArea[]): Setup {
  return withFloor(on, { common: common.length > 0 ? [...common] : undefined })
}

export function addCommon(on: OnFloor, outlines: readonly Outline[]): Setup {
  return withCommon(on, [
    ...(floorOf(on).common ?? []),
    ...outlines.map((outline) => ({ kind: 'corridor', outline }) as const),
  ])
}

/** Replaces a common area, or with null removes it. */
export function changeCommon(on: OnFloor, index: number, area: CommonArea | null): Setup {
  const common = floorOf(on).common ?? []
  return withCommon(on, area ? common.with(index, area) : common.toSpliced(index, 1))
}

export function lotsMadeCommon(picked: PickedLots): Setup {
  return addCommon(
    { ...picked, setup: changeLots(picked, () => []) },
    lotsOf(picked).map(({ outline }) => outline),
  )
}
