import { nearestCents } from '../basics/cents'
import { MAX_RENT, type Cents } from '../basics/units'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'

/** The sign before the cents. */
export type DecimalSign = '.' | ','

/** An amount as it was typed, or as the number that a workbook holds. */
type WrittenAmount = string | number

const CURRENCY_BEFORE = /^(€|eur(os?)?\b|eur(?=\d))/i
const CURRENCY_AFTER = /€$|([^a-z])eur(os?)?$/i
const PATTERNS: Record<DecimalSign, RegExp> = {
  '.': /^(\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:\.(\d*|[-–—=]{1,2}))?$/,
  ',': /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:,(\d*|[-–—=]{1,2}))?$/,
}
/** No number has thousands before an exponent, so its one sign is the decimal one. */
const WITH_EXPONENT = /^\d([.,]\d+)?e[+-]\d{1,2}$/i
/** What binary arithmetic in a spreadsheet leaves behind, in cents. */
const FLOAT_NOISE = 1e-6

export function isWholeCents(cents: number): boolean {
  return Math.abs(cents - Math.round(cents)) <= FLOAT_NOISE
}

/** The amount in cents, perhaps with a fraction; null where the text is no amount with this decimal sign. */
function readAs(text: string, sign: DecimalSign): number | null {
  const [, whole, decimals = ''] = PATTERNS[sign].exec(text) ?? []
  if (whole === undefined) return null
  const digits = decimals.replace(/\D/g, '').padEnd(2, '0')
  return Number(`${whole.replace(/\D/g, '')}${digits.slice(0, 2)}.${digits.slice(2)}0`)
}

function readings(amount: WrittenAmount): Record<DecimalSign, number | null> {
  if (typeof amount === 'number')
    return amount >= 0 ? { '.': amount * 100, ',': amount * 100 } : { '.': null, ',': null }
  // Nearly every amount is this plain, and a large file has a hundred thousand.
  if (/^\d+(\.\d\d)?$/.test(amount)) {
    const cents = Math.round(Number(amount) * 100)
    return { '.': cents, ',': amount.includes('.') ? null : cents }
  }
  const text = amount.trim().replace(CURRENCY_BEFORE, '').replace(CURRENCY_AFTER, '$1').trim().replace(/\s/g, ' ')
  if (WITH_EXPONENT.test(text)) return readings(Number(text.replace(',', '.')))
  return { '.': readAs(text, '.'), ',': readAs(text, ',') }
}

/** The decimal sign that a file's amounts use; null where no amount shows it, or where they disagree. */
export function decimalSignOf(amounts: Iterable<WrittenAmount>): DecimalSign | null {
  const signs = new Set<DecimalSign>()
  for (const amount of amounts) {
    const { '.': point, ',': comma } = readings(amount)
    if ((point === null) !== (comma === null)) signs.add(point === null ? ',' : '.')
  }
  const [sign = null] = signs
  return signs.size === 1 ? sign : null
}

/** Whether the amount depends on the decimal sign, as `1.250` is one amount in Dutch and another in English. */
export function isAmbiguous(amount: WrittenAmount): boolean {
  const { '.': point, ',': comma } = readings(amount)
  return point !== null && comma !== null && point !== comma
}

export function readAmount(amount: WrittenAmount, sign: DecimalSign | null): Result<Cents> {
  const centsBySign = readings(amount)
  const cents = (sign && centsBySign[sign]) ?? centsBySign['.'] ?? centsBySign[',']
  if (cents === null) return fail(message('amount.notAmount', { text: String(amount) }))
  if (!sign && (centsBySign[','] ?? cents) !== cents) return fail(message('amount.ambiguous', { text: String(amount) }))
  if (cents > MAX_RENT) return fail(message('amount.tooLarge', { text: String(amount), max: MAX_RENT }))

  if (!isWholeCents(cents)) return fail(message('amount.partOfCent', { text: String(amount) }))
  return ok(nearestCents(cents))
}

/** A number that is written like an amount, with all its decimals; null where the text is none. */
export function readNumber(text: string, sign: DecimalSign | null): number | null {
  if (WITH_EXPONENT.test(text)) return Number(text.replace(',', '.'))
  const signs: DecimalSign[] = sign === ',' ? [',', '.'] : ['.', ',']
  const [, whole, decimals = ''] =
    signs.map((each) => PATTERNS[each].exec(text.replace(/\s/g, ' '))).find(Boolean) ?? []
  return whole === undefined ? null : Number(`${whole.replace(/\D/g, '')}.${decimals.replace(/\D/g, '')}`)
}
