// Stands between the program and the real disk, in the test's own process, and makes that disk hang, fill up or stall.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { SCRYPT } from '@shared/basics/password'

const errorOf = (code) => Object.assign(new Error(code), { code })

/** Until `restore`, nothing is flushed and passwords are cheap, since neither can be seen from inside a process. */
export function faultyDisk() {
  const undo = []
  const replace = (owner, name, wrap) => {
    const real = owner[name]
    owner[name] = wrap(real)
    undo.push(() => (owner[name] = real))
  }
  let busy = 0
  let hasJustHung = false
  const hung = []
  /** The drafts that the scanner has seen, and whether it still holds each. */
  const scanned = new Map()
  const disk = {
    /** The folder in which every request waits until `wake`. */
    hangsIn: undefined,
    fullIn: undefined,
    /** The folder whose next listing throws what no disk would. */
    throwsIn: undefined,
    /** The folder that gives back other bytes than the draft that it was given. */
    garblesIn: undefined,
    /** Refuses to name each new draft at the first try. */
    hasScanner: false,
    /** `{ in, meanwhile }`: the next `fsyncSync` or `renameSync` takes so long that `meanwhile` happens first. */
    stall: undefined,
    wake() {
      disk.hangsIn = undefined
      for (const resume of hung.splice(0)) resume()
    },
    /** Waits until the program asks nothing more of the disk, but for what hangs. */
    async quiet() {
      do await nextTurn()
      while (busy > 0 || [...scanned.values()].includes(true))
    },
    restore() {
      disk.wake()
      for (const each of undo) each()
      syncBuiltinESMExports()
    },
  }
  const isIn = (folder, path) => folder !== undefined && `${path}/`.startsWith(`${folder}/`)
  const scan = (draft) => {
    const isHeld = disk.hasScanner && !scanned.has(draft)
    if (isHeld || scanned.has(draft)) scanned.set(draft, isHeld)
    if (isHeld) throw errorOf('EPERM')
  }
  const stallIn = (name) => {
    const { stall } = disk
    if (stall?.in !== name) return
    disk.stall = undefined
    stall.meanwhile()
  }
  const counted = async (work) => {
    busy++
    try {
      return await work()
    } finally {
      busy--
    }
  }
  const opened = (handle, path) => ({
    stat: () => counted(() => handle.stat()),
    write: (bytes, offset, length, position) =>
      counted(() => {
        if (isIn(disk.fullIn, path)) throw errorOf('ENOSPC')
        const isGarbled = isIn(disk.garblesIn, path) && path.endsWith('.part')
        return handle.write(isGarbled ? Buffer.from(bytes).fill('x', 300, 310) : bytes, offset, length, position)
      }),
    sync: async () => {},
    close: () => counted(() => handle.close()),
  })

  for (const name of ['readdir', 'stat', 'readFile', 'open', 'rename', 'rm'])
    replace(fs.promises, name, (real) => async (path, ...rest) => {
      if (isIn(disk.hangsIn, path)) {
        hasJustHung = true
        await new Promise((resume) => hung.push(resume))
      }
      if (name === 'readdir' && isIn(disk.throwsIn, path)) throw new TypeError('A fault of the program')
      if (name === 'rename') scan(path)
      const result = await counted(() => real(path, ...rest))
      return name === 'open' && String(path).includes('.solids') ? opened(result, path) : result
    })
  replace(fs, 'fsyncSync', () => () => stallIn('fsyncSync'))
  for (const name of ['renameSync', 'linkSync'])
    replace(fs, name, (real) => (path, ...rest) => {
      stallIn(name)
      if (String(path).endsWith('.part') && name === 'renameSync') scan(path)
      return real(path, ...rest)
    })
  // The program's patience with a request that hangs runs out at once.
  replace(globalThis, 'setTimeout', (real) => (act, milliseconds, ...rest) => {
    const wait = hasJustHung ? 0 : milliseconds
    hasJustHung = false
    return real(act, wait, ...rest)
  })
  replace(SCRYPT, 'N', () => 16)
  syncBuiltinESMExports()
  return disk
}
