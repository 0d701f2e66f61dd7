import { message, type Language } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { isAmbiguous, readNumber, type DecimalSign } from './amount'

/** What a field for a number takes. */
export interface NumberForm {
  readonly unit?: string
  readonly whole?: boolean
  /** Three digits after a point or a comma are thousands in either language, as they are in a whole number. */
  readonly takesThousands?: boolean
  readonly min?: number
  readonly max?: number
}

/** The ways in which people write the parts of a unit around a number, the outermost first. */
const SPELLINGS: readonly (readonly [part: string, spellings: RegExp])[] = [
  ['m²', /(\/|\bper)?\s*m[²2]$/i],
  ['€', /^(€|eur(os?)?)|(€|eur(os?)?)$/i],
  ['%', /(%|percent|procent)$/i],
]

function withoutUnit(text: string, unit: string): string {
  const bare = unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text
  return SPELLINGS.filter(([part]) => unit.includes(part)).reduce(
    (rest, [, spellings]) => rest.replace(spellings, '').trim(),
    bare,
  )
}

export function decimalSignIn(language: Language): DecimalSign {
  return language === 'nl' ? ',' : '.'
}

/** The units of which a thousand is ordinary, and a third decimal is not. */
const LARGE_UNITS = ['€', 'm²', 'mm']

/** Settles a text such as `1.100`. It is refused where the language and the unit point to different readings. */
function withoutThousandsSign(text: string, form: NumberForm, language: Language): Result<string> {
  if (!isAmbiguous(text)) return ok(text)
  const large = text.replace(/[.,]/, '')
  const hasDecimalSign = text.includes(decimalSignIn(language))
  const isLarge = LARGE_UNITS.includes(form.unit ?? '')
  if (form.whole || form.takesThousands || (isLarge && !hasDecimalSign)) return ok(large)
  if (isLarge) return fail(message('number.thirdDecimal', { text, large }))
  const small = text.replace(/[.,]/, decimalSignIn(language))
  return hasDecimalSign ? ok(text) : fail(message('number.ambiguous', { text, large, small }))
}

/** Reads what staff type in a field as the import reads a cell, with the field's own unit before or after it. */
export function readTypedNumber(typed: string, form: NumberForm, language: Language): Result<number> {
  const { unit = '', whole = false, min = 0, max = 1e9 } = form
  const text = typed.trim()
  if (text === '') return fail(message('number.empty'))
  const [, minus, digits = ''] = /^([-−])?(.*)$/s.exec(withoutUnit(text, unit)) ?? []
  const written = withoutThousandsSign(digits.replace(/^(?=[.,]\d)/, '0'), form, language)
  if (!written.ok) return written
  const size = readNumber(written.value, decimalSignIn(language))
  if (size === null || (whole && !Number.isInteger(size)))
    return fail(message(whole ? 'number.whole' : 'number.plain', { text }))
  const number = minus && size > 0 ? -size : size
  if (number < min) return fail(message('field.tooSmall', { min }))
  return number > max ? fail(message('field.tooBig', { max })) : ok(number)
}
