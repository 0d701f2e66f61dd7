import { distance } from 'fastest-levenshtein'
import { idKey, type Directory } from '../basics/ids'
import { groupBy, memoized, unique } from '../basics/lists'
import type { Building } from '../building/building'
import { spaceOfNumber } from '../building/space-numbers'
import { message, type Message } from '../messages'
import { convertedId } from './converted-ids'

type Ids = Directory<{ readonly id: string }>

const MOST_SUGGESTED = 3
const LONGEST_ID = 100

/** Without what people mix up: O and 0, I and 1, signs, and zeroes in front of a number. */
function looks(id: string): string {
  return idKey(id)
    .replace(/o/g, '0')
    .replace(/[il]/g, '1')
    .replace(/[^\p{L}\d]/gu, '')
}

/** Texts that are one typing error apart have one of these in common, the nearest first. */
function keysOf(id: string): string[] {
  const text = looks(id)
  const shortened = [...text].map((_, i) => text.slice(0, i) + text.slice(i + 1))
  return [
    `=${text.replace(/(^|\D)0+(?=\d)/g, '$1')}`,
    `~${[...text].sort().join('')}`,
    ...(text.length > 2 ? [text, ...shortened] : []),
  ]
}

const indexOf = memoized(({ all }: Ids) =>
  groupBy(
    all.flatMap(({ id }) => unique(keysOf(id)).map((key) => ({ key, id }))),
    ({ key }) => key,
  ),
)

function nearestIds(text: string, ids: Ids): string[] {
  if (text.length > LONGEST_ID) return []
  const [same = [], ...others] = keysOf(text).map(
    (key) =>
      indexOf(ids)
        .get(key)
        ?.slice(0, 20)
        .map(({ id }) => id) ?? [],
  )
  const near = unique(same.length > 0 ? same : others.flat())
  return near.sort((a, b) => distance(idKey(a), idKey(text)) - distance(idKey(b), idKey(text))).slice(0, MOST_SUGGESTED)
}

/** Why an id is unknown, with what may have been meant. It never picks one. */
export function unknownId(text: string, ids: Ids, problem: Message): Message {
  const converted = convertedId(text, ids)
  const nearest = converted ? [] : nearestIds(text, ids)
  return converted ?? (nearest.length > 0 ? message('bid.nearest', { problem, nearest: nearest.join(', ') }) : problem)
}

export function unknownLot(building: Building, text: string): Message {
  if (/^#\d+$/.test(text)) return message('bid.unknownNumber', { number: text.slice(1) })
  if (/^\d+$/.test(text) && spaceOfNumber(building, text)) return message('bid.numberWithoutSign', { number: text })
  return unknownId(text, building.lots, message('bid.unknownLot', { lot: text }))
}
