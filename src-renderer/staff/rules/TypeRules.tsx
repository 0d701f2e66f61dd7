import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { labelsOf } from '@shared/building/labels'
import { sumOfLeastShares } from '@shared/building/rule-findings'
import type { BidderType, Setup } from '@shared/building/setup'
import { CAP_OF_2011 } from '@shared/building/starting-setup'
import { useRuleFields } from '../setup/fields'
import { Fallbacks } from './Fallbacks'
import { AddItem, ItemRow } from './named-items'
import { Columns, Section } from './parts'

const OPTIONAL = { optional: true }
const SHARE = { optional: true, max: 100 }
const COUNT = { optional: true, whole: true }

function TypeRow({ setup, type, index }: { setup: Setup; type: BidderType; index: number }): ReactNode {
  const { t, say } = useWords()
  const formOf = useRuleFields(setup)
  const put = (next: BidderType): Setup => ({ ...setup, bidderTypes: setup.bidderTypes.with(index, next) })
  const cell = formOf(type, put, { row: say(labelsOf(setup).type(type.id)) }).number
  const { number } = formOf(type, put)
  const { maxShare, minSpaces, maxSpaces } = type
  const remarks = [
    maxShare !== undefined && t('remark.maxShare', { share: maxShare }),
    minSpaces !== undefined && t('remark.minSpaces', { count: minSpaces }),
    maxSpaces !== undefined && t('remark.maxSpaces', { count: maxSpaces }),
    type.maxRent === CAP_OF_2011 && t('rules.capOf2011'),
  ].filter((remark) => remark !== false)
  const cells = [
    cell('minArea', 'bidMinArea', 'm²', OPTIONAL),
    cell('maxArea', 'bidMaxArea', 'm²', OPTIONAL),
    cell('maxRent', 'maxRent', '€', OPTIONAL),
    cell('minShare', 'minShare', '%', { ...SHARE, blank: t('word.none') }),
  ]
  return (
    <ItemRow setup={setup} list="bidderTypes" index={index} remarks={remarks} cells={cells}>
      {number('maxShare', 'maxShare', '%', SHARE)}
      {number('minSpaces', 'minSpaces', '', COUNT)}
      {number('maxSpaces', 'maxSpaces', '', COUNT)}
    </ItemRow>
  )
}

export function TypeRules({ setup }: { setup: Setup }): ReactNode {
  const { t, percent } = useWords()
  const total = sumOfLeastShares(setup)
  return (
    <Section name="bidderTypes" title={t('section.bidderTypes')}>
      <p>{t('section.bidderTypes.help')}</p>
      <table className="rule-table">
        <Columns
          columns={[
            [t('column.type')],
            [t('rule.bidMinArea'), 'm²'],
            [t('rule.bidMaxArea'), 'm²'],
            [t('rule.maxRent'), t('unit.eurosAMonth')],
            [t('rule.minShare'), t('unit.ofBuilding')],
          ]}
        />
        {setup.bidderTypes.map((type, i) => (
          <TypeRow key={i} setup={setup} type={type} index={i} />
        ))}
        <tfoot>
          <tr>
            <td colSpan={4}>
              <AddItem setup={setup} list="bidderTypes" text={t('rules.addType')} noun={t('column.type')} fields={{}} />
            </td>
            <td className={total > 100 ? 'wrong' : 'soft'}>{t('rules.together', { total: percent(total) })}</td>
          </tr>
        </tfoot>
      </table>
      <Fallbacks setup={setup} />
    </Section>
  )
}
