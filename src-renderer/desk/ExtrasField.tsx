import type { ReactNode } from 'react'
import { joinIds, splitIds } from '@shared/basics/ids'
import { withIdToggled } from '@shared/bids/typed-bid'
import { extrasOf, type Building } from '@shared/building/building'
import { Check } from '../ui/Field'
import { useWords } from '../ui/language'

/** A checkbox for each utility. `value` holds the ids of the ticked utilities, joined as by `joinIds`. */
export function ExtrasField({
  building,
  value,
  onChange,
}: {
  building: Building
  value: string
  onChange: (extras: string) => void
}): ReactNode {
  const { t, say } = useWords()
  const extras = splitIds(value)
  return (
    <fieldset className="row wrap">
      <legend>{t('column.extras')}</legend>
      {extrasOf(building, extras).map(({ id }) => (
        <Check
          key={id}
          label={say(building.labels.utility(id))}
          value={extras.includes(id)}
          onChange={() => onChange(joinIds(withIdToggled(extras, id)))}
        />
      ))}
    </fieldset>
  )
}
