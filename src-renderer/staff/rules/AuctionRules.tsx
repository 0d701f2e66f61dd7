import type { ReactNode } from 'react'
import { Field, LateInput } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { hasFixedRounds, hasSetting } from '@shared/auction/designs'
import { isPublicLottery } from '@shared/auction/state/lottery'
import { hasQueue, type AuctionRules as Rules, type Setup } from '@shared/building/setup'
import { setValue } from '../setup/draft'
import { useRuleFields } from '../setup/fields'
import { Fold, Section, Sentence, type SentenceText } from './parts'

const COUNT = { whole: true, min: 1, max: 1000 }

/** The activity rule, the feedback, ties and the lottery. */
function Conduct({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const rules = setup.auction
  const put = (auction: Rules): Setup => ({ ...setup, auction })
  // The sum needs no field, which keeps the setup at a version that earlier releases read.
  const ties = hasQueue(setup) ? 'queue' : undefined
  const { choice } = useRuleFields(setup)<Rules>({ lottery: 'seeded', ...rules, ties }, put)
  const says = [
    t(`says.feedback.${rules.feedback}`),
    t(ties ? 'says.queue' : 'says.sum'),
    t(isPublicLottery(setup) ? 'says.dice' : 'says.seed'),
  ]
  return (
    <Fold name="conduct" says={says.join(' ')}>
      <div className="fields">
        {choice('feedback', 'feedback', [
          ['allocation', t('feedback.allocation')],
          ['own', t('feedback.own')],
        ])}
        {hasSetting(rules, 'ties') &&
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
              value={rules.lotterySeed ?? ''}
              onChange={(seed) => setValue(put({ ...rules, lotterySeed: seed || undefined }))}
            />
          </Field>
        )}
        {hasSetting(rules, 'activityRule') &&
          choice('activityRule', 'activity', [
            ['raise-or-freeze', t('activity.raise-or-freeze')],
            ['none', t('activity.none')],
          ])}
      </div>
    </Fold>
  )
}

export function AuctionRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const rules = setup.auction
  const formOf = useRuleFields(setup)
  const put = (auction: Rules): Setup => ({ ...setup, auction })
  const { number } = formOf(rules, put, {})
  // A shorter auction shows an earlier round here and keeps the figure, which counts again once it is longer.
  const anchor = formOf({ ...rules, newSpacesUntilRound: Math.min(rules.newSpacesUntilRound, rules.rounds) }, put, {})
  const has = (setting: keyof Rules): boolean => hasSetting(rules, setting)
  const roundsRule = hasFixedRounds(setup) ? 'rounds' : 'mostRounds'
  const raiseRule = has('activityRule') ? rules.activityRule : 'step'
  const sentences = {
    rounds: (place) => t(`says.${roundsRule}`, { round: place(number('rounds', roundsRule, '', COUNT)) }),
    reservePerM2: (place) => t('says.reserve', { rate: place(number('reservePerM2', 'reserve', '€/m²')) }),
    maxSpacesPerBidder: (place) =>
      t('says.perBidder', { count: place(number('maxSpacesPerBidder', 'perBidder', '', { whole: true, min: 1 })) }),
    newSpacesUntilRound: (place) =>
      t('says.anchor', {
        round: place(anchor.number('newSpacesUntilRound', 'anchor', '', { ...COUNT, max: rules.rounds })),
      }),
    incrementPerM2: (place) =>
      t(`says.raise.${raiseRule}`, {
        rate: place(number('incrementPerM2', raiseRule === 'step' ? 'step' : 'increment', '€/m²')),
      }),
  } satisfies Record<string, SentenceText>
  const isAboutLaterRounds = (setting: string): boolean => ['newSpacesUntilRound', 'incrementPerM2'].includes(setting)
  const counts = (setting: string): boolean =>
    setting === 'reservePerM2' || (has(setting) && (rules.rounds > 1 || !isAboutLaterRounds(setting)))
  return (
    <Section name="auction" title={t('section.auction')}>
      {Object.entries(sentences).map(([setting, text]) => counts(setting) && <Sentence key={setting} text={text} />)}
      <Conduct setup={setup} />
    </Section>
  )
}
