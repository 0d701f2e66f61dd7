import type { LucideIcon } from 'lucide-react'
import { useState, type ComponentProps, type ReactNode } from 'react'

interface Props extends Omit<ComponentProps<'button'>, 'onClick'> {
  readonly tone?: 'primary' | 'quiet' | 'danger'
  readonly icon?: LucideIcon
  /** The name of a button that shows only its icon. */
  readonly label?: string
  /** While a promise that `onPress` returned is pending, further clicks do nothing. */
  readonly onPress?: () => unknown
}

export function Button({ tone, icon: Icon, label, onPress, children, ...rest }: Props): ReactNode {
  const [busy, setBusy] = useState(false)
  const press = (): void => {
    const result = busy ? undefined : onPress?.()
    if (!(result instanceof Promise)) return
    setBusy(true)
    void result.finally(() => setBusy(false))
  }
  return (
    <button
      type="button"
      className={`button ${tone ?? ''} ${children ? '' : 'icon'}`}
      aria-label={label}
      title={label}
      aria-busy={busy}
      onClick={press}
      {...rest}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  )
}
