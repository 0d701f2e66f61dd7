import { message, type Language } from '../messages'
import { fail, ok, type Result } from '../messages/result'
import { isAmbiguous, readNumber, type DecimalSign } from './amount'

/** What a field for a number takes. */
export interface NumberForm {
  readonly unit?: string
  readonly whole?: boolean
  /** The number never has three decimals. That goes without saying for euros, m², millimetres and whole numbers. */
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

/** Reads what staff type in a field as the import reads a cell, with the field's own unit before or after it. */
export function readTypedNumber(typed: string, form: NumberForm, language: Language): Result<number> {
  const { unit = '', whole = false, min = 0, max = 1e9 } = form
  const text = typed.trim()
  const [, minus, digits = ''] = /^([-−])?(.*)$/s.exec(withoutUnit(text, unit)) ?? []
  const written = digits.replace(/^(?=[.,]\d)/, '0')
  const ownSign: DecimalSign = language === 'nl' ? ',' : '.'
  const signAtDoubt = isAmbiguous(written) ? (/[.,]/.exec(written)?.[0] as DecimalSign) : undefined
  const takesThousands = form.takesThousands ?? (whole || ['€', 'm²', 'mm'].includes(unit))
  if (signAtDoubt && signAtDoubt !== ownSign && !takesThousands) {
    const readings = { large: written.replace(signAtDoubt, ''), small: written.replace(signAtDoubt, ownSign) }
    return fail(message('number.ambiguous', { text, ...readings }))
  }
  const size = readNumber(signAtDoubt && takesThousands ? written.replace(signAtDoubt, '') : written, ownSign)
  if (size === null || (whole && !Number.isInteger(size)))
    return fail(message(whole ? 'number.whole' : 'number.plain', { text }))
  const number = minus && size > 0 ? -size : size
  if (number < min) return fail(message('field.tooSmall', { min }))
  return number > max ? fail(message('field.tooBig', { max })) : ok(number)
}
