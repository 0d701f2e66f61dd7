import { EventEmitter } from 'node:events'
import { syncBuiltinESMExports } from 'node:module'
import threads from 'node:worker_threads'
import { jobs } from '@main/jobs/jobs'
import { NO_SEARCH_LIMITS } from '../auctions'

/**
 * Has the service run the real solver in this thread, since starting a thread takes longer than a whole small day. The
 * levels that nobody waits for are left out. It gives the function that undoes this.
 */
export function solveWithoutThreads() {
  const { Worker } = threads
  const spares = new Set()
  threads.Worker = class extends EventEmitter {
    ref = () => spares.delete(this)
    unref = () => spares.add(this)
    terminate() {}
    postMessage({ name, input, inBackground }) {
      const run = () => (inBackground ? undefined : jobs[name](structuredClone(input), NO_SEARCH_LIMITS, () => {}))
      setImmediate(() => this.emit('message', { output: run() }))
    }
  }
  syncBuiltinESMExports()
  return () => {
    for (const spare of spares) spare.emit('error')
    threads.Worker = Worker
    syncBuiltinESMExports()
  }
}
