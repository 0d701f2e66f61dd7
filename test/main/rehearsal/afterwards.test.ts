// What was kept for trying things out, after the real auction has moved on.
import { readFileSync, renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openRecord } from '@main/record/auction-file'
import { createKeyring } from '@main/record/keyring'
import { readRecord } from '@main/record/read'
import { createRehearsal } from '@main/service/rehearsal'
import { crowdFor, usualCrowd } from '@shared/auction/state/crowd'
import { withItemRenamed } from '@shared/drawing/references'
import { withDrawingOf } from '@shared/drawing/variants'
import { must } from '../../support/auctions'
import { run } from '../../support/cli'
import { schoolAuction, schoolSetup } from '../../support/school'

test('a kept drawing comes under the present rules, ids and tenants', () => {
  const kept = schoolSetup({ floors: 1 })
  kept.floors[0].lots[0].uses = ['shop']
  const occupied = [{ lots: ['0.N1'], type: 'social', use: 'home', shaft: 'N' }]
  const changed = {
    ...kept,
    occupied,
    rentCaps: [{ lots: ['0.N2'], maxRent: 500 }],
    spaceRules: { ...kept.spaceRules, maxArea: 200 },
  }
  const present = withItemRenamed(
    withItemRenamed(withItemRenamed(changed, 'utilities', 0, 'aardgas'), 'uses', 1, 'winkel'),
    'shafts',
    1,
    'Noord',
  )
  expect(withDrawingOf(present, kept)).toEqual(present)
})

test('the assumed bidders follow a type that is renamed', () => {
  const setup = schoolSetup()
  const types = usualCrowd(setup).types.with(1, { id: 'residential', share: 80, low: 25, high: 40 })
  const own = { bidders: 9, types, survey: [{ type: 'residential', area: 95, budget: 1000 }] }
  expect(crowdFor(withItemRenamed(setup, 'bidderTypes', 1, 'vrij'), own)).toMatchObject({
    types: [{ id: 'social' }, { id: 'vrij', share: 80, low: 25 }, { id: 'commercial' }],
    survey: [{ type: 'vrij' }],
  })
})

test('a training evening loses an erased bidder and takes a new password, also after the real file was renamed', async () => {
  const setup = schoolSetup({ floors: 1 })
  const { file, path } = await schoolAuction(setup)
  const open = must(openRecord(file))
  const mock = must(
    await createRehearsal(path('data/rehearsals'), open, usualCrowd(setup), { withPeople: true, hasRoleCards: true }),
  )
  open.close()
  renameSync(file, path('2027.solids'))
  const env = { SOLIDS_DATA: path('data'), SOLIDS_NEW_PASSWORD: 'een lang wachtwoord' }
  await run(['forget', path('2027.solids'), '--bidder', 'V1', '--reason', 'Op verzoek'], env)
  expect(readFileSync(mock, 'utf8')).toMatch(/^(?![^]*Wiśniewska)[^]*El Amrani/)
  await run(['password', path('2027.solids')], env)
  expect(readFileSync(mock, 'utf8')).not.toContain('El Amrani')
  const keyring = createKeyring(env.SOLIDS_NEW_PASSWORD)
  expect(must(readRecord(mock, keyring)).auction.bidders.find('H1').name).toContain('El Amrani')
})
