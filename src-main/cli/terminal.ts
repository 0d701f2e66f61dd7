import type { Writable } from 'node:stream'
import { describeProgress } from '@shared/allocation/describe'
import type { StudyProgress } from '@shared/api/studies'
import { languageOf, say, translator, type Language, type Message } from '@shared/messages'
import type { Failure, Result } from '@shared/messages/result'
import type { JobOptions } from '../jobs/run-job'
import type { Printer } from '../print/printer'

export const EXIT = { done: 0, fault: 1, badInput: 2, infeasible: 3, stopped: 4, unverified: 5 } as const

type Stream = Writable & { readonly isTTY?: boolean; readonly columns?: number }

/** What a command writes to. */
export interface Devices {
  readonly stdout: Stream
  readonly stderr: Stream
  /** Without one, a command that prints starts a Chromium of its own. */
  readonly printer?: Printer
}

/** Where the running command writes, and how far it has come. */
interface Terminal extends Devices {
  readonly wantsJson: boolean
  readonly onCtrlC: (() => void)[]
  hasAnswered: boolean
  exitStatus: number
}

let terminal: Terminal
export let language: Language
export let t: ReturnType<typeof translator>

export function openTerminal({ stdout, stderr, printer }: Devices, wantsJson: boolean): void {
  terminal = { stdout, stderr, printer, wantsJson, onCtrlC: [], hasAnswered: false, exitStatus: EXIT.done }
  language = languageOf(process.env.SOLIDS_LANGUAGE || Intl.NumberFormat().resolvedOptions().locale)
  t = translator(language)
}

export function givenPrinter(): Printer | undefined {
  return terminal.printer
}

export function setExitStatus(status: number): void {
  terminal.exitStatus = status
}

/** Gives the command's exit status. */
export function closeTerminal(): number {
  for (const listener of terminal.onCtrlC) process.off('SIGINT', listener)
  return terminal.exitStatus
}

/** Ends a command with these problems. */
export class Refused extends Error {
  constructor(
    readonly problems: readonly Message[],
    readonly status: number = EXIT.badInput,
  ) {
    super('Refused')
  }
}

function exitStatusFor({ cause }: Failure): number {
  switch (cause?.kind) {
    // The status for bad input would promise that nothing was recorded.
    case 'solver-failed':
    case 'partly-recorded':
      return EXIT.fault
    case 'record-damaged':
      return EXIT.unverified
    default:
      return EXIT.badInput
  }
}

/** The value of a result. A failure ends the command. */
export function must<T>(result: Result<T>): T {
  if (!result.ok) throw new Refused(result.problems, exitStatusFor(result))
  return result.value
}

/** A control character in a name would otherwise steer the terminal. */
function printableLine(line: string | Message): string {
  return (typeof line === 'string' ? line : say(language, line)).replace(/\p{Cc}/gu, ' ')
}

const CLEAR_LINE = '\r\x1b[K'

/** Writes lines to standard error. */
export function tell(...lines: (string | Message)[]): void {
  const { stderr } = terminal
  for (const line of lines) stderr.write(`${stderr.isTTY ? CLEAR_LINE : ''}${printableLine(line)}\n`)
}

/** Shows one line that each call rewrites, but not in a file or a pipe. */
export function showProgress(line: string | Message): void {
  const { stderr } = terminal
  if (stderr.isTTY) stderr.write(CLEAR_LINE + printableLine(line).slice(0, (stderr.columns || 80) - 1))
}

/** Writes a command's one answer, and resolves when it has left the process. */
export function answer(json: unknown, lines: () => (string | Message)[]): Promise<void> {
  const { stdout, wantsJson, hasAnswered } = terminal
  if (hasAnswered && wantsJson) return Promise.resolve()
  terminal.hasAnswered = true
  showProgress('')
  const text = wantsJson ? [JSON.stringify(json)] : lines().map(printableLine)
  return new Promise((resolve) => stdout.write(text.map((line) => `${line}\n`).join(''), () => resolve()))
}

/** Aligned columns. Those in `numeric` are aligned on the right. */
export function tabulate(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string[] {
  const widths: number[] = []
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)))
  const pad = (cell: string, i: number): string =>
    cell[numeric.includes(i) ? 'padStart' : 'padEnd'](Math.min(widths[i] ?? 0, 40))
  return rows.map((row) => row.map(pad).join('  ').trimEnd())
}

/** Ctrl+C stops the search and keeps the best so far; a second one ends the program. */
export function ctrlCSignal(): AbortSignal {
  const controller = new AbortController()
  const stop = (): void => controller.abort()
  process.once('SIGINT', stop)
  terminal.onCtrlC.push(stop)
  return controller.signal
}

export function solveOptions(seconds: number | undefined): JobOptions<'round'> {
  return { seconds, signal: ctrlCSignal(), onProgress: (progress) => showProgress(describeProgress(progress)) }
}

export function showStudyProgress({ done, total }: StudyProgress): void {
  showProgress(t('study.progress', { done, total }))
}
