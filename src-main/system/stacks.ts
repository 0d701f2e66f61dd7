// A stack trace that is safe to log: locations in our source, and nothing that a user typed or named.
import { existsSync, readFileSync } from 'node:fs'
import { SourceMap, type SourceMapPayload } from 'node:module'
import { join, posix } from 'node:path'
import { PACKAGE_ROOT } from './paths'

const MOST_FRAMES = 20
/** A location in a file of the build, however the host has loaded that file. */
const FRAME_IN_BUILD = /(?:[\\/]out[\\/](main|solver)|\/(assets))[\\/]([\w.-]+\.m?js):(\d+):(\d+)\)?$/
const FRAME_IN_NODE = /[ (](node:[\w/]+:\d+:\d+)\)?$/
const CALLEE = /^\s+at (?:async |new )?([\w$.]{3,60}) /

const sourceMaps = new Map<string, SourceMap | null>()

function sourceMapOf(file: string): SourceMap | null {
  const path = join(PACKAGE_ROOT, `${file}.map`)
  if (!sourceMaps.has(file))
    sourceMaps.set(
      file,
      existsSync(path) ? new SourceMap(JSON.parse(readFileSync(path, 'utf8')) as SourceMapPayload) : null,
    )
  return sourceMaps.get(file) ?? null
}

function sourceLocationOf(frame: string): string | undefined {
  const [, bundle, assets, name, line, column] = FRAME_IN_BUILD.exec(frame) ?? []
  if (!name) return FRAME_IN_NODE.exec(frame)?.[1]
  const file = `out/${assets ? 'renderer/assets' : bundle}/${name}`
  const entry = sourceMapOf(file)?.findEntry(Number(line) - 1, Number(column) - 1)
  if (!entry || !('originalSource' in entry)) return `${file}:${line}:${column}`
  return `${posix.join(posix.dirname(file), entry.originalSource)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`
}

/** The kind of an error and where it came from. Its own message is left out, since that may quote a name or an amount. */
export function stackOf(error: unknown): string[] {
  const { name, code, stack } = (error ?? {}) as Record<string, unknown>
  const kind = [name, code].filter((word) => typeof word === 'string' && /^(\w*Error|[A-Z_]{3,40})$/.test(word))
  const frames = (typeof stack === 'string' ? stack : '').split('\n').flatMap((frame) => {
    const sourceLocation = /^\s+at /.test(frame) && sourceLocationOf(frame)
    const callee = CALLEE.exec(frame)?.[1]
    return sourceLocation ? `    at ${sourceLocation}${callee ? ` (${callee})` : ''}` : []
  })
  return [kind.join(' ') || 'Error', ...frames.slice(0, MOST_FRAMES)]
}
