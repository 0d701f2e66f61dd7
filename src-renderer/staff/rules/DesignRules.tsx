import type { ReactNode } from 'react'
import { Callout } from '@renderer/ui/Callout'
import { Field, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { biddingRules, designOfSetup, hasSetting, winsSeveral, withDesign } from '@shared/auction/designs'
import { USUAL_SURPLUS } from '@shared/auction/designs/alps'
import { buildingOf } from '@shared/building/building'
import { DESIGNS, GUIDANCE, type AuctionRules, type Setup } from '@shared/building/setup'
import { setValue } from '../setup/draft'
import { useRuleFields } from '../setup/fields'
import { Section, Unfolded } from './parts'

/** The choice of design, that design's own settings, and the advice on slips. */
export function DesignRules({ setup }: { setup: Setup }): ReactNode {
  const { t, say } = useWords()
  const rules = setup.auction
  const put = (auction: AuctionRules): Setup => ({ ...setup, auction })
  const defaults = {
    bidding: winsSeveral(setup) ? 'or' : 'xor',
    stopWhenUnchanged: false,
    guidance: 'none',
    surplusEligibility: USUAL_SURPLUS,
  } as const
  const { number, choice } = useRuleFields(setup)<AuctionRules>(
    { ...defaults, ...rules, bidding: defaults.bidding },
    put,
  )
  const { unfitFor } = designOfSetup(setup)
  const unfit = unfitFor?.(buildingOf(setup))
  return (
    <Section name="design" title={t('design.others')}>
      <Unfolded>
        <div className="fields">
          <Field label={t('rule.design')} help={t('rule.design.help')}>
            <Select
              value={rules.design}
              options={DESIGNS.map((each) => [each, t(`design.name.${each}`)])}
              onChange={(design) => setValue(put(withDesign(rules, design)))}
            />
          </Field>
          {hasSetting(rules, 'bidding') &&
            choice('bidding', 'bidding', [
              ['xor', t('bidding.xor')],
              ['or', t('bidding.or')],
            ])}
          {hasSetting(rules, 'stopWhenUnchanged') &&
            choice('stopWhenUnchanged', 'stop', [
              [false, t('stop.eligibility')],
              [true, t('stop.unchanged')],
            ])}
          {hasSetting(rules, 'surplusEligibility') && number('surplusEligibility', 'surplus', '', { whole: true })}
          {choice(
            'guidance',
            'guidance',
            GUIDANCE.map((each) => [each, t(`guidance.option.${each}`)]),
          )}
        </div>
        {unfit && <Callout tone="problem">{say(unfit)}</Callout>}
        <p className="soft">{biddingRules({ auction: rules }).map(say).join(' ')}</p>
      </Unfolded>
    </Section>
  )
}
