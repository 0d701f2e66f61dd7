import type { ReactNode } from 'react'
import type { Building } from '@shared/building/building'
import { COMPASS, SHAPES, type SpaceFilter } from '@shared/building/space-search'
import { Field, optionsOf, Select } from '../ui/Field'
import { useWords } from '../ui/language'
import { NumberField } from '../ui/NumberField'

interface Props {
  readonly building: Building
  readonly filter: SpaceFilter
  readonly onChange: (filter: SpaceFilter) => void
  /** Staff search for any type of bidder, where a bidder searches by shape. */
  readonly asksType?: boolean
}

export function SpaceFilterFields({ building, filter, onChange, asksType }: Props): ReactNode {
  const { t } = useWords()
  const amount = (key: 'minArea' | 'maxArea' | 'budget', unit: string): ReactNode => (
    <NumberField
      label={t(`finder.${key}`)}
      unit={unit}
      blank=""
      takesThousands
      value={filter[key]}
      onChange={(value) => onChange({ ...filter, [key]: value })}
    />
  )
  const choice = (key: 'floor' | 'facing' | 'shape' | 'type', options: (readonly [string, string])[]): ReactNode => (
    <Field label={t(`finder.${key}`)}>
      <Select<string | undefined>
        value={filter[key]}
        options={[[undefined, t('word.any')], ...options]}
        onChange={(value) => onChange({ ...filter, [key]: value })}
      />
    </Field>
  )
  return (
    <>
      {amount('minArea', 'm²')}
      {amount('maxArea', 'm²')}
      {amount('budget', '€')}
      {choice('floor', optionsOf(building.floors, building.labels.floor))}
      {choice(
        'facing',
        COMPASS.map((direction) => [direction, t(`compass.${direction}`)] as const),
      )}
      {asksType
        ? choice('type', optionsOf(building.types.all, building.labels.type))
        : choice(
            'shape',
            SHAPES.map((shape) => [shape, t(`shape.${shape}`)] as const),
          )}
    </>
  )
}
