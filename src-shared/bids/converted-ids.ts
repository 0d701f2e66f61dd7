import type { Directory } from '../basics/ids'
import { groupBy, memoized } from '../basics/lists'
import { message, type Message } from '../messages'

type Ids = Directory<{ readonly id: string }>

const NUMBER = /^\d+([.,]\d+)?(e[+-]?\d+)?$/i
const MONTH = 'jan|feb|mar|mrt|maa|apr|may|mei|jun|jul|aug|sep|oct|okt|nov|dec'
const DATE = new RegExp(
  `^(\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}|\\d{1,2}[-/ ](${MONTH})[a-z]*\\.?([-/ ]\\d{2,4})?|(${MONTH})[a-z]*[-/ ]\\d{1,4})$`,
  'i',
)

function asNumber(id: string): number {
  return Number(id.replace(',', '.'))
}

const idsByNumber = memoized((directory: Ids) =>
  groupBy(
    directory.all.map(({ id }) => id).filter((id) => NUMBER.test(id)),
    asNumber,
  ),
)

/** The ids that a spreadsheet turns into this number: `2.1` and `2.10`, or `7` and `007`. */
export function idsReadingAs(number: number, directory: Ids): readonly string[] {
  return idsByNumber(directory).get(number) ?? []
}

/**
 * A message where an unknown id looks like an id that a spreadsheet turned into a date or a number. It only names the
 * candidates.
 */
export function convertedIdProblem(text: string, directory: Ids): Message | null {
  if (DATE.test(text)) return message('bid.becameDate', { text })
  const candidates = NUMBER.test(text) ? idsReadingAs(asNumber(text), directory) : []
  return candidates.length > 0 ? message('bid.becameNumber', { text, meant: candidates.join(', ') }) : null
}
