import type { DocumentKind } from '@shared/documents/request'
import type { Message, MessageKey } from '@shared/messages'
import { saveDraft } from '../setup/draft'
import type { Screen } from '../state/navigation'
import { noteSeen } from './seen-steps'

export interface Step {
  readonly title: Message
  /** A `warning` is done, with something to look at. A `later` step cannot be taken yet; a `skipped` one is past. */
  readonly status: 'todo' | 'done' | 'warning' | 'problem' | 'later' | 'skipped'
  /** How the step stands, or what is wrong. */
  readonly lines: readonly Message[]
  /** A `usual` step is proposed until staff have been to it. An `optional` step is never proposed. */
  readonly need: 'required' | 'usual' | 'optional'
  /** The screen or the document at which the step is taken, unless a dialog takes it. */
  readonly at?: Screen | DocumentKind
  readonly go: () => unknown
}

export function doneIf(isDone: boolean): Step['status'] {
  return isDone ? 'done' : 'todo'
}

/** The step to propose: the first that is wrong, or that is still to do and that staff have not chosen to leave. */
export function nextStepIn(steps: readonly Step[], seen: readonly MessageKey[]): Step | undefined {
  const isWanted = ({ need, title }: Step): boolean =>
    need === 'required' || (need === 'usual' && !seen.includes(title.key))
  return steps.find((step) => step.status === 'problem' || (step.status === 'todo' && isWanted(step)))
}

/** Saves the draft first, since most steps go by the saved setup. */
export async function takeStep({ title, go }: Step): Promise<void> {
  if (!(await saveDraft())) return
  noteSeen(title.key)
  await go()
}
