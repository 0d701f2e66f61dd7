import { appendFileSync, mkdirSync, readdirSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { vi } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { createKeyring } from '@main/record/keyring'
import { createService } from '@main/service/service'
import { openingOf } from '@shared/auction/opening'
import { bidder, must, rowSetup } from '../auctions'
import { scratch } from '../files'
import { createReader } from './reader'

export const BIDDERS = ['P', 'Q', 'R']
/** These bid on other lots, and have no personal details. */
export const INSTRUCTING_BIDDERS = ['T', 'U', 'V']
const HOUR = 3_600_000

/** Each name has a mark that nothing else has, such as `Pmerk`. S never bids, and shares a surname with others. */
export const PEOPLE = [
  bidder('P', { name: 'Pia Pmerk de Jong', address: 'Pmerklaan 1', note: 'Rolstoel. Zus van Els Smerk de Jong.' }),
  bidder('Q', { name: 'Quirijn Qmerk', address: 'Qmerklaan 2', representedBy: 'Piet de Jong', kept: { tel: '0611' } }),
  bidder('R', { name: 'Rui Rmerk', address: 'Rmerklaan 3', representedBy: 'Quirijn Qmerk', note: 'Belt na zessen.' }),
  bidder('S', { name: 'Els Smerk de Jong', address: 'Smerklaan 4', kept: { tel: '0622', partner: 'Rui Rmerk' } }),
]

export const pick = (list, n) => list[n % list.length]

/** The auction's laptops and their backup stick, worked through the service that the window calls. */
export async function laptops(disk, rounds, ties) {
  const { folder: root, path } = scratch()
  process.env.SOLIDS_DATA = path('data')
  const newFolder = (name) => {
    mkdirSync(path(name), { recursive: true })
    return path(name)
  }
  const files = [join(newFolder('laptop-0'), 'day.solids')]
  const setup = rowSetup(4, { version: 3, auction: { rounds, newSpacesUntilRound: rounds, ties } })
  const first = [
    { type: 'bidders-registered', bidders: [...PEOPLE, ...INSTRUCTING_BIDDERS.map((id) => bidder(id, { name: '' }))] },
    { type: 'backup-folder-set', folder: newFolder('stick-0') },
  ]
  must(createRecord(files[0], { type: 'created', setup }, first))
  const service = createService({ push: () => {}, pickPath: undefined, printer: undefined, startPassword: undefined })
  const { api } = service

  /** Knows every password that there has ever been, as staff need not. */
  const allPasswords = createKeyring()
  const read = createReader(allPasswords)
  const visited = new Set()
  const world = {
    api,
    disk,
    root,
    files,
    newFolder,
    allPasswords,
    /** Null where there is none. */
    password: null,
    auction: service.auction,
    stick: () => service.auction().backupFolder,
    session: () => api.session(''),
    head: async () => (await world.session()).entries.at(-1).hash,
    isLocked: async () => (await world.session()).password === 'needed',
    attempt: async (...events) => api.record(await world.head(), events),
    record: async (...events) => must(await world.attempt(...events)),
    unlock: async () => world.password && must(await api.unlock(world.password)),
    /** The program is started anew, and so knows no password. */
    async open(file = files.at(-1)) {
      await api.closeAuction()
      must(await api.openAuction(file))
    },
    readAll: (folder) =>
      readdirSync(folder)
        .filter((name) => !/\.(lock|json)$/.test(name))
        .map((name) => read(join(folder, name))),
    /** Ends the program as a power cut would. */
    async die() {
      await api.closeAuction()
      appendFileSync(files.at(-1), '{"hash":"12ab')
      writeFileSync(`${files.at(-1)}.lock`, JSON.stringify({ pid: 1, host: 'elsewhere', token: '' }))
      utimesSync(`${files.at(-1)}.lock`, 0, 0)
    },
    /** Goes on from a backup, on a laptop whose clock is behind. */
    async goOnFrom(backup) {
      vi.setSystemTime(Date.now() - HOUR)
      files.push(join(newFolder(`laptop-${files.length}`), files.length % 2 ? 'day.solids' : 'spare.solids'))
      must(await api.openAuction(backup))
      must(await api.goOnFromBackup(files.at(-1)))
    },
    async withoutStick(act, stick = world.stick()) {
      await disk.quiet()
      renameSync(stick, `${stick}-out`)
      const result = await act()
      await disk.quiet()
      renameSync(`${stick}-out`, stick)
      return result
    },
    /** Does something on an earlier laptop, and comes back to the one in use. */
    async visit(laptop, hasStick, act) {
      const stick = world.stick()
      await api.closeAuction()
      if (hasStick && laptop !== files.at(-1)) visited.add(laptop)
      const there = async () => {
        await world.open(laptop)
        const result = await act()
        await api.closeAuction()
        return result
      }
      const result = await (hasStick ? there() : world.withoutStick(there, stick))
      await world.open()
      return result
    },
    hasSeenStick: (laptop) => visited.has(laptop),
    /** The files that would take an entry, with the stick in. */
    async takingEntries(among) {
      const found = []
      for (const laptop of among)
        if (await world.visit(laptop, true, async () => (await world.session()).conflict === null)) found.push(laptop)
      return found
    },
    async close() {
      disk.wake()
      await api.closeAuction()
      rmSync(root, { recursive: true })
    },
  }
  await world.open()
  await world.record(openingOf(world.auction()))
  return world
}
