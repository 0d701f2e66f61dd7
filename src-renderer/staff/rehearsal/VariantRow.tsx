import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { withDesign } from '@shared/auction/designs'
import { DESIGNS, type AuctionRules } from '@shared/building/setup'
import type { Variant } from '@shared/api/rehearsal'
import { useWords } from '@renderer/state/preferences'
import { Button } from '@renderer/ui/Button'
import { Field, Select } from '@renderer/ui/Field'
import { NumberField } from '@renderer/ui/NumberField'

interface Props {
  readonly name: string
  readonly variant: Variant
  readonly onChange: (variant: Variant) => void
  readonly onRemove?: () => void
}

export function VariantRow({ name, variant: { rules, turnout }, onChange, onRemove }: Props): ReactNode {
  const { t } = useWords()
  const set = (part: Partial<AuctionRules>): void => onChange({ turnout, rules: { ...rules, ...part } })
  const [notSolids, sealed] = [rules.design !== 'solids', rules.design === 'vcg']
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
        disabled={sealed}
        value={rules.rounds}
        onChange={(rounds) => set({ rounds })}
      />
      <Field label={t('variant.activity')}>
        <Select<AuctionRules['activityRule']>
          disabled={notSolids}
          value={notSolids ? 'none' : rules.activityRule}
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
        disabled={notSolids}
        value={rules.newSpacesUntilRound}
        onChange={(newSpacesUntilRound) => set({ newSpacesUntilRound })}
      />
      <NumberField
        label={t('variant.increment')}
        disabled={sealed}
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
