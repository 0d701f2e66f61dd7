import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { ROOT, scratch } from './files'
import { sharedPrinter } from './printer'
import { refuseInQuickRun } from './quick'

export const CLI = join(ROOT, 'out', 'main', 'cli.js')

const envWith = (env) => ({ ...process.env, SOLIDS_LANGUAGE: 'en', SOLIDS_DATA: scratch().folder, ...env })

/** Starts the built command. `hook` names a file of this folder that is loaded before the program, and stands in for a fault of the system. */
export function start(args, env = {}, hook = undefined) {
  refuseInQuickRun('a process')
  const nodeArgs = hook ? ['--import', pathToFileURL(join(import.meta.dirname, hook)).href] : []
  const child = spawn(process.execPath, [...nodeArgs, CLI, ...args], { env: envWith(env) })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }))
  return { child, output, ended }
}

async function runHere(args, env) {
  const output = { stdout: '', stderr: '' }
  const streamTo = (name) =>
    new Writable({
      write(chunk, _, done) {
        output[name] += chunk
        done()
      },
    })
  const { runCommand } = await import('@main/cli/program')
  const usualEnv = process.env
  process.env = envWith(env)
  try {
    const status = await runCommand(args.map(String), {
      stdout: streamTo('stdout'),
      stderr: streamTo('stderr'),
      printer: sharedPrinter,
    })
    return { status, ...output }
  } finally {
    process.env = usualEnv
  }
}

let lastRun: Promise<unknown> = Promise.resolve()

/** Runs a command in the test's own process, which spares its start. Commands take turns, as they share the environment. */
export function run(args, env = {}) {
  const ended = lastRun.then(() => runHere(args, env))
  lastRun = ended.catch(() => {})
  return ended
}

/** Runs commands with `--json` in this environment, and so also checks that standard output is one JSON value. */
export const solidsWith =
  (env) =>
  async (...args) => {
    const result = await run([...args, '--json'], env)
    return { ...result, json: JSON.parse(result.stdout) }
  }

export const solids = solidsWith({})

/** Runs a command that is killed at its Nth change to a disk, after this part of it. */
export async function dyingAt(at, part, args, env = {}) {
  const ended = await start(args, { ...env, DIE_AT: at, DIE_PART: part }, 'die-at.mjs').ended
  // Windows tells of no signal.
  return {
    ...ended,
    wasKilled: /Killed in \w+$/.test(ended.stderr),
    wasWriting: ended.stderr.endsWith('Killed in writeSync'),
  }
}

/** Runs a command for which no file may grow past so many bytes. */
export const withDiskOf = (bytes, ...args) => start([...args, '--json'], { FULL_AT: bytes }, 'full-disk.mjs').ended

export async function serve(args = [], env = {}, hook = undefined) {
  const host = start(args, env, hook)
  await Promise.race([
    once(host.child.stdout, 'data'),
    host.ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ])
  const stop = (signal = 'SIGTERM') => {
    host.child.kill(signal)
    return host.ended
  }
  return { ...host, address: host.output.stdout.trim(), stop }
}
