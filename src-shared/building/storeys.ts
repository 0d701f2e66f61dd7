// Storeys as people and architects name them, in English and Dutch.
import type { Floor } from './building'

const GROUND = /\b(begane ?grond|beg\.? ?gr|b\.?g|parterre|gelijkvloers|ground|g\.?f)\b/i
const BELOW_GROUND = /kelder|souterrain|basement|cellar|(^|\s)[-−]\d/i
const FILLER = /^(e|de|ste|st|nd|rd|th|the|op|on|liefst|graag|floor|level|storey|verd|verdieping|etage|hoog)$/i
const FIRST_LEVEL = /^(level|storey|story)\s*0?1$/i
const ORDINALS = [
  'eerste|first',
  'tweede|second',
  'derde|third',
  'vierde|fourth',
  'vijfde|fifth',
  'zesde|sixth',
  'zevende|seventh',
  'achtste|eighth',
  'negende|ninth',
  'tiende|tenth',
].map((words) => new RegExp(`\\b(${words})\\b`, 'i'))

/** The storey that a text names, where the ground floor is 0 and all below it −1. Undefined unless it names just one. */
export function storeyNamed(text: string): number | undefined {
  const storeys = BELOW_GROUND.test(text)
    ? [-1]
    : [
        ...(GROUND.test(text) ? [0] : []),
        ...ORDINALS.flatMap((words, i) => (words.test(text) ? i + 1 : [])),
        ...(text.match(/\d+/g) ?? []).map(Number),
      ]
  return new Set(storeys).size === 1 ? storeys[0] : undefined
}

/** False for such wishes as "not the ground floor" and "2 or higher". */
function namesOnlyAStorey(text: string): boolean {
  const rest = [GROUND, BELOW_GROUND, ...ORDINALS].reduce((left, words) => left.replace(words, ' '), text)
  return (rest.match(/\p{L}+|[<>≤≥+]/gu) ?? []).every((word) => FILLER.test(word))
}

/**
 * The floors of one building at the storey that a text names. A floor whose name tells no storey goes by its place
 * above ground. So do all where the ground floor is called Level 1, unless the text is a bare number.
 */
export function floorsAtStorey(floors: readonly Floor[], text: string): Floor[] {
  const storey = namesOnlyAStorey(text) ? storeyNamed(text) : undefined
  const aboveGround = floors.filter(({ plan }) => storeyNamed(plan.name) !== -1)
  const goesByPlace = FIRST_LEVEL.test(aboveGround[0]?.plan.name ?? '') && !/^\d+$/.test(text)
  const storeyOf = (floor: Floor): number =>
    (goesByPlace ? undefined : storeyNamed(floor.plan.name)) ?? aboveGround.indexOf(floor)
  return floors.filter((floor) => storeyOf(floor) === storey)
}
