// The window's stores, with a stand-in for the main process.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { crowdFor } from '@shared/auction/state/crowd'
import { startingSetup } from '@shared/building/starting-setup'
import { ok } from '@shared/messages/result'
import { ROOT } from '../support/files'

const setup = startingSetup('Building', 'Ground floor')
let session = null
/** The calls that the main process has not answered yet. */
const pending = []

function call(method) {
  if (method === 'session') return Promise.resolve(session)
  if (method === 'logFault') return Promise.resolve()
  return new Promise((answer) => pending.push({ method, answer }))
}

vi.stubGlobal('window', { solids: { call } })
vi.stubGlobal('navigator', { language: 'en', userAgent: '' })
const { comparedVariants } = await import('@renderer/staff/simulation/simulation-state')
const { useDraft } = await import('@renderer/staff/setup/draft')
const { useEditorState } = await import('@renderer/staff/setup/editor-state')
const { checkReadiness, useLastCheck } = await import('@renderer/staff/setup/readiness')
const { useSections } = await import('@renderer/staff/setup/sections')
const { savedCrowd, setCrowd } = await import('@renderer/staff/state/crowd')
const { useExplainView } = await import('@renderer/staff/state/explain-view')
const { useNavigation } = await import('@renderer/staff/state/navigation')
const { catchUp } = await import('@renderer/staff/state/session')
const { runStudy, useStudyRuns } = await import('@renderer/staff/state/studies')
const { isDialogOpen, showDialog } = await import('@renderer/ui/Dialog')
vi.unstubAllGlobals()

const crowd = crowdFor(setup)

/** Each store, with something that staff can leave in it. */
const STORES = {
  navigation: [useNavigation, { screen: 'bidders', bidder: 'P' }],
  crowd: [savedCrowd.store, { typed: { path: 'first.solids', value: crowd } }],
  studies: [useStudyRuns, { levels: { key: '[]', busy: true } }],
  explainView: [useExplainView, { round: 2 }],
  editor: [useEditorState, { floor: 3, isJudging: true, colouredBy: 'uses' }],
  readiness: [useLastCheck, { setup, readiness: { findings: [] } }],
  section: [useSections, { unfolded: ['shafts'] }],
  draft: [useDraft, { pictures: { plan: 'data:image/png' } }],
  variants: [comparedVariants.store, { typed: { path: 'first.solids', value: [{}] } }],
}

const storesInUse = () =>
  Object.entries(STORES).flatMap(([name, [store]]) => (store.getState() === store.getInitialState() ? [] : name))

function fillStores() {
  for (const [store, state] of Object.values(STORES)) store.setState(state)
}

function open(path, rehearsal = undefined) {
  const entries = [{ hash: path, event: { type: 'created', setup, rehearsal } }]
  session = { path, known: 0, entries, viewOnly: null, work: null, backup: null, conflict: null, revision: '' }
  return catchUp()
}

function close() {
  session = null
  return catchUp()
}

beforeEach(async () => {
  pending.length = 0
  await close()
  await open('first.solids')
})

test.each([
  ['another auction opens', () => open('second.solids')],
  ['a rehearsal of another auction opens', () => open('mock.solids', { of: 'second.solids', seed: '', crowd })],
  ['the auction closes', close],
])('no store keeps anything when %s', async (_, leave) => {
  fillStores()
  await leave()
  expect(storesInUse()).toEqual([])
})

test('news of the same auction resets nothing', async () => {
  fillStores()
  await open('first.solids')
  expect(storesInUse()).toEqual(Object.keys(STORES))
})

test('only what was set on the Simulation screen lasts into a rehearsal and back', async () => {
  fillStores()
  await open('mock.solids', { of: 'first.solids', seed: '', crowd })
  await open('first.solids')
  expect(storesInUse()).toEqual(['crowd', 'variants'])
})

test('a dialog of one auction does not stay open over the next', async () => {
  const answer = showDialog(() => null)
  await open('second.solids')
  expect(isDialogOpen()).toBe(false)
  expect(await answer).toBeUndefined()
})

test('a late ready check does not reach the next auction', async () => {
  const checking = checkReadiness(setup)
  await open('second.solids')
  pending[0].answer(ok({ findings: [] }))
  await checking
  expect(storesInUse()).toEqual([])
})

test('a late study does not answer the same question about the next auction', async () => {
  const late = runStudy('levels', '[{}]')
  await open('second.solids')
  void runStudy('levels', '[{}]')
  pending[0].answer(ok('of the first auction'))
  await late
  expect(useStudyRuns.getState().levels).toEqual({ key: '[{}]', busy: true })
})

test('a crowd that waits for its turn is not recorded in the next auction', async () => {
  void setCrowd(crowd)
  const waiting = setCrowd({ ...crowd, bidders: 7 })
  await open('second.solids')
  pending.shift().answer(ok([]))
  await Promise.race([waiting, vi.waitUntil(() => pending.length > 0).catch(() => {})])
  expect(pending).toEqual([])
})

test('every store of the staff’s window is made by createAuctionStore, unless it is named here', () => {
  const allowed = ['state/auction-store.ts', 'state/session.ts', 'state/notices.ts']
  const staff = join(ROOT, 'src-renderer/staff')
  const withOwnStore = readdirSync(staff, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\.tsx?$/.test(file) && readFileSync(join(staff, file), 'utf8').includes("from 'zustand"))
  expect(withOwnStore.filter((file) => !allowed.includes(file))).toEqual([])
})
