import { parentPort, workerData } from 'node:worker_threads'
import { jobs, type Order } from './jobs'

const { name, input, seconds, engine, cancelled } = workerData as Order
const deadline = performance.now() + seconds * 1000
const searchLimits = { deadline, engine, isCancelled: (): boolean => Atomics.load(cancelled, 0) === 1 }
const output = jobs[name](input as never, searchLimits, (progress: unknown) => parentPort?.postMessage({ progress }))
parentPort?.postMessage({ output })
