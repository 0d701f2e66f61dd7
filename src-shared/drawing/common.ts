import type { Outline } from '../building/geometry'
import type { CommonArea, Setup } from '../building/setup'
import { changeLots, floorOf, lotsOf, withFloor, type Picked } from './lots'

/** A floor without any has no such field, so that its setup keeps version 1. */
export function withCommon(on: Omit<Picked, 'lots'>, common: readonly CommonArea[]): Setup {
  return withFloor(on, { common: common.length > 0 ? [...common] : undefined })
}

export function addCommon(on: Omit<Picked, 'lots'>, outlines: readonly Outline[]): Setup {
  return withCommon(on, [
    ...(floorOf(on).common ?? []),
    ...outlines.map((outline) => ({ kind: 'corridor', outline }) as const),
  ])
}

/** Replaces one, or with null removes it. */
export function changeCommon(on: Omit<Picked, 'lots'>, index: number, area: CommonArea | null): Setup {
  const common = floorOf(on).common ?? []
  return withCommon(on, area ? common.with(index, area) : common.toSpliced(index, 1))
}

export function lotsMadeCommon(picked: Picked): Setup {
  return addCommon(
    { ...picked, setup: changeLots(picked, () => []) },
    lotsOf(picked).map(({ outline }) => outline),
  )
}
