// The log for support. It takes no free text, so that no name, amount or path of a user can get into it.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import logger from 'electron-log/node'
import { lazy } from '@shared/basics/lists'
import type { AuctionEvent } from '@shared/auction/state/events'
import type { Message, MessageKey } from '@shared/messages'
import { dataFolder } from './paths'
import { stackOf } from './stacks'

const LOG_BYTES = 500_000
const logFile = (name: string): string => join(dataFolder(), 'logs', name)

/** All that is ever logged. Each text in it is one of the program's own words, such as the name of a method. */
type LogEvent =
  | { readonly event: 'started'; readonly host: 'electron' | 'browser'; readonly version: string }
  | { readonly event: 'closed' }
  | { readonly event: 'command'; readonly name: string; readonly status: number; readonly ms: number }
  | { readonly event: 'call'; readonly name: string; readonly ms: number }
  | { readonly event: 'refused'; readonly name: string; readonly problems: readonly MessageKey[] }
  | { readonly event: 'recorded'; readonly types: readonly AuctionEvent['type'][] }
  | { readonly event: 'disk'; readonly code: string }
  | { readonly event: 'save-failed' }
  | { readonly event: 'window-gone'; readonly reason: string }

type FaultOrigin = 'window' | 'service' | 'worker' | 'printer' | 'command' | 'uncaught'

const configuredLogger = lazy(() => {
  const { file, console } = logger.transports
  file.setAppName('solids')
  file.resolvePathFn = () => logFile('solids.log')
  file.maxSize = LOG_BYTES
  file.format = '{iso} {text}'
  // A log that cannot be written troubles nobody, and standard output belongs to the command.
  console.writeFn = () => {}
  return logger
})

export function log({ event, ...facts }: LogEvent): void {
  configuredLogger().info(
    [event, ...Object.entries(facts).map(([name, value]) => `${name}=${String(value)}`)].join(' '),
  )
}

export function logFault(origin: FaultOrigin, error: unknown): void {
  configuredLogger().error(`fault origin=${origin} ${stackOf(error).join('\n')}`)
}

/** The key of the innermost problem, without its place and values, which may hold what a user typed. */
export function keyOfProblem({ key, values }: Message): MessageKey {
  const inner = values?.problem as Message | undefined
  return inner?.key ? keyOfProblem(inner) : key
}

/** Logs what nothing else caught, and leaves it to `react` whether the program goes on. A later call replaces this one. */
export function onUncaught(react: (error: unknown) => void): void {
  const handle = (error: unknown): void => {
    logFault('uncaught', error)
    react(error)
  }
  for (const event of ['uncaughtException', 'unhandledRejection']) process.removeAllListeners(event).on(event, handle)
}

/** The last lines of the log, read across the file that has filled up and the present one. */
export function lastOfLog(count: number): string[] {
  const texts = ['solids.old.log', 'solids.log']
    .map(logFile)
    .filter(existsSync)
    .map((path) => readFileSync(path, 'utf8'))
  return texts.join('').split(/\r?\n/).filter(Boolean).slice(-count)
}
