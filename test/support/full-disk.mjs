// Loaded before the program: a write that takes a file past FULL_AT bytes gets that far, and then finds the disk full.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const limit = Number(process.env.FULL_AT)
for (const name of ['writeSync', 'writeFileSync']) {
  const real = fs[name]
  fs[name] = (file, ...args) => {
    const written = real(file, ...args)
    const isOpen = typeof file === 'number'
    const stats = isOpen ? fs.fstatSync(file) : fs.statSync(file)
    if (!stats.isFile() || stats.size <= limit) return written
    if (isOpen) fs.ftruncateSync(file, limit)
    else fs.truncateSync(file, limit)
    throw Object.assign(new Error('No space left'), { code: process.env.FULL_CODE ?? 'ENOSPC' })
  }
}
syncBuiltinESMExports()
