import { distance } from 'fastest-levenshtein'
import { idKey, type Directory } from '../basics/ids'
import { groupBy, memoized, unique } from '../basics/lists'
import type { Building } from '../building/building'
import { spaceOfNumber } from '../building/space-numbers'
import { message, type Message } from '../messages'
import { convertedIdProblem } from './converted-ids'

type Ids = Directory<{ readonly id: string }>

const MOST_SUGGESTED = 3
const LONGEST_ID = 100

/** An id without the differences that people overlook: O and 0, I and L and 1, and punctuation. */
function lookalikeForm(id: string): string {
  return idKey(id)
    .replace(/o/g, '0')
    .replace(/[il]/g, '1')
    .replace(/[^\p{L}\d]/gu, '')
}

/**
 * Index keys of an id. Two ids that are one typing error apart share a key, and the first key gives the closest match.
 */
function keysOf(id: string): string[] {
  const text = lookalikeForm(id)
  const shortened = [...text].map((_, i) => text.slice(0, i) + text.slice(i + 1))
  return [
    `=${text.replace(/(^|\D)0+(?=\d)/g, '$1')}`,
    `~${[...text].sort().join('')}`,
    ...(text.length > 2 ? [text, ...shortened] : []),
  ]
}

const typoIndexOf = memoized(({ all }: Ids) =>
  groupBy(
    all.flatMap(({ id }) => unique(keysOf(id)).map((key) => ({ key, id }))),
    ({ key }) => key,
  ),
)

function nearestIds(text: string, ids: Ids): string[] {
  if (text.length > LONGEST_ID) return []
  const [lookalikes = [], ...others] = keysOf(text).map(
    (key) =>
      typoIndexOf(ids)
        .get(key)
        ?.slice(0, 20)
        .map(({ id }) => id) ?? [],
  )
  const candidates = unique(lookalikes.length > 0 ? lookalikes : others.flat())
  return candidates
    .sort((a, b) => distance(idKey(a), idKey(text)) - distance(idKey(b), idKey(text)))
    .slice(0, MOST_SUGGESTED)
}

/** The problem with an unknown id, and the ids that may have been meant. */
export function unknownId(text: string, ids: Ids, problem: Message): Message {
  const converted = convertedIdProblem(text, ids)
  const nearest = converted ? [] : nearestIds(text, ids)
  return converted ?? (nearest.length > 0 ? message('bid.nearest', { problem, nearest: nearest.join(', ') }) : problem)
}

export function unknownLot(building: Building, text: string): Message {
  if (/^#\d+$/.test(text)) return message('bid.unknownNumber', { number: text.slice(1) })
  if (/^\d+$/.test(text) && spaceOfNumber(building, text)) return message('bid.numberWithoutSign', { number: text })
  return unknownId(text, building.lots, message('bid.unknownLot', { lot: text }))
}
