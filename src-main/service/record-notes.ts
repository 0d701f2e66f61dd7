// What verifying finds in the file itself, without solving.
import { fingerprintAt, fingerprintOf, sealOf, type Entry } from '@shared/auction/state/events'
import { assertDefined } from '@shared/basics/assert'
import { unique } from '@shared/basics/lists'
import { message, type Message } from '@shared/messages'
import { unexplainedGapsIn } from '../record/consistency'
import { describeTail, type DecodedRecord } from '../record/format'

/** A clock can be wrong or be set right, so a time that runs backward is worth a note and proves nothing. */
function timesRunningBackward(entries: readonly Entry[]): Message[] {
  return entries.flatMap(({ at }, i) => {
    const before = entries[i - 1]?.at
    return before && Date.parse(at) < Date.parse(before) ? message('verify.backward', { entry: i + 1, at, before }) : []
  })
}

function missingDetails({ header, lines }: DecodedRecord): Message[] {
  const entries = header.anonymous ? [] : unique(unexplainedGapsIn(lines).map(({ index }) => index + 1))
  return entries.length > 0
    ? [message('verify.missing', { count: entries.length, first: assertDefined(entries.at(-1)) })]
    : []
}

export function areDetailsInDoubt(record: DecodedRecord): boolean {
  return record.header.followsLater === true || missingDetails(record).length > 0
}

export function notesOn(record: DecodedRecord): Message[] {
  const { header, entries, tail } = record
  const count = entries.filter(({ was }) => was).length
  return [
    ...(tail ? [describeTail(tail)] : []),
    ...timesRunningBackward(entries),
    ...(count > 0 ? [message('verify.carriedOver', { count })] : []),
    ...(header.followsLater ? [message('verify.followsLater')] : []),
    ...missingDetails(record),
    ...(entries.some(({ withheld }) => withheld === 'locked') ? [message('verify.locked')] : []),
  ]
}

/** Whether an entry has this fingerprint or seal, only names it as its fingerprint before a conversion, or neither. */
export function findCode(entries: readonly Entry[], code: string): 'proven' | 'carried-over' | 'absent' {
  const digitsOf = (text: string): string => text.replace(/[\s-]/g, '').toUpperCase()
  const isWanted = (text: string): boolean => digitsOf(text) === digitsOf(code)
  if (entries.some(({ hash }) => isWanted(fingerprintOf(hash)) || isWanted(sealOf(hash)))) return 'proven'
  return entries.some((entry) => isWanted(fingerprintAt(entry))) ? 'carried-over' : 'absent'
}
