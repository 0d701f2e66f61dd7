import type { ReactNode } from 'react'
import { Check, Field, optionsOf, Select } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { sameId } from '@shared/basics/ids'
import { labelOf, labelsOf } from '@shared/building/labels'
import type { Setup, Use } from '@shared/building/setup'
import { freeId } from '@shared/drawing/naming'
import { withItemRenamed } from '@shared/drawing/references'
import { edit } from '../setup/draft'
import { AddButton, Card, ListedCard, useRuleFields } from '../setup/fields'
import { LabelFields } from '../setup/LabelFields'
import { KindField } from '../setup/ShaftFields'

const CAP_OF_2011 = 650
const OPTIONAL = { optional: true }
const SHARE = { optional: true, max: 100 }
const COUNT = { optional: true, whole: true }

export function TypeRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const formOf = useRuleFields(setup)
  const types = setup.bidderTypes
  return (
    <>
      {types.map((type, i) => {
        const { number } = formOf(type, (next) => ({ ...setup, bidderTypes: types.with(i, next) }))
        return (
          <ListedCard key={i} setup={setup} list="bidderTypes" index={i}>
            <IdField
              label={t('label.id')}
              help={t('rules.typeName')}
              item={type}
              among={types}
              onChange={(id) => edit(withItemRenamed(setup, 'bidderTypes', i, id))}
            />
            <LabelFields
              storedLabel={type.label}
              defaultLabel={labelOf('type', type.id)}
              otherLabels={types.toSpliced(i, 1).map(({ id }) => labelsOf(setup).type(id))}
              onChange={(label) => edit({ ...setup, bidderTypes: types.with(i, { ...type, label }) })}
            />
            {number('maxRent', 'maxRent', '€', {
              ...OPTIONAL,
              ...(type.maxRent === CAP_OF_2011 && { help: t('rules.capOf2011') }),
            })}
            {number('minArea', 'bidMinArea', 'm²', OPTIONAL)}
            {number('maxArea', 'bidMaxArea', 'm²', OPTIONAL)}
            {number('minShare', 'minShare', '%', SHARE)}
            {number('maxShare', 'maxShare', '%', SHARE)}
            {number('minSpaces', 'minSpaces', '', COUNT)}
            {number('maxSpaces', 'maxSpaces', '', COUNT)}
          </ListedCard>
        )
      })}
      <AddButton
        text={t('rules.addType')}
        next={() => ({ ...setup, bidderTypes: [...types, { id: freeId(types, (n) => `${t('column.type')} ${n}`) }] })}
      />
    </>
  )
}

export function UseRules({ setup }: { setup: Setup }): ReactNode {
  const { t, say } = useWords()
  const formOf = useRuleFields(setup)
  const { uses } = setup
  const charge = { optional: true, blank: t('word.none') }
  const newUse = (): Use => ({
    id: freeId(uses, (n) => `${t('column.use')} ${n}`),
    bidderTypes: [],
    shaftKind: uses[0]?.shaftKind ?? 'S',
    areaPerPerson: 20,
    needsPerM2: {},
  })
  return (
    <>
      {uses.map((use, i) => {
        const put = (next: Use): Setup => ({ ...setup, uses: uses.with(i, next) })
        const { number, perUtility } = formOf(use, put)
        const otherTypes = (id: string): string[] => use.bidderTypes.filter((other) => !sameId(id, other))
        return (
          <ListedCard key={i} setup={setup} list="uses" index={i}>
            <IdField
              label={t('label.id')}
              help={t('rules.useName')}
              item={use}
              among={uses}
              onChange={(id) => edit(withItemRenamed(setup, 'uses', i, id))}
            />
            <LabelFields
              storedLabel={use.label}
              defaultLabel={labelOf('use', use.id)}
              otherLabels={setup.uses.toSpliced(i, 1).map(({ id }) => labelsOf(setup).use(id))}
              onChange={(label) => edit(put({ ...use, label }))}
            />
            <KindField
              setup={setup}
              help={t('rules.useKind')}
              value={use.shaftKind}
              onChange={(shaftKind) => edit(put({ ...use, shaftKind }))}
            />
            <fieldset className="row wrap wide">
              <legend>{t('rules.openTo')}</legend>
              {setup.bidderTypes.map(({ id }) => (
                <Check
                  key={id}
                  label={say(labelsOf(setup).type(id))}
                  value={otherTypes(id).length < use.bidderTypes.length}
                  onChange={(isTicked) =>
                    edit(put({ ...use, bidderTypes: [...otherTypes(id), ...(isTicked ? [id] : [])] }))
                  }
                />
              ))}
            </fieldset>
            {number('areaPerPerson', 'areaPerPerson', 'm²', { min: 0.01 })}
            {number('maxArea', 'bidMaxArea', 'm²', OPTIONAL)}
            {number('maxSpaces', 'maxSpaces', '', COUNT)}
            {use.windowPerM2 !== undefined && number('windowPerM2', 'windowPerM2', 'm/m²', OPTIONAL)}
            {perUtility('needsPerM2', 'needs')}
            {number('serviceChargesPerM2', 'serviceCharges', '€/m²', charge)}
            {number('vatPercent', 'vat', '%', { ...charge, max: 100 })}
            {number('depositMonths', 'deposit', '', charge)}
          </ListedCard>
        )
      })}
      <AddButton text={t('rules.addUse')} next={() => ({ ...setup, uses: [...uses, newUse()] })} />
    </>
  )
}

export function VacancyRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { number, choice, perUtility } = useRuleFields(setup)(setup.vacant, (vacant) => ({ ...setup, vacant }))
  const keepFor = (id: string): boolean =>
    edit({
      ...setup,
      bidderTypes: setup.bidderTypes.map((type) => ({ ...type, vacantCounts: type.id === id || undefined })),
    })
  return (
    <Card title={t('section.vacant')}>
      {choice('value', 'vacantValue', [
        ['zero', t('vacant.zero')],
        ['reserve', t('vacant.reserve')],
      ])}
      <Field label={t('rule.vacantCounts')} help={t('rule.vacantCounts.help')}>
        <Select
          value={setup.bidderTypes.find((type) => type.vacantCounts)?.id ?? ''}
          options={[['', t('word.none')], ...optionsOf(setup.bidderTypes, labelsOf(setup).type)]}
          onChange={keepFor}
        />
      </Field>
      {number('areaPerPerson', 'areaPerPerson', 'm²', { min: 0.01 })}
      {perUtility('needsPerM2', 'needs')}
    </Card>
  )
}
