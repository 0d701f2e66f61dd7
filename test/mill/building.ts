// A synthetic spinning mill of five floors, in the shape of an L. Sizes are in metres.
import { MILL_NAME } from '@main/service/sample'

const BAY = 5.4
const SOUTH = 8.4
const CORRIDOR = 10.4
const MIDDLE = 9.4
const NORTH = 17
const WING = { corridor: 41.2, west: 43.2, east: 51.6, north: 31 }
const STOREYS = 5

const mm = (...points) => points.map((point) => point.map((metres) => Math.round(1000 * metres)))
const box = (west, south, east, north) => mm([west, south], [east, south], [east, north], [west, north])
const bay = (i) => i * BAY

/** Two windows in each stretch of a bay's length. */
function windowsAlong([x0, y0], [x1, y1]) {
  const count = Math.round((2 * Math.hypot(x1 - x0, y1 - y0)) / BAY)
  const at = (part) => [x0 + ((x1 - x0) * part) / count, y0 + ((y1 - y0) * part) / count]
  return Array.from({ length: count }, (_, i) => mm(at(i + 0.18), at(i + 0.82)))
}

const SHAFTS = [
  ['W1', 'domestic', bay(1), 6.9],
  ['W2', 'domestic', bay(5), 7.7],
  ['W3', 'domestic', bay(7), 7.7],
  ['W4', 'domestic', bay(2), 11.1],
  ['W5', 'domestic', bay(6), 11.1],
  ['W6', 'domestic', 43.9, 20.2],
  ['W7', 'domestic', 43.9, 25.6],
  ['W8', 'domestic', 43.2, 7.7],
  ['B1', 'commercial', bay(2), 7.7],
  ['B2', 'commercial', bay(6), 7.7],
  ['B3', 'commercial', bay(5), 11.1],
  ['B4', 'commercial', 43.9, 14.8],
].map(([id, kind, x, y]) => ({
  id,
  kind,
  at: mm([x, y])[0],
  capacity: kind === 'domestic' ? { ventilation: 2600 } : { ventilation: 5200, highGas: 1 },
}))

/** A lot reaches the shafts that stand on its own walls, or within a bay of them on its side of the corridor. */
function shaftsNear([[west, south], , [east, north]]) {
  const gap = ([x, y]) => Math.max(west - x, x - east, 0) + 3 * Math.max(south - y, y - north, 0)
  return SHAFTS.filter(({ at }) => gap(at) <= 1000 * BAY).map(({ id }) => id)
}

function lotsOn(storey) {
  const lot = (row, number, outline, door, ...walls) => ({
    id: `${storey}${row}${number}`,
    wing: row === 'C' ? 'Vleugel' : 'Hoofdgebouw',
    outline,
    doors: mm(door),
    windows: walls.flatMap(([from, to]) => windowsAlong(from, to)),
    shafts: shaftsNear(outline),
    ...(storey > 0 && { uses: ['home', 'office'] }),
    ...(storey === STOREYS - 1 && { reservePerM2: 10 }),
  })
  const southBays = [1, 2, 3, 4, 5, 6, 7].filter((i) => storey > 0 || i !== 3)
  const wingBays = storey === STOREYS - 1 ? [0, 1] : [0, 1, 2, 3]
  return [
    lot(
      'A',
      1,
      box(0, 0, BAY, MIDDLE),
      [BAY, 8.9],
      [
        [0, 0],
        [BAY, 0],
      ],
      [
        [0, 2],
        [0, 7.4],
      ],
    ),
    ...southBays.map((i) =>
      lot(
        'A',
        i + 1,
        box(bay(i), 0, bay(i + 1), SOUTH),
        [bay(i + 0.5), SOUTH],
        [
          [bay(i), 0],
          [bay(i + 1), 0],
        ],
      ),
    ),
    lot(
      'A',
      9,
      box(WING.west, 0, WING.east, MIDDLE),
      [WING.west, 8.9],
      [
        [WING.west, 0],
        [WING.east, 0],
      ],
      [
        [WING.east, 0],
        [WING.east, MIDDLE],
      ],
    ),
    lot(
      'B',
      1,
      box(0, MIDDLE, BAY, NORTH),
      [BAY, 9.9],
      [
        [0, NORTH],
        [BAY, NORTH],
      ],
      [
        [0, 10.5],
        [0, 15.9],
      ],
    ),
    ...[1, 2, 4, 5, 6].map((i) =>
      lot(
        'B',
        i + 1,
        box(bay(i), CORRIDOR, bay(i + 1), NORTH),
        [bay(i + 0.5), CORRIDOR],
        [
          [bay(i), NORTH],
          [bay(i + 1), NORTH],
        ],
      ),
    ),
    ...wingBays.map((i) => {
      const south = MIDDLE + bay(i)
      const walls = [
        [
          [WING.east, south],
          [WING.east, south + BAY],
        ],
      ]
      if (i === wingBays.at(-1))
        walls.push([
          [WING.west + 1.5, south + BAY],
          [WING.east - 1.5, south + BAY],
        ])
      return lot('C', i + 1, box(WING.west, south, WING.east, south + BAY), [WING.west, south + BAY / 2], ...walls)
    }),
  ]
}

function commonOn(storey) {
  const isTop = storey === STOREYS - 1
  const end = isTop ? MIDDLE + bay(2) : WING.north
  const corridor = mm(
    [BAY, SOUTH],
    [WING.west, SOUTH],
    [WING.west, end],
    [WING.corridor, end],
    [WING.corridor, CORRIDOR],
    [BAY, CORRIDOR],
  )
  return [
    { kind: 'corridor', outline: corridor },
    { kind: 'stairs', outline: box(bay(3), CORRIDOR, bay(3) + 3, NORTH) },
    { kind: 'lift', outline: box(bay(3) + 3, CORRIDOR, bay(4), 13) },
    { kind: 'other', label: { en: 'Store', nl: 'Berging' }, outline: box(bay(3) + 3, 13, bay(4), NORTH) },
    { kind: 'stairs', outline: box(bay(7), CORRIDOR, WING.corridor, NORTH) },
    ...(storey === 0 ? [{ kind: 'entrance', outline: box(bay(3), 0, bay(4), SOUTH) }] : []),
    ...(isTop
      ? [
          {
            kind: 'outdoor',
            label: { en: 'Roof terrace', nl: 'Dakterras' },
            outline: box(WING.corridor, end, WING.east, WING.north),
          },
        ]
      : []),
  ]
}

const NOTES = {
  '0A9': { en: 'The old boiler house, with its brick vault.', nl: 'Het oude ketelhuis, met gemetseld gewelf.' },
  '4C2': { en: 'Next to the shared roof terrace.', nl: 'Grenst aan het gedeelde dakterras.' },
}

const forBusiness = (id, more) => ({
  id,
  bidderTypes: ['commercial'],
  shaftKind: 'commercial',
  serviceChargesPerM2: 1.6,
  vatPercent: 21,
  depositMonths: 3,
  ...more,
})

export const MILL_SETUP = {
  format: 'solids-setup',
  version: 3,
  name: MILL_NAME,
  north: -15,
  utilities: [
    { id: 'ventilation', unit: 'm³/h' },
    { id: 'highGas', unit: 'connections' },
  ],
  shafts: SHAFTS,
  floors: Array.from({ length: STOREYS }, (_, storey) => ({
    id: String(storey),
    name: storey === 0 ? 'Ground floor' : `Floor ${storey}`,
    wings: [
      { id: 'Hoofdgebouw', rescueCapacity: storey === 0 ? 140 : 65 },
      { id: 'Vleugel', rescueCapacity: storey === 0 ? 50 : 20 },
    ],
    lots: lotsOn(storey).map((lot) => ({ ...lot, note: NOTES[lot.id] })),
    common: commonOn(storey),
  })),
  spaceRules: {
    minArea: 35,
    maxArea: 190,
    minSharedWall: 1000,
    areaPerDoor: 170,
    windowPerM2: 0.04,
    wholeFloor: false,
  },
  bidderTypes: [
    { id: 'social', minArea: 40, maxArea: 55, maxRent: 650, minShare: 20, vacantCounts: true },
    { id: 'residential', minArea: 70, maxArea: 140, minShare: 25 },
    { id: 'commercial', minArea: 70, minShare: 15 },
  ],
  uses: [
    {
      id: 'home',
      bidderTypes: ['social', 'residential'],
      shaftKind: 'domestic',
      areaPerPerson: 20,
      needsPerM2: { ventilation: 3.2 },
      windowPerM2: 0.06,
      serviceChargesPerM2: 0.95,
      depositMonths: 2,
    },
    forBusiness('office', { areaPerPerson: 10, needsPerM2: { ventilation: 4.7 } }),
    forBusiness('shop', { areaPerPerson: 8, needsPerM2: { ventilation: 5.4 } }),
    forBusiness('cafe', {
      label: { en: 'café', nl: 'café' },
      areaPerPerson: 4,
      needsPerM2: { ventilation: 14 },
      maxArea: 130,
      maxSpaces: 1,
    }),
  ],
  vacant: { value: 'zero', areaPerPerson: 20, needsPerM2: { ventilation: 2.5 } },
  auction: {
    design: 'solids',
    rounds: 5,
    reservePerM2: 9,
    incrementPerM2: 0.5,
    activityRule: 'raise-or-freeze',
    newSpacesUntilRound: 2,
    maxSpacesPerBidder: 6,
    feedback: 'allocation',
    firstRoundFallbacks: [{ residential: 15 }, { residential: 0, commercial: 0 }],
    lotterySeed: 'spinnerij',
    ties: 'queue',
  },
}
