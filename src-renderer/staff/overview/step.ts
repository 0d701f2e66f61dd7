import type { DocumentKind } from '@shared/documents/request'
import type { Message } from '@shared/messages'
import type { Screen } from '../state/navigation'

export interface Step {
  readonly title: Message
  /** A `warning` is done, with something to look at. A `later` step cannot be taken yet, a `skipped` one no longer. */
  readonly status: 'todo' | 'done' | 'warning' | 'problem' | 'later' | 'skipped'
  /** How the step stands, or what is wrong. */
  readonly lines: readonly Message[]
  /** A `usual` step is passed by whoever goes on without it. An `optional` step is never proposed. */
  readonly need: 'required' | 'usual' | 'optional'
  /** The screen or the document at which the step is taken, unless a dialog takes it. */
  readonly at?: Screen | DocumentKind
  readonly go: () => unknown
}

export function doneIf(isDone: boolean): Step['status'] {
  return isDone ? 'done' : 'todo'
}

const isDone = ({ status }: Step): boolean => status === 'done' || status === 'warning'

/** The step to propose to staff who are at `here`: the first that is wrong, or that they have not done or passed. */
export function nextStepIn(steps: readonly Step[], here?: Step['at']): Step | undefined {
  const hereIndex = here ? steps.findIndex(({ at }) => at === here) : -1
  const passedIndex = Math.max(
    hereIndex,
    steps.findLastIndex((step) => isDone(step) && step.need !== 'optional'),
  )
  const isDue = ({ status, need }: Step, i: number): boolean =>
    status === 'problem' || (status === 'todo' && (need === 'required' || (need === 'usual' && i > passedIndex)))
  return steps.find(isDue)
}
