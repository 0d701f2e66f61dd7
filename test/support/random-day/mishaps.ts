// Crashes, swapped laptops, damaged bytes and folders that hang.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect } from 'vitest'
import { pick } from './laptops'

const reason = 'The other was a trial'
const SMALL_STEP = { type: 'erasure-planned', date: '2029-01-01' }

/** Changes one letter, a little way after the `n`th place where the text has this start. */
function damage(file, start, n) {
  const text = readFileSync(file, 'latin1')
  const places = [...text.matchAll(new RegExp(start, 'g'))].map(({ index }) => index + start.length + 20)
  const at = pick(places, n)
  if (at) writeFileSync(file, `${text.slice(0, at)}${text[at] === 'a' ? 'b' : 'a'}${text.slice(at + 1)}`, 'latin1')
  return at !== undefined
}

export function mishaps(world, seen, rewrite) {
  const { api, disk, files } = world
  /** The laptops that know the present backup folder. */
  let first = 0
  let confirmed = []
  const soundCopies = (stick) => world.readAll(stick).filter(({ file, head }) => head && file.endsWith('.solids'))
  const wholeBackup = (stick) =>
    soundCopies(stick).find(({ file, head }) => /-backup/.test(file) && head === confirmed.at(-1).hash)?.file
  world.confirm = (entries) => (confirmed = entries)
  world.expectSoundCopy = () => expect(soundCopies(world.stick())).not.toEqual([])

  const steps = {
    async crash() {
      await world.die()
      await world.open()
      expect((await world.session()).mayHaveGoneOn).toBe(false)
    },
    /** The stick misses a rewrite, and comes back while the password is not known. */
    async stickReturnsLocked(a) {
      await world.withoutStick(() => rewrite(a))
      await world.open()
      await world.record(SMALL_STEP)
    },
    async swap(a) {
      if (files.length < 3) {
        const backup = wholeBackup(world.stick())
        await world.die()
        await world.goOnFrom(backup)
      }
      if (a % 2) expect(await world.takingEntries(files.slice(first))).toEqual([files.at(-1)])
    },
    async useOldLaptop(a, b) {
      const old = pick(files.slice(first, -1), a)
      if (!old) return
      const hasStick = b % 2 === 0
      const cannotKnow = !hasStick && !world.hasSeenStick(old)
      const wasLeftByCrash = readFileSync(old, 'utf8').endsWith('12ab')
      const isTaken = await world.visit(old, hasStick, async () => {
        const { mayHaveGoneOn } = await world.session()
        expect(mayHaveGoneOn).toBe(cannotKnow && wasLeftByCrash)
        if (mayHaveGoneOn) expect((await api.bidderPage(true)).problems).toEqual([{ key: 'backup.mayHaveGoneOn' }])
        seen.add(mayHaveGoneOn && 'asked')
        return (await world.attempt(SMALL_STEP)).ok
      })
      expect(isTaken).toBe(cannotKnow)
      seen.add(cannotKnow && 'diverged')
      const choose = async () =>
        world.record({ type: 'copy-chosen', over: (await world.session()).conflict.over, reason })
      if (b % 3 === 0) {
        await world.visit(old, true, choose)
        expect(await world.takingEntries(files.slice(first))).toEqual([old])
        await choose()
        seen.add('chosen')
      }
      expect(await world.takingEntries(files.slice(first))).toEqual([files.at(-1)])
    },
    async damageBackup(a, b) {
      const { file } = (await world.session()).backup
      await api.closeAuction()
      damage(file, pick(['"details":"', '"salt":"', '"entry":'], a), b)
      await world.open()
    },
    /** The day goes on without the password for as long as the file opens. Then it goes on from the best backup. */
    async damageRecord(a, b) {
      const stick = world.stick()
      const file = files.at(-1)
      if (files.length > 3) return
      await api.closeAuction()
      const isDamaged = damage(file, pick(['"details":"', '"details":"', '"salt":"', '"entry":'], a), b)
      const opens = (await api.openAuction(file)).ok
      if (!isDamaged) return
      if (opens) {
        await world.record(SMALL_STEP)
        world.confirm((await world.session()).entries)
        await disk.quiet()
        expect((await world.session()).backup.warning).toMatchObject({ key: 'backup.differs' })
        expect((await api.unlock(world.password)).ok).toBe(false)
        seen.add('went on damaged')
      }
      await api.closeAuction()
      expect(wholeBackup(stick), 'a sound backup with every step').toBeDefined()
      await world.goOnFrom(wholeBackup(stick))
      first = files.length - 1
    },
    /** Staff choose another stick, and the first one then hangs or throws. */
    async earlierFolderFails(a) {
      const earlier = world.stick()
      await world.record({ type: 'backup-folder-set', folder: world.newFolder(`stick-${confirmed.length}`) })
      first = files.length - 1
      await disk.quiet()
      disk[pick(['hangsIn', 'throwsIn'], a)] = earlier
      for (const date of ['2028-01-01', '2028-02-01']) await world.record({ ...SMALL_STEP, date })
      await disk.quiet()
      world.confirm((await world.session()).entries)
      expect(wholeBackup(world.stick())).toBeDefined()
      disk.throwsIn = undefined
      disk.wake()
    },
  }

  return {
    steps,
    /** No confirmed entry is ever lost, and the stick has a sound copy of them all. */
    async check(after) {
      const { entries, backup } = await world.session()
      expect(entries[confirmed.length - 1]?.hash, after).toBe(confirmed.at(-1)?.hash)
      world.confirm(entries)
      expect(backup.problem, after).toBeNull()
      expect(wholeBackup(world.stick()), after).toBeDefined()
    },
  }
}
