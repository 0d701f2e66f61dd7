// The first releases numbered a few spaces too many on some floors, so the papers that they printed can be wrong now.
import { copyFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { solids } from '../support/cli'
import { fixture, scratch } from '../support/files'
import { open } from '../support/open-app'

const CHANGED = 'The space numbers have changed'

test('an auction whose numbers moved says so until each paper is made anew, and still verifies', async () => {
  const { path } = scratch()
  const file = path('courtyard.solids')
  copyFileSync(fixture('version-1/renumbered.solids'), file)
  const notice = async () => (await solids('status', file)).stderr
  expect(await notice()).toMatch(/numbers have changed.*Catalogue.*forms.*Bidder’s page/)
  await solids('page', file, '--out', path('page.html'))
  await solids('print', file, 'forms', '--bidder', 'B1', '--out', path('forms.pdf'))
  expect(await notice()).toMatch(/what bidders have: Catalogue and Bid forms\./)
  await solids('print', file, 'forms', '--out', path('forms.pdf'))
  expect(await notice()).toMatch(/what bidders have: Catalogue\./)

  const app = await open({ file, canCrash: true })
  await app.sees(CHANGED)
  await app.look('renumbered')
  await app.kill()
  await solids('print', file, 'catalogue', '--out', path('catalogue.pdf'))
  expect(await notice()).toBe('')
  expect((await solids('verify', file)).json).toMatchObject({ ok: true })
})

test('an auction whose numbers stayed says nothing', async () => {
  expect((await solids('status', fixture('version-1/sample.solids'))).stderr).toBe('')
})
