import { useState, type ComponentProps, type ReactNode } from 'react'
import type { Message } from '@shared/messages'
import type { Result } from '@shared/messages/result'
import { Field, LateInput } from './Field'
import { useWords } from './language'

export interface FieldTexts {
  readonly label: string
  readonly help?: string
  readonly isInline?: boolean
}

interface Props<Value> extends FieldTexts, Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string
  readonly unit?: string
  readonly read: (typed: string) => Result<Value>
  readonly onChange: (value: Value) => unknown
}

function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' })
}

/** A field that may refuse what is typed. That text then stays in it, with the reason and a way back. */
export function CheckedField<Value>(props: Props<Value>): ReactNode {
  const { label, help, isInline, value, unit, read, onChange, ...input } = props
  const { t, say } = useWords()
  const [refusal, setRefusal] = useState<{ reason?: Message; value: string }>()
  const [timesPutBack, setTimesPutBack] = useState(0)
  const reason = refusal?.value === value ? refusal.reason : undefined
  const commit = (typed: string): void => {
    const result = typed === value ? undefined : read(typed)
    setRefusal(result?.ok === false ? { reason: result.problems[0], value } : undefined)
    if (result?.ok) onChange(result.value)
  }
  const putBack = (): void => {
    setRefusal(undefined)
    setTimesPutBack(timesPutBack + 1)
  }
  const problem = reason && (
    <>
      {say(reason)}
      <button
        ref={bringIntoView}
        type="button"
        className="link"
        onClick={putBack}
        onKeyDown={({ key }) => key === 'Escape' && putBack()}
      >
        {value === '' ? t('field.emptyAgain') : t('field.putBack', { value })}
      </button>
    </>
  )
  return (
    <Field label={label} help={help} problem={problem} isInline={isInline}>
      <span className="row">
        <LateInput
          key={timesPutBack}
          autoFocus={timesPutBack > 0}
          className="grow"
          title={isInline ? help : undefined}
          {...input}
          aria-invalid={reason !== undefined}
          value={value}
          isRefused={(typed) => typed !== value && !read(typed).ok}
          onChange={commit}
        />
        {unit && !isInline && <span className="soft unit">{unit}</span>}
      </span>
    </Field>
  )
}
