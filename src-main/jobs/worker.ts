import { setPriority } from 'node:os'
import { parentPort } from 'node:worker_threads'
import { jobs, type JobRequest } from './jobs'

parentPort?.on('message', ({ name, input, seconds, engine, inBackground, cancelled }: JobRequest) => {
  // Only on Linux has a thread a priority of its own. Elsewhere this would slow the whole program.
  if (inBackground && process.platform === 'linux') setPriority(19)
  const searchLimits = {
    deadline: performance.now() + seconds * 1000,
    engine,
    isCancelled: (): boolean => Atomics.load(cancelled, 0) === 1,
  }
  const output = jobs[name](input as never, searchLimits, (progress: unknown) => parentPort?.postMessage({ progress }))
  parentPort?.postMessage({ output })
})
