import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import ExcelJS from 'exceljs'
import { describe, expect, test } from 'vitest'
import { bidsCsv, rowAuction, rowSetup } from '../../support/auctions'
import { solids, solidsWith, start } from '../../support/cli'
import { fixture, readJson, sample, scratch } from '../../support/files'

const expected = readJson(fixture('expected.json'))
const withWinners = (result) => ({
  ...result,
  winningBidders: [...new Set(result.winners.map(({ bidder }) => bidder))].sort(),
})

describe('the sample', () => {
  test('has 979 valid spaces', async () => {
    const { json } = await solids('spaces', sample('setup.json'))
    expect(json.spaces).toHaveLength(979)
    expect(json.spaces).toContainEqual(expect.objectContaining({ lots: ['1N01'], area: 57.66, shafts: ['N1'] }))
  })

  test(
    'gives its five rounds, refuses ten rows in round 3, and ignores the order of rows',
    { tags: 'slow', timeout: 480_000 },
    async () => {
      const { path, write } = scratch()
      const file = path('sample.solids')
      await solids('new', file, '--setup', sample('setup.json'), '--bidders', sample('bidders.csv'))
      const results = []
      for (const { round } of expected) {
        if (round === 3) {
          const before = readFileSync(file)
          const { status, json } = await solids('round', file, fixture('refused-in-round-3.csv'))
          const rows = readFileSync(fixture('refused-in-round-3.csv'), 'utf8').trim().split('\n').slice(1)
          expect(json.refused).toMatchObject(rows.map((row, i) => ({ row: i + 2, code: row.trim().split(',').at(-1) })))
          expect([status, json.status, readFileSync(file).equals(before)]).toEqual([2, 'refused', true])
        }
        results.push((await solids('round', file, sample(`round-${round}.csv`))).json)
      }
      expect(results.map(withWinners)).toMatchObject(expected)
      expect((await solids('status', file)).json).toMatchObject({ roundsClosed: 5, results })
      expect((await solids('round', file, sample('round-5.csv'))).stderr).toContain('The auction ended with round 5')

      const reversed = (name) => {
        const [header, ...rows] = readFileSync(sample(name), 'utf8').trim().split('\n')
        return write(name, [header, ...rows.reverse()].join('\n'))
      }
      const again = await solids(
        'solve',
        sample('setup.json'),
        '--bidders',
        reversed('bidders.csv'),
        '--bids',
        reversed('round-1.csv'),
      )
      expect({ ...again.json, warnings: again.json.warnings.length }).toEqual({ ...results[0], warnings: 67 })
    },
  )
})

describe('solve', () => {
  const cats = 'goods 3\nbids 3\ndummy 1\n% a comment\n0\t1.000001\t0\t3\t#\n1\t1.25\t1\t3\t#\n2\t0.0000015\t2\t#\n'

  test('reads a CATS file and leaves its prices unrounded', async () => {
    const { json } = await solids('solve', scratch().write('cats.txt', cats))
    expect(json).toEqual({
      status: 'optimal',
      objective: 1.2500015,
      bound: 1.2500015,
      winners: [{ bid: 1 }, { bid: 2 }],
    })
  })

  test('refuses a CATS file that is cut short', async () => {
    const { status, stderr } = await solids('solve', scratch().write('cats.txt', cats.slice(0, -3)))
    expect([status, stderr]).toEqual([2, expect.stringContaining('Line 7')])
  })

  test('ends with status 4 at its time limit', async () => {
    const { status, json } = await solids(
      'solve',
      sample('setup.json'),
      '--bidders',
      sample('bidders.csv'),
      '--bids',
      sample('round-1.csv'),
      '--time-limit',
      '0',
    )
    expect([status, json.status]).toEqual([4, 'stopped'])
  })
})

describe('round', () => {
  const quota = (auction = {}) => rowSetup(4, { bidderTypes: [{ id: 'home', minShare: 50 }, { id: 'firm' }], auction })

  test('takes several files, and with --skip-refused records which rows it left out', async () => {
    const { file, bids } = await rowAuction()
    const { json } = await solids('round', file, bids('P,A,100', 'Z,A,1'), bids('P,A,120', 'Q,B,50'), '--skip-refused')
    expect(json).toMatchObject({
      totalRent: 170,
      standingBids: 2,
      refused: [{ row: 3, code: 'unknown-bidder', file: 'bids-1.csv' }],
    })
    expect((await solids('status', file)).json.results).toEqual([json])
  })

  test('reads a workbook, and names the sheets that it leaves out', async () => {
    const { file, path } = await rowAuction()
    const book = new ExcelJS.Workbook()
    book.addWorksheet('EditorState').addRows([
      ['bidder', 'lots', 'rent'],
      ['P', 'A', 100.5],
    ])
    book.addWorksheet('Old', { state: 'hidden' }).addRows([
      ['bidder', 'lots', 'rent'],
      ['Q', 'B', 1],
    ])
    book.addWorksheet('Notes').addRow(['Q phoned'])
    await book.xlsx.writeFile(path('bids.xlsx'))
    expect(await solids('round', file, path('bids.xlsx'))).toMatchObject({
      json: { totalRent: 100.5 },
      stderr: expect.stringMatching(/“Old” is hidden.*“Notes” is not read/s),
    })
  })

  test('falls back in round 1, and cancels the auction when round 2 cannot meet the quota', async () => {
    const { file, round } = await rowAuction(quota({ firstRoundFallbacks: [{ home: 40 }, { home: 25 }] }))
    expect((await round('P,A,100')).json).toMatchObject({
      status: 'optimal',
      fallback: 2,
      obstacles: [{ needed: 100, most: 50 }],
    })
    expect(await round('R,B,100')).toMatchObject({ status: 3, json: { round: 2, status: 'infeasible', winners: [] } })
    expect((await round('Q,B,100')).stderr).toContain('cancelled in round 2')
    expect((await solids('verify', file)).json.ok).toBe(true)
  })

  test('lets a round 1 without an allocation take more bids', async () => {
    const { round } = await rowAuction(quota())
    expect((await round('P,A,100')).status).toBe(3)
    expect((await round('Q,B,100')).json).toMatchObject({ round: 1, totalRent: 200 })
  })

  test('finishes a stopped round when run again, but not with other bids', async () => {
    const { file, bids, round } = await rowAuction()
    const first = bids('P,A,100')
    expect((await solids('round', file, first, '--time-limit', '0')).status).toBe(4)
    expect((await solids('status', file)).json.roundsClosed).toBe(0)
    expect((await round('Q,B,100')).stderr).toContain('Round 1 is closed')
    expect((await round('Nobody,B,100')).status).toBe(2)
    expect((await round('p, a, 100.00')).json).toMatchObject({ round: 1, totalRent: 100 })
    expect((await solids('round', file, first, '--round', '1')).stderr).toContain('would be round 2')
  })

  test('makes a backup at once and after every round, and goes on when the stick is gone', async () => {
    const { path, write } = await rowAuction()
    const file = path('kept.solids')
    const stick = path('stick')
    mkdirSync(stick)
    await solids('new', file, '--setup', path('setup.json'), '--bidders', path('bidders.csv'), '--backup', stick)
    expect(readFileSync(path('stick/kept-backup.solids'))).toEqual(readFileSync(file))
    await solids('round', file, write('1.csv', bidsCsv('P,A,1')))
    expect(readdirSync(stick)).toEqual(['kept-backup.solids', 'kept-round-1.solids'])
    expect(readFileSync(path('stick/kept-round-1.solids'))).toEqual(readFileSync(file))
    rmSync(stick, { recursive: true })
    expect(await solids('round', file, write('2.csv', bidsCsv('P,A,2')))).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('its backup failed'),
    })
  })
})

describe('bad input', () => {
  test('new never overwrites, and makes nothing of a bad list of bidders', async () => {
    const { file, path, write } = await rowAuction()
    const before = readFileSync(file)
    expect(
      (await solids('new', file, '--setup', path('setup.json'), '--bidders', path('bidders.csv'))).stderr,
    ).toContain('never overwritten')
    expect(readFileSync(file)).toEqual(before)
    const bad = await solids(
      'new',
      path('b.solids'),
      '--setup',
      path('setup.json'),
      '--bidders',
      write('b.csv', 'bidder,name,type\nP,Pia,castle'),
    )
    expect([bad.status, bad.stderr, existsSync(path('b.solids'))]).toEqual([
      2,
      expect.stringMatching(/row 2.*castle/),
      false,
    ])
  })

  test.each([
    [['spaces', 'nowhere.json'], 'nowhere.json: There is no such file'],
    [['status', sample('setup.json')], 'not an auction file'],
    [['solve', sample('setup.json')], '--bidders'],
    [['solve', sample('setup.json'), '--time-limit', 'soon'], 'number of seconds'],
    [['slove'], 'solve'],
  ])('%j gives status 2 and names the cause', async (args, cause) => {
    expect(await solids(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
      json: { ok: false },
    })
  })

  // Windows takes its language from the user's settings, which a test cannot change.
  test.skipIf(process.platform === 'win32')(
    'messages follow the locale (not on Windows)',
    { tags: 'slow' },
    async () => {
      const env = { SOLIDS_LANGUAGE: '', LC_ALL: 'nl_NL.UTF-8' }
      expect((await start(['spaces', 'nergens.json'], env).ended).stderr).toContain('bestaat niet')
    },
  )

  test('messages follow SOLIDS_LANGUAGE', async () => {
    expect((await solidsWith({ SOLIDS_LANGUAGE: 'nl' })('spaces', 'nergens.json')).stderr).toContain('bestaat niet')
  })
})
