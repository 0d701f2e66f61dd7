import { create } from 'zustand'
import { assertDefined } from '@shared/basics/assert'
import type { Floor, Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import { floors } from './page'

export const STEPS = ['start', 'find', 'bids', 'handIn'] as const

interface Place {
  readonly step: (typeof STEPS)[number]
  /** The lots that he has tapped. */
  readonly chosen: readonly Lot[]
  readonly floor: Floor
}

export const usePlace = create<Place>(() => ({ step: 'start', chosen: [], floor: assertDefined(floors[0]) }))

export function goToStep(step: Place['step']): void {
  usePlace.setState({ step })
  window.scrollTo(0, 0)
}

export function showSpace({ lots, floor }: Space): void {
  usePlace.setState({ chosen: lots, floor })
  goToStep('find')
}
