import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import type { Variant } from '@shared/api/rehearsal'
import { hasSetting, withDesign } from '@shared/auction/designs'
import { DESIGNS, type AuctionRules } from '@shared/building/setup'

interface Props {
  readonly name: string
  readonly variant: Variant
  readonly onChange: (variant: Variant) => void
  readonly onRemove?: () => void
}

export function VariantRow({ name, variant: { rules, turnout }, onChange, onRemove }: Props): ReactNode {
  const { t } = useWords()
  const set = (part: Partial<AuctionRules>): void => onChange({ turnout, rules: { ...rules, ...part } })
  const lacks = (setting: keyof AuctionRules): boolean => !hasSetting(rules, setting)
  const count = { whole: true, min: 1, max: 1000 }
  return (
    <div className="variant" role="group" aria-label={t('variant.name', { name })}>
      <strong>{name}</strong>
      <Field label={t('rule.design')}>
        <Select
          value={rules.design}
          options={DESIGNS.map((each) => [each, t(`design.name.${each}`)])}
          onChange={(design) => set(withDesign(rules, design))}
        />
      </Field>
      <NumberField
        label={t('measure.rounds')}
        {...count}
        disabled={lacks('rounds')}
        value={rules.rounds}
        onChange={(rounds) => set({ rounds })}
      />
      <Field label={t('variant.activity')}>
        <Select<AuctionRules['activityRule']>
          disabled={lacks('activityRule')}
          value={lacks('activityRule') ? 'none' : rules.activityRule}
          options={[
            ['raise-or-freeze', t('activity.raise-or-freeze')],
            ['none', t('activity.none')],
          ]}
          onChange={(activityRule) => set({ activityRule })}
        />
      </Field>
      <NumberField
        label={t('variant.anchor')}
        {...count}
        disabled={lacks('newSpacesUntilRound')}
        value={rules.newSpacesUntilRound}
        onChange={(newSpacesUntilRound) => set({ newSpacesUntilRound })}
      />
      <NumberField
        label={t('variant.increment')}
        disabled={lacks('rounds')}
        value={rules.incrementPerM2}
        onChange={(incrementPerM2) => set({ incrementPerM2 })}
      />
      <NumberField
        label={t('variant.reserve')}
        value={rules.reservePerM2}
        onChange={(reservePerM2) => set({ reservePerM2 })}
      />
      <NumberField
        label={t('variant.turnout')}
        min={1}
        max={1000}
        value={turnout}
        onChange={(next) => onChange({ rules, turnout: next })}
      />
      <Button tone="quiet" icon={Trash2} label={t('rules.remove', { name })} disabled={!onRemove} onPress={onRemove} />
    </div>
  )
}
