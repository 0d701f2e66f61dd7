import type { ReactNode } from 'react'
import { decimalSignIn, readTypedNumber, type NumberForm } from '@shared/bids/typed-number'
import { ok } from '@shared/messages/result'
import { CheckedField, type FieldTexts } from './CheckedField'
import { useWords } from './language'

type Props = FieldTexts &
  NumberForm & { readonly disabled?: boolean } & (
    | { readonly blank?: undefined; readonly value: number; readonly onChange: (value: number) => void }
    /** `blank` says what leaving the field empty means. */
    | {
        readonly blank: string
        readonly value: number | undefined
        readonly onChange: (value: number | undefined) => void
      }
  )

/** Euros have both their decimals, or none. */
function digitsOf(value: number, unit = ''): string {
  return unit.startsWith('€') ? String(value).replace(/\.\d$/, '$&0') : String(value)
}

export function NumberField(props: Props): ReactNode {
  const { label, help, isInline, unit, disabled, blank, value, onChange } = props
  const { language } = useWords()
  return (
    <CheckedField<number | undefined>
      {...{ label, help, isInline, unit, disabled }}
      inputMode="decimal"
      placeholder={blank}
      value={value === undefined ? '' : digitsOf(value, unit).replace('.', decimalSignIn(language))}
      read={(typed) =>
        typed.trim() === '' && blank !== undefined ? ok(undefined) : readTypedNumber(typed, props, language)
      }
      // Only a field with a `blank` reads as undefined.
      onChange={onChange as (value: number | undefined) => void}
    />
  )
}
