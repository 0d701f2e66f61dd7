import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import type { FieldTexts } from '@renderer/ui/CheckedField'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { amountFor } from '@shared/building/building'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { withAmount } from '@shared/drawing/references'
import type { MessageKey } from '@shared/messages'
import { edit, setValue, useEditable } from './draft'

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
  readonly perUtility: (key: KeysOf<Item, Record<string, number>>, name: 'needs' | 'capacity') => ReactNode[]
}

/** Where fields stand in a sentence or a table. `row` names the table's row, for those who cannot see it. */
interface Inline {
  readonly row?: string
}

/** Fields for one part of the setup. `put` gives the setup with that part replaced. */
export function useRuleFields(
  setup: Setup,
): <Item extends object>(item: Item, put: (item: Item) => Setup, inline?: Inline) => RuleFields<Item> {
  const { t, say } = useWords()
  const labels = labelsOf(setup)
  const disabled = !useEditable()
  return (item, put, inline) => {
    const set = (key: PropertyKey, value: unknown): boolean => setValue(put({ ...item, [key]: value }))
    const named = (label: string, help: string): FieldTexts => ({
      label: inline?.row ? t('rules.cell', { label, row: inline.row }) : label,
      help,
      isInline: inline !== undefined,
    })
    const texts = (name: RuleName): FieldTexts => named(t(`rule.${name}`), t(`rule.${name}.help`))
    return {
      number: (key, name, unit, { optional, blank = t('limit.none'), ...options } = {}) => {
        const fieldProps = {
          ...texts(name),
          ...options,
          unit,
          disabled,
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
          const label = t(`utility.${name}`, { utility: labels.utility(id) })
          const amounts = item[key] as Record<string, number>
          return (
            <NumberField
              key={id}
              {...named(label, name === 'needs' ? t('utility.needsHelp', { unit }) : unit)}
              takesThousands={name === 'capacity'}
              blank="0"
              value={amountFor(amounts, id)}
              onChange={(amount) => set(key, withAmount(amounts, id, amount))}
            />
          )
        }),
    }
  }
}

export function AddButton({
  text,
  next,
  afterwards,
}: {
  text: string
  next: () => Setup
  afterwards?: () => void
}): ReactNode {
  return (
    useEditable() && (
      <p>
        <Button icon={Plus} onPress={() => edit(next(), afterwards)}>
          {text}
        </Button>
      </p>
    )
  )
}
