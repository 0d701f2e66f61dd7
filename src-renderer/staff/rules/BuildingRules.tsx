import type { ReactNode } from 'react'
import { Field, LateInput } from '@renderer/ui/Field'
import { IdField } from '@renderer/ui/IdField'
import { useWords } from '@renderer/ui/language'
import { wallGapOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { freeId } from '@shared/drawing/naming'
import { renamed } from '@shared/drawing/references'
import { edit } from '../setup/draft'
import { AddButton, Card, ListedCard, useForms } from '../setup/fields'
import { ShaftFields } from '../setup/ShaftFields'
import { WingFields } from '../setup/WingFields'

export function SpaceRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const { number, choice } = useForms(setup)({ ...setup.spaceRules, wallGap: wallGapOf(setup) }, (spaceRules) => ({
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
  return (
    <>
      {utilities.map((utility, i) => (
        <ListedCard key={i} setup={setup} list="utilities" index={i}>
          <IdField
            label={t('column.name')}
            help={t('rules.utilityName')}
            item={utility}
            among={utilities}
            onChange={(id) => edit(renamed(setup, 'utilities', i, id))}
          />
          <Field label={t('rule.unit')} help={t('rule.unit.help')}>
            <LateInput
              maxLength={100}
              value={utility.unit}
              onChange={(unit) => edit({ ...setup, utilities: utilities.with(i, { ...utility, unit }) })}
            />
          </Field>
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
  return setup.shafts.map((_, i) => (
    <ListedCard key={i} setup={setup} list="shafts" index={i}>
      <ShaftFields setup={setup} index={i} />
    </ListedCard>
  ))
}

export function WingRules({ setup }: { setup: Setup }): ReactNode {
  return setup.floors.map(({ name }, i) => (
    <Card key={i} title={name}>
      <div className="wide">
        <WingFields setup={setup} floor={i} />
      </div>
    </Card>
  ))
}
