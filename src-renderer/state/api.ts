import type { Api, Bridge, Push } from '@shared/api'
import { message } from '@shared/messages'
import { fail, type Failure } from '@shared/messages/result'

/**
 * What any call gives when the main process does not answer. That process can die at any moment, so this is an expected
 * failure and no bug.
 */
const UNREACHABLE = fail(message('app.unreachable'))

export function isUnreachable(answer: unknown): answer is Failure {
  return answer === UNREACHABLE
}

const overHttp: Bridge = {
  call: async (method, args) => {
    const answer = await fetch('/call', { method: 'POST', body: JSON.stringify({ method, args }) })
      .then(async (response) => ({ status: response.status, text: await response.text() }))
      .catch(() => null)
    if (!answer || answer.status === 403) return UNREACHABLE
    if (answer.status !== 200) throw new Error(answer.text)
    return (JSON.parse(answer.text) as { value: unknown }).value
  },
  listen: (listener) => {
    new EventSource('/pushes').onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as Push)
  },
}

/** Electron's preload script leaves its bridge on the window. */
export const bridge: Bridge = (window as { solids?: Bridge }).solids ?? overHttp
export const isInElectron = bridge !== overHttp

type Calls = {
  [Method in Exclude<keyof Api, 'study'>]: (
    ...args: Parameters<Api[Method]>
  ) => Promise<Awaited<ReturnType<Api[Method]>> | Failure>
} & Pick<Api, 'study'>

export const api = new Proxy({} as Calls, {
  get:
    (_, method: string) =>
    (...args: unknown[]) =>
      bridge.call(method, args),
})

/** A failure to log must not be logged in turn. */
export function logFault(error: unknown): void {
  const { name, stack } = error instanceof Error ? error : new Error()
  api.logFault({ name, stack }).catch(() => {})
}
