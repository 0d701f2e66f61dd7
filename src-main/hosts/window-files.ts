import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { IS_INSTALLED, WINDOW_FOLDER } from '../system/paths'

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // The library that writes workbooks packs a large sheet in a worker that it makes from its own code.
  "worker-src 'self' blob:",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
]

export interface WindowFile {
  readonly headers: Record<string, string>
  readonly body: Buffer<ArrayBuffer>
}

/** One of the window's files, by its address. Only a name that the folder itself lists is ever opened. */
function builtFile(pathname: string): WindowFile | null {
  const requestedPath = pathname === '/' ? '/index.html' : pathname
  const names = ['', 'assets/'].flatMap((folder) =>
    readdirSync(join(WINDOW_FOLDER, folder)).map((each) => folder + each),
  )
  const name = names.find((each) => `/${each}` === requestedPath)
  const type = name && CONTENT_TYPES[extname(name)]
  if (!type) return null
  return { headers: headersFor(type, CONTENT_SECURITY_POLICY), body: readFileSync(join(WINDOW_FOLDER, name)) }
}

function headersFor(type: string, policy: readonly string[]): WindowFile['headers'] {
  return {
    'Content-Type': type,
    'Content-Security-Policy': policy.join('; '),
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  }
}

/** Vite serves the source, starts hot reload with a script in the page, and sends the changes over a socket. */
async function sourceFile(port: number, { pathname, search }: URL, accept: string): Promise<WindowFile | null> {
  const response = await fetch(`http://127.0.0.1:${port}${pathname}${search}`, { headers: { accept } })
  if (!response.ok) return null
  const policy = [
    ...CONTENT_SECURITY_POLICY.map((rule) => (rule.startsWith('script-src') ? `${rule} 'unsafe-inline'` : rule)),
    `connect-src 'self' ws://127.0.0.1:${port}`,
  ]
  return {
    headers: headersFor(response.headers.get('Content-Type') ?? '', policy),
    body: Buffer.from(await response.arrayBuffer()),
  }
}

/** A file of the window: from the build, or under `npm run dev` from the source. */
export async function windowFile(url: URL, accept?: string | null): Promise<WindowFile | null> {
  const port = IS_INSTALLED ? NaN : Number(process.env.SOLIDS_DEV_PORT)
  return port ? sourceFile(port, url, accept ?? '*/*') : builtFile(url.pathname)
}
