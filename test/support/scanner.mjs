// Loaded before the program: as a virus scanner on Windows does, it refuses the first tries to open or name each file.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'

const tries = new Map()
for (const name of ['openSync', 'readFileSync', 'linkSync', 'renameSync', 'rmSync']) {
  const real = fs[name]
  fs[name] = (path, ...args) => {
    const key = `${name} ${path}`
    tries.set(key, (tries.get(key) ?? 0) + 1)
    if (!String(path).includes('.solids') || tries.get(key) > Number(process.env.HELD_FOR)) return real(path, ...args)
    throw Object.assign(new Error('held'), { code: tries.get(key) % 2 ? 'EBUSY' : 'EPERM' })
  }
}
syncBuiltinESMExports()
