import type { ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { LOT_RULES, ruleColours, type LotRule } from '@shared/plan/rule-colours'
import { Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { LegendKey } from './Legend'

interface Props {
  readonly building: Building
  readonly rule: LotRule | undefined
  readonly onChange: (rule: LotRule | undefined) => void
}

/**
 * Chooses the rule that the plan is coloured by, and shows the key. It is hidden unless some lot has uses or a reserve
 * price of its own.
 */
export function RuleColouring({ building, rule, onChange }: Props): ReactNode {
  const words = useWords()
  const { t } = words
  if (!rule && !building.lots.all.some(({ plan }) => plan.uses || plan.reservePerM2 !== undefined)) return null
  return (
    <>
      <Select
        aria-label={t('colour.by')}
        value={rule}
        options={[[undefined, t('colour.none')], ...LOT_RULES.map((each) => [each, t(`colour.${each}`)] as const)]}
        onChange={onChange}
      />
      {rule &&
        ruleColours(building, rule, words).keys.map(({ fill, text }) => (
          <LegendKey key={text} paint={{ fill }} text={text} />
        ))}
    </>
  )
}
