import { Worker } from 'node:worker_threads'
import { SOLVER_WORKER } from '../system/paths'

let spareThread: Worker | undefined

/** Starts the next job's thread now. One that fails to start is replaced. */
export function prepareThread(): void {
  spareThread ??= new Worker(SOLVER_WORKER).on('error', () => (spareThread = undefined))
  spareThread.unref()
}

export function takeThread(): Worker {
  const worker = spareThread ?? new Worker(SOLVER_WORKER)
  spareThread = undefined
  worker.ref()
  return worker
}
