import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { describe, expect, test } from 'vitest'
import { createRecord, openRecord } from '@main/record/auction-file'
import { decode, encode } from '@main/record/format'
import { headerText, PLAIN_HEADER } from '@main/record/lines'
import { readRecord } from '@main/record/read'
import { say } from '@shared/messages'
import { bidder, must, problemsOf, rowAuction, rowSetup } from '../../support/auctions'
import { dyingAt, solids, withDiskOf } from '../../support/cli'
import { scratch } from '../../support/files'

const register = (id, more = {}) => ({ type: 'bidders-registered', bidders: [bidder(id, more)] })
const idsIn = (path) => must(readRecord(path)).auction.bidders.all.map(({ id }) => id)

function smallRecord() {
  const files = scratch()
  const file = files.path('a.solids')
  must(
    createRecord(file, { type: 'created', setup: rowSetup(2) }, [
      register('P'),
      register('Q', { name: 'Şahin\u2028€' }),
    ]),
  )
  const bytes = readFileSync(file)
  return { ...files, file, bytes, lastStart: bytes.lastIndexOf('\n', -2) + 1 }
}

describe('a write that was cut short', () => {
  test('at any byte of the last entry is set aside, and the auction goes on', { tags: 'slow' }, () => {
    const { folder, file, bytes, lastStart } = smallRecord()
    for (let length = lastStart + 1; length < bytes.length; length++) {
      writeFileSync(file, bytes.subarray(0, length))
      const open = must(openRecord(file))
      must(open.append([register('R')]))
      open.close()
      const lacksOnlyItsLineFeed = length === bytes.length - 1
      expect(idsIn(file)).toEqual(lacksOnlyItsLineFeed ? ['P', 'Q', 'R'] : ['P', 'R'])
      if (lacksOnlyItsLineFeed) continue
      expect(say('en', open.notices[0])).toContain('half-written')
      expect(readFileSync(`${file}.half-written.txt`)).toEqual(bytes.subarray(lastStart, length))
      rmSync(`${file}.half-written.txt`)
    }
    expect(readdirSync(folder)).toEqual(['a.solids'])
  })

  test('and left zeroes is set aside too', () => {
    const { bytes, lastStart } = smallRecord()
    expect(must(decode(Buffer.concat([bytes, Buffer.alloc(4096)]))).entries).toHaveLength(3)
    expect(must(decode(Buffer.from(bytes).fill(0, lastStart, lastStart + 60))).entries).toHaveLength(2)
  })
})

describe('damage', () => {
  test('to any one byte is reported, and never loses an entry in silence', () => {
    const { bytes } = smallRecord()
    const unnoticed = [...bytes.keys()].filter((at) => {
      const changed = Buffer.from(bytes)
      changed[at] ^= 1
      return decode(changed).ok
    })
    expect(unnoticed).toEqual([])
  })

  test('is never overwritten', async () => {
    const { file, round } = await rowAuction()
    await round('P,A,100')
    const damaged = readFileSync(file, 'utf8').replace('"rent":100', '"rent":900')
    writeFileSync(file, damaged)
    expect(await round('P,A,1000')).toMatchObject({ status: 5, stderr: expect.stringContaining('entry 4') })
    expect(await solids('verify', file)).toMatchObject({
      status: 5,
      json: { ok: false, problems: [expect.stringContaining('entry 4')] },
    })
    expect(readFileSync(file, 'utf8')).toBe(damaged)
  })

  test('that wipes the end of the file does not verify', async () => {
    const { file, bytes, lastStart } = smallRecord()
    writeFileSync(file, Buffer.from(bytes).fill(0, lastStart - 20))
    expect(await solids('verify', file)).toMatchObject({
      status: 5,
      json: { problems: [expect.stringContaining('latest backup')] },
    })
  })

  test('line ends that a mail program changed are none', () => {
    expect(must(decode(Buffer.from(smallRecord().bytes.toString().replaceAll('\n', '\r\n')))).entries).toHaveLength(3)
  })
})

describe('verify sees through a forgery with a sound chain', () => {
  const forge = async (change) => {
    const { file, round } = await rowAuction(rowSetup(2, { auction: { reservePerM2: 1 } }))
    await round('P,A,100', 'Q,A,90')
    expect((await solids('verify', file)).json).toMatchObject({ ok: true, problems: [] })
    const events = must(readRecord(file)).entries.map(({ event }) => event)
    change(Object.fromEntries(events.map((event) => [event.type, event])))
    writeFileSync(file, headerText(PLAIN_HEADER) + encode(PLAIN_HEADER, '', events).text)
    return (await solids('verify', file)).json.problems.join()
  }

  test('a bid that the rules refuse', async () => {
    expect(await forge((events) => (events['bids-entered'].bids[1].rent = 100))).toContain('reserve price')
  })

  test('a result that keeps the rules but is not the best', async () => {
    expect(await forge((events) => (events['bids-entered'].bids[1].rent = 20000))).toContain(
      'solved again gives another result',
    )
  })
})

describe('a file that cannot be written', () => {
  test('from a newer version', () => {
    const { file, bytes } = smallRecord()
    writeFileSync(file, bytes.toString().replace('"version":3', '"version":99'))
    expect(problemsOf(openRecord(file))).toContain('newer Solids Auctioneer')
  })

  test('read-only: it opens to look at', () => {
    const { file } = smallRecord()
    chmodSync(file, 0o444)
    const open = must(openRecord(file))
    expect(open.auction().bidders.all).toHaveLength(2)
    expect(problemsOf(open.append([register('R')]))).toContain('read-only')
  })

  test('open in another process', async () => {
    const { file, round } = await rowAuction()
    const open = must(openRecord(file))
    expect(await round('P,A,1')).toMatchObject({ status: 2, stderr: expect.stringContaining(`process ${process.pid}`) })
    expect((await solids('status', file)).status).toBe(0)
    open.close()
    expect((await round('P,A,1')).status).toBe(0)
  })

  test('on a stick that is pulled and put back', () => {
    const { folder, file } = smallRecord()
    const open = must(openRecord(file))
    renameSync(folder, `${folder}-away`)
    expect(problemsOf(open.append([register('R')]))).toMatch(/Nothing was recorded.*put the stick back/)
    renameSync(`${folder}-away`, folder)
    must(open.append([register('S')]))
    open.close()
    expect(idsIn(file)).toEqual(['P', 'Q', 'S'])
  })

  test('replaced behind its back', () => {
    const { file } = smallRecord()
    const open = must(openRecord(file))
    writeFileSync(file, readFileSync(file, 'utf8').replace('Name of P', 'Name of X'))
    expect(problemsOf(open.append([register('R')]))).toContain('Another program')
    open.close()
  })

  test('on a disk that fills up in the middle of an entry', { tags: 'slow' }, async () => {
    const { file, bids } = await rowAuction()
    const before = readFileSync(file)
    const many = bids(
      ...['P', 'Q', 'R'].flatMap((id) => ['A', 'B', 'C', 'D', 'A+B', 'B+C', 'C+D'].map((lots) => `${id},${lots},100`)),
    )
    const full = await withDiskOf(1024 * Math.ceil(before.length / 1024), 'round', file, many)
    expect(full).toMatchObject({ status: 2, stderr: expect.stringContaining('The disk is full') })
    expect(readFileSync(file)).toEqual(before)
    expect((await solids('round', file, many)).json.totalRent).toBe(300)
  })
})

test('killed at every change to the disk, a round is finished by running it again', { tags: 'slow' }, async () => {
  const { file, path, bids, round } = await rowAuction()
  await round('P,A+B,100', 'Q,A,60', 'R,B,30')
  const files = [bids('Q,A,110'), bids('Q,A,120', 'R,C,5')]
  copyFileSync(file, path('clean.solids'))
  const clean = (await solids('round', path('clean.solids'), ...files)).json
  let kills = 0
  for (let at = 1; ; at++) {
    for (const part of [0.3, 0.7]) {
      const copy = path(`${part}-${at}.solids`)
      copyFileSync(file, copy)
      const killed = await dyingAt(at, part, ['round', copy, ...files, '--json'])
      if (!killed.wasKilled) return expect(kills).toBeGreaterThanOrEqual(10)
      kills++
      // Once it has let go of the file, its answer is out and nothing is left to finish.
      const done = !existsSync(`${copy}.lock`) && killed.stdout !== ''
      expect(done ? JSON.parse(killed.stdout) : (await solids('round', copy, ...files)).json).toEqual(clean)
      expect(must(readRecord(copy)).auction.rounds.map((each) => each.published)).toEqual([true, true])
      // Only a write can be cut at more than one place.
      if (!killed.wasWriting) break
    }
  }
})
