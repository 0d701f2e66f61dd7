import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ROOT, scratch } from './files'

export const CLI = join(ROOT, 'out', 'main', 'cli.js')

/** `hook` names a file of this folder that is loaded before the program, and stands in for a fault of the system. */
export function start(args, env = {}, hook = undefined) {
  const nodeArgs = hook ? ['--import', pathToFileURL(join(import.meta.dirname, hook)).href] : []
  const child = spawn(process.execPath, [...nodeArgs, CLI, ...args], {
    env: { ...process.env, SOLIDS_LANGUAGE: 'en', SOLIDS_DATA: scratch().folder, ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text))
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }))
  return { child, output, ended }
}

/** Runs a command with `--json`, and so also checks that standard output is one JSON value. */
export async function solids(...args) {
  const result = await start([...args, '--json']).ended
  return { ...result, json: JSON.parse(result.stdout) }
}

/** Runs a command that is killed at its Nth change to a disk, after this part of it. */
export async function dyingAt(at, part, args, env = {}) {
  const ended = await start(args, { ...env, DIE_AT: at, DIE_PART: part }, 'die-at.mjs').ended
  // Windows tells of no signal.
  return { ...ended, wasKilled: ended.stderr.endsWith('Killed') }
}

/** Runs a command for which no file may grow past so many bytes. */
export const withDiskOf = (bytes, ...args) => start([...args, '--json'], { FULL_AT: bytes }, 'full-disk.mjs').ended

export async function serve(args = [], env = {}, hook = undefined) {
  const run = start(args, env, hook)
  await Promise.race([
    once(run.child.stdout, 'data'),
    run.ended.then(({ stderr }) => Promise.reject(new Error(stderr))),
  ])
  const stop = (signal = 'SIGTERM') => {
    run.child.kill(signal)
    return run.ended
  }
  return { ...run, address: run.output.stdout.trim(), stop }
}
