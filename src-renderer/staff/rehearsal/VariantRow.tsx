import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { hasSetting, withDesign } from '@shared/auction/designs'
import { DESIGNS, type AuctionRules } from '@shared/building/setup'
import type { RuleVariant } from '@shared/explanation/simulation'
import { useAuction } from '../state/session'

interface Props {
  readonly name: string
  readonly variant: RuleVariant
  readonly onChange: (variant: RuleVariant) => void
  readonly onRemove?: () => void
}

/** The settings of a variant that staff compare: the drawing, the reserve price, the quotas and the turnout. */
export function VariantRow({ name, variant, onChange, onRemove }: Props): ReactNode {
  const { t } = useWords()
  const { building, variants } = useAuction()
  const { rules, minShares, drawing, turnout } = variant
  const set = (part: Partial<RuleVariant>): void => onChange({ ...variant, ...part })
  return (
    <div className="variant" role="group" aria-label={t('variant.name', { name })}>
      <strong>{name}</strong>
      <div>
        {variants.size > 0 && (
          <Field label={t('variant.drawing')} wide>
            <Select<string | undefined>
              value={drawing}
              options={[
                [undefined, t('variant.present')],
                ...[...variants.keys()].map((each) => [each, each] as const),
              ]}
              onChange={(next) => set({ drawing: next })}
            />
          </Field>
        )}
        <NumberField
          label={t('variant.reserve')}
          value={rules.reservePerM2}
          onChange={(reservePerM2) => set({ rules: { ...rules, reservePerM2 } })}
        />
        {building.types.all.map(({ id, minShare = 0 }) => (
          <NumberField
            key={id}
            label={t('variant.quota', { type: building.labels.type(id) })}
            max={100}
            value={minShares?.[id] ?? minShare}
            onChange={(share) => set({ minShares: { ...minShares, [id]: share } })}
          />
        ))}
        <NumberField
          label={t('variant.turnout')}
          min={1}
          max={1000}
          value={turnout}
          onChange={(next) => set({ turnout: next })}
        />
      </div>
      <Button tone="quiet" icon={Trash2} label={t('rules.remove', { name })} disabled={!onRemove} onPress={onRemove} />
    </div>
  )
}

/** The settings of a variant that researchers compare: the design and the rules of bidding. */
export function BiddingRow({ name, variant, onChange }: Props): ReactNode {
  const { rules } = variant
  const { t } = useWords()
  const set = (part: Partial<AuctionRules>): void => onChange({ ...variant, rules: { ...rules, ...part } })
  const lacks = (setting: keyof AuctionRules): boolean => !hasSetting(rules, setting)
  const count = { whole: true, min: 1, max: 1000 }
  return (
    <div className="variant" role="group" aria-label={t('variant.name', { name })}>
      <strong>{name}</strong>
      <div>
        <Field label={t('rule.design')} wide>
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
        <Field label={t('variant.activity')} wide>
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
      </div>
    </div>
  )
}
