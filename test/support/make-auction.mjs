#!/usr/bin/env node
// Writes a synthetic auction in the formats of docs/files.md: setup.json, bidders.csv and bids.csv.
// The building follows the published figures of Solid 11 (125 lots, 7 floors, two wings, 10 shafts);
// its walls, capacities and bids are invented. The same arguments always give the same files.
//
//   make-auction.mjs DIR [--bidders 114] [--bids 8] [--seed 1] [--plan 1] [--storeys 1] [--capacity 100]
//
// --plan moves the walls; --storeys N repeats the upper floors N times, for a larger building;
// --capacity scales ventilation and rescue capacity, in percent: few limits bind at 100, many at 70.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const defaults = { bidders: '114', bids: '8', seed: '1', plan: '1', storeys: '1', capacity: '100' }
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries(Object.entries(defaults).map(([k, v]) => [k, { type: 'string', default: v }])),
})
const args = Object.fromEntries(Object.entries(values).map(([k, v]) => [k, Number(v)]))
if (positionals.length !== 1) throw new Error('usage: make-auction.mjs DIR [--bidders N] [--bids N] [--seed N]')

function randomSource(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0 || 1
  return () => {
    state = (state + 0x6d2b79f5) >>> 0
    let t = Math.imul(state ^ (state >>> 15), state | 1)
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61)
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32
  }
}

// ---- The building. Millimetres, y pointing north, a gallery between the wings. ----

const LENGTH = 55000
const ROWS = { S: { outer: [0, 4600], inner: [4600, 10800] }, N: { inner: [18800, 25000], outer: [25000, 29600] } }
const GALLERY = { S: 10800, N: 18800 }
const FACADE = { S: 0, N: 29600 }

const scaled = (amount) => Math.round((amount * args.capacity) / 100)
const planRandom = randomSource(args.plan)
const walls = (count) =>
  Array.from({ length: count + 1 }, (_, i) => {
    if (i === 0) return 0
    return i === count ? LENGTH : Math.round(((i + (planRandom() - 0.5) * 0.4) * LENGTH) / count / 100) * 100
  })
const innerWalls = { N: walls(6), S: walls(6) }
const outerWalls = { N: walls(5), S: walls(5) }
const rectangle = (x0, y0, x1, y1) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]]

const shafts = ['N', 'S'].flatMap((wing) =>
  innerWalls[wing].slice(1, -1).map((x, i) => ({
    id: `${wing}${i + 1}`,
    kind: i % 2 ? 'commercial' : 'domestic',
    at: [x, GALLERY[wing] + (wing === 'N' ? 600 : -600)],
    capacity:
      i % 2
        ? { ventilation: scaled(10000 * args.storeys), highGas: 2 * args.storeys, highPower: args.storeys }
        : { ventilation: scaled(4200 * args.storeys), highGas: 0, highPower: i === 2 ? args.storeys : 0 },
  })),
)

function wingLots(floor, wing, inner, outer) {
  const shaftsBetween = (x0, x1) => shafts.filter((s) => s.id[0] === wing && s.at[0] >= x0 && s.at[0] <= x1).map((s) => s.id)
  const row = (xs, name) =>
    xs.slice(1).map((x1, i) => {
      const x0 = xs[i]
      const [y0, y1] = ROWS[wing][name]
      const onGallery = name === 'inner'
      return {
        wing,
        outline: rectangle(x0, y0, x1, y1),
        doors: onGallery ? [[x0 + 1800, GALLERY[wing]]] : [],
        windows: [onGallery ? [[x0 + 3000, GALLERY[wing]], [x1 - 1000, GALLERY[wing]]] : [[x0 + 600, FACADE[wing]], [x1 - 600, FACADE[wing]]]],
        shafts: onGallery ? shaftsBetween(x0, x1) : [],
      }
    })
  return [...row(inner, 'inner'), ...row(outer, 'outer')].map((lot, i) => ({ id: `${floor}${wing}${String(i + 1).padStart(2, '0')}`, ...lot }))
}

function groundFloor() {
  const pick = (xs, keep) => keep.map((i) => xs[i])
  const lots = ['N', 'S'].flatMap((w) => wingLots(0, w, pick(innerWalls[w], [0, 1, 3, 5, 6]), pick(outerWalls[w], [0, 2, 3, 5])))
  const links = [[0, 1500], [26000, 30000], [54000, 55000]].map(([x0, x1], i) => ({
    id: `0M0${i + 1}`,
    wing: 'M',
    outline: i === 1 ? rectangle(x0, GALLERY.S, x1, GALLERY.N) : rectangle(i ? x0 - 3000 : x0, GALLERY.S, i ? x1 : x1 + 2500, GALLERY.N),
    doors: [[[x1 + 2500, x0, x0 - 3000][i], 14800]],
    windows: [],
    shafts: [],
  }))
  // A gallery wall that a link lot covers has neither door nor window.
  const covered = (x) => links.some((l) => x >= l.outline[0][0] - 600 && x <= l.outline[1][0] + 600)
  for (const lot of lots.filter((l) => l.doors.length)) {
    const x0 = lot.outline[0][0];
const x1 = lot.outline[1][0];
    const free = []
    for (let x = x0 + 700; x <= x1 - 700; x += 100) if (!covered(x) && (!free.length || x - free.at(-1) === 100)) free.push(x)
    const y = GALLERY[lot.wing]
    lot.doors = [[free[0], y]]
    lot.windows = free.length > 15 ? [[[free[0] + 1000, y], [free.at(-1), y]]] : []
  }
  return { id: '0', name: 'Ground floor', wings: ['N', 'S', 'M'].map((id) => ({ id })), lots: [...lots, ...links] }
}

function upperFloor(level, innerCount, outerCount) {
  const lots = ['N', 'S'].flatMap((wing) => {
    const inner = innerWalls[wing].slice(0, innerCount + 1)
    const outer = outerCount === 5 ? outerWalls[wing] : Array.from({ length: outerCount + 1 }, (_, i) => Math.round((inner.at(-1) * i) / outerCount / 100) * 100)
    return wingLots(level, wing, inner, outer)
  })
  return { id: String(level), name: `Floor ${level}`, wings: ['N', 'S'].map((id) => ({ id, rescueCapacity: scaled(innerCount * 13) })), lots }
}

const upperShapes = [[6, 5], [6, 5], [6, 5], [4, 4], [4, 4], [3, 2]].flatMap((shape) => Array(args.storeys).fill(shape))
const setup = {
  format: 'solids-setup',
  version: 1,
  name: 'Sample Solid',
  utilities: [
    { id: 'ventilation', unit: 'm³/h' },
    { id: 'highGas', unit: 'connections' },
    { id: 'highPower', unit: 'connections' },
  ],
  shafts,
  floors: [groundFloor(), ...upperShapes.map(([inner, outer], i) => upperFloor(i + 1, inner, outer))],
  spaceRules: { minArea: 30, maxArea: 270, minSharedWall: 1000, areaPerDoor: 170, windowPerM2: 0.06, wholeFloor: true },
  bidderTypes: [
    { id: 'social', maxArea: 70, maxRent: 650, minShare: 14.25, vacantCounts: true },
    { id: 'residential', minArea: 90, minShare: 25.75 },
    { id: 'commercial', minArea: 60, minShare: 30 },
  ],
  uses: [
    { id: 'home', bidderTypes: ['social', 'residential'], shaftKind: 'domestic', areaPerPerson: 20, needsPerM2: { ventilation: 3.2 } },
    { id: 'office', bidderTypes: ['commercial'], shaftKind: 'commercial', areaPerPerson: 10, needsPerM2: { ventilation: 4.7 } },
    { id: 'shop', bidderTypes: ['commercial'], shaftKind: 'commercial', areaPerPerson: 8, needsPerM2: { ventilation: 5.4 } },
    { id: 'hotel', bidderTypes: ['commercial'], shaftKind: 'commercial', areaPerPerson: 15, needsPerM2: { ventilation: 4 } },
    { id: 'restaurant', bidderTypes: ['commercial'], shaftKind: 'commercial', areaPerPerson: 4, needsPerM2: { ventilation: 14 }, maxArea: 180, maxSpaces: 3 },
  ],
  vacant: { value: 'zero', areaPerPerson: 20, needsPerM2: { ventilation: 2.5 } },
  auction: {
    design: 'solids',
    rounds: 5,
    reservePerM2: 6,
    incrementPerM2: 0.5,
    activityRule: 'raise-or-freeze',
    newSpacesUntilRound: 2,
    maxSpacesPerBidder: Math.max(8, args.bids),
    feedback: 'allocation',
    firstRoundFallbacks: [{ residential: 15 }, { residential: 0, commercial: 0 }],
    lotterySeed: 'sample-2011-05-07',
  },
}

// ---- The valid spaces, to bid on. Every lot here is a rectangle. ----

function validSpaces(floor, level) {
  const rules = setup.spaceRules
  const lots = floor.lots.map((lot) => {
    const [[x0, y0], , [x1, y1]] = lot.outline
    const light = lot.windows.reduce((sum, [a, b]) => sum + Math.abs(b[0] - a[0]), 0)
    return { ...lot, x0, y0, x1, y1, light, dm2: Math.round(((x1 - x0) * (y1 - y0)) / 1e4) }
  })
  const touch = (a, b) => {
    const dx = Math.min(a.x1, b.x1) - Math.max(a.x0, b.x0)
    const dy = Math.min(a.y1, b.y1) - Math.max(a.y0, b.y0)
    return (dx === 0 && dy >= rules.minSharedWall) || (dy === 0 && dx >= rules.minSharedWall)
  }
  const total = (set, of) => set.reduce((sum, lot) => sum + of(lot), 0)
  const found = new Map()
  const grow = (set) => {
    const key = set.map((l) => l.id).sort().join('+')
    if (found.has(key) || total(set, (l) => l.dm2) > rules.maxArea * 100) return
    found.set(key, set)
    for (const lot of lots) if (!set.includes(lot) && set.some((l) => touch(l, lot))) grow([...set, lot])
  }
  for (const lot of lots) grow([lot])
  found.set(lots.map((l) => l.id).sort().join('+'), lots)
  return [...found]
    .map(([key, set]) => ({
      key,
      level,
      whole: set === lots,
      area: total(set, (l) => l.dm2) / 100,
      doors: total(set, (l) => l.doors.length),
      light: total(set, (l) => l.light),
      south: total(set, (l) => (l.wing === 'S' ? 1 : 0)) / set.length,
      shafts: shafts.filter((s) => set.some((l) => l.shafts.includes(s.id))),
    }))
    .filter((s) => s.area >= rules.minArea && s.doors * rules.areaPerDoor >= s.area && s.light >= s.area * rules.windowPerM2 * 1000 - 1e-6 && s.shafts.length)
}
const spaces = setup.floors.flatMap(validSpaces)

// ---- Bidders: 55% social, 30% residential, 15% commercial, each with a size and a taste in floors. ----

const random = randomSource(args.seed * 7919 + args.bidders * 31 + args.bids)
const between = (low, high) => low + random() * (high - low)
const oneOf = (list) => list[Math.floor(random() * list.length)]
const top = setup.floors.length - 1
const bidders = ['bidder,name,type,all_or_nothing']
const bids = ['bidder,lots,rent,use,shaft,extras']

for (let n = 1; n <= args.bidders; n++) {
  const id = `B${String(n).padStart(4, '0')}`
  const draw = random()
  const type = setup.bidderTypes[[0.55, 0.85, Infinity].findIndex((bound) => draw < bound)]
  const hotel = type.id === 'commercial' && random() < 0.03
  const business = () => (hotel ? 'hotel' : oneOf(['office', 'office', 'office', 'shop', 'restaurant']))
  const useId = type.id === 'commercial' ? business() : 'home'
  const use = setup.uses.find((u) => u.id === useId)
  const powerChance = use.id === 'restaurant' ? 0.4 : 0.15
  const extras = [...(use.id === 'restaurant' ? ['highGas'] : []), ...(use.id !== 'home' && random() < powerChance ? ['highPower'] : [])]
  const low = type.minArea ?? 30;
const high = Math.min(type.maxArea ?? 270, use.maxArea ?? 270);
  const wanted = { area: between(low, high), level: use.id === 'home' || use.id === 'office' ? between(0, top) : between(0, 1.5) }
  const rate = { social: between(6.5, 12), residential: between(8, 15), commercial: between(8, 17) }[type.id]
  const usable = (space) => space.shafts.filter((s) => s.kind === use.shaftKind)
  const chosen = hotel
    ? spaces.filter((s) => s.whole).slice(-2)
    : spaces
        .filter((s) => !s.whole && s.area >= low && s.area <= high && usable(s).length)
        .map((s) => ({ s, misfit: Math.abs(s.area - wanted.area) / (high - low) + Math.abs(s.level - wanted.level) / top + random() * 0.6 }))
        .sort((a, b) => a.misfit - b.misfit)
        .slice(0, args.bids)
        .map(({ s }) => s)
  bidders.push(`${id},Bidder ${n},${type.id},${hotel ? 'yes' : 'no'}`)
  for (const space of chosen) {
    const appeal = use.id === 'home' ? 0.94 + (0.12 * space.level) / top + 0.04 * space.south : 1.06 - (0.12 * space.level) / top
    const rent = Math.min(type.maxRent ?? Infinity, Math.max(Math.ceil(space.area * 6), Math.round(space.area * rate * appeal * between(0.95, 1.05))))
    const shaft = random() < 0.15 ? oneOf(usable(space)).id : ''
    bids.push([id, space.key, rent.toFixed(2), use.id, shaft, extras.join('+')].join(','))
  }
}

const [dir] = positionals
const flatPoints = (json) => json.replace(/\[\s+(-?\d+),\s+(-?\d+)\s+\]/g, '[$1, $2]').replace(/\[\s+((?:\[-?\d+, -?\d+\],?\s+)+)\]/g, (_, points) => `[${points.trim().replace(/,\s+/g, ', ')}]`)
mkdirSync(dir, { recursive: true })
writeFileSync(join(dir, 'setup.json'), flatPoints(JSON.stringify(setup, null, 2)) + '\n')
writeFileSync(join(dir, 'bidders.csv'), bidders.join('\n') + '\n')
writeFileSync(join(dir, 'bids.csv'), bids.join('\n') + '\n')
console.log(`${setup.floors.flatMap((f) => f.lots).length} lots, ${spaces.length} spaces, ${args.bidders} bidders, ${bids.length - 1} bids`)
