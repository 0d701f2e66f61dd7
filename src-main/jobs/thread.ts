import { Worker } from 'node:worker_threads'
import { SOLVER_WORKER } from '../system/paths'

let spareThread: Worker | undefined

/** A spare thread does not keep the program running, and one that fails is forgotten. */
function keepAsSpare(worker: Worker): void {
  spareThread = worker
  worker.removeAllListeners('error').on('error', () => {
    if (spareThread === worker) spareThread = undefined
  })
  worker.unref()
}

/** Starts the next job's thread now. */
export function prepareThread(): void {
  if (!spareThread) keepAsSpare(new Worker(SOLVER_WORKER))
}

export function takeThread(): Worker {
  const worker = spareThread ?? new Worker(SOLVER_WORKER)
  spareThread = undefined
  worker.ref()
  return worker
}

/** Keeps a thread whose job is done for the next job, which then need not load the solver. */
export function releaseThread(worker: Worker): void {
  if (spareThread) return void worker.terminate()
  keepAsSpare(worker)
}
