import { spawnSync } from 'node:child_process'
import { scratch } from './files'

export const hasNativeHighs = !spawnSync('highs', ['--version']).error

/** The objective in cents, or null where HiGHS did not prove it in time. */
export function solveInNativeHighs(path, seconds) {
  const options = scratch().write('highs.txt', 'mip_rel_gap = 0\nmip_abs_gap = 0.5\n')
  const { stdout } = spawnSync('highs', ['--options_file', options, path], {
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 1e9,
    cwd: scratch().folder,
  })
  const found = /Status\s+Optimal\s+Primal bound\s+(\S+)/.exec(stdout)
  return found && Math.round(-Number(found[1]))
}
