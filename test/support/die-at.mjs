// Loaded before the program: kills it at its Nth change to a disk, in the middle of it if that is a write.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const { writeSync } = fs
let left = Number(process.env.DIE_AT)
for (const name of ['writeSync', 'writeFileSync', 'fsyncSync', 'linkSync', 'renameSync', 'rmSync', 'truncateSync']) {
  const real = fs[name]
  fs[name] = (...args) => {
    if (String(args[0]).endsWith('.log') || --left !== 0) return real(...args)
    if (name === 'writeSync')
      real(args[0], args[1], 0, Math.floor(args[1].length * Number(process.env.DIE_PART)), args[4])
    if (name === 'writeFileSync') real(args[0], '')
    writeSync(2, `Killed in ${name}`)
    process.kill(process.pid, 'SIGKILL')
  }
}
syncBuiltinESMExports()
