import { appendFileSync, mkdirSync, renameSync } from 'node:fs'
import { vi } from 'vitest'
import { createRecord } from '@main/record/auction-file'
import { restore } from '@main/record/copies/recovery'
import { createOpenFile } from '@main/service/open-file'
import { recordFromWindow } from '@main/service/steps'
import { openingOf } from '@shared/auction/opening'
import { bidder, must, rowSetup } from './auctions'
import { scratch } from './files'

export const BIDDERS = ['P', 'Q', 'R']
const HOUR = 3_600_000

/** The auction's laptops and their one backup stick. Only the laptop in use is switched on. */
export async function laptops() {
  const { path } = scratch()
  const stick = path('stick')
  mkdirSync(stick)
  const files = [path('laptop-0.solids')]
  const setup = rowSetup(4, { auction: { rounds: 5, newSpacesUntilRound: 5 } })
  const bidders = BIDDERS.map((id) => bidder(id))
  must(
    createRecord(files[0], { type: 'created', setup }, [
      { type: 'bidders-registered', bidders },
      { type: 'backup-folder-set', folder: stick },
    ]),
  )
  const window = createOpenFile(
    async () => {},
    () => {},
  )
  const file = () => window.current()
  const attempt = (...events) => recordFromWindow(file(), file().entries().at(-1).hash, events)
  const switchTo = async (laptop) => {
    await window.close()
    must(await window.open(laptop))
  }
  await switchTo(files[0])
  must(attempt(openingOf(file().auction())))

  const visited = new Set()
  /** Does something on an earlier laptop, and comes back to the one in use. */
  const visit = async (laptop, hasStick, act) => {
    await window.close()
    if (hasStick && laptop !== files.at(-1)) visited.add(laptop)
    else if (!hasStick) renameSync(stick, `${stick}-out`)
    await switchTo(laptop)
    const result = act()
    // Without a stick there is no backup to wait for.
    if (!hasStick) file().close()
    if (!hasStick) renameSync(`${stick}-out`, stick)
    await switchTo(files.at(-1))
    return result
  }
  return {
    files,
    file,
    attempt,
    visit,
    hasSeenStick: (laptop) => visited.has(laptop),
    record: (...events) => must(attempt(...events)),
    async close() {
      await window.close()
      vi.useRealTimers()
    },
    async crash() {
      await window.close()
      appendFileSync(files.at(-1), '{"hash":"12ab')
      await switchTo(files.at(-1))
    },
    /** Goes on from the stick, on a laptop whose clock is an hour behind. */
    async swap() {
      const { file: backup } = await file().flush()
      vi.setSystemTime(Date.now() - HOUR)
      files.push(path(`laptop-${files.length}.solids`))
      must(restore(backup, files.at(-1)))
      await switchTo(files.at(-1))
    },
    /** The files that would take an entry, with the stick in. */
    async takingEntries() {
      const found = []
      for (const laptop of files) if (await visit(laptop, true, () => file().conflict() === null)) found.push(laptop)
      return found
    },
  }
}
