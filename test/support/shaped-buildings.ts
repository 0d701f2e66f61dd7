// Auctions with a result on buildings of every shape, for the tests of what their readers see.
import { readFileSync } from 'node:fs'
import { readRecord } from '@main/record/read'
import { turned } from '@shared/building/orientation'
import { generate, must, rectangle } from './auctions'
import { solids } from './cli'
import { readJson, sample, scratch } from './files'
import { ifcOf } from './ifc'

export const SHAPES = ['solid11', 'warehouse', 'factory', 'offices', 'barracks', 'courtyard', 'tower']

/**
 * An architect's model of a clinic: rooms with walls between them along a corridor, some as narrow as a cupboard, with
 * shorthand names, and all of it drawn at an angle.
 */
export async function importedSetup() {
  const widths = [3.6, 1.5, 5.2, 2.4, 1.5, 6.1, 3, 2.4, 4.4, 1.5, 3.6, 7.2]
  const starts = widths.map((_, i) => widths.slice(0, i).reduce((x, width) => x + width + 0.15, 0))
  const length = starts.at(-1) + widths.at(-1)
  const row = (floor, side, y) =>
    widths.map((width, i) => [`${floor}${side}${i + 10}`, 'EXAM', rectangle(starts[i], y, width, 5)])
  const storeys = [1, 2].map((floor) => ({
    name: `Level ${floor}`,
    level: 3 * floor,
    rooms: [
      ...row(floor, 'A', 0),
      ...row(floor, 'B', 7.1),
      [`${floor}C1`, 'CORRIDOR', rectangle(0, 5.15, length, 1.8)],
      [`${floor}C2`, 'STAIR', rectangle(-3.15, 0, 3, 6.95)],
      [`${floor}C3`, 'MECH RM', rectangle(-3.15, 7.1, 3, 5)],
    ],
    doors: starts.flatMap((x) => [5, 6.95].map((y) => [x + 0.3, y, 0.9, 0.15])),
    windows: starts.map((x, i) => [x + 0.2, -0.15, widths[i] - 0.4, 0.15]),
  }))
  const { path, write } = scratch()
  await solids(
    'ifc',
    write('clinic.ifc', ifcOf(storeys)),
    '--common',
    'CORRIDOR,STAIR,MECH RM',
    '--out',
    path('setup.json'),
  )
  const setup = readJson(path('setup.json'))
  const tilt = (point) => turned(point, 27).map(Math.round)
  for (const floor of setup.floors) {
    for (const room of [...floor.lots, ...floor.common]) room.outline = room.outline.map(tilt)
    for (const lot of floor.lots)
      Object.assign(lot, {
        doors: lot.doors.map(tilt),
        windows: lot.windows.map((ends) => ends.map(tilt)),
        shafts: ['S'],
      })
  }
  return {
    ...setup,
    shafts: [{ id: 'S', kind: 'domestic', at: tilt([6000, 2500]), capacity: { ventilation: 1e6 } }],
    auction: { ...setup.auction, lottery: 'seeded' },
    spaceRules: { ...setup.spaceRules, minArea: 7, maxArea: 45, windowPerM2: 0 },
  }
}

/** Every room of the clinic has a bid of its own, which makes its plan as full as it can be. */
function clinicFiles(setup) {
  const lots = setup.floors.flatMap((floor) => floor.lots)
  return {
    setup: { ...setup, bidderTypes: setup.bidderTypes.map(({ id }) => ({ id })) },
    bidders: ['bidder,name,type', ...lots.map(({ id }) => `B${id},Bidder,residential`)].join('\n'),
    bids: ['bidder,lots,rent', ...lots.map(({ id }) => `B${id},${id},1234.56`)].join('\n'),
  }
}

async function filesFor(shape) {
  if (shape === 'imported') return clinicFiles(await importedSetup())
  const paths =
    shape === 'solid11'
      ? ['setup.json', 'bidders.csv', 'round-1.csv'].map(sample)
      : generate(`--shape ${shape} --bidders 40`)
  const [setup, bidders, bids] = paths.map((path) => readFileSync(path, 'utf8'))
  const { bidderTypes, ...rest } = JSON.parse(setup)
  return { setup: { ...rest, bidderTypes: bidderTypes.map((type) => ({ ...type, minShare: 0 })) }, bidders, bids }
}

/** The auction of a building of this shape, or of the `imported` one, after its first round. */
export async function shapedAuction(shape) {
  const { setup, bidders, bids } = await filesFor(shape)
  const files = scratch()
  const file = files.path(`${shape}.solids`)
  await solids(
    'new',
    file,
    '--setup',
    files.write('setup.json', setup),
    '--bidders',
    files.write('bidders.csv', bidders),
  )
  const { status, stderr } = await solids('round', file, files.write('bids.csv', bids))
  if (status !== 0) throw new Error(stderr)
  return { ...files, file, ...must(readRecord(file)) }
}
