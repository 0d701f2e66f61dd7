import { assertDefined } from '../basics/assert'
import { joinIds } from '../basics/ids'
import { compareText, memoized, sum } from '../basics/lists'
import type { Building, Floor, Lot } from './building'
import { ascending, floorLayouts, layoutsOf, lotsAt, type FloorLayout, type Layout, type LotSet } from './layout'
import { placeabilityOf, placeabilityOfSet } from './placeable'
import { spaceOf, type Space } from './space'
import { wholeFloorOf } from './valid-spaces'

/**
 * The placeable spaces of each floor in the order of their keys, as plain data. A space is a word with a letter for
 * each lot, by its place among the floor's lots. So a page can hold tens of thousands, and unpack only what it shows.
 */
export type PlaceableList = readonly (readonly string[])[]

/** From here on, no letter needs an escape in JSON or HTML. */
const FIRST_LETTER = ']'.charCodeAt(0)

const lettersOf = memoized(({ lots }: Floor) => new Map(lots.map((lot, i) => [lot, FIRST_LETTER + i])))

function wordOf(floor: Floor, lots: readonly Lot[]): string {
  return String.fromCharCode(...lots.map((lot) => lettersOf(floor).get(lot) ?? 0).sort(ascending))
}

function lotsOfWord({ lots }: Floor, word: string): Lot[] {
  const own: Lot[] = []
  for (let i = 0; i < word.length; i++) own.push(assertDefined(lots[word.charCodeAt(i) - FIRST_LETTER]))
  return own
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

function wordsOn(building: Building, own: FloorLayout): string[] {
  const { floor, layout } = own
  const words = new Set(placeableSets(layout).map((set) => wordOf(floor, lotsAt(own, set))))
  if (wholeFloorOf(building, floor)) words.add(wordOf(floor, floor.lots))
  return [...words]
    .map((word) => ({ word, key: joinIds(lotsOfWord(floor, word).map(({ id }) => id)) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ word }) => word)
}

const lists = new WeakMap<Building, PlaceableList>()

/** For a page that was given the list, so that it works nothing out. */
export function adoptPlaceableList(building: Building, list: PlaceableList): void {
  lists.set(building, list)
}

/** A building with too many spaces has none. */
export function hasPlaceableList(building: Building): boolean {
  return placeableListOf(building).length > 0
}

function workedOut(building: Building): PlaceableList {
  if (!layoutsOf(building).ok) return []
  return building.floors.map((floor) => {
    const own = floorLayouts(building).get(floor)
    return own ? wordsOn(building, own) : []
  })
}

export function placeableListOf(building: Building): PlaceableList {
  const list = lists.get(building) ?? workedOut(building)
  lists.set(building, list)
  return list
}

export function countPlaceable(building: Building): number {
  return sum(placeableListOf(building), ({ length }) => length)
}

const placesOfWords = memoized((words: readonly string[]) => new Map(words.map((word, i) => [word, i])))

/** Its place among all placeable spaces, from 0. */
export function indexOfPlaceable(building: Building, { floor, lots }: Space): number | undefined {
  const list = placeableListOf(building)
  const level = building.floors.indexOf(floor)
  const place = placesOfWords(list[level] ?? []).get(wordOf(floor, lots))
  return place === undefined ? undefined : place + sum(list.slice(0, level), ({ length }) => length)
}

export function placeableAt(building: Building, index: number): Space | undefined {
  let left = index
  for (const [level, words] of placeableListOf(building).entries()) {
    const word = words[left]
    if (word) return spaceOf(building, lotsOfWord(assertDefined(building.floors[level]), word))
    left -= words.length
  }
  return undefined
}

/** Whether the other lots of a valid space's floor can be divided into valid spaces. A bid on any other can never win. */
export function isPlaceable(building: Building, space: Space): boolean {
  if (lists.has(building)) return indexOfPlaceable(building, space) !== undefined
  return placeabilityOf(building, space) !== 'unplaceable'
}

const unpackerFor = memoized((building: Building) =>
  memoized((floor: Floor): readonly Space[] => {
    const words = placeableListOf(building)[building.floors.indexOf(floor)] ?? []
    return words.map((word) => spaceOf(building, lotsOfWord(floor, word)))
  }),
)

/** By key. */
export function placeableOn(building: Building, floor: Floor): readonly Space[] {
  return unpackerFor(building)(floor)
}

/** By floor and then by key. */
export const placeableSpaces = memoized((building: Building): readonly Space[] =>
  building.floors.flatMap((floor) => placeableOn(building, floor)),
)
