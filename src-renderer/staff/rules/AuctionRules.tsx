import type { ReactNode } from 'react'
import { Field, LateInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { NumberField } from '@renderer/ui/NumberField'
import { hasFixedRounds, hasSetting } from '@shared/auction/designs'
import { isPublicLottery } from '@shared/auction/state/lottery'
import { amountFor } from '@shared/building/building'
import { labelsOf } from '@shared/building/labels'
import { GUIDANCE, hasQueue, type AuctionRules as Rules, type Setup } from '@shared/building/setup'
import { withAmount } from '@shared/drawing/references'
import { edit } from '../setup/draft'
import { AddButton, Card, useRuleFields } from '../setup/fields'
import { DesignRules } from './DesignRules'

export function AuctionRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const put = (auction: Rules): Setup => {
    const isShortened = auction.rounds < setup.auction.rounds
    const newSpacesUntilRound = Math.min(auction.newSpacesUntilRound, isShortened ? auction.rounds : Infinity)
    return { ...setup, auction: { ...auction, newSpacesUntilRound } }
  }
  // The sum needs no field, which keeps the setup at a version that earlier releases read.
  const ties = hasQueue(setup) ? 'queue' : undefined
  const { number, choice } = useRuleFields(setup)<Rules>(
    { guidance: 'none', lottery: 'seeded', ...setup.auction, ties },
    put,
  )
  const { firstRoundFallbacks: fallbacks, lotterySeed } = setup.auction
  const has = (setting: keyof Rules): boolean => hasSetting(setup.auction, setting)
  const withFallbacks = (firstRoundFallbacks: typeof fallbacks): Setup => put({ ...setup.auction, firstRoundFallbacks })
  const count = { whole: true, min: 1, max: 1000 }
  return (
    <>
      <Card title={t('section.auction')}>
        <Field label={t('rule.name')} help={t('rule.name.help')}>
          <LateInput maxLength={200} value={setup.name ?? ''} onChange={(name) => edit({ ...setup, name })} />
        </Field>
        {has('rounds') && number('rounds', hasFixedRounds(setup) ? 'rounds' : 'mostRounds', '', count)}
        {number('reservePerM2', 'reserve', '€/m²')}
        {has('activityRule') &&
          choice('activityRule', 'activity', [
            ['raise-or-freeze', t('activity.raise-or-freeze')],
            ['none', t('activity.none')],
          ])}
        {has('incrementPerM2') && number('incrementPerM2', has('activityRule') ? 'increment' : 'step', '€/m²')}
        {has('newSpacesUntilRound') &&
          number('newSpacesUntilRound', 'anchor', '', { ...count, max: setup.auction.rounds })}
        {has('maxSpacesPerBidder') &&
          number('maxSpacesPerBidder', 'perBidder', t('unit.spaces'), { whole: true, min: 1 })}
        {choice('feedback', 'feedback', [
          ['allocation', t('feedback.allocation')],
          ['own', t('feedback.own')],
        ])}
        {choice(
          'guidance',
          'guidance',
          GUIDANCE.map((each) => [each, t(`guidance.option.${each}`)]),
        )}
        {has('ties') &&
          choice('ties', 'ties', [
            ['queue', t('ties.queue')],
            [undefined, t('ties.sum')],
          ])}
        {choice('lottery', 'lottery', [
          ['public', t('lottery.public')],
          ['seeded', t('lottery.seeded')],
        ])}
        {!isPublicLottery(setup) && (
          <Field label={t('rule.seed')} help={t('rule.seed.help')}>
            <LateInput
              maxLength={500}
              placeholder={t('rules.seedDrawn')}
              value={lotterySeed ?? ''}
              onChange={(seed) => edit(put({ ...setup.auction, lotterySeed: seed || undefined }))}
            />
          </Field>
        )}
      </Card>
      <p className="soft">{t('rules.fallbacksHelp')}</p>
      {fallbacks.map((shares, i) => (
        <Card
          key={i}
          title={t('rules.fallback', { number: i + 1 })}
          onRemove={() => edit(withFallbacks(fallbacks.toSpliced(i, 1)))}
        >
          {setup.bidderTypes.map(({ id, minShare = 0 }) => (
            <NumberField
              key={id}
              label={t('limit.share.min', { type: labelsOf(setup).type(id) })}
              unit="%"
              max={minShare}
              help={t('rules.quotaIs', { share: minShare })}
              blank={t('rules.unchanged')}
              value={amountFor(shares, id)}
              onChange={(share?: number) => edit(withFallbacks(fallbacks.with(i, withAmount(shares, id, share))))}
            />
          ))}
        </Card>
      ))}
      <AddButton text={t('rules.addFallback')} next={() => withFallbacks([...fallbacks, {}])} />
      <DesignRules setup={setup} />
    </>
  )
}
