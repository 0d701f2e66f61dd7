import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import { compareText, memoized, sum } from '../basics/lists'
import { message, type Message } from '../messages'
import type { Building, Floor, Lot } from './building'
import { ascending, floorLayouts, layoutsOf, lotsAt, type FloorLayout, type Layout, type LotSet } from './layout'
import { placeabilityOf, placeabilityOfSet } from './placeable'
import { spaceFault, spaceOf, type Space } from './space'
import { wholeFloorOf } from './valid-spaces'

/**
 * The placeable spaces of each floor in the order of their keys, as plain data. A space is a word with a letter for
 * each lot, by its place among the floor's lots. So a page can hold tens of thousands, and unpack only what it shows.
 */
export type PlaceableList = readonly (readonly string[])[]

/** No character from this one on needs an escape in JSON or HTML. */
const FIRST_LETTER = ']'.charCodeAt(0)

const lettersOf = memoized(({ lots }: Floor) => new Map(lots.map((lot, i) => [lot, FIRST_LETTER + i])))

function wordOf(floor: Floor, lots: readonly Lot[]): string {
  return String.fromCharCode(...lots.map((lot) => lettersOf(floor).get(lot) ?? 0).sort(ascending))
}

function lotsOfWord({ lots }: Floor, word: string): Lot[] {
  const wordLots: Lot[] = []
  for (let i = 0; i < word.length; i++) wordLots.push(assertDefined(lots[word.charCodeAt(i) - FIRST_LETTER]))
  return wordLots
}

const verdictsOn = memoized((layout: Layout) => layout.sets.map((set) => placeabilityOfSet(layout, set)))

/** A space that could not be decided counts as placeable, so that no warning is false. */
function placeableSets(layout: Layout): LotSet[] {
  return layout.sets.filter((_, i) => verdictsOn(layout)[i] !== 'unplaceable')
}

export function countUndecided(building: Building): number {
  return sum(floorLayouts(building).values(), ({ layout }) =>
    sum(verdictsOn(layout), (each) => Number(each === 'undecided')),
  )
}

function wordsOn(building: Building, floorLayout: FloorLayout): string[] {
  const { floor, layout } = floorLayout
  const words = new Set(placeableSets(layout).map((set) => wordOf(floor, lotsAt(floorLayout, set))))
  if (wholeFloorOf(building, floor)) words.add(wordOf(floor, floor.lots))
  return [...words]
    .map((word) => ({ word, key: joinIds(lotsOfWord(floor, word).map(({ id }) => id)) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ word }) => word)
}

const listsByBuilding = new WeakMap<Building, PlaceableList>()

/** Gives a building a list that was worked out elsewhere, so that the bidder's page need not compute it. */
export function adoptPlaceableList(building: Building, list: PlaceableList): void {
  listsByBuilding.set(building, list)
}

/** False for a building with too many spaces to list. */
function hasPlaceableList(building: Building): boolean {
  return placeableListOf(building).length > 0
}

function computePlaceableList(building: Building): PlaceableList {
  if (!layoutsOf(building).ok) return []
  return building.floors.map((floor) => {
    const floorLayout = floorLayouts(building).get(floor)
    return floorLayout ? wordsOn(building, floorLayout) : []
  })
}

export function placeableListOf(building: Building): PlaceableList {
  const list = listsByBuilding.get(building) ?? computePlaceableList(building)
  listsByBuilding.set(building, list)
  return list
}

export function countPlaceable(building: Building): number {
  return sum(placeableListOf(building), ({ length }) => length)
}

const placesOfWords = memoized((words: readonly string[]) => new Map(words.map((word, i) => [word, i])))

/** A space's index among all placeable spaces; undefined where it is not placeable. */
export function indexOfPlaceable(building: Building, { floor, lots }: Space): number | undefined {
  const list = placeableListOf(building)
  const floorIndex = building.floors.indexOf(floor)
  const place = placesOfWords(list[floorIndex] ?? []).get(wordOf(floor, lots))
  return place === undefined ? undefined : place + sum(list.slice(0, floorIndex), ({ length }) => length)
}

export function placeableAt(building: Building, index: number): Space | undefined {
  let remainingIndex = index
  for (const [floorIndex, words] of placeableListOf(building).entries()) {
    const word = words[remainingIndex]
    if (word) return spaceOf(building, lotsOfWord(assertDefined(building.floors[floorIndex]), word))
    remainingIndex -= words.length
  }
  return undefined
}

/** Whether the other lots of a valid space's floor can be divided into valid spaces. A bid on any other can never win. */
export function isPlaceable(building: Building, space: Space): boolean {
  if (listsByBuilding.has(building)) return indexOfPlaceable(building, space) !== undefined
  return placeabilityOf(building, space) !== 'unplaceable'
}

/** Why nobody can win these lots. Null where they are a placeable space, or a valid one of a building without a list. */
export function placeableFault(building: Building, space: Space): Message | null {
  const fault = spaceFault(building, space)
  if (fault) return fault
  return hasPlaceableList(building) && !isPlaceable(building, space) ? message('space.strands') : null
}

const unpackerFor = memoized((building: Building) =>
  memoized((floor: Floor): readonly Space[] => {
    const words = placeableListOf(building)[building.floors.indexOf(floor)] ?? []
    return words.map((word) => spaceOf(building, lotsOfWord(floor, word)))
  }),
)

/** The placeable spaces of a floor, in the order of their keys. */
export function placeableOn(building: Building, floor: Floor): readonly Space[] {
  return unpackerFor(building)(floor)
}

/** All placeable spaces, by floor and then by key. */
export const placeableSpaces = memoized((building: Building): readonly Space[] =>
  building.floors.flatMap((floor) => placeableOn(building, floor)),
)
