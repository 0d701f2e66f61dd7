// Erasures, passwords and stray copies, beside a plain model of everyone's details.
import { copyFileSync, existsSync, readFileSync, utimesSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'vitest'
import { createRecord, openRecord } from '@main/record/auction-file'
import { cutsIn } from '@shared/auction/erasure'
import { historyLines } from '@shared/auction/history'
import { say } from '@shared/messages'
import { must } from '../auctions'
import { PEOPLE, pick } from './laptops'

const reason = 'Op verzoek'
const detailsOf = ({ name = '', address, representedBy, note, kept } = {}) => ({
  name,
  address,
  representedBy,
  note,
  kept,
})

export function people(world, seen) {
  const { api, auction, disk } = world
  /** The list that staff have outside the program, and the ids of whom the record has no details. */
  const list = new Map(PEOPLE.map((each) => [each.id, each]))
  const erased = new Set()
  let areLost = false
  const folders = new Set()
  let count = 0

  /** Puts another text in the place of a bidder's name wherever the list has it, and gives the others' texts that change. */
  function replaceName(id, replacement) {
    const { name } = list.get(id)
    const changedTexts = []
    for (const [otherId, other] of list) {
      const replace = (_, text) => {
        if (typeof text !== 'string' || !text.includes(name)) return text
        if (!erased.has(otherId)) changedTexts.push(text.replace(name, replacement))
        return text.replace(name, replacement)
      }
      list.set(otherId, JSON.parse(JSON.stringify(other), replace))
    }
    return changedTexts
  }
  const remaining = () => [...list.values()].filter(({ id }) => !erased.has(id))

  async function erase(a) {
    const id = pick([...list.keys()], a)
    await world.unlock()
    if (areLost || erased.has(id)) return false
    const shown = cutsIn((await world.session()).entries, [id]).map(({ after }) => after)
    const result = await api.eraseDetails(await world.head(), [id], `Verzoek van ${list.get(id).name}`)
    if (!result.ok) return result
    erased.add(id)
    expect(shown).toEqual(expect.arrayContaining(replaceName(id, '[…]')))
    seen.add('erased')
    return result
  }
  async function setPassword(password, isLost = false) {
    const result = await api.setPassword(await world.head(), password, isLost)
    if (!result.ok) return result
    world.password = password
    if (password) world.allPasswords.remember(password)
    return result
  }
  const newPassword = (a) => (a % 3 === 0 ? null : `wachtwoord ${count++}`)
  const expectDone = (result) => result && must(result)

  const steps = {
    erase: async (a) => expectDone(await erase(a)),
    async password(a) {
      await world.unlock()
      must(await setPassword(newPassword(a)))
    },
    unlock: () => world.unlock(),
    async losePassword(a) {
      await world.open()
      if (!world.password) return
      const result = await setPassword(newPassword(a), true)
      seen.add(result.ok ? 'lost' : result.problems[0].key)
      areLost ||= result.ok
    },
    async importAgain() {
      await world.unlock()
      const bidders = remaining()
      if (!areLost || bidders.length === 0) return
      await world.record({ type: 'bidders-registered', bidders, reason })
      areLost = false
      const { corrections } = historyLines((await world.session()).entries).at(-1)
      expect(corrections.report.map((text) => say('en', text)).join()).not.toMatch(/merk|Rolstoel/)
    },
    /** The stick is away or full, or a scanner is at work. */
    async rewriteInTrouble(a, b) {
      const rewrite = async () => expectDone(await (b % 2 ? erase(a) : steps.password(a)))
      const trouble = pick(
        [null, { fullIn: world.stick() }, { hasScanner: true }, { garblesIn: world.stick() }],
        a >> 2,
      )
      if (!trouble) await world.withoutStick(rewrite)
      else {
        Object.assign(disk, trouble)
        await rewrite()
        await disk.quiet()
        const { problem } = (await world.session()).backup
        if (trouble.fullIn && problem) expect(say('en', problem)).toContain('The disk is full')
        world.expectSoundCopy()
        Object.assign(disk, { fullIn: undefined, hasScanner: false, garblesIn: undefined })
      }
      await world.open()
      await world.unlock()
      await world.record({ type: 'erasure-planned', date: '2030-01-01' })
    },
    /** The disk stalls for so long that a second process takes the file, and adds to it. */
    async stall(a, b) {
      await world.unlock()
      await disk.quiet()
      const file = world.files.at(-1)
      const meanwhile = () => {
        utimesSync(`${file}.lock`, 0, 0)
        const second = must(openRecord(file))
        must(second.append([{ type: 'erasure-planned', date: '2031-01-01' }]))
        world.confirm(second.entries())
        second.close()
        seen.add('stalled')
      }
      disk.stall = { in: pick(['fsyncSync', 'renameSync'], b), meanwhile }
      await (a % 2 ? erase(a >> 1) : setPassword(newPassword(a)))
      disk.stall = undefined
      await world.open()
    },
    /** Staff copy the file by hand, or a kill leaves a draft of it. */
    strayCopy(a) {
      const file = world.files.at(-1)
      const draftName = `day-backup.solids.${String(count++).padStart(8, '0')}.part`
      if (erased.size === 0)
        copyFileSync(
          file,
          pick(
            [`${file} kopie.solids`, `${file}.bak`, join(dirname(file), draftName), join(world.stick(), draftName)],
            a,
          ),
        )
    },
    /** A training evening, with a backup folder of its own. */
    async training() {
      const folder = world.newFolder('data/rehearsals')
      if (areLost || erased.size > 0 || existsSync(join(folder, 'r.solids'))) return
      const { entries } = await world.session()
      const rehearsal = {
        of: world.files.at(-1),
        ofCreatedAt: entries[0].at,
        seed: 's',
        crowd: { bidders: 4, types: [] },
      }
      const events = [
        {
          type: 'bidders-registered',
          bidders: [...list.values()].map(({ id, name, type }) => ({ id, name, type, allOrNothing: false })),
        },
        { type: 'backup-folder-set', folder: world.newFolder('training-stick') },
      ]
      const { key } = JSON.parse(readFileSync(world.files.at(-1), 'utf8').split('\n', 1)[0])
      must(
        createRecord(
          join(folder, 'r.solids'),
          { type: 'created', setup: auction().building.setup, rehearsal },
          events,
          key,
        ),
      )
      copyFileSync(join(folder, 'r.solids'), join(events[1].folder, 'r-backup.solids'))
      folders.add(folder).add(events[1].folder)
    },
  }

  return {
    steps,
    async rename(id, n) {
      await world.unlock()
      if (!list.has(id) || areLost || erased.has(id)) return
      replaceName(id, list.get(id).name.replace(/^\w+/, `Naam${n}`))
      await world.record({ type: 'bidders-registered', bidders: remaining(), reason })
    },
    /** No erased name is in reach unless staff are told where, and nobody else's details have changed. */
    async check(after) {
      folders.add(world.stick())
      const isLocked = await world.isLocked()
      for (const [id, listed] of isLocked ? [] : list)
        expect(detailsOf(auction().bidders.find(id)), after).toEqual(detailsOf(areLost || erased.has(id) ? {} : listed))
      if (erased.size === 0) return
      const marks = new RegExp(`[${[...erased].join('')}]merk`)
      const inReach = [...folders, dirname(world.files.at(-1))].flatMap(world.readAll)
      const naming = inReach.filter(({ text }) => marks.test(text)).map(({ file }) => file)
      if (naming.length === 0) return
      const { unreachableCopies } = must(await api.reachOfDetails())
      const isReported = (path) =>
        unreachableCopies.some(({ file, folder }) => file === path || folder === dirname(path))
      expect(
        naming.filter((path) => !isReported(path)),
        after,
      ).toEqual([])
      for (const { kind } of unreachableCopies) seen.add(kind)
    },
  }
}
