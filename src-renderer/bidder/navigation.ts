import { create } from 'zustand'
import { assertDefined } from '@shared/basics/assert'
import type { Floor, Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import type { SpaceFilter } from '@shared/building/space-search'
import { floors } from './page'

export const STEPS = ['start', 'find', 'bids', 'handIn'] as const

interface Place {
  readonly step: (typeof STEPS)[number]
  /** The lots that the bidder has tapped. */
  readonly chosen: readonly Lot[]
  readonly floor: Floor
  readonly filter: SpaceFilter
}

export const usePlace = create<Place>(() => ({
  step: 'start',
  chosen: [],
  filter: {},
  floor: assertDefined(floors[0]),
}))

export function goToStep(step: Place['step']): void {
  if (step !== usePlace.getState().step) history.pushState({ step }, '')
  usePlace.setState({ step })
  window.scrollTo(0, 0)
}

/** Opens at this step. From then on the browser's Back button goes to the step before. */
export function beginAt(step: Place['step']): void {
  history.replaceState({ step }, '')
  usePlace.setState({ step })
  window.addEventListener('popstate', ({ state }) => {
    const earlier = STEPS.find((each) => each === (state as Partial<Place> | null)?.step)
    if (earlier) usePlace.setState({ step: earlier })
  })
}

export function showSpace({ lots, floor }: Space): void {
  usePlace.setState({ chosen: lots, floor })
  goToStep('find')
}
