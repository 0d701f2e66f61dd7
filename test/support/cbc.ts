import { spawnSync } from 'node:child_process'

export const hasCbc = !spawnSync('cbc', ['-quit']).error

/** The objective in cents, or null where CBC did not prove it in time. */
export function solveInCbc(path, seconds) {
  const args = [path, '-ratio', '0', '-allow', '0.5', '-solve']
  const { stdout } = spawnSync('cbc', args, {
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 1e9,
  })
  const found = /Optimal solution found\s+Objective value:\s+(\S+)/.exec(stdout)
  return found && Math.round(-Number(found[1]))
}
