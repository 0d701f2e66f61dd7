// A scanner is a keyboard. Where it and the laptop are set to different layouts, it types other characters than it read.
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

/** Every character that a bid code or its link can have, repeated to the length of a full slip's code. */
const PATTERN = `test:/.#${'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'.repeat(6)}`

export function testCode(serial: number): string {
  return `${PATTERN}${serial}`
}

/** Letters that change places between an American layout and another, whichever of the two the scanner has. */
const SWAPS = [
  ['scanner.azerty', /QBCDEFGHIJKL.NOPARSTUVZXYW/],
  ['scanner.qwertz', /UVWXZY/],
] as const

/** The desk reads only letters and digits, in either case. */
const comparablePart = (text: string): string =>
  text
    .toUpperCase()
    .replace(/^.*?(?=ABC)/s, '')
    .trim()

/** Which of these codes was scanned, or what went wrong. */
export function judgeScan<Name extends string>(typed: string, codes: Readonly<Record<Name, string>>): Result<Name> {
  const name = (Object.keys(codes) as Name[]).find((each) => comparablePart(codes[each]) === comparablePart(typed))
  if (name) return ok(name)
  const text = typed.toUpperCase()
  const [layout] = SWAPS.find(([, pattern]) => pattern.test(text)) ?? []
  if (layout) return fail(message(layout))
  const hasFullLength = Object.values<string>(codes).some(
    (code) => comparablePart(code).length === comparablePart(typed).length,
  )
  if (hasFullLength && comparablePart(typed).startsWith(comparablePart(PATTERN)))
    return fail(message('scanner.earlierPage'))
  const hasLetters = text.includes('ABCDEFGH')
  if (hasLetters && !/\d{3}/.test(text)) return fail(message('scanner.noDigits'))
  return fail(message(hasLetters ? 'scanner.dropped' : 'scanner.otherCode'))
}
