import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { ROOT, scratch } from './files'

export const CLI = join(ROOT, 'out', 'main', 'cli.js')

export function start(args, env = {}, nodeArgs = []) {
  const child = spawn(process.execPath, [...nodeArgs, CLI, ...args], {
    env: { ...process.env, LC_ALL: 'en_GB.UTF-8', SOLIDS_DATA: scratch().folder, ...env },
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

export async function serve(args = [], env = {}) {
  const run = start(args, env)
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
