// Loaded before the program. With BLOCKED, no other program may start, as under Windows' Smart App Control, and Electron
// takes some seconds to arrive. Otherwise the first CRASHES of them end as they start.
import programs from 'node:child_process'
import { syncBuiltinESMExports } from 'node:module'

const { spawn } = programs
let starts = 0
programs.spawn = (program, args, options) => {
  if (process.env.BLOCKED) throw Object.assign(new Error('spawn UNKNOWN'), { code: 'UNKNOWN' })
  if (!args?.includes?.('--no-first-run')) return spawn(program, args, options)
  console.error(`Start ${++starts}`)
  const crashes = starts <= Number(process.env.CRASHES)
  return crashes ? spawn(process.execPath, ['-e', 'process.exit(1)'], options) : spawn(program, args, options)
}
if (process.env.BLOCKED)
  programs.execFile = (...args) => setTimeout(() => args.at(-1)(null, { stdout: process.execPath }), 3_500)
syncBuiltinESMExports()
