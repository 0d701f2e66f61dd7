import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { openRecord } from '@main/record/auction-file'
import { lot, must, rectangle, rowSetup } from './auctions'
import { solids } from './cli'
import { scratch } from './files'

/** A synthetic former school: floors of two rows of classrooms of 48 m² along a corridor, with homes, shops and offices. */
export function schoolSetup({ floors = 3, length = 6, auction = {} } = {}) {
  const row = (floor, side, y) =>
    Array.from({ length }, (_, i) =>
      lot(`${floor}.${side}${i + 1}`, rectangle(i * 6000, y, 6000, 8000), {
        wing: side,
        doors: [[i * 6000 + 3000, side === 'Z' ? 8000 : y]],
        windows: [
          [
            [i * 6000 + 1000, side === 'Z' ? 0 : y + 8000],
            [i * 6000 + 5000, side === 'Z' ? 0 : y + 8000],
          ],
        ],
        shafts: [side],
      }),
    )
  const use = (id, nl, bidderTypes, more) => ({
    id,
    label: { nl },
    bidderTypes,
    shaftKind: 'any',
    areaPerPerson: 10,
    needsPerM2: {},
    ...more,
  })
  return rowSetup(0, {
    version: 2,
    name: 'Voormalige Ambachtsschool aan de Van Oldenbarneveldtstraat',
    shafts: [
      ['Z', 7000],
      ['N', 11_500],
    ].map(([id, y]) => ({ id, kind: 'any', at: [length * 3000, y], capacity: { gas: 100 } })),
    floors: Array.from({ length: floors }, (_, floor) => ({
      id: `${floor}`,
      name: floor === 0 ? 'Ground floor' : `Floor ${floor}`,
      wings: [
        { id: 'Z', rescueCapacity: 52 },
        { id: 'N', rescueCapacity: 52 },
      ],
      lots: [...row(floor, 'Z', 0), ...row(floor, 'N', 10_500)],
      common: [{ kind: 'corridor', outline: rectangle(0, 8000, length * 6000, 2500) }],
    })),
    spaceRules: { minArea: 40, maxArea: 150 },
    bidderTypes: [
      { id: 'social', maxRent: 900, maxArea: 100, minShare: 10, vacantCounts: true },
      { id: 'residential', minArea: 90 },
      { id: 'commercial', maxShare: 50 },
    ],
    uses: [
      use('home', 'wonen', ['social', 'residential'], { serviceChargesPerM2: 0.85, depositMonths: 2 }),
      use('shop', 'winkel', ['commercial'], {
        serviceChargesPerM2: 1.15,
        vatPercent: 21,
        depositMonths: 3,
        maxSpaces: 4,
      }),
      use('office', 'kantoor', ['commercial'], { maxArea: 100 }),
    ],
    auction: { reservePerM2: 6, ...auction },
  })
}

/** The school with a planted flaw: upstairs, the north wing has four lots of 72 m² and one door, so it lets only whole. */
export function flawedSchool() {
  const setup = schoolSetup({ floors: 2 })
  const large = [0, 9000, 18_000, 27_000].map((left, i) =>
    lot(`1.N${i + 1}`, rectangle(left, 10_500, 9000, 8000), {
      wing: 'N',
      doors: i === 0 ? [[4500, 10_500]] : [],
      windows: [
        [
          [left + 1000, 18_500],
          [left + 8000, 18_500],
        ],
      ],
      shafts: ['N'],
    }),
  )
  setup.floors[1].lots = [...setup.floors[1].lots.filter(({ wing }) => wing === 'Z'), ...large]
  return { ...setup, spaceRules: { ...setup.spaceRules, maxArea: 300, areaPerDoor: 300 } }
}

export const SCHOOL_STATIONERY = {
  landlord: 'Stichting Woningcorporatie De Goede Woning',
  address: 'Jan Pieter Heijestraat 120-124, 1054 MG Amsterdam',
  startDate: '2027-03-01',
  clauses: {},
}

export function append(file, ...events) {
  const open = must(openRecord(file))
  try {
    must(open.append(events))
  } finally {
    open.close()
  }
}

/** An auction of the school before round 1, with five bidders and a letterhead. */
export async function schoolAuction(school) {
  const files = scratch()
  const file = files.path('school.solids')
  const setup = files.write('setup.json', school)
  const bidders = files.write(
    'bieders.csv',
    [
      'bieder;naam;soort;adres;taal;KvK-nummer',
      'H1;Familie El Amrani-van der Heijden;social;"Kinkerstraat 12-3\n1053 DV Amsterdam";nl;',
      'H2;Anne O’Connor;residential;Overtoom 301, Amsterdam;en;',
      'W1;Bakkerij {huur} & Zn <w:b/> $&;commercial;Ten Katestraat 4, Amsterdam;nl;01234567',
      'K1;Stichting Kinderopvang en Buitenschoolse Opvang De Kleine Kapitein;commercial;Dam 1, Amsterdam;nl;76543210',
      'V1;Mevrouw Wiśniewska;social;Da Costakade 7, Amsterdam;nl;',
    ].join('\n'),
  )
  await solids('new', file, '--setup', setup, '--bidders', bidders, '--keep', 'kvk-nummer')
  append(file, { type: 'stationery-saved', stationery: SCHOOL_STATIONERY })
  return { ...files, file }
}

/** The school after its only round: H1 and H2 hold homes, W1 a shop and K1 an office, and V1 lost to H1. */
export async function letSchool() {
  const { file, ...files } = await schoolAuction(schoolSetup({ auction: { rounds: 1, newSpacesUntilRound: 1 } }))
  const bids = [
    'H1,1.Z1,700,',
    'V1,1.Z1,650,',
    'H2,2.N1+2.N2,1450.50,',
    'W1,0.Z1+0.Z2,2000,shop',
    'K1,0.N5+0.N6,1200,office',
  ]
  const { status, stderr } = await solids(
    'round',
    file,
    files.write('bids.csv', ['bidder,lots,rent,use', ...bids].join('\n')),
  )
  if (status !== 0) throw new Error(stderr)
  return { ...files, file }
}

/** A copy of an auction file, in a folder of its own. */
export function copyOf(original) {
  const files = scratch()
  return { ...files, file: files.write(basename(original), readFileSync(original)) }
}
