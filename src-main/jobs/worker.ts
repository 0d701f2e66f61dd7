import { parentPort } from 'node:worker_threads'
import { jobs, type Order } from './jobs'

parentPort?.once('message', ({ name, input, seconds, engine, cancelled }: Order) => {
  const searchLimits = {
    deadline: performance.now() + seconds * 1000,
    engine,
    isCancelled: (): boolean => Atomics.load(cancelled, 0) === 1,
  }
  const output = jobs[name](input as never, searchLimits, (progress: unknown) => parentPort?.postMessage({ progress }))
  parentPort?.postMessage({ output })
})
