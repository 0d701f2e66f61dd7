import type { Api, Bridge, Push } from '@shared/api'

/** The main process did not answer. */
export class Unreachable extends Error {}

const overHttp: Bridge = {
  call: async (method, args) => {
    const response = await fetch('/call', { method: 'POST', body: JSON.stringify({ method, args }) }).catch(() => null)
    if (!response || response.status === 403) throw new Unreachable()
    if (!response.ok) throw new Error(await response.text())
    return ((await response.json()) as { value: unknown }).value
  },
  listen: (listener) => {
    new EventSource('/pushes').onmessage = ({ data }: MessageEvent<string>) => listener(JSON.parse(data) as Push)
  },
}

/** Electron's preload script leaves its bridge on the window. */
export const bridge: Bridge = (window as { solids?: Bridge }).solids ?? overHttp

export const api = new Proxy({} as Api, {
  get:
    (_, method: string) =>
    (...args: unknown[]) =>
      bridge.call(method, args),
})
