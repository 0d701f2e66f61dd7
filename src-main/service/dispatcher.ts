import type { Api } from '@shared/api'
import { unique } from '@shared/basics/lists'
import type { Failure } from '@shared/messages/result'
import { keyOfProblem, log, logFault } from '../system/log'

type Method = (...args: unknown[]) => Promise<unknown>

/** The window calls these methods all the time, and they change nothing. */
const UNLOGGED_METHODS: readonly string[] = [
  'session',
  'hall',
  'checkReadiness',
  'stopStudy',
  'listFolder',
  'logFault',
] satisfies (keyof Api)[]

function isFailure(answer: unknown): answer is Failure {
  return (answer as Partial<Failure> | null | undefined)?.ok === false
}

/** Calls a method of the API by its name, as it arrives from a window, and logs how that went. */
export function dispatcherOf(api: Api): (name: string, args: unknown[]) => Promise<unknown> {
  const methods = new Map(Object.entries(api) as [string, Method][])
  return async (name, args) => {
    const startedAt = Date.now()
    try {
      const method = methods.get(name)
      if (!method) throw new Error(`No method ${name}`)
      const answer = await method(...args)
      if (UNLOGGED_METHODS.includes(name)) return answer
      if (isFailure(answer)) log({ event: 'refused', name, problems: unique(answer.problems.map(keyOfProblem)) })
      else log({ event: 'call', name, ms: Date.now() - startedAt })
      return answer
    } catch (error) {
      logFault('service', error)
      throw error
    }
  }
}
