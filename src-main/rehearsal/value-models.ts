import { assertDefined } from '@shared/basics/assert'
import { minBy, sum } from '@shared/basics/lists'
import type { ValueModelName } from './names'
import type { Random } from '@shared/basics/random'

export interface Bundle {
  /** Item numbers, from 0. */
  readonly items: readonly number[]
  readonly value: number
}

export interface BundleValues {
  readonly items: number
  readonly bidders: readonly (readonly Bundle[])[]
}

/** `limit` is the most items in a bundle, in the models where every bundle has a value. */
type ValueModel = (random: Random, limit: number) => BundleValues

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i)

function subsets(items: readonly number[], most: number): number[][] {
  return items
    .reduce<number[][]>(
      (sets, item) => [...sets, ...sets.filter((set) => set.length < most).map((set) => [...set, item])],
      [[]],
    )
    .slice(1)
}

const pairsIn = (items: readonly number[]): [number, number][] =>
  items.flatMap((a, i) => items.slice(i + 1).map((b): [number, number] => [a, b]))

function realEstate(side: number, bidders: number, mean: number, variance: number): ValueModel {
  return (random, limit) => {
    const items = range(side * side)
    const edges = pairsIn(items).filter(([a, b]) => {
      const across = Math.abs((a % side) - (b % side))
      const down = Math.floor(b / side) - Math.floor(a / side)
      return Math.max(across, down) === 1 && random.between(0, 1) < (across + down === 1 ? 0.9 : 0.8)
    })
    const bidder = (): Bundle[] => {
      const values = items.map(() => Math.max(0, random.normal(mean, variance)))
      const weights = edges.map(([a, b]) => ({ a, b, weight: Math.min(1, Math.max(0, random.normal(0.5, 0.3))) }))
      return subsets(items, limit).map((bundleItems) => ({
        items: bundleItems,
        value:
          (1 + sum(weights, ({ a, b, weight }) => (bundleItems.includes(a) && bundleItems.includes(b) ? weight : 0))) *
          sum(bundleItems, (item) => assertDefined(values[item])),
      }))
    }
    return { items: items.length, bidders: range(bidders).map(bidder) }
  }
}

/** `most` is read as the most that all seven items are worth together: only then do the paper's totals come out. */
function pairwiseSynergy(most: number, low: number, high: number): ValueModel {
  return (random, limit) => {
    const items = range(7)
    const bidder = (): Bundle[] => {
      const values = items.map(() => random.between(0, most / items.length))
      const synergies = items.map(() => items.map(() => random.between(low, high)))
      const bonus = ([a, b]: [number, number]): number =>
        assertDefined(synergies[a]?.[b]) * (assertDefined(values[a]) + assertDefined(values[b]))
      return subsets(items, limit).map((bundleItems) => ({
        items: bundleItems,
        value:
          sum(bundleItems, (item) => assertDefined(values[item])) +
          sum(pairsIn(bundleItems), bonus) / Math.max(1, bundleItems.length - 1),
      }))
    }
    return { items: items.length, bidders: range(5).map(bidder) }
  }
}

const ROUTES_KNOWN = 10

/**
 * Cities in a square, joined by a shortest spanning tree and then by the shortest other roads. A bidder wants any route
 * between two cities.
 */
function transportation(roads: number, cities: number, bidders: number, scale: number): ValueModel {
  return (random) => {
    const places = range(cities).map(() => [random.between(0, 1), random.between(0, 1)] as const)
    const distanceBetween = ([a, b]: readonly [number, number]): number =>
      Math.hypot(
        assertDefined(places[a])[0] - assertDefined(places[b])[0],
        assertDefined(places[a])[1] - assertDefined(places[b])[1],
      )
    const pairs = pairsIn(range(cities)).sort((a, b) => distanceBetween(a) - distanceBetween(b))
    const joinedCities = new Set([0])
    const builtRoads = new Set<[number, number]>()
    while (joinedCities.size < cities) {
      const road = assertDefined(pairs.find(([a, b]) => joinedCities.has(a) !== joinedCities.has(b)))
      builtRoads.add(road)
      for (const city of road) joinedCities.add(city)
    }
    for (const pair of pairs) if (builtRoads.size < roads) builtRoads.add(pair)
    const network = [...builtRoads]
    const bidder = (): Bundle[] => {
      const [from, to] = random.pick(pairs)
      const value = scale * distanceBetween([from, to]) * random.between(1, 1.5)
      const openRoutes = new Set([{ visited: [from], items: [] as number[], length: 0 }])
      const routes = [] as Bundle[]
      while (routes.length < ROUTES_KNOWN && openRoutes.size > 0) {
        const route = assertDefined(
          minBy(openRoutes, ({ visited, length }) => length + distanceBetween([assertDefined(visited.at(-1)), to])),
        )
        openRoutes.delete(route)
        const lastCity = assertDefined(route.visited.at(-1))
        if (lastCity === to) routes.push({ items: route.items, value })
        else if (route.length < 2 * distanceBetween([from, to]) || routes.length === 0)
          network.forEach((road, item) => {
            const next = road[0] === lastCity ? road[1] : road[0]
            if (road.includes(lastCity) && !route.visited.includes(next))
              openRoutes.add({
                visited: [...route.visited, next],
                items: [...route.items, item],
                length: route.length + distanceBetween(road),
              })
          })
      }
      return routes
    }
    return { items: roads, bidders: range(bidders).map(bidder) }
  }
}

/** Longitude and latitude of LaGuardia, Reagan National, Kennedy and O'Hare. */
const AIRPORTS = [
  [-73.9, 40.8],
  [-77.0, 38.9],
  [-73.8, 40.6],
  [-87.9, 42.0],
] as const
const SLOTS = 21

/**
 * A bidder wants a slot to leave one airport and a slot to reach another. The pair is worth less the further it is from
 * the ideal time, and the longer the wait.
 */
const matching: ValueModel = (random) => {
  const bidder = (): Bundle[] => {
    const [from = 0, to = 0] = random.some(range(AIRPORTS.length), 2)
    const distance = Math.hypot(
      assertDefined(AIRPORTS[from])[0] - assertDefined(AIRPORTS[to])[0],
      assertDefined(AIRPORTS[from])[1] - assertDefined(AIRPORTS[to])[1],
    )
    const flight = 1 + Math.round(distance / 3)
    const ideal = Math.floor(random.between(flight, SLOTS))
    const most = 0.8 * (1 + distance) * random.between(0.5, 1.5)
    return [-2, -1, 0, 1, 2].flatMap((offset) =>
      [0, 1].flatMap((delay) => {
        const arrives = ideal + offset
        const leaves = ideal + offset - flight - delay
        return leaves < 0 || arrives >= SLOTS
          ? []
          : {
              items: [from * SLOTS + leaves, to * SLOTS + arrives],
              value: most * 0.75 ** Math.abs(offset) * 0.9 ** delay,
            }
      }),
    )
  }
  return { items: AIRPORTS.length * SLOTS, bidders: range(40).map(bidder) }
}

/** Lists every union of disjoint packages, at the sum of their values. */
export function withUnions(packages: readonly Bundle[]): Bundle[] {
  const join = (unions: Bundle[], { items, value }: Bundle): Bundle[] => [
    ...unions,
    ...unions
      .filter((other) => !other.items.some((item) => items.includes(item)))
      .map((other) => ({ items: [...other.items, ...items], value: other.value + value })),
  ]
  return packages.reduce(join, [{ items: [], value: 0 }]).slice(1)
}

/** RAD's test bed: 25 packages of six items, five to each bidder, and four more items whose values add up. */
const spatialFitting: ValueModel = (random) => {
  const wholeBetween = (low: number, high: number): number => Math.floor(random.between(low, high + 1))
  const valueOf = (size: number): number => {
    if (size === 1) return wholeBetween(0, 10)
    return size === 2 ? wholeBetween(20, 40) : wholeBetween(140, 180)
  }
  const packages = [...subsets(range(6), 3), range(6)].map((items) => ({ items, value: valueOf(items.length) }))
  const dealt = random.some(packages, 25)
  return {
    items: 10,
    bidders: range(5).map((i) =>
      withUnions([
        ...dealt.slice(5 * i, 5 * i + 5),
        ...[6, 7, 8, 9].map((item) => ({ items: [item], value: wholeBetween(40, 180) })),
      ]),
    ),
  }
}

export const VALUE_MODELS: Record<ValueModelName, ValueModel> = {
  'real-estate-3x3': realEstate(3, 5, 10, 2),
  'real-estate-4x4': realEstate(4, 10, 6, 1.1),
  'pairwise-synergy-low': pairwiseSynergy(195, 0, 0.5),
  'pairwise-synergy-high': pairwiseSynergy(88, 1.5, 2),
  'transportation-small': transportation(25, 15, 15, 55),
  'transportation-large': transportation(50, 34, 30, 40),
  matching,
  'spatial-fitting': spatialFitting,
}
