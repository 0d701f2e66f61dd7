import type { ReactNode } from 'react'
import { Check } from '@renderer/ui/Field'
import { useWords } from '@renderer/ui/language'
import { sameId } from '@shared/basics/ids'
import { toHundredths } from '@shared/basics/units'
import { labelsOf } from '@shared/building/labels'
import type { Setup, Use } from '@shared/building/setup'
import { setValue } from '../setup/draft'
import { useRuleFields } from '../setup/fields'
import { KindField } from '../setup/ShaftFields'
import { AddItem, ItemRow } from './named-items'
import { Columns, Section } from './parts'

function UseRow({ setup, use, index }: { setup: Setup; use: Use; index: number }): ReactNode {
  const { t, say } = useWords()
  const labels = labelsOf(setup)
  const formOf = useRuleFields(setup)
  const put = (next: Use): Setup => ({ ...setup, uses: setup.uses.with(index, next) })
  const cell = formOf(use, put, { row: say(labels.use(use.id)) }).number
  const { number, perUtility } = formOf(use, put)
  const otherTypes = (id: string): string[] => use.bidderTypes.filter((other) => !sameId(id, other))
  const remarks = [
    use.bidderTypes.length > 0 ? t('remark.openTo', { types: use.bidderTypes.map(labels.type) }) : t('remark.closed'),
    t('remark.shaft', { kind: labels.kind(use.shaftKind) }),
    use.maxArea !== undefined && t('remark.maxArea', { area: toHundredths(use.maxArea) }),
    use.maxSpaces !== undefined && t('remark.maxSpaces', { count: use.maxSpaces }),
  ].filter((remark) => remark !== false)
  const orNone = { optional: true, blank: t('word.none') }
  const cells = [
    cell('windowPerM2', 'windowPerM2', 'm/m²', orNone),
    cell('serviceChargesPerM2', 'serviceCharges', '€/m²', orNone),
    cell('vatPercent', 'vat', '%', { ...orNone, max: 100 }),
    cell('depositMonths', 'deposit', '', orNone),
  ]
  return (
    <ItemRow setup={setup} list="uses" index={index} remarks={remarks} cells={cells}>
      <fieldset className="row wrap wide">
        <legend>{t('rules.openTo')}</legend>
        {setup.bidderTypes.map(({ id }) => (
          <Check
            key={id}
            label={say(labels.type(id))}
            value={otherTypes(id).length < use.bidderTypes.length}
            onChange={(isTicked) =>
              setValue(put({ ...use, bidderTypes: [...otherTypes(id), ...(isTicked ? [id] : [])] }))
            }
          />
        ))}
      </fieldset>
      <KindField
        setup={setup}
        help={t('rules.useKind')}
        value={use.shaftKind}
        onChange={(shaftKind) => setValue(put({ ...use, shaftKind }))}
      />
      {number('maxArea', 'bidMaxArea', 'm²', { optional: true })}
      {number('maxSpaces', 'maxSpaces', '', { optional: true, whole: true })}
      {number('areaPerPerson', 'areaPerPerson', 'm²', { min: 0.01 })}
      {perUtility('needsPerM2', 'needs')}
    </ItemRow>
  )
}

export function UseRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { bidderTypes = [], shaftKind = 'S' } = setup.uses.at(-1) ?? {}
  const newUse = { bidderTypes, shaftKind, areaPerPerson: 20, needsPerM2: {} }
  return (
    <Section name="uses" title={t('section.uses')}>
      <p>{t('section.uses.help')}</p>
      <table className="rule-table">
        <Columns
          columns={[
            [t('column.use')],
            [t('rule.windowPerM2'), t('unit.windowPerM2')],
            [t('rule.serviceCharges'), t('unit.eurosPerM2')],
            [t('rule.vat'), '%'],
            [t('rule.deposit'), t('unit.monthsOfRent')],
          ]}
        />
        {setup.uses.map((use, i) => (
          <UseRow key={i} setup={setup} use={use} index={i} />
        ))}
      </table>
      <AddItem setup={setup} list="uses" text={t('rules.addUse')} noun={t('column.use')} fields={newUse} />
    </Section>
  )
}
