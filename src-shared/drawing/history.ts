/** A value with its undo and redo. */
export interface History<T> {
  readonly past: readonly T[]
  readonly present: T
  readonly future: readonly T[]
}

const MAX_STEPS = 500

export function historyOf<T>(present: T): History<T> {
  return { past: [], present, future: [] }
}

export function withStep<T>({ past, present }: History<T>, next: T): History<T> {
  return { past: [...past, present].slice(-MAX_STEPS), present: next, future: [] }
}

export function undone<T>(history: History<T>): History<T> {
  const { past, present, future } = history
  return past.length === 0
    ? history
    : { past: past.slice(0, -1), present: past.at(-1) as T, future: [present, ...future] }
}

export function redone<T>(history: History<T>): History<T> {
  const { past, present, future } = history
  return future.length === 0 ? history : { past: [...past, present], present: future[0] as T, future: future.slice(1) }
}
