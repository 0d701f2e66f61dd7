import type { ReactNode } from 'react'
import { Field, LateInput } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { assertDefined } from '@shared/basics/assert'
import { wallGapOf } from '@shared/building/building'
import { labelOf, labelsOf } from '@shared/building/labels'
import type { Setup, Utility } from '@shared/building/setup'
import { otherFloorNames } from '@shared/drawing/floors'
import { withFloor } from '@shared/drawing/lots'
import { freeId } from '@shared/drawing/naming'
import { withItemRenamed } from '@shared/drawing/references'
import { edit } from '../setup/draft'
import { AddButton, Card, ListedCard, useRuleFields } from '../setup/fields'
import { LabelFields } from '../setup/LabelFields'
import { ShaftFields, shaftKindsOf } from '../setup/ShaftFields'
import { WingFields } from '../setup/WingFields'

export function SpaceRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { number, choice } = useRuleFields(setup)({ ...setup.spaceRules, wallGap: wallGapOf(setup) }, (spaceRules) => ({
    ...setup,
    spaceRules,
  }))
  return (
    <Card title={t('section.spaceRules')}>
      {number('minArea', 'minArea', 'm²')}
      {number('maxArea', 'maxArea', 'm²')}
      {number('areaPerDoor', 'areaPerDoor', 'm²', { min: 0.01 })}
      {number('windowPerM2', 'windowPerM2', 'm/m²')}
      {number('minSharedWall', 'minSharedWall', 'mm')}
      {number('wallGap', 'wallGap', 'mm', { max: 10_000 })}
      {choice('wholeFloor', 'wholeFloor', [
        [true, t('word.yes')],
        [false, t('word.no')],
      ])}
    </Card>
  )
}

export function UtilityRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { utilities } = setup
  const put = (i: number, part: Partial<Utility>): boolean =>
    edit({ ...setup, utilities: utilities.with(i, { ...assertDefined(utilities[i]), ...part }) })
  return (
    <>
      {utilities.map((utility, i) => (
        <ListedCard key={i} setup={setup} list="utilities" index={i}>
          <IdField
            label={t('label.id')}
            help={t('rules.utilityName')}
            item={utility}
            among={utilities}
            onChange={(id) => edit(withItemRenamed(setup, 'utilities', i, id))}
          />
          <LabelFields
            storedLabel={utility.label}
            defaultLabel={labelOf('utility', utility.id)}
            onChange={(label) => put(i, { label })}
          />
          <Field label={t('rule.unit')} help={t('rule.unit.help')}>
            <LateInput
              maxLength={100}
              value={utility.unit}
              onChange={(unit) => put(i, { unit, unitLabel: undefined })}
            />
          </Field>
          <LabelFields
            of={t('rule.unit')}
            storedLabel={utility.unitLabel}
            defaultLabel={labelOf('unit', utility.unit)}
            onChange={(unitLabel) => put(i, { unitLabel })}
          />
        </ListedCard>
      ))}
      <AddButton
        text={t('rules.addUtility')}
        next={() => ({
          ...setup,
          utilities: [...utilities, { id: freeId(utilities, (n) => `${t('rules.utility')} ${n}`), unit: '' }],
        })}
      />
    </>
  )
}

export function ShaftRules({ setup }: { setup: Setup }): ReactNode {
  const { t, say } = useWords()
  const { shaftKindLabels: labels } = setup
  return (
    <>
      <Card title={t('label.kinds')}>
        {shaftKindsOf(setup).map((kind) => (
          <LabelFields
            key={kind}
            of={say(labelsOf(setup).kind(kind))}
            storedLabel={labels?.[kind]}
            defaultLabel={labelOf('kind', kind)}
            onChange={(label) => edit({ ...setup, shaftKindLabels: { ...labels, [kind]: label } })}
          />
        ))}
      </Card>
      {setup.shafts.map((_, i) => (
        <ListedCard key={i} setup={setup} list="shafts" index={i}>
          <ShaftFields setup={setup} index={i} />
        </ListedCard>
      ))}
    </>
  )
}

export function WingRules({ setup }: { setup: Setup }): ReactNode {
  return setup.floors.map(({ name, label: floorLabel }, i) => (
    <Card key={i} title={name}>
      <LabelFields
        storedLabel={floorLabel}
        defaultLabel={labelOf('floor', name)}
        otherLabels={otherFloorNames({ setup, floor: i })}
        onChange={(label) => edit(withFloor({ setup, floor: i }, { label }))}
      />
      <div className="wide">
        <WingFields setup={setup} floor={i} />
      </div>
    </Card>
  ))
}
