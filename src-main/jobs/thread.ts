import { Worker } from 'node:worker_threads'
import { SOLVER_WORKER } from '../system/paths'

let waiting: Worker | undefined

/** Starts the next job's thread now. One that fails to start is replaced. */
export function prepareThread(): void {
  waiting ??= new Worker(SOLVER_WORKER).on('error', () => (waiting = undefined))
  waiting.unref()
}

export function takeThread(): Worker {
  const worker = waiting ?? new Worker(SOLVER_WORKER)
  waiting = undefined
  worker.ref()
  return worker
}
