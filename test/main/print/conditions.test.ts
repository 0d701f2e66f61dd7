// The conditions that a bid binds to, and the timetable.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readRecord } from '@main/record/read'
import { outdatedNotices } from '@shared/auction/issues'
import { conditionsVersion, timetableOf } from '@shared/listing/announcement'
import { say, wordsFor } from '@shared/messages'
import { bidsCsv, must } from '../../support/auctions'
import { solids } from '../../support/cli'
import { print } from '../../support/papers'
import { append, SCHOOL_STATIONERY, schoolAuction, schoolSetup } from '../../support/school'

const conditions = { nl: 'Casco\nU huurt een <b>casco</b> voor {huur}.\n\nDe inbouw is van u.' }
const timetable = { nl: '10.00 Ronde 1\n\nPauze' }
const save = (file, more) => append(file, { type: 'stationery-saved', stationery: { ...SCHOOL_STATIONERY, ...more } })

test('the catalogue carries them with the start date, and the form, the slip and the minutes name their version', async () => {
  const { file, write } = await schoolAuction(schoolSetup())
  expect((await print(file, 'forms', { bidder: 'H2' })).text).not.toContain('conditions')
  save(file, { conditions, timetable })
  const version = conditionsVersion({ conditions })
  const { text } = await print(file, 'catalogue', {}, 'conditions-catalogue')
  expect(text).toMatch(/The tenancy starts 1 March 2027.*timetable 10.00 Ronde 1 Pauze/)
  expect(text).toContain(
    `Version ${version}. By handing in a bid you accept these conditions. Casco U huurt een <b>casco</b> voor {huur}. De inbouw`,
  )
  const accepted = `By signing you accept the conditions of the auction, version ${version}.`
  expect((await print(file, 'forms', { bidder: 'H2' }, 'conditions-form')).text).toContain(accepted)
  await solids('round', file, write('1.csv', bidsCsv('H2,2.N1+2.N2,900')))
  expect((await print(file, 'slips', { bidder: 'H2' })).text).toContain(accepted)
  expect((await print(file, 'minutes')).text).toContain(`were version ${version}`)
})

test('a change names what bidders have that is out of date, until each is made again', async () => {
  const { file, path, write } = await schoolAuction(schoolSetup())
  const notices = () => {
    const { auction } = must(readRecord(file))
    return outdatedNotices(auction, auction.building.setup).map((notice) => say('en', notice).split(': ')[1])
  }
  save(file, { conditions })
  expect(notices()).toEqual([])
  await solids('page', file, '--out', path('page.html'))
  await print(file, 'forms')
  save(file, { conditions, timetable })
  expect(notices()).toEqual(['Bidder’s page.'])
  save(file, { conditions: { ...conditions, en: 'A shell.' }, timetable })
  expect(notices()).toEqual(['Bidder’s page and Bid forms.'])
  await print(file, 'forms', { bidder: 'H1' })
  await solids('page', file, '--out', path('page.html'))
  await solids('round', file, write('1.csv', bidsCsv('H1,1.Z1,700')))
  expect(notices()).toEqual(['Bid forms.'])
  await print(file, 'forms')
  expect(notices()).toEqual([])
})

test('from the first bid the conditions are fixed, and the rest of the letterhead is not', async () => {
  const { file, write } = await schoolAuction(schoolSetup())
  save(file, { conditions })
  await solids('round', file, write('1.csv', bidsCsv('H1,1.Z1,700')))
  for (const other of [undefined, { nl: 'Iets anders.' }, { ...conditions, en: 'Something else.' }])
    expect(() => save(file, { conditions: other })).toThrow('the conditions can no longer change')
  save(file, { conditions, timetable, landlord: 'Een andere naam' })
  expect((await solids('verify', file)).json.ok).toBe(true)
})

test.each([
  ['10:00 Round 1', '10:00', 'Round 1'],
  ['9.30 - 10.15 uur: Inloop', '9.30 - 10.15 uur', 'Inloop'],
  ['12.00 uitslag', '12.00', 'uitslag'],
  ['11.00 u. Pauze', '11.00 u.', 'Pauze'],
  ['9.30 tot 10.00 Uitleg', '9.30 tot 10.00', 'Uitleg'],
  ['12.01.2027 Sleutels', '', '12.01.2027 Sleutels'],
  ['3 rounds in all', '', '3 rounds in all'],
])('the line “%s” of a timetable', (line, time, what) => {
  expect(timetableOf({ timetable: { en: line } }, wordsFor('nl'))).toEqual([{ time, what }])
})

test('an entry with conditions has a version that the releases before them refuse', async () => {
  const { file } = await schoolAuction(schoolSetup())
  const versionOfLastEntry = () => JSON.parse(readFileSync(file, 'utf8').trim().split('\n').at(-1)).entry.version
  expect(versionOfLastEntry()).toBeUndefined()
  save(file, { conditions })
  expect(versionOfLastEntry()).toBe('4')
})
