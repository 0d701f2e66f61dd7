import { readFileSync } from 'node:fs'
import { readRecord } from '@main/record/read'
import { must } from './auctions'
import { solids } from './cli'
import { scratch } from './files'
import { LOGO } from './pressing/states'
import { append, SCHOOL_STATIONERY, schoolSetup } from './school'

export const DICE = '3615243612'

const BIDDERS = [
  'bieder;naam;soort;taal;voorrang',
  'S1;Mevrouw Wiśniewska-Vanderstraeten tot Oldenbarneveldt;social;nl;84',
  'S2;Familie El Amrani-van der Heijden;social;nl;36,5',
  'S3;De heer en mevrouw Van Nispen tot Sevenaer-Ruijs de Beerenbrouck;social;nl;12',
  'S4;Anne O’Connor;social;en;',
  'W1;Bakkerij {huur} & Zn <b>;commercial;nl;',
  'W2;Stichting Kinderopvang en Buitenschoolse Opvang De Kleine Kapitein;commercial;nl;',
]

/** Three social bidders bid the cap on two homes, and W2 loses the shop to W1 with a ceiling of 1,400. */
export const FIRST_BIDS = [
  'S1;1.Z1;900;;2;',
  'S1;1.Z2;900;;1;',
  'S2;1.Z2;900;;1;',
  'S2;1.Z1;900;;2;',
  'S3;1.Z1;900;;;',
  'S3;1.Z2;900;;;',
  'S4;1.Z1;600;;1;',
  'S4;1.Z2;550;;2;',
  'W1;0.Z1+0.Z2;1500;shop;;',
  'W2;0.Z1+0.Z2;1250;shop;;1400',
]

/** The small school under the queue, with a letterhead and a public draw, before round 1. */
export async function queueSchool(auction = {}) {
  const files = scratch()
  const file = files.path('school.solids')
  const rules = { rounds: 5, ties: 'queue', lottery: 'public', lotterySeed: undefined, ...auction }
  const school = schoolSetup({ floors: 2, length: 3 })
  const setup = files.write('setup.json', { ...school, version: 3, auction: { ...school.auction, ...rules } })
  await solids('new', file, '--setup', setup, '--bidders', files.write('bieders.csv', BIDDERS.join('\n')))
  append(
    file,
    { type: 'picture-added', id: 'logo', data: `data:image/png;base64,${readFileSync(LOGO, 'base64')}` },
    { type: 'stationery-saved', stationery: { ...SCHOOL_STATIONERY, logo: 'logo' } },
  )
  const auctionNow = () => must(readRecord(file)).auction
  let count = 0
  const bids = (...rows) =>
    files.write(`ronde-${++count}.csv`, ['bieder;kavels;huur;functie;voorkeur;plafond', ...rows].join('\n'))
  return {
    ...files,
    file,
    bids,
    auction: auctionNow,
    round: (...rows) => solids('round', file, bids(...rows), '--draw', DICE),
    /** A bidder's bids in the current round, in euros. */
    standing(id) {
      const { closed, book } = auctionNow().rounds.at(-1)
      return (closed ?? book).get(id).map(({ space, rent, preference, ceiling, frozen }) => ({
        lots: space.key,
        rent: rent / 100,
        preference,
        ceiling: ceiling && ceiling / 100,
        frozen,
      }))
    },
  }
}

export async function queueSchoolAfterRoundOne(auction = {}) {
  const school = await queueSchool(auction)
  const { status, stderr, json } = await school.round(...FIRST_BIDS)
  if (status !== 0) throw new Error(stderr)
  return { ...school, result: json }
}
