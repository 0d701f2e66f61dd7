// What a walk through the small school types and chooses, where a button needs that first.
import { fixture, scratch } from '../files'
import { LEASE, LOGO, SETUP } from './states'

const inputs = scratch()
const FILES = {
  '.csv': inputs.write('lijst.csv', 'bieder;naam;soort;kavels;huur\nB2;Mevrouw Wiśniewska;social;1.N1;500\n'),
  '.dxf': fixture('drawings/hole.dxf'),
  '.json': inputs.write('gebouw.json', SETUP),
  '.docx': inputs.write('huurcontract.docx', LEASE),
  '.png': LOGO,
  'image/*': LOGO,
  '.txt': fixture('version-3/saved-list.txt'),
}
/** The file to choose, by the types that a file chooser asks for. */
export const fileFor = (types) => FILES[types.split(',')[0]]

/** By the label of a field. */
const ANSWERS = [
  [/^Code of bieder/, 'B2\n'],
  [/^Uw biedernummer/, 'B2'],
  [/^Ruimte, rij/, '1.N2'],
  [/^(Huur|Uw bod|Verhogen naar)|per maand/, '720'],
]
/** Twelve dice also make an id, a reason and a password. */
const ANY_TEXT = '361524361524'

/** What to type in an empty field, if anything. A line break at the end stands for Enter. */
export function textFor({ name, type, isInDialog }) {
  const answer = ANSWERS.find(([label]) => label.test(name))?.[1]
  if (answer || !isInDialog) return answer
  return { date: '2027-03-01', time: '23:59', text: ANY_TEXT, textarea: ANY_TEXT, password: ANY_TEXT }[type]
}
