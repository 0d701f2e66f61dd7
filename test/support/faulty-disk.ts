// Stands between the program and the real disk, in the test's own process, and makes that disk hang, fill up or stall.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { setImmediate as nextTurn } from 'node:timers/promises'

const errorOf = (code) => Object.assign(new Error(code), { code })

/** Until `restore`, nothing is flushed, which cannot be seen from inside a process. */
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
  const { renameSync } = fs
  const opened = (descriptor, path) => ({
    stat: async () => fs.fstatSync(descriptor),
    async write(bytes, offset, length, position) {
      if (isIn(disk.fullIn, path)) throw errorOf('ENOSPC')
      const isGarbled = isIn(disk.garblesIn, path) && path.endsWith('.part')
      const written = isGarbled ? Buffer.from(bytes).fill('x', 300, 310) : bytes
      return { bytesWritten: fs.writeSync(descriptor, written, offset, length, position) }
    },
    sync: async () => {},
    close: async () => fs.closeSync(descriptor),
  })
  const requests = {
    readdir(path) {
      if (isIn(disk.throwsIn, path)) throw new TypeError('A fault of the program')
      return fs.readdirSync(path)
    },
    rename(draft, path) {
      scan(draft)
      renameSync(draft, path)
    },
    open: (path, flags) => opened(fs.openSync(path, flags), path),
    stat: fs.statSync,
    readFile: fs.readFileSync,
    rm: fs.rmSync,
  }

  // Each request takes one turn of the event loop, so that folders and steps overlap in the same way at every run.
  for (const [name, answer] of Object.entries(requests))
    replace(fs.promises, name, () => async (path, ...rest) => {
      if (isIn(disk.hangsIn, path)) {
        hasJustHung = true
        await new Promise((resume) => hung.push(resume))
      }
      busy++
      await nextTurn()
      busy--
      return answer(path, ...rest)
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
  syncBuiltinESMExports()
  return disk
}
