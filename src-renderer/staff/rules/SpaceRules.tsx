import type { ReactNode } from 'react'
import { useWords } from '@renderer/ui/language'
import { wallGapOf } from '@shared/building/building'
import type { Setup } from '@shared/building/setup'
import { useRuleFields } from '../setup/fields'
import { Fold, Section, Sentence } from './parts'

export function SpaceRules({ setup }: { setup: Setup }): ReactNode {
  const { t } = useWords()
  const rules = { ...setup.spaceRules, wallGap: wallGapOf(setup) }
  const formOf = useRuleFields(setup)
  const put = (spaceRules: typeof rules): Setup => ({ ...setup, spaceRules })
  const figure = formOf(rules, put, {}).number
  const { number, choice } = formOf(rules, put)
  const says = [
    t('says.neighbours', { wall: rules.minSharedWall }),
    ...(rules.wholeFloor ? [t('says.wholeFloor')] : []),
  ]
  return (
    <Section name="spaceRules" title={t('section.spaceRules')}>
      <Sentence
        text={(place) =>
          t('says.area', {
            min: place(figure('minArea', 'minArea', 'm²')),
            max: place(figure('maxArea', 'maxArea', 'm²')),
          })
        }
      />
      <Sentence
        text={(place) =>
          t('says.openings', {
            area: place(figure('areaPerDoor', 'areaPerDoor', 'm²', { min: 0.01 })),
            window: place(figure('windowPerM2', 'windowPerM2', 'm/m²')),
          })
        }
      />
      <Fold name="walls" says={says.join(' ')}>
        <div className="fields">
          {number('minSharedWall', 'minSharedWall', 'mm')}
          {number('wallGap', 'wallGap', 'mm', { max: 10_000 })}
          {choice('wholeFloor', 'wholeFloor', [
            [true, t('word.yes')],
            [false, t('word.no')],
          ])}
        </div>
      </Fold>
    </Section>
  )
}
