// Plays whole auctions through `solids serve`, kills the program at random moments, and counts what was lost.
// Usage: npm run bench:kills -- [kills]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { readRecord } from '@main/record/read'
import { randomOf } from '@shared/basics/random'
import { replay } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import { phaseOf } from '@shared/auction/phase'
import { bidder, must, rowAuction, rowSetup, terms } from '../support/auctions'
import { callerOf } from '../support/calls'
import { serve, solids } from '../support/cli'

const KILLS = Number(process.argv[2] ?? 1000)
const BIDS_A_ROUND = 150
const BIDS_AN_ERASURE = 25
const MARKED = 'Merkteken'
const random = randomOf('kills')
const count = {
  kills: 0,
  auctions: 0,
  confirmed: 0,
  lost: 0,
  unreadable: 0,
  backupBehind: 0,
  worstLag: 0,
  notVerified: 0,
  notErased: 0,
}
const bidsIn = (entries) =>
  entries.flatMap(({ event }) => (event.type === 'bids-entered' ? event.bids.map(({ rent }) => rent) : []))

/** Takes steps until the program dies or the auction ends. Each bid has a rent of its own, by which it is known. */
async function play(call, confirmed) {
  for (;;) {
    const { entries } = await call('session', '')
    const auction = replay(entries.map(({ event }) => event))
    const phase = phaseOf(auction)
    const round = auction.rounds.length
    const made = bidsIn(entries).length
    const record = async (event) => must(await call('record', entries.at(-1).hash, [event]))
    if (phase === 'finished') return
    const erasures = entries.filter(({ event }) => event.type === 'details-erased').length
    if (erasures < Math.floor(made / BIDS_AN_ERASURE)) {
      const id = `X${erasures}`
      if (!auction.bidders.find(id))
        await record({ type: 'bidders-registered', bidders: [bidder(id, { name: MARKED })] })
      else must(await call('eraseDetails', entries.at(-1).hash, [id], 'Asked'))
    } else if (phase === 'open' && made < round * BIDS_A_ROUND) {
      const bid = terms('PQR'[made % 3], 'ABCD'[made % 4], 100 + made)
      await record({ type: 'bids-entered', bids: [bid] })
      confirmed.set(bid.rent, Date.now())
    } else if (phase === 'open') await record({ type: 'round-closed', round })
    else if (phase === 'closed') must(await call('solve', null))
    else await record(phase === 'solved' ? { type: 'round-published', round } : openingOf(auction))
  }
}

function missingFrom(path, confirmed) {
  const reading = readRecord(path)
  if (!reading.ok) count.unreadable++
  const found = new Set(reading.ok ? bidsIn(reading.value.entries) : [])
  return [...confirmed].filter(([rent]) => !found.has(rent))
}

while (count.kills < KILLS) {
  const { folder, path } = await rowAuction(
    rowSetup(4, { auction: { rounds: 3, activityRule: 'none', incrementPerM2: 0, newSpacesUntilRound: 3 } }),
  )
  const file = path('day.solids')
  const stick = path('stick')
  mkdirSync(stick)
  await solids('new', file, '--setup', path('setup.json'), '--bidders', path('bidders.csv'), '--backup', stick)
  const confirmed = new Map<number, number>()
  for (let finished = false; !finished;) {
    const host = await serve(['serve', file, '--port', '0'], { SOLIDS_DATA: folder })
    const playing = play(await callerOf(host.address), confirmed).then(
      () => (finished = true),
      // A call that the kill cuts off fails as a TypeError. Any other failure is a refusal, and ends the benchmark.
      (error) => error instanceof TypeError || Promise.reject(error),
    )
    await Promise.race([playing, sleep(random.between(0, 600))])
    const killedAt = Date.now()
    await host.stop(finished ? 'SIGTERM' : 'SIGKILL')
    await playing
    if (!finished) count.kills++
    count.lost += missingFrom(file, confirmed).length
    const behind = missingFrom(path('stick/day-backup.solids'), confirmed)
    if (behind.length > 0) count.backupBehind++
    count.worstLag = Math.max(count.worstLag, ...behind.map(([, at]) => killedAt - at))
  }
  count.auctions++
  count.confirmed += confirmed.size
  const copies = ['backup', 'round-1', 'round-2', 'round-3'].map((name) => path(`stick/day-${name}.solids`))
  const isWhole =
    readdirSync(stick).length === copies.length && copies.every((copy) => existsSync(copy) && readRecord(copy).ok)
  if (!isWhole || !(await solids('verify', copies[0])).json.ok) count.notVerified++
  const written = [folder, stick].flatMap((each) => readdirSync(each).map((name) => `${each}/${name}`))
  count.notErased += written.filter(
    (each) => /\.(solids|part|txt)$/.test(each) && readFileSync(each).includes(MARKED),
  ).length
  rmSync(folder, { recursive: true })
}

console.log(`${count.kills} kills in ${count.auctions} auctions with ${count.confirmed} confirmed bids.`)
console.log(`Confirmed bids lost from the auction file: ${count.lost}. Files that did not open: ${count.unreadable}.`)
console.log(
  `Kills that left the backup behind: ${count.backupBehind}; its oldest missing bid was ${count.worstLag} ms old.`,
)
console.log(`Auctions whose stick did not verify at the end: ${count.notVerified}.`)
console.log(`Files that still held an erased name at the end: ${count.notErased}.`)
process.exitCode = count.notErased + count.lost + count.unreadable + count.notVerified > 0 ? 1 : 0
