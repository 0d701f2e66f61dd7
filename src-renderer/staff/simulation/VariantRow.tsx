import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@renderer/ui/Button'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { hasSetting } from '@shared/auction/designs'
import type { Variant } from '@shared/auction/state/variants'
import { unique } from '@shared/basics/lists'
import { DESIGNS, type AuctionRules } from '@shared/building/setup'
import { describeVariant } from '@shared/explanation/comparison-table'
import { quotasOf, rulesOfVariant, variantFault } from '@shared/explanation/simulation'
import { useShowsResearch } from '../state/research'
import { useAuction } from '../state/session'

interface FieldsProps {
  readonly variant: Variant
  readonly onChange: (variant: Variant) => void
}

/** What staff compare: the drawing, the reserve price, the quotas and the turnout. An empty field is as it is now. */
function LettingFields({ variant, onChange }: FieldsProps): ReactNode {
  const { t, number } = useWords()
  const { building, variants: drawings } = useAuction()
  const { setup } = building
  const { rules, drawing, turnout } = variant
  const asNow = (value: number): string => t('variant.asNow', { value: number(value) })
  const drawingNames = unique([...drawings.keys(), drawing ?? []].flat())
  const quotas = quotasOf(setup, variant)
  const setQuota = (i: number, share: number | undefined): void =>
    onChange({
      ...variant,
      types: setup.bidderTypes.map(({ id }, k) => ({ id, minShare: k === i ? share : quotas[k] })),
    })
  return (
    <>
      {drawingNames.length > 0 && (
        <Field label={t('variant.drawing')} wide>
          <Select<string | undefined>
            value={drawing}
            options={[[undefined, t('variant.present')], ...drawingNames.map((each) => [each, each] as const)]}
            onChange={(next) => onChange({ ...variant, drawing: next })}
          />
        </Field>
      )}
      <NumberField
        label={t('variant.reserve')}
        blank={asNow(setup.auction.reservePerM2)}
        value={rules?.reservePerM2}
        onChange={(reservePerM2?: number) => onChange({ ...variant, rules: { ...rules, reservePerM2 } })}
      />
      {setup.bidderTypes.map(({ id, minShare = 0 }, i) => (
        <NumberField
          key={id}
          label={t('variant.quota', { type: building.labels.type(id) })}
          max={100}
          blank={asNow(minShare)}
          value={quotas[i]}
          onChange={(share?: number) => setQuota(i, share)}
        />
      ))}
      <NumberField
        label={t('variant.turnout')}
        min={1}
        max={1000}
        blank={asNow(100)}
        value={turnout}
        onChange={(next?: number) => onChange({ ...variant, turnout: next })}
      />
    </>
  )
}

/** What researchers compare: the design and the rules of bidding. */
function BiddingFields({ variant, onChange }: FieldsProps): ReactNode {
  const { t, number } = useWords()
  const { setup } = useAuction().building
  const { rules: changes = {} } = variant
  const rules = rulesOfVariant(setup, { rules: { design: changes.design } })
  const set = (part: Variant['rules']): void => onChange({ ...variant, rules: { ...changes, ...part } })
  const count = { whole: true, min: 1, max: 1000 }
  const blankFor = (value: number): string => t('variant.asNow', { value: number(value) })
  return (
    <>
      <Field label={t('rule.design')} wide>
        <Select<AuctionRules['design'] | undefined>
          value={changes.design}
          options={[
            [undefined, t('variant.present')],
            ...DESIGNS.map((each) => [each, t(`design.name.${each}`)] as const),
          ]}
          // The other rules of bidding were chosen for the design before.
          onChange={(design) => onChange({ ...variant, rules: { reservePerM2: changes.reservePerM2, design } })}
        />
      </Field>
      {hasSetting(rules, 'rounds') && (
        <>
          <NumberField
            label={t('measure.rounds')}
            {...count}
            blank={blankFor(rules.rounds)}
            value={changes.rounds}
            onChange={(rounds?: number) => set({ rounds })}
          />
          <NumberField
            label={t('variant.increment')}
            blank={blankFor(rules.incrementPerM2)}
            value={changes.incrementPerM2}
            onChange={(incrementPerM2?: number) => set({ incrementPerM2 })}
          />
        </>
      )}
      {hasSetting(rules, 'activityRule') && (
        <Field label={t('variant.activity')} wide>
          <Select<AuctionRules['activityRule'] | undefined>
            value={changes.activityRule}
            options={[
              [undefined, t('variant.present')],
              ['raise-or-freeze', t('activity.raise-or-freeze')],
              ['none', t('activity.none')],
            ]}
            onChange={(activityRule) => set({ activityRule })}
          />
        </Field>
      )}
      {hasSetting(rules, 'newSpacesUntilRound') && (
        <NumberField
          label={t('variant.anchor')}
          {...count}
          blank={blankFor(rules.newSpacesUntilRound)}
          value={changes.newSpacesUntilRound}
          onChange={(newSpacesUntilRound?: number) => set({ newSpacesUntilRound })}
        />
      )}
    </>
  )
}

export function VariantRow({
  name,
  onRemove,
  ...fields
}: FieldsProps & { name: string; onRemove: () => void }): ReactNode {
  const { t, say } = useWords()
  const auction = useAuction()
  const { setup } = auction.building
  const { variant } = fields
  // A variant that has rules of bidding shows them on any laptop.
  const hasBiddingRules = Object.values({ ...variant.rules, reservePerM2: undefined }).some(
    (rule) => rule !== undefined,
  )
  const showsBidding = useShowsResearch(setup) || hasBiddingRules
  const fault = variantFault(auction, setup, variant)
  return (
    <div className="variant" role="group" aria-label={t('variant.name', { name })}>
      <strong>{name}</strong>
      <div className="stack tight">
        {variant.lifted ? (
          <p>{say(describeVariant(setup, variant))}</p>
        ) : (
          <div className="variant-fields">
            <LettingFields {...fields} />
            {showsBidding && <BiddingFields {...fields} />}
          </div>
        )}
        {fault && <Callout tone="problem">{say(fault)}</Callout>}
      </div>
      <Button tone="quiet" icon={Trash2} label={t('rules.remove', { name })} onPress={onRemove} />
    </div>
  )
}
