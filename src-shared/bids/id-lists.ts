import { sameId, splitIds, type Directory } from '../basics/ids'
import type { Building } from '../building/building'
import { lotIds } from '../building/space'
import { spaceOfNumber } from '../building/space-numbers'

type Ids = Directory<{ readonly id: string }>

const JOINING_WORD = /^(en|and|&)$/i
const RANGE_SIGN = /^(t\/m|tm|t\.e\.m\.?|to|through|[-–—])$/i
/** An id or a label has at most so many words. */
const MOST_WORDS = 8

/** The ids in a range such as `3S02-3S04` or `3S02-04`; null where the two ends make no range. */
function range(from: string, to: string, ids: Ids): string[] | null {
  const [[, stem = '', first] = [], [, otherStem = '', last] = []] = [from, to].map(
    (id) => /^(.*?)(\d+)$/.exec(id) ?? [],
  )
  if (!first || !last || !ids.find(from) || (otherStem !== '' && !sameId(stem, otherStem))) return null
  const count = Number(last) - Number(first) + 1
  if (count < 2 || count > ids.all.length) return null
  return Array.from({ length: count }, (_, i) => stem + String(Number(first) + i).padStart(first.length, '0'))
}

/** The ids in a text whose words are separated by spaces. The longest run of words that is an id counts as one. */
function idsInWords(text: string, ids: Ids): string[] {
  const words = text
    .replace(/#\s+(?=\d)/g, '#')
    .split(/\s+/)
    .flatMap((word) => {
      const [, from = '', sign = '', to = ''] = /^(.+?)(t\/m|[-–—])(.+)$/i.exec(word) ?? []
      return !ids.find(word) && range(from, to, ids) ? [from, sign, to] : word
    })
  const foundIds: string[] = []
  for (let at = 0; at < words.length;) {
    let count = Math.min(MOST_WORDS, words.length - at)
    while (count > 1 && !ids.find(words.slice(at, at + count).join(' '))) count--
    const word = words.slice(at, at + count).join(' ')
    at += count
    const isBetween = foundIds.length > 0 && at < words.length
    const rangeIds =
      isBetween && RANGE_SIGN.test(word) && !ids.find(word) && range(foundIds.at(-1) ?? '', words[at] ?? '', ids)
    if (rangeIds) {
      foundIds.push(...rangeIds.slice(1))
      at++
    } else if (ids.find(word) || !JOINING_WORD.test(word) || at === words.length) foundIds.push(word)
  }
  // Where no word is a known id, the whole text was meant as one id.
  return foundIds.some((word) => ids.find(word) || word.startsWith('#')) ? foundIds : [text]
}

/** The ids in a list as people write it. Text that is itself an id is never taken apart, and unknown ids stay in. */
export function idsIn(list: string, ids: Ids): string[] {
  const items = splitIds(list)
  if (items.every((item) => ids.find(item))) return items
  return items.flatMap((item) =>
    ids.find(item)
      ? item
      : item
          .split(/[;\n\r]/)
          .map((part) => part.trim())
          .filter((part) => part !== '')
          .flatMap((part) => idsInWords(part, ids)),
  )
}

/** As {@link idsIn}, with the lots of a space in place of `#` and its number. */
export function lotsIn(list: string, building: Building): string[] {
  const ids = idsIn(list, building.lots)
  if (!list.includes('#')) return ids
  return ids.flatMap((id) => {
    const space = id.startsWith('#') && !building.lots.find(id) && spaceOfNumber(building, id.slice(1))
    return space ? lotIds(space) : id
  })
}
