// What the building can carry: the utilities, the shafts and the wings.
import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { floorLabelOf, labelsOf } from '@shared/building/labels'
import type { Setup, Shaft, Utility } from '@shared/building/setup'
import { shaftKindsOf } from '@shared/building/shaft-kinds'
import type { Label } from '@shared/messages'
import { setValue } from '../setup/draft'
import { useRuleFields } from '../setup/fields'
import { NameFields } from '../setup/NameFields'
import { KindField } from '../setup/ShaftFields'
import { RescueCapacityField } from '../setup/WingFields'
import { AddItem, ItemRow } from './named-items'
import { Cells, Columns, Fold, Section } from './parts'

function UtilityRow({ setup, utility, index }: { setup: Setup; utility: Utility; index: number }): ReactNode {
  const { t, say, language } = useWords()
  const unitLabel = labelsOf(setup).unit(utility.id)
  const setUnit = (label: Label): boolean => {
    const next = { ...utility, unit: label[language], unitLabel: label }
    return setValue({ ...setup, utilities: setup.utilities.with(index, next) })
  }
  return (
    <ItemRow setup={setup} list="utilities" index={index} remarks={[]} cells={[say(unitLabel)]}>
      <NameFields
        label={t('rule.unit')}
        help={t('rule.unit.help')}
        kind="unit"
        placeholder=""
        maxLength={100}
        value={unitLabel}
        stored={utility.unitLabel}
        onChange={setUnit}
      />
    </ItemRow>
  )
}

export function UtilityRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const utilities = setup.utilities.map(({ id }) => labelsOf(setup).utility(id))
  return (
    <Section name="utilities" title={t('section.utilities')}>
      <Fold name="utilities" says={utilities.length > 0 ? t('says.utilities', { utilities }) : t('says.noUtilities')}>
        <table className="rule-table">
          <Columns columns={[[t('rules.utility')], [t('rule.unit')]]} />
          {setup.utilities.map((utility, i) => (
            <UtilityRow key={i} setup={setup} utility={utility} index={i} />
          ))}
        </table>
        <AddItem
          setup={setup}
          list="utilities"
          text={t('rules.addUtility')}
          noun={t('rules.utility')}
          fields={{ unit: '' }}
        />
      </Fold>
    </Section>
  )
}

function ShaftRow({ setup, shaft, index }: { setup: Setup; shaft: Shaft; index: number }): ReactNode {
  const { t } = useWords()
  const put = (next: Shaft): Setup => ({ ...setup, shafts: setup.shafts.with(index, next) })
  const { perUtility } = useRuleFields(setup)(shaft, put, { row: shaft.id })
  return (
    <tr>
      <th scope="row">{shaft.id}</th>
      <td>
        <KindField
          isInline
          label={t('rules.cell', { label: t('shaft.kind'), row: shaft.id })}
          setup={setup}
          value={shaft.kind}
          onChange={(kind) => setValue(put({ ...shaft, kind }))}
        />
      </td>
      <Cells fields={perUtility('capacity', 'capacity')} />
    </tr>
  )
}

export function ShaftRules({ setup }: { setup: Setup }): ReactNode {
  const { t, say } = useWords()
  const labels = labelsOf(setup)
  const kinds = shaftKindsOf(setup)
  const count = setup.shafts.length
  const capacityColumns = setup.utilities.map(({ id }) => [say(labels.utility(id)), say(labels.unit(id))] as const)
  return (
    <Section name="shafts" title={t('section.shafts')}>
      <Fold name="shafts" says={count > 0 ? t('says.shafts', { count }) : t('says.noShafts')}>
        {count > 0 && (
          <table className="rule-table">
            <Columns columns={[[t('column.shaft')], [t('shaft.kind')], ...capacityColumns]} />
            <tbody>
              {setup.shafts.map((shaft, i) => (
                <ShaftRow key={i} setup={setup} shaft={shaft} index={i} />
              ))}
            </tbody>
          </table>
        )}
        <div className="fields">
          {kinds.map((kind, i) => (
            <NameFields
              key={kind}
              label={t('label.kind', { number: i + 1 })}
              help={t('label.help')}
              kind="kind"
              value={labels.kind(kind)}
              stored={setup.shaftKindLabels?.[kind]}
              taken={kinds.toSpliced(i, 1).map(labels.kind)}
              onChange={(label) => setValue({ ...setup, shaftKindLabels: { ...setup.shaftKindLabels, [kind]: label } })}
            />
          ))}
        </div>
      </Fold>
    </Section>
  )
}

export function WingRules({ setup }: { setup: Setup }): ReactNode {
  const { t, say } = useWords()
  const wings = setup.floors.flatMap((floor) => floor.wings)
  const count = wings.filter(({ rescueCapacity }) => rescueCapacity !== undefined).length
  return (
    <Section name="wings" title={t('section.wings')}>
      <Fold name="wings" says={count > 0 ? t('says.wings', { count, total: wings.length }) : t('says.noWings')}>
        <p className="soft">{t('section.wings.help')}</p>
        <div className="fields">
          {setup.floors.flatMap((plan, floor) =>
            plan.wings.map((wing, i) => (
              <RescueCapacityField
                key={`${floor} ${i}`}
                setup={setup}
                floor={floor}
                index={i}
                label={t('rules.wingOf', { floor: say(floorLabelOf(plan)), wing: wing.id })}
              />
            )),
          )}
        </div>
      </Fold>
    </Section>
  )
}
