import type { Message } from '.'

export interface Failure {
  readonly ok: false
  readonly problems: readonly Message[]
}

/** Expected failures are values; only bugs throw. */
export type Result<T> = { readonly ok: true; readonly value: T } | Failure

export function ok<T>(value: T): Result<T> {
  return { ok: true, value }
}

export function fail(...problems: Message[]): Failure {
  return { ok: false, problems }
}
