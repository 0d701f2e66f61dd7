import * as Radix from '@radix-ui/react-dropdown-menu'
import { ChevronDown, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

export interface MenuItem {
  readonly text: string
  readonly run: () => unknown
  /** A text here disables the item, and says why. */
  readonly whyNot?: string | false
  /** For an item that is on or off. */
  readonly checked?: boolean
}

function Item({ text, checked, whyNot, run }: MenuItem): ReactNode {
  const select = (): void => void run()
  return checked === undefined ? (
    <Radix.Item disabled={Boolean(whyNot)} onSelect={select}>
      {text}
      {whyNot && <small>{whyNot}</small>}
    </Radix.Item>
  ) : (
    <Radix.CheckboxItem checked={checked} onSelect={select}>
      {text}
    </Radix.CheckboxItem>
  )
}

/** A `null` among the items draws a line. */
export function Menu({
  text,
  icon: Icon,
  items,
}: {
  text: string
  icon?: LucideIcon
  items: readonly (MenuItem | null)[]
}): ReactNode {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger className="button">
        {Icon && <Icon size={16} aria-hidden />}
        {text}
        <ChevronDown size={14} aria-hidden />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
          {items.map((item, i) => (item ? <Item key={i} {...item} /> : <Radix.Separator key={i} />))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
