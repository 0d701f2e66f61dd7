import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import { base64 } from '@scure/base'
import type { Auction } from '@shared/auction/state'
import type { EventOf } from '@shared/auction/state/events'
import { MAX_TEMPLATE_BYTES } from '@shared/auction/state/stationery'
import { assertDefined } from '@shared/basics/assert'
import { groupBy } from '@shared/basics/lists'
import { MAX_TEXT } from '@shared/bids/bidder'
import { IN_BRACES, keptHeaders, PLAN, unknownPlaceholders } from '@shared/documents/placeholders'
import { checkFileSize } from '@shared/import/text'
import { message, type Message } from '@shared/messages'
import { fail, ok, type Result } from '@shared/messages/result'
import { withPlace } from '../system/disk'
import { textsIn } from './fill'
import { elementsIn, openWordFile, textParts, xmlOf, type WordFile } from './word-file'

const QUOTED_LETTERS = 60
const MOST_PROBLEMS = 10

function placeOfText(part: string, text: string): Message {
  const [kind = 'body'] = /header|footer|notes/.exec(part) ?? []
  const start = text.length > QUOTED_LETTERS ? `${text.slice(0, QUOTED_LETTERS)}…` : text
  return message(`lease.in.${kind as 'header' | 'footer' | 'notes' | 'body'}`, { start })
}

/** A problem for each unknown placeholder in a Word file, which says where the placeholder first stands. */
export function unknownPlaceholdersIn(file: WordFile, auction: Auction): Message[] {
  const extraPlaceholders = [...Object.values(PLAN), ...keptHeaders(auction)]
  const occurrences = textsIn(file).flatMap(({ part, text }) =>
    unknownPlaceholders(text, extraPlaceholders).map((problem) => ({ problem, place: placeOfText(part, text) })),
  )
  const firstOccurrences = [...groupBy(occurrences, ({ problem }) => JSON.stringify(problem)).values()].map(([first]) =>
    assertDefined(first),
  )
  return firstOccurrences.slice(0, MOST_PROBLEMS).map((occurrence) => message('problem.at', occurrence))
}

export function placeholdersIn(file: WordFile): string[] {
  return textsIn(file).flatMap(({ text }) => [...text.matchAll(IN_BRACES)].map(([, name = '']) => name))
}

/** Checks a Word file from staff, and makes the event that stores it in the record. */
export async function readTemplate(
  auction: Auction,
  name: string,
  bytes: Uint8Array,
): Promise<Result<{ added: EventOf<'template-added'>; warnings: Message[] }>> {
  const size = checkFileSize(bytes.length, MAX_TEMPLATE_BYTES)
  if (!size.ok) return withPlace(name, size)
  const file = await openWordFile(bytes)
  if (!file.ok) return withPlace(name, file)
  const unknown = unknownPlaceholdersIn(file.value, auction)
  if (unknown.length > 0) return withPlace(name, fail(...unknown))
  const id = createHash('sha256').update(bytes).digest('hex')
  const hasMarkup = textParts(file.value).some((part) => {
    const xml = xmlOf(file.value.get(part))
    return ['ins', 'del', 'commentReference'].some((mark) => elementsIn(xml, mark).length > 0)
  })
  return ok({
    added: {
      type: 'template-added',
      id,
      name: basename(name).slice(0, MAX_TEXT),
      data: base64.encode(bytes),
    },
    warnings: [
      ...(placeholdersIn(file.value).length === 0 ? [message('lease.noPlaceholders', { name })] : []),
      ...(hasMarkup ? [message('lease.markup', { name })] : []),
    ],
  })
}
