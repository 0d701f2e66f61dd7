import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { WINDOW_FOLDER } from '../system/paths'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

const POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export interface WindowFile {
  readonly headers: Record<string, string>
  readonly body: Buffer<ArrayBuffer>
}

/** One of the window's files, by its address. Only a name that the folder itself lists is ever opened. */
export function windowFile(pathname: string): WindowFile | null {
  const wanted = pathname === '/' ? '/index.html' : pathname
  const names = ['', 'assets/'].flatMap((folder) =>
    readdirSync(join(WINDOW_FOLDER, folder)).map((each) => folder + each),
  )
  const name = names.find((each) => `/${each}` === wanted)
  const type = name && TYPES[extname(name)]
  if (!type) return null
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  }
  return { headers, body: readFileSync(join(WINDOW_FOLDER, name)) }
}
