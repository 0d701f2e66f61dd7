import type { Market } from '@shared/allocation/market'
import { NO_ALLOCATION, type Outcome } from '@shared/allocation/outcome'
import { withUndecidedWarning, type Readiness } from '@shared/building/findings'
import type { Setup } from '@shared/building/setup'
import { message } from '@shared/messages'
import { failBecause, ok, type Failure, type Result } from '@shared/messages/result'
import { logFault } from '../system/log'
import type { InputOf, JobName, JobRequest, OutputOf, ProgressOf, WorkerMessage } from './jobs'
import { marketDataOf } from './market-data'
import { releaseThread, takeThread } from './thread'

export interface JobOptions<Name extends JobName> {
  readonly seconds?: number
  readonly inBackground?: boolean
  readonly engine?: JobRequest['engine']
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: ProgressOf<Name>) => void
}

/**
 * HiGHS does not notice a cancellation during its presolve or first relaxation, so after this long its thread is ended.
 */
const GRACE_MILLISECONDS = 2_000
/** A thread never gives back the memory of HiGHS, so only one whose job took less than this is used again. */
const SHORT_JOB_MILLISECONDS = 1_000
/** In milliseconds. Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1

function solverFailure(cause: string): Failure {
  return failBecause({ kind: 'solver-failed' }, message('solver.failed', { cause }))
}

/** Runs a job in a thread of its own. If that thread has to be ended, `outputIfEnded` makes an output of its last progress. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  { seconds = Infinity, engine, inBackground, signal, onProgress }: JobOptions<Name>,
  outputIfEnded: (lastProgress: ProgressOf<Name> | undefined) => OutputOf<Name>,
): Promise<Result<OutputOf<Name>>> {
  const request: JobRequest = {
    name,
    input,
    seconds,
    engine,
    inBackground,
    cancelled: new Int32Array(new SharedArrayBuffer(4)),
  }
  const startedAt = performance.now()
  const worker = takeThread()
  worker.postMessage(request)
  return new Promise((resolve) => {
    let lastProgress: ProgressOf<Name> | undefined
    const timers: NodeJS.Timeout[] = []
    const finish = (result: Result<OutputOf<Name>>, isThreadReusable = false): void => {
      timers.forEach(clearTimeout)
      signal?.removeEventListener('abort', cancel)
      worker.removeAllListeners('message').off('exit', failOnExit)
      if (isThreadReusable) releaseThread(worker)
      else void worker.terminate()
      resolve(result)
    }
    const failOnExit = (code: number): void => finish(solverFailure(`exit ${code}`))
    const endAfter = (milliseconds: number): void => {
      if (milliseconds < LONGEST_TIMER)
        timers.push(setTimeout(() => finish(ok(outputIfEnded(lastProgress))), milliseconds))
    }
    const cancel = (): void => {
      Atomics.store(request.cancelled, 0, 1)
      endAfter(GRACE_MILLISECONDS)
    }
    endAfter(seconds * 1000 + GRACE_MILLISECONDS)
    if (signal?.aborted) cancel()
    signal?.addEventListener('abort', cancel)
    worker.on('message', (report: WorkerMessage<Name>) => {
      if ('output' in report) {
        // A job in the background has lowered its thread's priority for good.
        return finish(ok(report.output), !inBackground && performance.now() - startedAt < SHORT_JOB_MILLISECONDS)
      }
      lastProgress = report.progress
      onProgress?.(lastProgress)
    })
    worker.on('error', (error) => {
      logFault('worker', error)
      finish(solverFailure(error.message))
    })
    worker.on('exit', failOnExit)
  })
}

export function solveMarket(market: Market, options: JobOptions<'round'> = {}): Promise<Result<Outcome>> {
  const startedAt = performance.now()
  return runJob('round', marketDataOf(market), options, (lastProgress) => ({
    status: 'stopped',
    fallback: lastProgress?.fallback ?? 0,
    bound: lastProgress?.bound ?? null,
    ...(lastProgress?.best ?? NO_ALLOCATION),
    obstacles: [],
    seconds: Math.round(performance.now() - startedAt) / 1000,
  }))
}

/** The usual limit holds while staff draw, and the patient one when they ask the check to go on. */
const CHECK_SECONDS = { usual: 10, patient: 300 }

export function checkSetup(setup: Setup, signal?: AbortSignal, isPatient = false): Promise<Result<Readiness>> {
  const seconds = isPatient ? CHECK_SECONDS.patient : CHECK_SECONDS.usual
  return runJob('readiness', setup, { seconds, signal }, (lastProgress) => withUndecidedWarning(lastProgress))
}
