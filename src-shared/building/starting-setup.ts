import {
  auction,
  bidderTypes,
  format,
  shaftKindLabels,
  shafts,
  spaceRules,
  uses,
  utilities,
  vacant,
  version,
} from '@resources/sample/setup.json'
import { lazy, memoized } from '../basics/lists'
import type { Language } from '../messages'
import { givenLabel } from './labels'
import { setupSchema, withVersion, type Setup, type Shaft } from './setup'

/** An empty floor under the rules of Solid 11, which the sample has too. */
export function startingSetup(name: string, floorName: string): Setup {
  const rules = {
    utilities,
    shaftKindLabels,
    spaceRules,
    bidderTypes,
    uses,
    vacant,
    auction: { ...auction, lottery: 'public', lotterySeed: undefined },
  }
  const floors = [{ id: '0', name: floorName, wings: [{ id: 'A' }], lots: [] }]
  return setupSchema.parse({ format, version, name, shafts: [], floors, ...rules })
}

/** What a new auction in the window starts with. A home keeps its daylight where staff ask less of every space. */
export function newAuctionSetup(name: string, floorName: string): Setup {
  const setup = startingSetup(name, floorName)
  const { windowPerM2 } = setup.spaceRules
  const litUses = setup.uses.map((use) => (use.id === 'home' ? { ...use, windowPerM2 } : use))
  return withVersion({ ...setup, uses: litUses, auction: { ...setup.auction, ties: 'queue' } })
}

/** The same, with its names marked as those of the language that staff work in, so that a translation leaves them. */
export function newAuctionSetupIn(writtenIn: Language, name: string, floorName: string): Setup {
  const setup = newAuctionSetup(name, floorName)
  const marked = <Item extends { label?: unknown }>(item: Item): Item => ({
    ...item,
    label: { ...givenLabel(item.label), writtenIn },
  })
  return {
    ...setup,
    utilities: setup.utilities.map(marked),
    bidderTypes: setup.bidderTypes.map(marked),
    uses: setup.uses.map(marked),
    floors: setup.floors.map(marked),
  }
}

/** The highest rent of social housing that a new auction starts with, in euros. */
export const CAP_OF_2011 = 650

/** The rules without the drawing and the name, in a form that can be compared. */
const rulesOf = memoized((setup: Setup): string => {
  const drawing = { name: '', floors: [], shafts: [], north: undefined }
  const rules = setupSchema.parse({ ...setup, ...drawing, spaceRules: { ...setup.spaceRules, wallGap: 0 } })
  return JSON.stringify(rules, (key, value: unknown) => (key === 'writtenIn' ? undefined : value))
})

const unchangedSetup = lazy(() => newAuctionSetup('', ''))

/** Whether staff have left every rule as a new auction has it. */
export function hasStartingRules(setup: Setup): boolean {
  return rulesOf(setup) === rulesOf(unchangedSetup())
}

/** What a building's first shaft starts with. */
export const STARTING_CAPACITY: Shaft['capacity'] = shafts[0]?.capacity ?? {}
