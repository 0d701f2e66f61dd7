import { MAX_RENT, type Cents } from '../basics/units'
import { message } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { textOf, type Cell } from '../import/tables/table'

/** The sign before the cents. */
export type DecimalSign = '.' | ','

const CURRENCY = /^(€|eur(os?)?\b|eur(?=\d))|(€|(?<![a-z])eur(os?)?)$/gi
const PATTERNS: Record<DecimalSign, RegExp> = {
  '.': /^(\d+|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:\.(\d*|[-–—=]{1,2}))?$/,
  ',': /^(\d+|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:,(\d*|[-–—=]{1,2}))?$/,
}
/** What binary arithmetic in a spreadsheet leaves behind, in cents. */
const FLOAT_NOISE = 1e-6

/** In cents, perhaps with a fraction; null where the text is no amount under this sign. */
function readAs(text: string, sign: DecimalSign): number | null {
  const [, whole, decimals = ''] = PATTERNS[sign].exec(text) ?? []
  if (whole === undefined) return null
  const digits = decimals.replace(/\D/g, '').padEnd(2, '0')
  return Number(`${whole.replace(/\D/g, '')}${digits.slice(0, 2)}.${digits.slice(2)}0`)
}

function readings(cell: Cell): Record<DecimalSign, number | null> {
  if (typeof cell === 'number') return cell >= 0 ? { '.': cell * 100, ',': cell * 100 } : { '.': null, ',': null }
  const text = textOf(cell).replace(CURRENCY, '').trim().replace(/\s/g, ' ')
  return { '.': readAs(text, '.'), ',': readAs(text, ',') }
}

/** The sign that a file's amounts show between them; null where none shows it, or they disagree. */
export function decimalSignOf(cells: Iterable<Cell>): DecimalSign | null {
  const shown = new Set<DecimalSign>()
  for (const cell of cells) {
    const { '.': point, ',': comma } = readings(cell)
    if ((point === null) !== (comma === null)) shown.add(point === null ? ',' : '.')
  }
  const [sign = null] = shown
  return shown.size === 1 ? sign : null
}

/** Such as `1.250`, which is one amount in Dutch and another in English. */
export function isAmbiguous(cell: Cell): boolean {
  const { '.': point, ',': comma } = readings(cell)
  return point !== null && comma !== null && point !== comma
}

export function readAmount(cell: Cell, sign: DecimalSign | null): Result<Cents> {
  const both = readings(cell)
  const cents = (sign && both[sign]) ?? both['.'] ?? both[',']
  if (cents === null) return fail(message('amount.notAmount', { text: textOf(cell) }))
  if (!sign && (both[','] ?? cents) !== cents) return fail(message('amount.ambiguous', { text: textOf(cell) }))
  if (cents > MAX_RENT) return fail(message('amount.tooLarge', { text: textOf(cell), max: MAX_RENT }))
  const whole = Math.round(cents)
  return Math.abs(cents - whole) > FLOAT_NOISE ? fail(message('amount.partOfCent', { text: textOf(cell) })) : ok(whole)
}
