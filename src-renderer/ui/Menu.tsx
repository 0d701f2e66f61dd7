import * as Radix from '@radix-ui/react-dropdown-menu'
import { ChevronDown, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

export interface MenuItem {
  readonly text: string
  readonly run: () => unknown
  /** Why it cannot be chosen now, if that is so. */
  readonly whyNot?: string | false
  /** For an item that is on or off. */
  readonly checked?: boolean
}

/** `null` among the items draws a line. */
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
          {items.map((item, i) =>
            item?.checked !== undefined ? (
              <Radix.CheckboxItem key={i} checked={item.checked} onSelect={() => void item.run()}>
                {item.text}
              </Radix.CheckboxItem>
            ) : item ? (
              <Radix.Item key={i} disabled={Boolean(item.whyNot)} onSelect={() => void item.run()}>
                {item.text}
                {item.whyNot && <small>{item.whyNot}</small>}
              </Radix.Item>
            ) : (
              <Radix.Separator key={i} />
            ),
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
