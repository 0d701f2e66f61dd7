import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { base64urlnopad } from '@scure/base'
import { createService, type Service } from '@main/service/service'
import type { Push } from '@shared/api'
import { z } from '@shared/basics/schema'
import { MEGABYTE } from '@shared/import/text'
import { LANGUAGES, message, say } from '@shared/messages'
import { version } from '../../../package.json'
import { log } from '../../system/log'
import { windowFile } from '../window-files'
import { chromiumPrinter } from './printer'

/** The same at every launch, because the browser keeps the window's work in progress by origin. */
export const USUAL_PORT = 47011
const LOOPBACK = '127.0.0.1'
const MAX_REQUEST_BYTES = 200 * MEGABYTE
const callSchema = z.object({ method: z.string(), args: z.array(z.unknown()) })

export interface BrowserHost {
  /** The address to open, with the secret of this launch. */
  readonly address: string
  readonly service: Service
  readonly notify: (push: Push) => void
  readonly close: () => Promise<void>
}

function isSecret(candidate: string | null | undefined, secret: string): boolean {
  const a = Buffer.from(candidate ?? '')
  const b = Buffer.from(secret)
  return a.length === b.length && timingSafeEqual(a, b)
}

function reply(response: ServerResponse, status: number, text: string): void {
  response
    .writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', 'X-Content-Type-Options': 'nosniff' })
    .end(text)
}

/** Serves the window and the service to this computer alone. */
export async function startBrowserHost(
  port: number,
  startPassword: string | undefined,
  printer = chromiumPrinter(),
): Promise<BrowserHost> {
  const secret = base64urlnopad.encode(randomBytes(24))
  const listeners = new Set<ServerResponse>()
  const pendingNotices: Push[] = []
  const send = (listener: ServerResponse, push: Push): boolean => listener.write(`data: ${JSON.stringify(push)}\n\n`)
  const push = (news: Push): void => {
    if (listeners.size === 0 && news.type === 'notice') pendingNotices.push(news)
    for (const listener of listeners) send(listener, news)
  }
  const service = createService({ push, printer, startPassword, pickPath: () => Promise.resolve('unavailable') })

  const server = createServer().listen(port, LOOPBACK)
  await once(server, 'listening')
  log({ event: 'started', host: 'browser', version })
  const boundPort = (server.address() as AddressInfo).port
  const host = `${LOOPBACK}:${boundPort}`
  const origin = `http://${host}`
  const cookieName = `solids-${boundPort}`

  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { headers, method } = request
    const refuse = (): void =>
      reply(response, 403, LANGUAGES.map((language) => say(language, message('host.forbidden'))).join('\n'))
    if (headers.host !== host || (headers.origin ?? origin) !== origin) return refuse()
    const url = new URL(request.url ?? '/', origin)
    if (method === 'GET' && isSecret(url.searchParams.get('secret'), secret)) {
      response
        .writeHead(303, { 'Set-Cookie': `${cookieName}=${secret}; HttpOnly; SameSite=Strict; Path=/`, Location: '/' })
        .end()
      return
    }
    // A cookie goes to every port of this computer, so a page on another port is told apart by what the browser adds.
    const isFromOurPage = ['same-origin', 'none', undefined].includes(headers['sec-fetch-site'])
    const cookieValue = new RegExp(`(?:^|; )${cookieName}=([^;]*)`).exec(headers.cookie ?? '')?.[1]
    if (!isFromOurPage || !isSecret(cookieValue, secret)) return refuse()

    if (method === 'POST' && url.pathname === '/call') {
      if (headers.origin !== origin) return refuse()
      if (!(Number(headers['content-length']) <= MAX_REQUEST_BYTES)) return reply(response, 413, 'Too large')
      const call = callSchema.parse(await json(request))
      const value = await service.call(call.method, call.args)
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify({ value }))
    } else if (method === 'GET' && url.pathname === '/pushes') {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' })
      for (const news of [{ type: 'changed' } as const, ...pendingNotices.splice(0)]) send(response, news)
      listeners.add(response.on('close', () => listeners.delete(response)))
    } else {
      const file = method === 'GET' ? await windowFile(url, headers.accept) : null
      if (file) response.writeHead(200, file.headers).end(file.body)
      else reply(response, 404, 'Not found')
    }
  }
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    handle(request, response).catch((error: unknown) => reply(response, 500, String(error)))
  })

  const close = async (): Promise<void> => {
    await service.api.closeAuction()
    await printer.close()
    server.close().closeAllConnections()
    log({ event: 'closed' })
  }
  return { address: `${origin}/?secret=${secret}`, service, notify: push, close }
}
