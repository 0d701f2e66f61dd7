import { base64 } from '@scure/base'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { RECORD_EXTENSION } from '@shared/api'
import { createdAuction } from '@shared/auction/evolve'
import { openingOf } from '@shared/auction/opening'
import type { Auction } from '@shared/auction/state'
import type { AuctionEvent, EventOf } from '@shared/auction/state/events'
import { stationerySchema, type Stationery } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { message, say, type Language } from '@shared/messages'
import { ok, type Result } from '@shared/messages/result'
import { newRecordText } from '../record/auction-file'
import type { PublicKey } from '../record/sealing'
import { onDisk } from '../system/disk'
import { writeNumbered } from '../system/whole-files'
import { MILL_FOLDER, SAMPLE_FOLDER } from '../system/paths'
import { loadBidders, loadSetup } from './inputs'

/** The name of the building that the window offers as its sample. */
export const MILL_NAME = 'De Spinnerij'

/** The file with a round's bids, of the mill for its own auction, and else of the sample of Solid 11's size. */
export function sampleBidsPath(round: number, auction?: Auction): string {
  const folder = auction?.sample && auction.building.setup.name === MILL_NAME ? MILL_FOLDER : SAMPLE_FOLDER
  return join(folder, `round-${Number(round)}.csv`)
}

/** The events that start an auction from the setup and the bidders in a folder. */
async function startingEvents(
  source: string,
): Promise<Result<{ created: EventOf<'created'>; registered: AuctionEvent }>> {
  const setup = loadSetup(join(source, 'setup.json'))
  if (!setup.ok) return setup
  const bidders = await loadBidders(join(source, 'bidders.csv'), setup.value)
  if (!bidders.ok) return bidders
  return ok({
    created: { type: 'created', setup: setup.value, sample: true },
    registered: { type: 'bidders-registered', bidders: bidders.value },
  })
}

/** Makes a fresh copy of the sample of Solid 11's size in this folder, with its bidders registered and round 1 open. */
export async function createSample(folder: string): Promise<Result<string>> {
  const start = await startingEvents(SAMPLE_FOLDER)
  return start.ok ? createAuctionInRoundOne(folder, 'sample', start.value.created, [start.value.registered]) : start
}

function readMillStationery(): { stationery: Stationery; pictures: AuctionEvent[] } {
  const read = (name: string): Buffer => readFileSync(join(MILL_FOLDER, name))
  const stationery = stationerySchema.parse(JSON.parse(read('stationery.json').toString()))
  const names = [stationery.logo, stationery.cover?.picture].map((name) => assertDefined(name))
  const pictures = names.map((id): AuctionEvent => ({
    type: 'picture-added',
    id,
    data: `data:image/png;base64,${base64.encode(read(id))}`,
  }))
  return { stationery, pictures }
}

/** As {@link createSample}, for the mill, which also has a letterhead, a cover, conditions and a Word lease. */
export async function createMill(folder: string, language: Language): Promise<Result<string>> {
  const start = await startingEvents(MILL_FOLDER)
  if (!start.ok) return start
  const papers = onDisk(MILL_FOLDER, readMillStationery)
  if (!papers.ok) return papers
  const { created, registered } = start.value
  const auction = createdAuction(created)
  const [{ exampleLease }, { readTemplate }, { packWordFile }] = await Promise.all([
    import('../word/example'),
    import('../word/template'),
    import('../word/word-file'),
  ])
  const leaseName = `${say(language, message('contract.title'))}.docx`
  const lease = await readTemplate(auction, leaseName, await packWordFile(exampleLease(language, [])))
  if (!lease.ok) return lease
  const { added } = lease.value
  const example = message('conditions.example')
  const conditions = { en: say('en', example), nl: say('nl', example) }
  const stationery = { ...papers.value.stationery, conditions, leases: [{ template: added.id }] }
  const events: AuctionEvent[] = [registered, ...papers.value.pictures, added, { type: 'stationery-saved', stationery }]
  return createAuctionInRoundOne(folder, 'spinnerij', created, events)
}

/** Makes an auction file with these events and round 1 open, under the first free numbered name. It gives the path. */
export function createAuctionInRoundOne(
  folder: string,
  name: string,
  created: EventOf<'created'>,
  events: readonly AuctionEvent[],
  key?: PublicKey,
): Result<string> {
  const text = newRecordText(created, [...events, openingOf(createdAuction(created))], key)
  if (!text.ok) return text
  const folderMade = onDisk(folder, () => mkdirSync(folder, { recursive: true }))
  if (!folderMade.ok) return folderMade
  return writeNumbered(join(folder, name), RECORD_EXTENSION, text.value)
}
