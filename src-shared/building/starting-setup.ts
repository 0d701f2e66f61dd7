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

/** What a new auction in the window starts with. */
export function newAuctionSetup(name: string, floorName: string): Setup {
  const setup = startingSetup(name, floorName)
  return withVersion({ ...setup, auction: { ...setup.auction, ties: 'queue' } })
}

/** What a building's first shaft starts with. */
export const STARTING_CAPACITY: Shaft['capacity'] = shafts[0]?.capacity ?? {}
