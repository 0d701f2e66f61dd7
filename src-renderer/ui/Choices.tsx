import type { ReactNode } from 'react'

interface Props<T> {
  readonly label: string
  readonly value: T
  readonly options: readonly (readonly [value: T, text: ReactNode])[]
  readonly onChange: (value: T) => void
  readonly look?: 'tabs' | 'chips'
}

/** A row of buttons of which one is pressed. */
export function Choices<T>({ label, value, options, onChange, look = 'chips' }: Props<T>): ReactNode {
  return (
    <div className={look} role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={String(option)} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  )
}
