// A scanner is a keyboard. Where it and the laptop are set to different layouts, it types other characters than it read.
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

/** Every character of a bid code, and those of the link round a slip's code. It is as long as that of a full slip. */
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
const essenceOf = (text: string): string =>
  text
    .toUpperCase()
    .replace(/^.*?(?=ABC)/s, '')
    .trim()

/** Which of these codes was scanned, or what went wrong. */
export function judgeScan<Name extends string>(typed: string, codes: Readonly<Record<Name, string>>): Result<Name> {
  const name = (Object.keys(codes) as Name[]).find((each) => essenceOf(codes[each]) === essenceOf(typed))
  if (name) return ok(name)
  const text = typed.toUpperCase()
  const [layout] = SWAPS.find(([, pattern]) => pattern.test(text)) ?? []
  if (layout) return fail(message(layout))
  const isWhole = Object.values<string>(codes).some((code) => essenceOf(code).length === essenceOf(typed).length)
  if (isWhole && essenceOf(typed).startsWith(essenceOf(PATTERN))) return fail(message('scanner.earlierPage'))
  const hasLetters = text.includes('ABCDEFGH')
  if (hasLetters && !/\d{3}/.test(text)) return fail(message('scanner.noDigits'))
  return fail(message(hasLetters ? 'scanner.dropped' : 'scanner.otherCode'))
}
