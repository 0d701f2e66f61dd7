import { useState, type ReactNode } from 'react'
import { Field, LateInput } from './Field'
import { useWords } from './language'

type Props = {
  readonly label: string
  readonly unit?: string
  readonly help?: string
  readonly whole?: boolean
  /** For a number that never has three decimals, so that `1.200` and `1,200` can both be read as twelve hundred. */
  readonly takesThousands?: boolean
  readonly min?: number
  readonly max?: number
  readonly disabled?: boolean
} & (
  | { readonly blank?: undefined; readonly value: number; readonly onChange: (value: number) => void }
  /** `blank` says what leaving the field empty means. */
  | {
      readonly blank: string
      readonly value: number | undefined
      readonly onChange: (value: number | undefined) => void
    }
)

/** Takes a point or a comma before the decimals. A thousands separator is refused, unless `takesThousands` is set. */
export function NumberField({
  label,
  unit,
  help,
  whole,
  takesThousands,
  min = 0,
  max = 1e9,
  disabled,
  blank,
  value,
  onChange,
}: Props): ReactNode {
  const { t, language } = useWords()
  const [refusal, setRefusal] = useState<{ problem: string; value: unknown }>()
  const problem = refusal && refusal.value === value ? refusal.problem : ''
  const normalized = (typed: string): string =>
    takesThousands ? typed.replace(/[€\s]|[.,]-$/g, '').replace(/(\d)[.,](?=\d{3}(\D|$))/g, '$1') : typed.trim()
  const numberIn = (text: string): number =>
    /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text) ? Number(text.replace(',', '.')) : NaN
  const problemWith = (typed: string): string => {
    const text = normalized(typed)
    const number = numberIn(text)
    // Euros and square metres have two decimals, so a sign before three digits separates thousands in either language.
    const thousandsSign = language === 'nl' ? '.' : ','
    const thousandsSigns = ['€', 'm²', '€/m²'].includes(unit ?? '') ? '.,' : thousandsSign
    const looksGrouped = new RegExp(`^[1-9]\\d{0,2}[${thousandsSigns}]\\d{3}$`).test(text)
    if (text === '' && blank !== undefined) return ''
    if (Number.isNaN(number) || looksGrouped || (whole && !Number.isInteger(number)))
      return t(whole ? 'number.whole' : 'number.plain', { text })
    if (number < min) return t('field.tooSmall', { min })
    return number > max ? t('field.tooBig', { max }) : ''
  }
  const commit = (typed: string): void => {
    setRefusal({ problem: problemWith(typed), value })
    if (problemWith(typed) !== '') return
    if (typed.trim() === '' && blank !== undefined) onChange(undefined)
    else onChange(numberIn(normalized(typed)))
  }
  const shownText = value === undefined ? '' : String(value).replace('.', language === 'nl' ? ',' : '.')
  return (
    <Field label={label} help={help} problem={problem}>
      <div className="row">
        <LateInput
          className="grow"
          inputMode="decimal"
          placeholder={blank}
          disabled={disabled}
          aria-invalid={problem !== ''}
          value={shownText}
          problemWith={problemWith}
          onChange={commit}
        />
        {unit && <span className="soft unit">{unit}</span>}
      </div>
    </Field>
  )
}
