import type { Market } from '@shared/allocation/market'
import { NO_ALLOCATION, type Outcome } from '@shared/allocation/outcome'
import { undecided, type Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { logFault } from '../system/log'
import type { InputOf, JobName, Order, OutputOf, ProgressOf, Report } from './jobs'
import { dataOf } from './market-data'
import { takeThread } from './thread'

export interface JobOptions<Name extends JobName> {
  readonly seconds?: number
  readonly inBackground?: boolean
  readonly engine?: Order['engine']
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: ProgressOf<Name>) => void
}

/** HiGHS does not look up during its presolve or first relaxation, so after this long its thread is ended. */
const GRACE_MILLISECONDS = 2_000
const LONGEST_TIMER = 2 ** 31 - 1

/** Runs a job in a thread of its own. If that thread has to be ended, `outputIfEnded` makes an output of its last progress. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  { seconds = Infinity, engine, inBackground, signal, onProgress }: JobOptions<Name>,
  outputIfEnded: (last: ProgressOf<Name> | undefined) => OutputOf<Name>,
): Promise<Result<OutputOf<Name>>> {
  const order: Order = {
    name,
    input,
    seconds,
    engine,
    inBackground,
    cancelled: new Int32Array(new SharedArrayBuffer(4)),
  }
  const worker = takeThread()
  worker.postMessage(order)
  return new Promise((resolve) => {
    let last: ProgressOf<Name> | undefined
    const timers: NodeJS.Timeout[] = []
    const finish = (result: Result<OutputOf<Name>>): void => {
      timers.forEach(clearTimeout)
      signal?.removeEventListener('abort', cancel)
      worker.removeAllListeners('message')
      void worker.terminate()
      resolve(result)
    }
    const endAfter = (wait: number): void => {
      if (wait < LONGEST_TIMER) timers.push(setTimeout(() => finish(ok(outputIfEnded(last))), wait))
    }
    const cancel = (): void => {
      Atomics.store(order.cancelled, 0, 1)
      endAfter(GRACE_MILLISECONDS)
    }
    endAfter(seconds * 1000 + GRACE_MILLISECONDS)
    if (signal?.aborted) cancel()
    signal?.addEventListener('abort', cancel)
    worker.on('message', (report: Report<Name>) => {
      if ('output' in report) return finish(ok(report.output))
      last = report.progress
      onProgress?.(last)
    })
    worker.on('error', (error) => {
      logFault('worker', error)
      finish(fail(message('solver.failed', { cause: error.message })))
    })
    worker.on('exit', (code) => finish(fail(message('solver.failed', { cause: `exit ${code}` }))))
  })
}

export function solveMarket(market: Market, options: JobOptions<'round'> = {}): Promise<Result<Outcome>> {
  const started = performance.now()
  return runJob('round', dataOf(market), options, (last) => ({
    status: 'stopped',
    fallback: last?.fallback ?? 0,
    bound: last?.bound ?? null,
    ...(last?.best ?? NO_ALLOCATION),
    obstacles: [],
    seconds: Math.round(performance.now() - started) / 1000,
  }))
}

/** While staff draw, and when they ask to go on. */
const CHECK_SECONDS = { usual: 10, patient: 300 }

export function checkSetup(setup: Setup, signal?: AbortSignal, isPatient = false): Promise<Result<Readiness>> {
  const seconds = isPatient ? CHECK_SECONDS.patient : CHECK_SECONDS.usual
  return runJob('readiness', setup, { seconds, signal }, (last) => undecided(last))
}
