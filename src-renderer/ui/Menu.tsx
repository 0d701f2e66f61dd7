import * as Radix from '@radix-ui/react-dropdown-menu'
import { ChevronDown, Hourglass, type LucideIcon } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useWords } from './language'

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
  const { t } = useWords()
  const [busyTexts, setBusyTexts] = useState<readonly string[]>([])
  /** While a promise from an item is pending, the menu shows that, and the item cannot be chosen again. */
  const watched = (item: MenuItem): MenuItem => ({
    ...item,
    whyNot: busyTexts.includes(item.text) ? t('app.busy') : item.whyNot,
    run: async () => {
      const result = item.run()
      if (!(result instanceof Promise)) return
      setBusyTexts((texts) => [...texts, item.text])
      await result.finally(() => setBusyTexts((texts) => texts.filter((each) => each !== item.text)))
    },
  })
  const Sign = busyTexts.length > 0 ? Hourglass : ChevronDown
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger className="button" aria-busy={busyTexts.length > 0}>
        {Icon && <Icon size={16} aria-hidden />}
        {text}
        <Sign size={14} aria-hidden />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="menu" align="end" sideOffset={4} collisionPadding={8}>
          {items.map((item, i) => (item ? <Item key={i} {...watched(item)} /> : <Radix.Separator key={i} />))}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
