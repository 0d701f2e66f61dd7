import { create } from 'zustand'
import { assertDefined } from '@shared/basics/assert'
import type { Floor, Lot } from '@shared/building/building'
import type { Space } from '@shared/building/space'
import type { SpaceFilter } from '@shared/building/space-search'
import { floors } from './page'

export const STEPS = ['start', 'find', 'bids', 'handIn'] as const

export type Step = (typeof STEPS)[number]

interface PageNavigation {
  readonly step: Step
  /** The lots that the bidder has tapped. */
  readonly chosen: readonly Lot[]
  readonly floor: Floor
  readonly filter: SpaceFilter
  /** What the bidder has typed of a space's number. */
  readonly number: string
  /** The chosen lots came from a card, so their sheet is scrolled into view. */
  readonly isFromCard: boolean
}

export const usePageNavigation = create<PageNavigation>(() => ({
  step: 'start',
  chosen: [],
  filter: {},
  number: '',
  isFromCard: false,
  floor: assertDefined(floors[0]),
}))

export function goToStep(step: Step): void {
  if (step !== usePageNavigation.getState().step) history.pushState({ step }, '')
  usePageNavigation.setState({ step })
  window.scrollTo(0, 0)
}

/** Opens at this step. From then on the browser's Back button goes to the step before. */
export function beginAt(step: Step): void {
  history.replaceState({ step }, '')
  usePageNavigation.setState({ step })
  window.addEventListener('popstate', ({ state }) => {
    const earlierStep = STEPS.find((each) => each === (state as Partial<PageNavigation> | null)?.step)
    if (earlierStep) usePageNavigation.setState({ step: earlierStep })
  })
}

export function showSpace({ lots, floor }: Space): void {
  usePageNavigation.setState({ chosen: [...lots], floor, isFromCard: true })
  goToStep('find')
}
