// Storeys as people and architects name them, in English and Dutch.
import type { Floor } from './building'

const GROUND = /\b(begane ?grond|beg\.? ?gr|b\.?g|parterre|gelijkvloers|ground|g\.?f)\b/i
const BELOW_GROUND = /kelder|souterrain|basement|cellar|(^|\s)[-−]\d/i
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

/**
 * The floors of one building at the storey that a text names. Where no floor is named as the ground floor, as with
 * Level 1 and Level 2, any text but a bare number counts from the lowest floor above ground.
 */
export function floorsAtStorey(floors: readonly Floor[], text: string): Floor[] {
  const storey = storeyNamed(text)
  if (storey === undefined) return []
  const storeyOf = ({ plan }: Floor): number | undefined => storeyNamed(plan.name)
  const aboveGround = floors.filter((floor) => storeyOf(floor) !== -1)
  const [lowest] = aboveGround
  const isGroundUnnamed =
    lowest && (storeyOf(lowest) === undefined || /^(level|storey|story)\s*0?1$/i.test(lowest.plan.name))
  const namedSo = floors.filter((floor) => storeyOf(floor) === storey)
  const isBareNumber = /^\d+$/.test(text) && namedSo.length > 0
  return isGroundUnnamed && storey >= 0 && !isBareNumber ? aboveGround.slice(storey, storey + 1) : namedSo
}
