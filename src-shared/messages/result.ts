import type { Message } from '.'

/** What a caller needs to know of a failure in order to act on it. Code branches on this, never on a text. */
export type FailureCause =
  | { readonly kind: 'solver-failed' }
  | { readonly kind: 'record-damaged' }
  | { readonly kind: 'record-in-use' }
  /** The disk refused an entry, and the record is as it was. */
  | { readonly kind: 'not-written'; readonly diskProblem: Message }
  /** A round was closed, and then the disk refused the step that follows. */
  | { readonly kind: 'partly-recorded' }

export interface Failure {
  readonly ok: false
  readonly problems: readonly Message[]
  /** Absent where the problems only need to be shown. */
  readonly cause?: FailureCause
}

/** Expected failures are values; only bugs throw. */
export type Result<T> = { readonly ok: true; readonly value: T } | Failure

export function ok<T>(value: T): Result<T> {
  return { ok: true, value }
}

export function fail(...problems: Message[]): Failure {
  return { ok: false, problems }
}

export function failBecause(cause: FailureCause, problem: Message): Failure {
  return { ok: false, problems: [problem], cause }
}
