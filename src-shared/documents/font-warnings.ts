import ranges from '@fontsource/source-serif-4/unicode.json'
import type { Bidder } from '../bids/bidder'
import { message, type Message } from '../messages'

/** Letters outside the font of our papers come from the laptop's own fonts, or else print as boxes. */
const COVERED = Object.values(ranges)
  .flatMap((list) => list.split(','))
  .map((range) =>
    range
      .replace('U+', '')
      .split('-')
      .map((code) => `\\u{${code}}`)
      .join('-'),
  )
const OTHER_LETTER = new RegExp(`(?![${COVERED.join('')}])[\\p{L}\\p{N}\\p{S}]`, 'u')

const MOST_NAMED = 10

/** Names the bidders whose name or address may not print. */
export function fontWarnings(bidders: readonly Bidder[]): Message[] {
  const doubtful = bidders.filter(({ id, name, address = '' }) =>
    OTHER_LETTER.test(`${id} ${name} ${address}`.normalize('NFC')),
  )
  const names = doubtful.slice(0, MOST_NAMED).map(({ id, name }) => `${id} (${name})`)
  return doubtful.length > 0 ? [message('paper.otherLetters', { count: doubtful.length, names })] : []
}
