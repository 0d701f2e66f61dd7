// A bidder's own list as text, for a link or a file: Safari erases what a page keeps after seven days without a visit.
import { base64urlnopad, utf8 } from '@scure/base'
import { z } from 'zod'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

const VERSION = 2
const MARK = /solids-list-(\d+)\.([\w-]*)/
export const LONGEST_SAVED_LIST = 200_000

const text = z.string()
const savedListSchema = z.object({
  /** The building's name, and whether this is a mock auction. */
  of: z.string(),
  bidder: text,
  type: text,
  allOrNothing: z.boolean(),
  round: z.int().min(1),
  /** The code of the last form or slip that the bidder loaded. */
  slip: z.string().optional(),
  /** The bidder has changed the order of his bids in this round. */
  hasMoved: z.boolean().optional(),
  /** The bids as the bidder typed them. Under the queue they are in his order of choice. */
  lines: z.array(
    z.object({
      lots: z.string(),
      rent: text,
      use: text,
      shaft: text,
      extras: text,
      ceiling: text.optional(),
      isRaise: z.boolean(),
    }),
  ),
})

export type SavedList = z.infer<typeof savedListSchema>

/** The text ends in `.end`, so that what follows it in an email is not read as part of it. */
export function writeSavedList(list: SavedList): string {
  // Version 1 holds all but a ceiling and a new order, which an older page would drop in silence.
  const version = list.hasMoved || list.lines.some(({ ceiling }) => ceiling !== undefined) ? 2 : 1
  return `solids-list-${version}.${base64urlnopad.encode(utf8.decode(JSON.stringify(savedListSchema.parse(list))))}.end`
}

export function isSavedList(input: string): boolean {
  return MARK.test(input)
}

/** A mail program may have broken the text into lines. */
export function readSavedList(input: string): Result<SavedList> {
  const [, version, body = ''] = MARK.exec(input.slice(0, LONGEST_SAVED_LIST).replace(/[\s\0]/g, '')) ?? []
  if (Number(version) > VERSION) return fail(message('list.newer'))
  try {
    return ok(savedListSchema.parse(JSON.parse(utf8.encode(base64urlnopad.decode(body)))))
  } catch {
    return fail(message('list.damaged'))
  }
}
