import { Plus, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { amountFor } from '@shared/building/building'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { withItemRenamed, withAmount, type SetupList } from '@shared/drawing/references'
import type { MessageKey } from '@shared/messages'
import { edit } from './draft'

/** A rule has the texts `rule.<name>` and `rule.<name>.help`. */
type RuleName = MessageKey extends infer Key ? (Key extends `rule.${infer Name}.help` ? Name : never) : never
type KeysOf<Item, Value> = {
  [Key in keyof Item as string extends Key ? never : Item[Key] extends Value ? Key : never]-?: Key
} extends infer Found
  ? keyof Found & keyof Item
  : never

const LONGEST_NARROW_OPTION = 19

interface NumberRuleOptions {
  readonly whole?: boolean
  readonly min?: number
  readonly max?: number
  /** Replaces the rule's own help text. */
  readonly help?: string
  /** The field may be left empty, which sets no limit. */
  readonly optional?: boolean
  /** What an empty optional field shows, where empty does not mean "no limit". */
  readonly blank?: string
}

export interface RuleFields<Item> {
  readonly number: (
    key: KeysOf<Item, number | undefined>,
    name: RuleName,
    unit: string,
    options?: NumberRuleOptions,
  ) => ReactNode
  readonly choice: <Key extends keyof Item>(
    key: Key,
    name: RuleName,
    options: readonly (readonly [Item[Key], string])[],
  ) => ReactNode
  /** A field for each utility. */
  readonly perUtility: (key: KeysOf<Item, Record<string, number>>, name: 'needs' | 'capacity') => ReactNode
}

/** Fields for one part of the setup. `put` gives the setup with that part replaced. */
export function useRuleFields(
  setup: Setup,
): <Item extends object>(item: Item, put: (item: Item) => Setup) => RuleFields<Item> {
  const { t, say } = useWords()
  const labels = labelsOf(setup)
  return (item, put) => {
    const set = (key: PropertyKey, value: unknown): boolean => edit(put({ ...item, [key]: value }))
    const texts = (name: RuleName): { label: string; help: string } => ({
      label: t(`rule.${name}`),
      help: t(`rule.${name}.help`),
    })
    return {
      number: (key, name, unit, { optional, blank = t('limit.none'), ...options } = {}) => {
        const fieldProps = {
          ...texts(name),
          ...options,
          unit,
          value: item[key] as number,
          onChange: (value?: number) => set(key, value),
        }
        return optional ? <NumberField {...fieldProps} blank={blank} /> : <NumberField {...fieldProps} />
      },
      choice: (key, name, options) => (
        <Field {...texts(name)} wide={options.some(([, text]) => text.length > LONGEST_NARROW_OPTION)}>
          <Select value={item[key]} options={options} onChange={(value) => set(key, value)} />
        </Field>
      ),
      perUtility: (key, name) =>
        setup.utilities.map(({ id }) => {
          const unit = say(labels.unit(id))
          const amounts = item[key] as Record<string, number>
          return (
            <NumberField
              key={id}
              label={t(`utility.${name}`, { utility: labels.utility(id) })}
              help={name === 'needs' ? t('utility.needsHelp', { unit }) : unit}
              blank="0"
              value={amountFor(amounts, id)}
              onChange={(amount) => set(key, withAmount(amounts, id, amount))}
            />
          )
        }),
    }
  }
}

export function Card({
  title,
  onRemove,
  children,
}: {
  title: string
  onRemove?: () => unknown
  children: ReactNode
}): ReactNode {
  const { t } = useWords()
  return (
    <section className="card" aria-label={title}>
      <div className="row">
        <h3 className="grow">{title}</h3>
        {onRemove && (
          <Button tone="quiet" icon={Trash2} label={t('rules.remove', { name: title })} onPress={onRemove} />
        )}
      </div>
      <div className="fields">{children}</div>
    </section>
  )
}

export function ListedCard({
  setup,
  list,
  index,
  children,
}: {
  setup: Setup
  list: SetupList
  index: number
  children: ReactNode
}): ReactNode {
  const { say } = useWords()
  const id = setup[list][index]?.id ?? ''
  const { type, use, utility } = labelsOf(setup)
  const label = { bidderTypes: type, uses: use, utilities: utility, shafts: undefined }[list]?.(id)
  return (
    <Card title={label ? say(label) : id} onRemove={() => edit(withItemRenamed(setup, list, index, null))}>
      {children}
    </Card>
  )
}

export function AddButton({ text, next }: { text: string; next: () => Setup }): ReactNode {
  return (
    <p>
      <Button icon={Plus} onPress={() => edit(next())}>
        {text}
      </Button>
    </p>
  )
}
