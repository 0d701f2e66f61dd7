import { createContext, useContext, useId, type ComponentProps, type ReactNode } from 'react'
import type { Label } from '@shared/messages'
import { words } from './language'

const LabelledInput = createContext<{ id?: string; 'aria-label'?: string; 'aria-describedby'?: string }>({})

/** A label for the one input inside it, and below that input a line of help or else the problem. */
export function Field({
  label,
  help: usualHelp,
  problem,
  wide,
  isInline,
  children,
}: {
  label: string
  help?: ReactNode
  problem?: ReactNode
  /** Takes two columns of a form. */
  wide?: boolean
  /** Stands in a sentence or a table, which says what it is. The label and the help are then not in view. */
  isInline?: boolean
  children: ReactNode
}): ReactNode {
  const id = useId()
  const help = problem ? (
    <span role="alert" className="wrong">
      {problem}
    </span>
  ) : (
    usualHelp
  )
  const described = { id, 'aria-describedby': help ? `${id}-help` : undefined }
  if (isInline)
    return (
      <span className="field inline">
        <LabelledInput value={{ ...(problem ? described : {}), 'aria-label': label }}>{children}</LabelledInput>
        {problem && <small id={`${id}-help`}>{help}</small>}
      </span>
    )
  return (
    <div className={wide ? 'field wide' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <LabelledInput value={described}>{children}</LabelledInput>
      {help && <small id={`${id}-help`}>{help}</small>}
    </div>
  )
}

type ControlProps<Tag extends 'input' | 'select' | 'textarea', Value> = Omit<
  ComponentProps<Tag>,
  'value' | 'onChange'
> & {
  readonly value: Value
  readonly onChange: (value: Value) => void
}

export function TextInput({ onChange, ...rest }: ControlProps<'input', string>): ReactNode {
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...useContext(LabelledInput)}
      {...rest}
      onChange={({ target }) => onChange(target.value)}
    />
  )
}

export function TextArea({ onChange, ...rest }: ControlProps<'textarea', string>): ReactNode {
  return (
    <textarea
      spellCheck={false}
      {...useContext(LabelledInput)}
      {...rest}
      onChange={({ target }) => onChange(target.value)}
    />
  )
}

/**
 * An input that calls `onChange` on Enter or on losing the focus, not at every key. A text that `isRefused`
 * stays in the input to be mended, and keeps the surrounding form from being submitted.
 */
export function LateInput({
  value,
  onChange,
  isRefused,
  ...rest
}: ControlProps<'input', string> & { isRefused?: (typed: string) => boolean }): ReactNode {
  const commit = (input: HTMLInputElement): void => {
    const typed = input.value
    if (typed === input.defaultValue && input.validity.valid) return
    input.setCustomValidity(isRefused?.(typed) ? 'refused' : '')
    if (input.validity.valid) input.value = value
    onChange(typed)
  }
  return (
    <input
      autoComplete="off"
      spellCheck={false}
      {...useContext(LabelledInput)}
      {...rest}
      data-late
      ref={(input) => {
        if (!input || input.defaultValue === value) return
        input.defaultValue = value
        input.value = value
        input.setCustomValidity('')
      }}
      onInvalid={(event) => {
        event.preventDefault()
        event.currentTarget.focus()
      }}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = value
        if (key === 'Enter' || key === 'Escape') commit(currentTarget)
      }}
    />
  )
}

export function Select<T>({
  value,
  options,
  onChange,
  ...rest
}: ControlProps<'select', T> & { options: readonly (readonly [T, string])[] }): ReactNode {
  const selectedIndex = options.findIndex(([option]) => option === value)
  return (
    <select
      {...useContext(LabelledInput)}
      {...rest}
      value={selectedIndex}
      onChange={({ target }) => onChange(options[Number(target.value)]?.[0] as T)}
    >
      {selectedIndex < 0 && <option value={-1} disabled hidden />}
      {options.map(([, text], i) => (
        <option key={i} value={i}>
          {text}
        </option>
      ))}
    </select>
  )
}

export function Check({
  label,
  value,
  onChange,
  ...rest
}: ControlProps<'input', boolean> & { label: ReactNode }): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" {...rest} checked={value} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  )
}

/** The options of a `Select`, one for each item. Without `label`, an option shows the item's id. */
export function optionsOf(
  items: readonly { readonly id: string }[],
  label?: (id: string) => Label,
): [string, string][] {
  return items.map(({ id }) => [id, label ? words().say(label(id)) : id])
}
