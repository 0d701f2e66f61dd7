import { describeProgress } from '@shared/allocation/describe'
import type { StudyProgress } from '@shared/api/studies'
import { languageOf, say, translator, type Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import type { JobOptions } from '../jobs/run-job'

export const EXIT = { done: 0, fault: 1, badInput: 2, infeasible: 3, stopped: 4, unverified: 5 } as const

export const language = languageOf(process.env.SOLIDS_LANGUAGE || Intl.NumberFormat().resolvedOptions().locale)
export const t = translator(language)
export const wantsJson = process.argv.includes('--json')

/** Ends a command with these problems. */
export class Refused extends Error {
  constructor(
    readonly problems: readonly Message[],
    readonly status: number = EXIT.badInput,
  ) {
    super('Refused')
  }
}

function statusFor(problems: readonly Message[]): number {
  const keys = problems.map(({ key, values }) => (values?.problem as Message | undefined)?.key ?? key)
  // Status 2 promises that nothing was recorded.
  if (keys.includes('solver.failed') || problems.some(({ key }) => key === 'record.closedOnly')) return EXIT.fault
  return keys.includes('record.damaged') || keys.includes('record.impossible') ? EXIT.unverified : EXIT.badInput
}

export function must<T>(result: Result<T>): T {
  if (!result.ok) throw new Refused(result.problems, statusFor(result.problems))
  return result.value
}

/** A control character in a name would otherwise steer the terminal. */
function plain(line: string | Message): string {
  return (typeof line === 'string' ? line : say(language, line)).replace(/\p{Cc}/gu, ' ')
}

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : ''

export function tell(...lines: (string | Message)[]): void {
  for (const line of lines) process.stderr.write(`${CLEAR_LINE}${plain(line)}\n`)
}

/** One line that each call rewrites, and only on a terminal. */
export function showProgress(line: string | Message): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + plain(line).slice(0, (process.stderr.columns || 80) - 1))
}

let hasAnswered = false

/** Writes a command's one answer, and resolves when it has left the process. */
export function answer(json: unknown, lines: () => (string | Message)[]): Promise<void> {
  if (hasAnswered && wantsJson) return Promise.resolve()
  hasAnswered = true
  showProgress('')
  const text = wantsJson ? [JSON.stringify(json)] : lines().map(plain)
  return new Promise((resolve) => process.stdout.write(text.map((line) => `${line}\n`).join(''), () => resolve()))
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
export function interruption(): AbortSignal {
  const stopper = new AbortController()
  process.once('SIGINT', () => stopper.abort())
  return stopper.signal
}

export function solveOptions(seconds: number | undefined): JobOptions<'round'> {
  return { seconds, signal: interruption(), onProgress: (progress) => showProgress(describeProgress(progress)) }
}

export function showStudyProgress({ done, total }: StudyProgress): void {
  showProgress(t('study.progress', { done, total }))
}
