import type { ReactNode } from 'react'
import { Field, optionsOf, Select } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { labelsOf } from '@shared/building/labels'
import type { Setup } from '@shared/building/setup'
import { setValue } from '../setup/draft'
import { useRuleFields } from '../setup/fields'
import { Fold, Section } from './parts'

export function VacancyRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { number, choice, perUtility } = useRuleFields(setup)(setup.vacant, (vacant) => ({ ...setup, vacant }))
  const keptFor = setup.bidderTypes.find((type) => type.vacantCounts)?.id
  const keepFor = (id: string | undefined): boolean =>
    setValue({
      ...setup,
      bidderTypes: setup.bidderTypes.map((type) => ({ ...type, vacantCounts: type.id === id || undefined })),
    })
  const says = [
    t(`says.vacant.${setup.vacant.value}`),
    ...(keptFor ? [t('says.keptFor', { type: labelsOf(setup).type(keptFor) })] : []),
  ]
  return (
    <Section name="vacant" title={t('section.vacant')}>
      <Fold name="vacant" says={says.join(' ')}>
        <p className="soft">{t('section.vacant.help')}</p>
        <div className="fields">
          {choice('value', 'vacantValue', [
            ['zero', t('vacant.zero')],
            ['reserve', t('vacant.reserve')],
          ])}
          <Field label={t('rule.vacantCounts')} help={t('rule.vacantCounts.help')}>
            <Select<string | undefined>
              value={keptFor}
              options={[[undefined, t('word.none')], ...optionsOf(setup.bidderTypes, labelsOf(setup).type)]}
              onChange={keepFor}
            />
          </Field>
          {number('areaPerPerson', 'areaPerPerson', 'm²', { min: 0.01 })}
          {perUtility('needsPerM2', 'needs')}
        </div>
      </Fold>
    </Section>
  )
}
